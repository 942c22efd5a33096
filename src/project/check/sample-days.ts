import { type Finding, info } from '../../base/finding';
import { counted } from '../../base/wording';
import { type AlikeDays, alikeDays } from '../../rail/series/check/alike-days';
import { nameDays } from '../../rail/series/check/name-days';
import type { SeriesDay } from '../../rail/series/day';
import { triplesOfDays } from '../../rail/series/expand';
import type { Graph } from '../../rdf/graph';
import { MANY_DATED_STOPS } from '../export/dated-limits';
import type { Project } from '../project';
import { railGraph } from '../rail-graph';

interface Sampled {
  readonly data: Graph;
  /** Makes a finding on one of those days say which others it holds for. */
  readonly nameDays: (findings: readonly Finding[]) => Finding[];
}

function withGroups(project: Project, graph: Graph, groups: readonly AlikeDays[]): Sampled {
  const add = triplesOfDays(
    graph,
    groups.map(({ sample }) => sample),
  );
  return { data: project.data.apply({ remove: [], add }), nameDays: (findings) => nameDays(graph, findings, groups) };
}

/** The data with one computed day for each set of days that are alike, so that ontologies judge series too. */
export function withSampleDays(project: Project): Sampled {
  const graph = railGraph(project);
  return withGroups(project, graph, alikeDays(graph));
}

/** A shape can tell any two days apart, so it gets them all. Where they are too many, a note says which it got. */
export function withDaysForShapes(project: Project): Sampled {
  const graph = railGraph(project);
  const groups = alikeDays(graph);
  const alone = (group: AlikeDays, day: SeriesDay) => ({ ...group, sample: day, days: [day] });
  const stops = groups.reduce((sum, { pattern, days }) => sum + pattern.calls.length * days.length, 0);
  if (stops <= MANY_DATED_STOPS)
    return withGroups(
      project,
      graph,
      groups.flatMap((group) => group.days.map((day) => alone(group, day))),
    );

  const sampled = withGroups(
    project,
    graph,
    groups.map((group) => alone(group, group.sample)),
  );
  const runs = groups.reduce((sum, { days }) => sum + days.length, 0);
  const message = `The shapes were run on ${groups.length} of the ${counted(runs, 'run')} that series give: one of each set of days that are alike. A shape on dates, or on several runs, may miss something. Check fewer days to run them on all.`;
  const note = info('shapes-sampled', project.base, message);
  return { ...sampled, nameDays: (findings) => [...sampled.nameDays(findings), note] };
}
