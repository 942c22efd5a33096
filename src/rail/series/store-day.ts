import type { Term } from '../../rdf/term';
import type { Draft } from '../graph/draft';
import { dayTriples, writeDay } from './compute';
import { dayId, dayKey, dayOfRun, type SeriesDay, storedDays } from './day';
import { applyPattern } from './run-pattern';
import { patternOn, readSeries, type Series } from './series';

/** Stores a day that the draft does not have, and gives its run. */
export function addDay(draft: Draft, series: Series, day: SeriesDay): Term {
  // A run that was taken out of the series may still have the day's name.
  const run = draft.outgoing(dayId(day)).size === 0 ? dayId(day) : draft.create('run');
  writeDay(draft, run, patternOn(series, day.date), day, series.clockChange);
  return run;
}

/** The run that is that day of a series, stored now if it was not. */
export const storeDay = (draft: Draft, day: SeriesDay): Term =>
  storedDays(draft, day.series).get(dayKey(day))?.run ?? addDay(draft, readSeries(draft, day.series), day);

/** Drops what is planned for this day alone. */
export function followSeries(draft: Draft, run: Term): void {
  const day = dayOfRun(draft, run);
  if (!day) return;
  const series = readSeries(draft, day.series);
  applyPattern(draft, run, patternOn(series, day.date), day, series.clockChange);
}

/** Stores a day under the very names that its parts have when it is computed. Its places must be in the draft's graph. */
export function storeAsComputed(draft: Draft, series: Series, day: SeriesDay): void {
  for (const triple of dayTriples(draft.graph, series, day)) draft.add(...triple);
}
