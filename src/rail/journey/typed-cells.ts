import { ok, type Result, refuse } from '../../base/result';
import { delayText } from '../time/format';
import type { Role } from '../time/roles';
import type { Time } from '../time/stamp';
import { parseClock, parseDuration, resolveClock } from '../time/typed-time';
import { inZone, type Resolved } from '../time/zone';
import { isPassWord } from './paste';
import { moveFrom, retime, spreadPasses, timeBefore, withTime } from './point-edits';
import { SIDES, type Side } from './schedule';
import { type Point, plannedAt } from './timetable';

export interface TimeCell {
  readonly index: number;
  readonly side: Side;
  readonly role: Role;
}

export type TypedTime =
  { readonly kind: 'pass' } | { readonly kind: 'empty' } | { readonly kind: 'time'; readonly resolved: Resolved };

/** What the text in a time cell means. `home` is the zone of a first time at a place that has none. */
export function readTimeCell(
  points: readonly Point[],
  { index, side, role }: TimeCell,
  text: string,
  { date, home }: { readonly date: string; readonly home: string },
): Result<TypedTime> {
  if (role === 'Planned' && isPassWord(text)) return ok({ kind: 'pass' });
  if (text.trim() === '') return ok({ kind: 'empty' });
  const point = points[index];
  const previous = timeBefore(points, index, side);

  // `+5` is that many minutes after the planned time, or else after the time before it.
  const by = /^\s*[+-]/.test(text) ? parseDuration(text) : undefined;
  const from = point?.[side].Planned ?? previous;
  if (by !== undefined && from) {
    return ok({ kind: 'time', resolved: { kind: 'exact', times: [inZone(from.ms + by, point?.zone, from.offset)] } });
  }

  const clock = parseClock(text);
  if (!clock.ok) return clock;
  const old = point?.[side][role];
  const after = (role === 'Planned' ? undefined : plannedAt(point, side)) ?? previous;
  const zone = point?.zone ?? (after || old ? undefined : home);
  return ok({ kind: 'time', resolved: resolveClock(clock.value, { date, zone, after, old }) });
}

export type TypedDwell = { readonly kind: 'pass' | 'stop' } | { readonly kind: 'dwell'; readonly departure: Time };

/** What the text in a point's Stop cell means. */
export function readDwellCell(point: Point | undefined, text: string): Result<TypedDwell> {
  if (isPassWord(text)) return ok({ kind: 'pass' });
  if (/^(s|stop)?$/i.test(text.trim())) return ok({ kind: 'stop' });
  const dwell = parseDuration(text);
  if (dwell === undefined || dwell < 0) return refuse('Type the length of the stop, like 5 or 30s, or “pass”.');
  const arrival = point?.arrival.Planned;
  if (!arrival) return refuse('Type the arrival first.');
  return ok({ kind: 'dwell', departure: inZone(arrival.ms + dwell, point.zone, arrival.offset) });
}

export interface FollowUp {
  readonly label: string;
  readonly points: readonly Point[];
}

/** The same for two timetables with the same places, stops and planned times. */
export const planKey = (points: readonly Point[]): string =>
  points.flatMap((point) => [point.place, point.pass, ...SIDES.map((side) => point[side].Planned?.ms)]).join();

/** Takes the planned times of `source`, which has the same places, and leaves all else as it is. */
export const withPlannedTimes = (points: readonly Point[], source: readonly Point[]): readonly Point[] =>
  points.map((point, index) => {
    const times = (side: Side) => {
      const time = source[index]?.[side].Planned;
      return time && time.ms !== point[side].Planned?.ms ? { ...point[side], Planned: time } : point[side];
    };
    return { ...point, arrival: times('arrival'), departure: times('departure') };
  });

/** The ways in which other times could follow one that is moved, the likeliest first. No two give the same times. */
export function followUps(before: readonly Point[], index: number, side: Side, time: Time): FollowUp[] {
  const old = before[index]?.[side].Planned;
  if (!old || old.ms === time.ms) return [];
  const by = time.ms - old.ms;
  const candidates = [
    { label: 'Spread the pass times', points: spreadPasses(before, withTime(before, index, side, time), 'all') },
    { label: `Move the later times ${delayText(by)}`, points: moveFrom(before, index, side, by) },
  ];
  const alone = planKey(retime(before, index, side, time));
  const outcomes = candidates.map(({ points }) => planKey(points));
  return candidates.filter((_, at) => outcomes[at] !== alone && outcomes.indexOf(outcomes[at] ?? '') === at).reverse();
}
