import { byIdentity } from '../../base/memo';
import type { Reader } from '../graph/reader';
import { SIDES, type Side } from '../journey/schedule';
import { placeName, zoneOf } from '../places/place';
import { momentText } from '../time/format';
import { DAY, type Time } from '../time/stamp';
import { inZone, type Resolved, resolveWall } from '../time/zone';
import { datesOf } from './calendar';
import type { SeriesDay } from './day';
import { type Pattern, type PatternCall, plannedClocks } from './pattern';
import { type ClockChoice, offsetsOf, periodOn, type Series, type Timing } from './series';

type Day = Omit<SeriesDay, 'series'>;

/** What the clocks show when a pattern's time is zero, counted as if it were UTC. */
export const originOf = ({ date, later }: Day): number => Date.parse(date) + later;

const resolve = (g: Reader, call: PatternCall, wall: number): Resolved =>
  resolveWall(wall, zoneOf(g, call.place), call.offset);

/** The earliest and the latest planned time, if there are any. */
function endClocks(pattern: Pattern): number[] {
  const clocks = plannedClocks(pattern);
  return clocks.length > 0 ? [Math.min(...clocks), Math.max(...clocks)] : [];
}

export interface UnclearTime {
  readonly call: PatternCall;
  /** What the clocks would show, counted as if it were UTC. */
  readonly wall: number;
  readonly kind: 'skipped' | 'repeated';
}

/** The first time of the pattern that a clock change skips or repeats on that day. */
export function unclearTime(g: Reader, { calls }: Pattern, day: Day): UnclearTime | undefined {
  for (const call of calls) {
    for (const clock of SIDES.flatMap((side) => Object.values(call[side]))) {
      const { kind } = resolve(g, call, originOf(day) + clock);
      if (kind !== 'exact') return { call, wall: originOf(day) + clock, kind };
    }
  }
  return undefined;
}

/** The first time in any run of a series that a clock change skips or repeats. */
export function firstUnclearTime(g: Reader, series: Timing & Pick<Series, 'periods'>): UnclearTime | undefined {
  const statesIn = byIdentity((pattern: Pattern) => clockStates(g, pattern));
  for (const date of datesOf(series.calendar)) {
    const { pattern } = periodOn(series, date);
    for (const later of offsetsOf(series)) {
      const unclear = isChanging(statesIn(pattern)({ date, later })) && unclearTime(g, pattern, { date, later });
      if (unclear) return unclear;
    }
  }
  return undefined;
}

export function unclearText(g: Reader, { call, wall, kind }: UnclearTime): string {
  const time = `${momentText({ ms: wall, offset: 0 })} at ${placeName(g, call.place)}`;
  return kind === 'skipped'
    ? `${time} does not exist, since the clocks go forward.`
    : `${time} comes twice, since the clocks go back.`;
}

/** Gives the moment of each clock time of the pattern on that day. */
export function clockResolver(g: Reader, pattern: Pattern, day: Day, choice: ClockChoice = 'running times') {
  const origin = originOf(day);
  const [first] = pattern.calls;
  if (choice !== 'running times' || !first || !unclearTime(g, pattern, day)) {
    return (call: PatternCall, clock: number): Time => {
      const { times } = resolve(g, call, origin + clock);
      return choice === 'later' ? (times[1] ?? times[0]) : times[0];
    };
  }
  // The run sets out at its clock time, and then takes as long as a week before.
  const weekBefore = (call: PatternCall, clock: number) => resolve(g, call, origin - 7 * DAY + clock).times[0].ms;
  const start = first.departure.Planned ?? 0;
  const leaves = resolve(g, first, origin + start);
  const by = (leaves.kind === 'skipped' ? leaves.times[1] : leaves.times[0]).ms - weekBefore(first, start);
  return (call: PatternCall, clock: number): Time =>
    inZone(weekBefore(call, clock) + by, zoneOf(g, call.place), call.offset);
}

/** The planned time at one end of the run, without working out the others. */
export function endTime(g: Reader, { calls }: Pattern, day: Day, side: Side): Time | undefined {
  const call = side === 'departure' ? calls[0] : calls.at(-1);
  const clock = call?.[side].Planned;
  if (!call || clock === undefined) return undefined;
  const { kind, times } = resolve(g, call, originOf(day) + clock);
  return kind === 'skipped' ? times[1] : times[0];
}

/**
 * Gives a text for each day that is the same where the run takes the same time between all its places. It differs on
 * the night of a clock change, and in weeks in which one of its zones has changed its clocks and another has not.
 */
export function clockStates(g: Reader, pattern: Pattern): (day: Day) => string {
  const zones = [...new Set(pattern.calls.flatMap(({ place }) => zoneOf(g, place) ?? []))];
  const fixed = pattern.calls.flatMap(({ place, offset = 0 }) => (zoneOf(g, place) ? [] : offset)).slice(0, 1);
  const ends = endClocks(pattern);
  const atMidnight = (zone: string, ms: number) => inZone(Math.floor(ms / DAY) * DAY, zone).offset;
  return (day) => {
    const [start = 0, end = 0] = ends.map((clock) => originOf(day) + clock);
    const offsets = zones.flatMap((zone) => {
      // Looking up each time of each day would take far longer than the check that this is for.
      const around = [atMidnight(zone, start - DAY), atMidnight(zone, end + 2 * DAY)];
      if (around[0] === around[1]) return around;
      return [start, end].flatMap((wall) => resolveWall(wall, zone).times.map(({ offset }) => offset));
    });
    return [...offsets, ...fixed].map((offset) => offset - (offsets[0] ?? offset)).join();
  };
}

/** False for a text of `clockStates` that says that all clocks on the way agree from start to end. */
export const isChanging = (clockState: string): boolean => /[1-9]/.test(clockState);

/** Whether the clocks of one of the run's zones change while it is under way on that day. */
export function clocksChangeUnder(g: Reader, pattern: Pattern, day: Day): boolean {
  const ends = endClocks(pattern);
  return pattern.calls.some((call) => {
    const times = ends.flatMap((clock) => resolve(g, call, originOf(day) + clock).times);
    return times.some(({ offset }) => offset !== times[0]?.offset);
  });
}
