import { addTo } from '../../../base/memo';
import type { Term } from '../../../rdf/term';
import { allRuns, readRun } from '../../journey/run';
import { SIDES } from '../../journey/schedule';
import { clockResolver, unclearTime } from '../../series/clocks';
import { dayKey, dayOfRun, type SeriesDay, storedDays } from '../../series/day';
import { departureDate } from '../../series/expand';
import { joinSeries } from '../../series/membership';
import { isReportedOn } from '../../series/reported';
import { isDayOf, offsetsOf, patternOn, type Series } from '../../series/series';
import { addDay } from '../../series/store-day';
import { rg } from '../../vocabulary';
import type { Intake } from '../intake';
import { hasTimetable, type IncomingRun, isSameRun, labelOf, retime } from '../runs';
import type { IncomingDay } from './variants';

/** Whether the series would compute the very moments that the file means, with no question left open. */
function isComputable(intake: Intake, series: Series, day: SeriesDay, { rows }: IncomingRun): boolean {
  const { draft: g, options } = intake;
  const pattern = patternOn(series, day.date);
  const isUnclear = !!unclearTime(g, pattern, day);
  if (isUnclear && !series.clockChange) return false;
  if (isUnclear && options.clockChange === 'running-times') return true;
  const resolve = clockResolver(g, pattern, day, series.clockChange ?? 'earlier');
  return pattern.calls.every((call, row) =>
    SIDES.every((side) => {
      const [clock, meant] = [call[side].Planned, rows[row]?.[side]];
      return clock === undefined || !meant || resolve(call, clock).ms === meant.ms;
    }),
  );
}

/**
 * Stores the days around a clock change on which the file means other moments than the clock times give. One that is
 * stored already takes them only if its timetable has `changed`.
 */
export function storeExactDays(
  intake: Intake,
  series: Series,
  days: readonly IncomingDay[],
  changed: ReadonlySet<string>,
): void {
  const { draft } = intake;
  const stored = storedDays(draft, series.id);
  for (const { date, runAt } of days.filter((day) => day.isNearClockChange)) {
    for (const later of offsetsOf(series)) {
      const day = { series: series.id, date, later };
      const known = stored.get(dayKey(day))?.run;
      const meant = runAt(later);
      if (known !== undefined) {
        if (changed.has(date) && !intake.datedRuns.has(known) && !isReportedOn(draft, known))
          retime(intake, known, meant);
      } else if (isDayOf(series, day) && !isComputable(intake, series, day, meant)) {
        retime(intake, addDay(draft, series, day), meant);
      }
    }
  }
}

/** The runs that are in no series, by their label and their date. */
export function singleRuns({ draft, datedRuns }: Intake, except: ReadonlySet<Term>): Map<string, Term[]> {
  const runs = new Map<string, Term[]>();
  for (const id of new Set([...allRuns(draft.graph).map((run) => run.id), ...datedRuns])) {
    if (except.has(id) || draft.objects(id, rg('series')).length > 0) continue;
    const run = readRun(draft, id);
    addTo(runs, `${labelOf(run)} ${run.date}`, id);
  }
  return runs;
}

/** A run that is there already becomes its day of the series. Gives the dates of those that keep their own timetable. */
export function adoptRuns(
  intake: Intake,
  series: Series,
  days: readonly IncomingDay[],
  singles: ReadonlyMap<string, readonly Term[]>,
): string[] {
  const { draft } = intake;
  const stored = storedDays(draft, series.id);
  const reported: string[] = [];
  for (const { date, model, runAt } of singles.size > 0 ? days : []) {
    const candidates =
      singles.get(`${labelOf(model.run)} ${departureDate(series, { series: series.id, date, later: 0 })}`) ?? [];
    for (const later of candidates.length > 0 ? offsetsOf(series) : []) {
      const day = { series: series.id, date, later };
      const meant = runAt(later);
      const run = candidates.find((id) => !dayOfRun(draft, id) && isSameRun(draft, id, meant));
      if (run === undefined || stored.has(dayKey(day))) continue;
      joinSeries(draft, run, day);
      if (intake.datedRuns.has(run) || hasTimetable(draft, run, meant)) continue;
      if (isReportedOn(draft, run)) reported.push(date);
      else retime(intake, run, meant);
    }
  }
  return reported;
}
