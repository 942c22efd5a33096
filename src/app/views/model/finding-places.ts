import { useMemo } from 'react';
import type { Finding, Origin, Severity } from '../../../base/finding';
import type { Model } from '../../../graphol/model';
import { placesOf, termsOf } from '../../../graphol/terms/usage';
import { useFindings } from '../../checks/findings';
import { currentProject } from '../../store/project';

/** Where it says that it is, or else the nodes of its term. */
const originsOf = ({ origins, focus }: Finding, model: Model): readonly Origin[] =>
  origins?.length ? origins : placesOf(model, focus);

/** The nodes and edges that have a finding of this severity. */
export function useFaultyPlaces(severity: Severity): readonly Origin[] {
  const findings = useFindings();
  return useMemo(() => {
    const { model } = currentProject();
    const terms = new Set(termsOf(model).map(({ iri }) => iri));
    return findings
      .filter((finding) => finding.severity === severity && (finding.origins?.length || terms.has(finding.focus)))
      .flatMap((finding) => originsOf(finding, model));
  }, [findings, severity]);
}
