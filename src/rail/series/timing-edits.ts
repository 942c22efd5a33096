import { counted } from '../../base/wording';
import type { Term } from '../../rdf/term';
import { type Draft, Refusal } from '../graph/draft';
import { deleteRun } from '../journey/run-edits';
import { rg } from '../vocabulary';
import { datesOf, datesText, runsOn, withDay } from './calendar';
import { unclearTime } from './clocks';
import { dayId, dayKey, seriesMembers, storedDays } from './day';
import { withSeriesClocks } from './follow-change';
import { deleteSeriesAlone, unlinkRun } from './membership';
import { isReportedOn } from './reported';
import { applyPattern, patternOfRun } from './run-pattern';
import {
  daysOf,
  offsetsOf,
  patternOn,
  plainChoice,
  readSeries,
  type Timing,
  timingFault,
  writeRemovedRuns,
  writeTiming,
} from './series';
import { addDay } from './store-day';

export function refuseFaultyTiming(timing: Timing): void {
  const fault = timingFault(timing);
  if (fault) throw new Refusal(fault);
}

/** A run that was taken out of the series still has its day's IRI. If that day comes back, it is stored under another. */
function storeNamesakes(draft: Draft, id: Term): void {
  const [series, stored] = [readSeries(draft, id), storedDays(draft, id)];
  for (const day of daysOf(series))
    if (draft.outgoing(dayId(day)).size > 0 && !stored.has(dayKey(day))) addDay(draft, series, day);
}

/** The stored days that a clock change strikes follow the series' new choice, as the computed ones do. */
function followClockChoice(draft: Draft, id: Term): void {
  const series = readSeries(draft, id);
  for (const day of storedDays(draft, id).values()) {
    const pattern = patternOn(series, day.date);
    if (!unclearTime(draft, pattern, day) || isReportedOn(draft, day.run)) continue;
    const own = withSeriesClocks(draft.graph, patternOfRun(draft, day.run, day), pattern, day, series.clockChange);
    applyPattern(draft, day.run, own, day, plainChoice(series.clockChange));
  }
}

/** Changes when a series runs. A stored day that it no longer has is deleted, unless it has been reported on. */
export function setTiming(draft: Draft, id: Term, timing: Timing): void {
  refuseFaultyTiming(timing);
  const old = readSeries(draft, id);
  const offsets = offsetsOf(timing);
  const lost = [...storedDays(draft, id).values()].filter(
    ({ date, later }) => !runsOn(timing.calendar, date) || !offsets.includes(later),
  );
  const reported = lost.filter(({ run }) => isReportedOn(draft, run));
  const deleted = lost.filter((day) => !reported.includes(day));
  for (const { run } of deleted) {
    unlinkRun(draft, run);
    deleteRun(draft, run);
  }
  // With several runs a day, one that has run stays by itself and does not bring back the others.
  const keptDates = timing.interval ? [] : reported.filter(({ later }) => later === 0).map(({ date }) => date);
  const calendar = keptDates.reduce((kept, date) => withDay(kept, date, true), timing.calendar);
  writeTiming(draft, id, { ...timing, calendar });

  const keys = new Set(datesOf(calendar).flatMap((date) => offsets.map((later) => dayKey({ date, later }))));
  const stillRemoved = timing.interval ? old.removedRuns.filter((key) => keys.has(key)) : [];
  writeRemovedRuns(draft, id, stillRemoved);
  storeNamesakes(draft, id);
  if (timing.clockChange !== old.clockChange) followClockChoice(draft, id);
  const named = (days: typeof lost) => datesText(days.map(({ date }) => date));
  if (deleted.length > 0) draft.note(`Deleted with what was stored for them: ${named(deleted)}.`);
  if (reported.length > 0) draft.note(`Left as reported on: ${named(reported)}.`);
}

/** Brings back the single runs that were deleted from a series with several a day. */
export function restoreRuns(draft: Draft, id: Term): void {
  draft.note(`Brought back ${counted(draft.objects(id, rg('removedRun')).length, 'run')}.`);
  draft.set(id, rg('removedRun'), undefined);
  storeNamesakes(draft, id);
}

/** Deletes a series or a group of copies. Runs that have been reported on stay, as plain ones. */
export function deleteSeries(draft: Draft, id: Term): void {
  const members = seriesMembers(draft, id);
  const reported = members.filter((run) => isReportedOn(draft, run));
  deleteSeriesAlone(draft, id);
  for (const run of members) if (!reported.includes(run)) deleteRun(draft, run);
  if (reported.length === 1) draft.note('The run that has been reported on stays, by itself.');
  if (reported.length > 1) draft.note(`The ${reported.length} runs that have been reported on stay, by themselves.`);
}
