import { counted } from '../../base/wording';
import type { Days } from '../../rail/series/calendar';
import { seriesOf } from '../../rail/series/derived';
import { callsIn, computableDays, departureDate, triplesOfDays } from '../../rail/series/expand';
import { OpenQuestion } from '../open/input-error';
import type { Project } from '../project';
import { railGraph } from '../rail-graph';
import { type DatedRuns, MAX_DATED_STOPS } from './dated-limits';

/** The runs that the project's series give and that are not stored, by the date on which they leave. */
export function datedRunsOf(project: Project): DatedRuns[] {
  const graph = railGraph(project);
  const byDate = new Map<string, DatedRuns>();
  for (const day of computableDays(graph)) {
    const series = seriesOf(graph, day.series);
    const date = series ? departureDate(series, day) : day.date;
    const { runs = 0, stops = 0 } = byDate.get(date) ?? {};
    byDate.set(date, { date, runs: runs + 1, stops: stops + callsIn(graph, [day]) });
  }
  return [...byDate.keys()].sort().flatMap((date) => byDate.get(date) ?? []);
}

/** The project as if the days of its series were stored: all, or those that leave on these days. */
export function withDatedRuns(project: Project, within?: Days): Project {
  const graph = railGraph(project);
  const days = computableDays(graph, within);
  const stops = callsIn(graph, days);
  if (stops > MAX_DATED_STOPS) {
    throw new OpenQuestion(
      `The series give ${counted(days.length, 'dated run')} with ${counted(stops, 'stop')}, and the limit is ${counted(MAX_DATED_STOPS, 'stop')}. A .railgraph file holds the series alone. Otherwise, which days are wanted?`,
      'days',
    );
  }
  return days.length === 0
    ? project
    : { ...project, data: project.data.apply({ remove: [], add: triplesOfDays(graph, days) }) };
}

/** The same, or nothing where the dated runs have more stops than `limit`. */
export function withDatedRunsUpTo(project: Project, limit: number): Project | undefined {
  const graph = railGraph(project);
  return callsIn(graph, computableDays(graph)) > limit ? undefined : withDatedRuns(project);
}
