import { literal } from '../../rdf/term';
import { xsd } from '../../rdf/vocabulary';
import type { Draft } from '../graph/draft';
import { daysBetween } from '../series/calendar';
import { dayOfRun } from '../series/day';
import { leaveSeries } from '../series/membership';
import { DAY } from '../time/stamp';
import { localDate, wallOf } from '../time/zone';
import { t } from '../vocabulary';
import { type Keep, shiftClocks } from './clock-shift';
import { moveRun } from './reshape';
import type { Run } from './run';
import type { Point } from './timetable';

/** The points some days later. Where a clock time does not exist that night, or exists twice, the running times are kept. */
const onAnotherDay = (points: readonly Point[], days: number, keep: Keep): readonly Point[] =>
  shiftClocks(points, days * DAY, keep);

/** Whether the clocks change under the run, on its own day or that many days later, so that the user must choose. */
export function meetsClockChange(points: readonly Point[], days: number): boolean {
  const clocks = (all: readonly Point[], shift: number) =>
    all
      .flatMap(({ zone, arrival, departure }) =>
        [arrival, departure].map(({ Planned }) => Planned && wallOf(Planned, zone) + shift),
      )
      .join();
  return clocks(onAnotherDay(points, days, 'running times'), 0) !== clocks(points, days * DAY);
}

/** How many days a run moves by when it is given this date. */
export const daysUntil = (run: Run, date: string): number =>
  daysBetween(run.departure ? localDate(run.departure, run.zone) : (run.date ?? date), date);

export function moveToDate(draft: Draft, run: Run, date: string, keep: Keep): void {
  const days = daysUntil(run, date);
  if (days !== 0 && dayOfRun(draft, run.id)) {
    leaveSeries(draft, run.id);
    draft.note('The run has left its series, which no longer runs on that day.');
  }
  if (days !== 0) moveRun(draft, run.id, (points) => onAnotherDay(points, days, keep));
  draft.set(run.id, t('trainDepartureDate'), literal(date, xsd('date')));
}
