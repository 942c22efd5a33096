import { mayHaveTrain, readTrip } from '../fleet/run-train';
import { tieTrain } from '../fleet/tie-edits';
import type { Draft } from '../graph/draft';
import { allRuns } from '../journey/run';
import { deleteRun } from '../journey/run-edits';
import { clipped, type Days, datesOf, isWithin, withDay } from './calendar';
import { dayKey, dayOfRun, type SeriesDay, seriesMembers, storedDays } from './day';
import { allSeries, storedDaysOf } from './derived';
import { departureDate } from './expand';
import { deleteSeriesAlone, unlinkRun } from './membership';
import { daysOf, periodOn, type Series, writeCalendar, writePeriods, writeRemovedRuns } from './series';

function clipSeries(draft: Draft, series: Series, days: Days): void {
  const wereStored = storedDaysOf(draft.graph, series.id);
  const stillStored = storedDays(draft, series.id);
  const isKept = (day: SeriesDay) =>
    wereStored.has(dayKey(day)) ? stillStored.has(dayKey(day)) : isWithin(departureDate(series, day), days);
  const all = daysOf(series);
  const kept = all.filter(isKept);
  if (kept.length === all.length && seriesMembers(draft, series.id).length + kept.length > 0) return;
  const [first, last] = [kept[0]?.date, kept.at(-1)?.date];
  if (!first || !last) {
    deleteSeriesAlone(draft, series.id);
    return;
  }

  const dates = new Set(kept.map(({ date }) => date));
  const part = clipped(series.calendar, { first, last });
  const emptied = datesOf(part).filter((date) => !dates.has(date));
  writeCalendar(
    draft,
    series.id,
    emptied.reduce((calendar, date) => withDay(calendar, date, false), part),
  );
  const lost = all.filter((day) => dates.has(day.date) && !isKept(day)).map(dayKey);
  const removed = [...series.removedRuns.filter((key) => dates.has(key.slice(0, 10))), ...lost];
  writeRemovedRuns(draft, series.id, removed);
  const used = new Set([...kept, ...stillStored.values()].map(({ date }) => periodOn(series, date)));
  writePeriods(
    draft,
    series.id,
    series.periods.filter((period) => used.has(period)),
  );
}

/** Deletes the runs that do not leave on these days, with their reports and loads, and cuts each series down to them. */
export function keepDays(draft: Draft, days: Days): void {
  const dropped = allRuns(draft.graph).filter(({ date = '' }) => !isWithin(date, days));
  // A load that only its times tie to a run would not go with it.
  for (const { id } of dropped) if (mayHaveTrain(draft, id)) tieTrain(draft, readTrip(draft, id));
  for (const { id } of dropped) {
    if (dayOfRun(draft, id)) unlinkRun(draft, id);
    deleteRun(draft, id);
  }
  for (const series of allSeries(draft.graph)) clipSeries(draft, series, days);
}
