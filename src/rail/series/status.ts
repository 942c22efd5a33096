import { isDeepEqual } from '../../base/deep-equal';
import type { Graph } from '../../rdf/graph';
import { isLocked, readRun } from '../journey/run';
import { patternAsRun } from './compute';
import { dayKey, type SeriesDay, type StoredDay } from './day';
import { storedDaysOf, storedGraph } from './derived';
import { isCancelled } from './pattern';
import { isReportedOn } from './reported';
import { patternOfRun } from './run-pattern';
import { patternOn, type Series } from './series';

/** What sets a day apart from the others of its series. */
export type DayMark = 'cancelled' | 'changed' | 'reported on' | 'issued';

/** Whether anything is planned for this day that its series does not say. */
export function differsFromSeries(graph: Graph, series: Series, day: StoredDay): boolean {
  const [own, pattern] = [patternOfRun(graph, day.run, day), patternOn(series, day.date)];
  return !isDeepEqual(own, pattern) && !isDeepEqual(own, patternAsRun(storedGraph(graph), pattern, day, series.clockChange));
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
