import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useEffect, useMemo } from 'react';
import type { Model } from '../../graphol/model';
import { bySeverity } from '../../project/check/report';
import type { Project } from '../../project/project';
import type { Finding, Origin } from '../../rdf/finding';
import { identity } from '../store/identity';
import { messageOf } from '../store/notices';
import { useProject } from '../store/project';
import { runTask } from '../worker/run-task';
import type { TaskModules } from '../worker/task-modules';
import { useChecks } from './findings';

/** Runs again whenever one of the project's `parts` changes, after a pause in which another edit cancels it. */
function useCheck<T extends keyof TaskModules['checks']>(task: T, project: Project, parts: object[], pause = 0) {
  return useQuery({
    queryKey: ['checks', task, ...parts.map(identity)],
    queryFn: async ({ signal }) => {
      if (pause > 0) await new Promise((resolve) => setTimeout(resolve, pause));
      return runTask('checks', task, null, { signal, project });
    },
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
}

/** Keeps the findings store up to date. */
export function Checker() {
  const project = useProject((whole) => whole);
  const { data, model, imports } = project;
  const rules = useCheck('rules', project, [data]);
  const ontology = useCheck('model', project, [model, imports], 150);
  const queries = [rules, ontology];
  const busy = queries.some((query) => query.isFetching);
  const failed = queries.find((query) => query.error)?.error;
  const findings = useMemo(
    () => [...(ontology.data?.findings ?? []), ...(rules.data?.findings ?? [])].sort(bySeverity),
    [rules.data, ontology.data],
  );
  const isStale = ontology.isFetching;
  useEffect(() => {
    const standing = isStale ? findings.filter((finding) => isStillDrawn(finding, model)) : findings;
    const failure = failed ? messageOf(failed) : undefined;
    useChecks.setState({ findings: standing.length === findings.length ? findings : standing, busy, failure });
  }, [findings, busy, failed, isStale, model]);
  return null;
}

/** A finding goes as soon as one of its causes is deleted, without waiting for the next check. */
function isStillDrawn(finding: Finding, model: Model): boolean {
  const exists = ({ diagram, items }: Origin) => {
    const { nodes = [], edges = [] } = model.diagrams.find(({ id }) => id === diagram) ?? {};
    return items.every((item) => edges.some(({ id }) => id === item) || nodes.some(({ id }) => id === item));
  };
  return [finding, ...(finding.because ?? [])].every(
    ({ origins = [] }) => origins.length === 0 || origins.some(exists),
  );
}
