import { isDeepEqual } from '../../base/deep-equal';
import { addTo } from '../../base/memo';
import type { Graph } from '../../rdf/graph';
import { isLocked, readRun } from '../journey/run';
import { patternAsRun } from './compute';
import { dayKey, type SeriesDay, type StoredDay } from './day';
import { storedDaysOf, storedGraph } from './derived';
import { allDaysOf } from './listing';
import { isCancelled } from './pattern';
import { isReportedOn } from './reported';
import { patternOfRun } from './run-pattern';
import { patternOn, type Series } from './series';

/** What sets a day apart from the others of its series. */
export type DayMark = 'cancelled' | 'changed' | 'reported on' | 'issued';

/** Whether anything is planned for this day that its series does not say. */
export function differsFromSeries(graph: Graph, series: Series, day: StoredDay): boolean {
  const [own, pattern] = [patternOfRun(graph, day.run, day), patternOn(series, day.date)];
  return (
    !isDeepEqual(own, pattern) && !isDeepEqual(own, patternAsRun(storedGraph(graph), pattern, day, series.clockChange))
  );
}

/** The weightiest first. */
export function marksOf(graph: Graph, series: Series, day: SeriesDay): DayMark[] {
  const stored = storedDaysOf(graph, series.id).get(dayKey(day));
  if (!stored) return isCancelled(patternOn(series, day.date)) ? ['cancelled'] : [];
  const { cancelled, schedule } = readRun(graph, stored.run);
  const marks: DayMark[] = [];
  if (cancelled) marks.push('cancelled');
  if (isReportedOn(graph, stored.run)) marks.push('reported on');
  if (!cancelled && differsFromSeries(graph, series, stored)) marks.push('changed');
  if (schedule !== undefined && isLocked(graph, schedule)) marks.push('issued');
  return marks;
}

/** For each date that has any: the marks of its runs. */
export function marksByDate(graph: Graph, series: Series): Map<string, DayMark[]> {
  const marks = new Map<string, DayMark[]>();
  for (const day of allDaysOf(graph, series))
    for (const mark of marksOf(graph, series, day)) addTo(marks, day.date, mark);
  for (const key of series.removedRuns) addTo(marks, key.slice(0, 10), 'changed');
  return marks;
}
