import { DAY } from '../time/stamp';
import { resolveWall, wallOf } from '../time/zone';
import { mapTimes, shiftPoints } from './point-edits';
import { SIDES } from './schedule';
import type { Point } from './timetable';

type Points = readonly Point[];

/** On a night when the clocks change, a run cannot keep both. */
export type Keep = 'clock times' | 'running times';

const firstMoment = (points: Points) =>
  points.flatMap((point) => SIDES.flatMap((side) => point[side].Planned?.ms ?? []))[0] ?? 0;

/** Adds to each clock reading. Where one then does not exist, or exists twice, the running times are kept. */
export function shiftClocks(points: Points, by: number, keep: Keep): Points {
  let exact = true;
  const byClock = points.map((point) =>
    mapTimes(point, (time) => {
      const { kind, times } = resolveWall(wallOf(time, point.zone) + by, point.zone, time.offset);
      exact &&= kind === 'exact';
      return kind === 'skipped' ? times[1] : times[0];
    }),
  );
  return exact && keep === 'clock times' ? byClock : shiftPoints(points, firstMoment(byClock) - firstMoment(points));
}

/** A day or more counts by the clock, so that `24h` is the same time tomorrow. Anything less is time that passes. */
export const shiftedPoints = (points: Points, by: number, keep: Keep): Points =>
  Math.abs(by) < DAY ? shiftPoints(points, by) : shiftClocks(points, by, keep);

/** Whether it matters to this shift what is kept. */
export function shiftNeedsChoice(points: Points, by: number): boolean {
  const outcome = (keep: Keep) => JSON.stringify(shiftedPoints(points, by, keep));
  return outcome('clock times') !== outcome('running times');
}
