import { Temporal } from 'temporal-polyfill';
import { DAY, dateAt, MINUTE, type Time } from './stamp';

/** Clocks change on the quarter hour, so one look-up serves that long. */
const STEP = 15 * MINUTE;
const offsets = new Map<string, Map<number, number> | undefined>();

const lookUp = (ms: number, zone: string) =>
  Math.round(Temporal.Instant.fromEpochMilliseconds(ms).toZonedDateTimeISO(zone).offsetNanoseconds / 6e10) * MINUTE;

export function isZone(zone: string): boolean {
  if (!offsets.has(zone)) {
    try {
      lookUp(0, zone);
      offsets.set(zone, new Map());
    } catch {
      offsets.set(zone, undefined);
    }
  }
  return offsets.get(zone) !== undefined;
}

/** The moment as the clocks of `zone` show it; without a zone, at the offset `otherwise`. */
export function inZone(ms: number, zone: string | undefined, otherwise = 0): Time {
  const known = zone && isZone(zone) ? offsets.get(zone) : undefined;
  if (!zone || !known) return { ms, offset: otherwise };
  const step = Math.floor(ms / STEP);
  const offset = known.get(step) ?? lookUp(step * STEP, zone);
  known.set(step, offset);
  return { ms, offset };
}

/** What the local clock shows, counted as if it were UTC. */
export const wallOf = (time: Time, zone?: string): number => time.ms + inZone(time.ms, zone, time.offset).offset;

export const localDate = (time: Time, zone?: string): string => dateAt(wallOf(time, zone));

export type Resolved =
  | { readonly kind: 'exact'; readonly times: readonly [Time] }
  /** A clock change skips or repeats that reading: the two moments that it could mean, the earlier first. */
  | { readonly kind: 'skipped' | 'repeated'; readonly times: readonly [Time, Time] };

/** The moment at which the clocks of `zone` show `wall`. */
export function resolveWall(wall: number, zone: string | undefined, otherwise = 0): Resolved {
  const reading = (near: number) => inZone(wall - inZone(near, zone, otherwise).offset, zone, otherwise);
  const [a, b] = [reading(wall - DAY), reading(wall + DAY)];
  const fits = (time: Time) => time.ms + time.offset === wall;
  if (a.ms === b.ms || fits(a) !== fits(b)) return { kind: 'exact', times: [fits(a) ? a : b] };
  return { kind: fits(a) ? 'repeated' : 'skipped', times: a.ms < b.ms ? [a, b] : [b, a] };
}

/**
 * The moment at which the clocks of `to` show what those of `from` show at `time`. A reading that they skip moves on
 * with them. Of one that comes twice, it is the first, unless it was the second before, or the first is before `after`.
 */
export function sameClockIn(time: Time, from: string | undefined, to: string | undefined, after = -Infinity): Time {
  const wall = wallOf(time, from);
  if (wallOf(time, to) === wall) return time;
  const { kind, times } = resolveWall(wall, to, time.offset);
  if (kind === 'exact') return times[0];
  const wasSecond = resolveWall(wall, from, time.offset).times[1]?.ms === time.ms;
  return kind === 'skipped' || wasSecond || times[0].ms < after ? times[1] : times[0];
}

/** From the midnight that begins a date to the next. Without a zone, it is long enough to cover the date anywhere. */
export function localDay(date: string, zone: string | undefined): [start: number, end: number] {
  const midnight = Date.parse(date);
  if (!zone) return [midnight - DAY, midnight + 2 * DAY];
  return [resolveWall(midnight, zone).times[0].ms, resolveWall(midnight + DAY, zone).times[0].ms];
}
