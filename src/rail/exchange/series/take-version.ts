import { isDeepEqual } from '../../../base/deep-equal';
import { literal } from '../../../rdf/term';
import type { Draft } from '../../graph/draft';
import { type Days, datesOf, datesText, isWithin, periodText, runsOn } from '../../series/calendar';
import { dayId, dayKey, type SeriesDay } from '../../series/day';
import { departureDate } from '../../series/expand';
import { daysOf, offsetsOf, patternOn, readSeries, type Series } from '../../series/series';
import { deleteSeries } from '../../series/timing-edits';
import { rg } from '../../vocabulary';
import { updateSeries } from './update-series';

/** The days that a version speaks of. One that was cut down to a week says nothing of the other weeks. */
function spanOf({ calendar }: Series): Days {
  const dates = [calendar.first, calendar.last, ...calendar.added].sort();
  return { first: dates[0] ?? calendar.first, last: dates.at(-1) ?? calendar.last };
}

/** A cut at midnight leaves out some runs of its first and last day, and does not mean that they are dropped. */
function takeRemovedRuns(draft: Draft, version: Series): string[] {
  const leaving = daysOf(version).map((day) => departureDate(version, day));
  const spoken = { first: leaving[0] ?? '', last: leaving.at(-1) ?? '' };
  const own = new Set(readSeries(draft, version.id).removedRuns);
  const differs = (day: SeriesDay) => own.has(dayKey(day)) !== version.removedRuns.includes(dayKey(day));
  const changed = datesOf(version.calendar)
    .flatMap((date) => offsetsOf(version).map((later) => ({ series: version.id, date, later })))
    .filter((day) => differs(day) && isWithin(departureDate(version, day), spoken));
  for (const key of changed.map(dayKey)) {
    if (own.has(key)) draft.remove(version.id, rg('removedRun'), literal(key));
    else draft.add(version.id, rg('removedRun'), literal(key));
  }
  const dates = [...new Set(changed.map(({ date }) => date))];
  return dates.length > 0 ? [`Single runs are dropped or come back on ${datesText(dates)}.`] : [];
}

function takeClockChoice(draft: Draft, { id, clockChange }: Series): string[] {
  if (!clockChange || clockChange === readSeries(draft, id).clockChange) return [];
  draft.setText(id, rg('clockChange'), clockChange);
  return [`Its choice for the night of a clock change is now “${clockChange}”.`];
}

/** Within its own period, another version of a series gives the days and their patterns. Says what changed. */
export function takeVersion(draft: Draft, version: Series): string[] {
  const { id } = version;
  const own = readSeries(draft, id);
  const span = spanOf(version);
  const others = datesOf(own.calendar).filter((date) => !isWithin(date, span));
  const hasLeft = (date: string) =>
    !runsOn(own.calendar, date) && draft.outgoing(dayId({ series: id, date, later: 0 })).size > 0;
  const dates = datesOf(version.calendar).filter((date) => !hasLeft(date));
  if (dates.length + others.length === 0) {
    deleteSeries(draft, id);
    return ['It has no day left, and is deleted.', ...draft.notes.splice(0)];
  }

  const keepsInterval = others.length > 0 && !isDeepEqual(own.interval, version.interval);
  const wanted = {
    patterns: new Map(dates.map((date) => [date, patternOn(version, date)])),
    interval: keepsInterval ? own.interval : version.interval,
  };
  const notes = [
    ...takeClockChoice(draft, version),
    ...updateSeries(draft, readSeries(draft, id), wanted, { span, isWhole: true }).notes,
    ...(keepsInterval
      ? ['The file has another interval for only some of its days, which is not taken.']
      : takeRemovedRuns(draft, version)),
  ];
  if (others.length > 0) notes.push(`The file has only ${periodText(span)}, so its other days stay.`);
  return notes;
}
