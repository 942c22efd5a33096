import { addTo } from '../../../base/memo';
import type { Reader } from '../../graph/reader';
import { zoneOf } from '../../places/place';
import { type Days, daysBetween } from '../../series/calendar';
import type { Interval } from '../../series/series';
import { addDays, DAY, type Time } from '../../time/stamp';
import { inZone, wallOf } from '../../time/zone';
import { type IncomingRun, leavingDate } from '../runs';
import type { IncomingSeries } from './incoming';

/** One day of a train, under the date on which its first run leaves. */
export interface IncomingDay {
  readonly date: string;
  /** Equal for days with the same timetable in local clock times. */
  readonly timetable: string;
  /** A run with that timetable, on a day with no clock change. */
  readonly model: { readonly date: string; readonly run: IncomingRun };
  /** The file may mean other moments than the clock times give. */
  readonly isNearClockChange: boolean;
  readonly runAt: (later: number) => IncomingRun;
}

/** Days of one train, in order. */
export interface Variant {
  readonly days: readonly IncomingDay[];
  readonly span: Days;
  readonly interval: Interval | undefined;
}

/** No train is under way for longer, and clocks stay as they are for longer than this. */
const MAX_REACH = 14 * DAY;

const timesOf = ({ rows }: Pick<IncomingRun, 'rows'>) =>
  rows.flatMap(({ arrival, departure }) => [arrival ?? [], departure ?? []]).flat();

function timetableKey(g: Reader, { numbers, name, kind, lead, rows }: IncomingRun, date: string, details = ''): string {
  const origin = Date.parse(date);
  const calls = rows.map(({ place, arrival, departure, pass, platform }) => [
    place,
    !!pass,
    platform,
    [arrival, departure].map((time) => time && wallOf(time, zoneOf(g, place)) - origin),
  ]);
  return JSON.stringify([numbers, name, kind, lead, details, calls]);
}

/** Gives the offsets of the train's zones around a day, or nothing where one of them changes then. */
function offsetReader(g: Reader, { sample, zone, interval }: IncomingSeries): (date: string) => string | undefined {
  const zones = [...new Set([zone, ...sample.rows.map(({ place }) => zoneOf(g, place))])];
  const moments = timesOf(sample).map(({ ms }) => ms);
  const start = Date.parse(sample.date);
  const reach = Math.max(start, ...moments) - start + (interval ? interval.every * interval.count : 0);
  const length = Math.ceil(Math.min(reach, MAX_REACH) / DAY) * DAY;
  return (date) => {
    const midnight = Date.parse(date);
    const offsetsAt = (ms: number) => zones.map((each) => inZone(ms, each).offset).join();
    const before = offsetsAt(midnight - 2 * DAY);
    return before === offsetsAt(midnight + length + 2 * DAY) ? before : undefined;
  };
}

/**
 * The train's days, by the timetable that they have. There are several where its clock times depend on the season, as
 * when a feed counts in a zone with summer time and a station has none.
 */
export function variantOf(g: Reader, incoming: IncomingSeries): Variant {
  const offsetsOn = offsetReader(g, incoming);
  const quietDayBy = (date: string): string => (offsetsOn(date) === undefined ? quietDayBy(addDays(date, -1)) : date);
  const firstQuiet = quietDayBy(incoming.dates[0] ?? incoming.span.first);
  const shift = daysBetween(firstQuiet, leavingDate(g, incoming.runOn(firstQuiet, 0)) ?? firstQuiet);
  const shifted = (date: string) => (shift === 0 ? date : addDays(date, shift));

  const seasons = new Map<string | undefined, Pick<IncomingDay, 'timetable' | 'model'>>();
  const seasonOf = (offsets: string | undefined, quietDate: string) => {
    const known = seasons.get(offsets);
    if (known) return known;
    const model = { date: shifted(quietDate), run: incoming.runOn(quietDate, 0) };
    const season = { model, timetable: timetableKey(g, model.run, model.date, incoming.details) };
    seasons.set(offsets, season);
    return season;
  };
  const days = incoming.dates.map((date): IncomingDay => {
    const offsets = offsetsOn(date);
    const quietDate = offsets === undefined ? quietDayBy(date) : date;
    return {
      ...seasonOf(offsets ?? offsetsOn(quietDate), quietDate),
      date: shifted(date),
      isNearClockChange: offsets === undefined,
      runAt: (later) => incoming.runOn(date, later),
    };
  });
  const { span, interval } = incoming;
  return { days, interval, span: { first: shifted(span.first), last: shifted(span.last) } };
}

/** The days that follow each other with one timetable. */
export function stretchesOf(days: readonly IncomingDay[]): IncomingDay[][] {
  const stretches = new Map<number, IncomingDay[]>();
  for (const [at, day] of days.entries()) {
    const goesOn = days[at - 1]?.timetable === day.timetable;
    addTo(stretches, goesOn ? stretches.size - 1 : stretches.size, day);
  }
  return [...stretches.values()];
}

/** A variant for each date on which the runs of one of its days leave, so that it can be cut at any midnight. */
export function splitAtMidnight(g: Reader, variant: Variant): Variant[] {
  const { interval, days, span } = variant;
  const { date = '', run } = days[0]?.model ?? {};
  const [origin] = run?.rows ?? [];
  if (!interval || !origin?.departure) return [variant];
  const clock = wallOf(origin.departure, zoneOf(g, origin.place)) - Date.parse(date);
  const count = Math.ceil((DAY - clock) / interval.every);
  if (count >= interval.count || count < 1) return [variant];

  const intervalOf = (runs: number) => (runs > 1 ? { every: interval.every, count: runs } : undefined);
  const by = count * interval.every;
  const next = (each: string) => addDays(each, Math.floor((clock + by) / DAY));
  const rest = days.map((day) => ({
    ...day,
    date: next(day.date),
    timetable: `${day.timetable} ${by}`,
    model: { date: next(day.model.date), run: delayed(day.model.run, by) },
    runAt: (later: number) => day.runAt(by + later),
  }));
  const restSpan = { first: next(span.first), last: next(span.last) };
  return [
    { ...variant, interval: intervalOf(count) },
    ...splitAtMidnight(g, { days: rest, span: restSpan, interval: intervalOf(interval.count - count) }),
  ];
}

function delayed(run: IncomingRun, by: number): IncomingRun {
  const later = (time: Time | undefined) => time && { ms: time.ms + by, offset: time.offset };
  return {
    ...run,
    rows: run.rows.map((row) => ({ ...row, arrival: later(row.arrival), departure: later(row.departure) })),
  };
}
