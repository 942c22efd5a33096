import { useMemo } from 'react';
import type { Finding, Origin, Severity } from '../../../base/finding';
import { placesOf } from '../../../graphol/terms/usage';
import { outlineOf } from '../../../project/module-content';
import type { Module } from '../../../project/project';
import { useFindings } from '../../checks/findings';
import { currentProject } from '../../store/project';

/** Where it says that it is, or else the nodes of its term. */
function originsOf({ origins, focus }: Finding, modules: readonly Module[]): readonly Origin[] {
  if (origins?.length) return origins;
  return modules.flatMap((module) => {
    const hasTerm = module.kind === 'drawn' && outlineOf(module).declares.has(focus);
    return hasTerm ? placesOf(module.model, focus).map((place) => ({ ...place, module: module.id })) : [];
  });
}

/** The nodes and edges, in any module, that have a finding of this severity. */
export function useFaultyPlaces(severity: Severity): readonly Origin[] {
  const findings = useFindings();
  return useMemo(() => {
    const { modules } = currentProject();
    return findings
      .filter((finding) => finding.severity === severity)
      .flatMap((finding) => originsOf(finding, modules));
  }, [findings, severity]);
}
