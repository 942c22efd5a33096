import { literal, type Term } from '../../rdf/term';
import { wholeLiteral } from '../fleet/characteristics';
import type { Draft } from '../graph/draft';
import { one } from '../graph/reader';
import { rg } from '../vocabulary';
import { withDay } from './calendar';
import { dayKey, dayOfRun, type SeriesDay, seriesMembers } from './day';
import { deletePattern } from './pattern-triples';
import { dateLiteral, daysOf, isSeries, readSeries, writeCalendar } from './series';

/** Makes a run that day of a series, in place of the computed one. */
export function joinSeries(draft: Draft, run: Term, { series, date, later }: SeriesDay): void {
  draft.set(run, rg('series'), series);
  draft.set(run, rg('seriesDate'), dateLiteral(date));
  draft.set(run, rg('seriesOffset'), wholeLiteral(later / 1000 || undefined));
}

/** Cuts the run's links to its series, which then computes that day again. */
export function unlinkRun(draft: Draft, run: Term): void {
  for (const predicate of [rg('series'), rg('seriesDate'), rg('seriesOffset')]) draft.set(run, predicate, undefined);
}

/** The series with its patterns. Its stored runs stay, as plain ones. */
export function deleteSeriesAlone(draft: Draft, series: Term): void {
  for (const run of seriesMembers(draft, series)) unlinkRun(draft, run);
  for (const pattern of draft.objects(series, rg('hasPattern'))) deletePattern(draft, pattern);
  draft.delete(series);
}

function dropDay(draft: Draft, day: SeriesDay): void {
  const { id, calendar, interval } = readSeries(draft, day.series);
  if (interval) draft.add(id, rg('removedRun'), literal(dayKey(day)));
  else if (day.later === 0) writeCalendar(draft, id, withDay(calendar, day.date, false));
}

/** The run becomes a plain one, and its series no longer has that day. A series or a group with no run left goes. */
export function leaveSeries(draft: Draft, run: Term): void {
  const [series, day] = [one(draft, run, rg('series')), dayOfRun(draft, run)];
  if (series === undefined) return;
  unlinkRun(draft, run);
  if (day) dropDay(draft, day);
  if (!isSeries(draft, series)) draft.release(series);
  else if (seriesMembers(draft, series).length === 0 && daysOf(readSeries(draft, series)).length === 0) {
    deleteSeriesAlone(draft, series);
  }
}
