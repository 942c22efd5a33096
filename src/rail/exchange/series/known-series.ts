import { isDeepEqual } from '../../../base/deep-equal';
import { addTo, byIdentity } from '../../../base/memo';
import { lexicalOf } from '../../../rdf/term';
import { membersOf, type Reader } from '../../graph/reader';
import { datesOf, daysBetween, MAX_CALENDAR_DAYS } from '../../series/calendar';
import { type Pattern, plannedClocks, shiftPattern } from '../../series/pattern';
import { type Interval, isSeries, patternOn, readSeries, type Series } from '../../series/series';
import { addDays, DAY } from '../../time/stamp';
import { rg, t } from '../../vocabulary';
import { isRetimed, leavesNear, underway } from './retimed';

/** Its reference number, else its name. */
export const patternLabel = ({ numbers, run }: Pattern): string =>
  numbers[0] ?? run[t('name')]?.map(lexicalOf)[0] ?? '';

/** One note of all that there is to say of a train, if there is anything. */
export const trainNote = (label: string, sentences: readonly string[]): string[] =>
  sentences.length > 0 ? [`${label ? `Train ${label}` : 'A train with no number'}: ${sentences.join(' ')}`] : [];

export const seriesIn = (g: Reader): Series[] =>
  membersOf(g, rg('Series'))
    .filter((id) => isSeries(g, id))
    .map((id) => readSeries(g, id));

/** A series is listed under the label of each of its periods. */
export function byLabel(all: readonly Series[]): Map<string, Series[]> {
  const lists = new Map<string, Series[]>();
  for (const series of all)
    for (const label of new Set(series.periods.map(({ pattern }) => patternLabel(pattern))))
      addTo(lists, label, series);
  return lists;
}

/** What a file says of a series. */
export interface Wanted {
  /** By date, in order. */
  readonly patterns: ReadonlyMap<string, Pattern>;
  readonly interval: Interval | undefined;
}

type Test = (known: Pattern, wanted: Pattern) => boolean;

const hasSameEnds: Test = (a, b) =>
  a.calls[0]?.place === b.calls[0]?.place && a.calls.at(-1)?.place === b.calls.at(-1)?.place;
const leavesAlike: Test = (a, b) =>
  hasSameEnds(a, b) && a.calls[0]?.departure.Planned === b.calls[0]?.departure.Planned;
const runsAlike: Test = (a, b) => leavesAlike(a, b) && isDeepEqual(plannedClocks(a), plannedClocks(b));

/** One number is not under way twice at once between the same places. */
const overlaps: Test = (a, b) => {
  const [here, there] = [plannedClocks(a), plannedClocks(b)];
  return hasSameEnds(a, b) && Math.min(...here) <= Math.max(...there) && Math.min(...there) <= Math.max(...here);
};

const daysThatPass = (series: Series, { patterns }: Wanted, test: Test) =>
  datesOf(series.calendar).filter((date) => {
    const pattern = patterns.get(date);
    return !!pattern && test(patternOn(series, date), pattern);
  }).length;

/** The same runs, counted from the day that many days earlier. */
export function countedFromEarlier({ patterns, interval }: Wanted, days: number): Wanted {
  const shifted = byIdentity((pattern: Pattern) => shiftPattern(pattern, days * DAY));
  return {
    interval,
    patterns: new Map([...patterns].map(([date, pattern]) => [addDays(date, -days), shifted(pattern)])),
  };
}

const underwayOf = (pattern: Pattern) => underway(plannedClocks(pattern));
const isMoved: Test = (a, b) => hasSameEnds(a, b) && isRetimed(underwayOf(a), underwayOf(b));
const isNear: Test = (a, b) => hasSameEnds(a, b) && leavesNear(underwayOf(a), underwayOf(b));

/** 1 where a known train's departure has moved past midnight, -1 where it has moved back before it, and else 0. */
export function midnightsCrossed(wanted: Wanted, known: readonly Series[]): number {
  const fitting = (each: Wanted) => known.filter((series) => daysThatPass(series, each, isMoved) > 0);
  if (known.length === 0 || fitting(wanted).length > 0) return 0;
  return [1, -1].find((days) => fitting(countedFromEarlier(wanted, days)).length === 1) ?? 0;
}

/** Whether the series runs between the same ends on one of the file's days, within half a day of it. */
export const runsBeside = (series: Series, wanted: Wanted): boolean =>
  [0, 1, -1].some((days) => daysThatPass(series, countedFromEarlier(wanted, days), isNear) > 0);

/** The file's days all come before the series' own, or all after, and the train has the same ends where they meet. */
function isNextPeriod(series: Series, { patterns, interval }: Wanted): boolean {
  const [known, dates] = [datesOf(series.calendar), [...patterns.keys()]];
  const [knownFirst = '', knownLast = '', first = '', last = ''] = [known[0], known.at(-1), dates[0], dates.at(-1)];
  if (first <= knownLast && knownFirst <= last) return false;
  const length = Math.max(daysBetween(knownFirst, last), daysBetween(first, knownLast));
  const pattern = patterns.get(first);
  const isSameTrain = !!pattern && hasSameEnds(patternOn(series, first), pattern);
  return isSameTrain && length < MAX_CALENDAR_DAYS && isDeepEqual(series.interval, interval);
}

/** Pairs the series of a file with those of the project that have the same label. The surest pairs are made first. */
export function pairSeries<W extends Wanted>(wanted: readonly W[], known: readonly Series[]): Map<W, Series> {
  const pairs = new Map<W, Series>();
  const free = new Set(known);
  const unpaired = () => wanted.filter((each) => !pairs.has(each));
  const pair = (one: W, series: Series) => {
    pairs.set(one, series);
    free.delete(series);
  };
  for (const test of [runsAlike, leavesAlike]) {
    const scored = unpaired().flatMap((one) =>
      [...free]
        .map((series) => ({ one, series, days: daysThatPass(series, one, test) }))
        .filter(({ days }) => days > 0),
    );
    for (const { one, series } of scored.sort((a, b) => b.days - a.days))
      if (!pairs.has(one) && free.has(series)) pair(one, series);
  }

  // The weaker signs count only where they point at one series, and nothing else points at that.
  const signs = [
    (series: Series, one: W) => daysThatPass(series, one, overlaps) > 0,
    (series: Series, one: W) => isNextPeriod(series, one),
  ];
  for (const fits of signs) {
    for (const one of unpaired()) {
      const [series, rival] = [...free].filter((each) => fits(each, one));
      if (series && !rival && !unpaired().some((other) => other !== one && fits(series, other))) pair(one, series);
    }
  }
  return pairs;
}
