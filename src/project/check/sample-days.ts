import type { Finding } from '../../base/finding';
import { alikeDays } from '../../rail/series/check/alike-days';
import { nameDays } from '../../rail/series/check/name-days';
import { triplesOfDays } from '../../rail/series/expand';
import type { Graph } from '../../rdf/graph';
import type { Project } from '../project';
import { railGraph } from '../rail-graph';

interface Sampled {
  readonly data: Graph;
  /** Makes a finding on one of those days say which others it holds for. */
  readonly nameDays: (findings: readonly Finding[]) => Finding[];
}

/** The data with one computed day for each set of days that are alike, so that ontologies and shapes judge series too. */
export function withSampleDays(project: Project): Sampled {
  const graph = railGraph(project);
  const groups = alikeDays(graph);
  const add = triplesOfDays(
    graph,
    groups.map(({ sample }) => sample),
  );
  return { data: project.data.apply({ remove: [], add }), nameDays: (findings) => nameDays(graph, findings, groups) };
}
