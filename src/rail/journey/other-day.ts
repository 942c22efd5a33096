import { literal } from '../../rdf/term';
import { xsd } from '../../rdf/vocabulary';
import type { Draft } from '../graph/draft';
import { DAY } from '../time/stamp';
import { localDate, resolveWall, wallOf } from '../time/zone';
import { t } from '../vocabulary';
import { mapTimes, shiftPoints } from './point-edits';
import { moveRun } from './reshape';
import type { Run } from './run';
import { SIDES } from './schedule';
import type { Point } from './timetable';

/** On a night when the clocks change, a run cannot keep both. */
export type Keep = 'clock times' | 'running times';

const moments = (points: readonly Point[]) =>
  points.flatMap((point) => SIDES.flatMap((side) => point[side].Planned?.ms ?? []));

/** The points some days later. Where a clock time does not exist that night, or exists twice, the running times are kept. */
export function onAnotherDay(points: readonly Point[], days: number, keep: Keep): readonly Point[] {
  let exact = true;
  const byClock = points.map((point) =>
    mapTimes(point, (time) => {
      const { kind, times } = resolveWall(wallOf(time, point.zone) + days * DAY, point.zone, time.offset);
      exact &&= kind === 'exact';
      return kind === 'skipped' ? times[1] : times[0];
    }),
  );
  return exact && keep === 'clock times'
    ? byClock
    : shiftPoints(points, (moments(byClock)[0] ?? 0) - (moments(points)[0] ?? 0));
}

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

export const daysBetween = (from: string, to: string): number => Math.round((Date.parse(to) - Date.parse(from)) / DAY);

/** How many days a run moves by when it is given this date. */
export const daysUntil = (run: Run, date: string): number =>
  daysBetween(run.departure ? localDate(run.departure, run.zone) : (run.date ?? date), date);

export function moveToDate(draft: Draft, run: Run, date: string, keep: Keep): void {
  const days = daysUntil(run, date);
  if (days !== 0) moveRun(draft, run.id, (points) => onAnotherDay(points, days, keep));
  draft.set(run.id, t('trainDepartureDate'), literal(date, xsd('date')));
}
