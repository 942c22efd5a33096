import { isDeepEqual } from '../../base/deep-equal';
import { byIdentity } from '../../base/memo';
import type { Graph } from '../../rdf/graph';
import { compareText, type Iri, lexicalOf, literal, type Term } from '../../rdf/term';
import { xsd } from '../../rdf/vocabulary';
import { wholeLiteral } from '../fleet/characteristics';
import type { Draft } from '../graph/draft';
import { membersOf, type Reader, textOf } from '../graph/reader';
import { cachedList, cachedView } from '../graph/tracker';
import { DAY, isDate } from '../time/stamp';
import { rg } from '../vocabulary';
import { type Calendar, type Days, datesOf, daysBetween, isWithin, MAX_CALENDAR_DAYS, runsOn, WEEK } from './calendar';
import { dayKey, type SeriesDay } from './day';
import type { Pattern } from './pattern';
import { addPattern, deletePattern, readPattern, wholeOf } from './pattern-triples';

/** What a time means that a clock change skips or repeats: one of two moments, or whatever keeps the running times. */
export const CLOCK_CHOICES = ['earlier', 'later', 'running times'] as const;
export type ClockChoice = (typeof CLOCK_CHOICES)[number];

/** For clock times in which the running times have been worked in already, and must not be again. */
export const plainChoice = (choice: ClockChoice | undefined): ClockChoice => (choice === 'later' ? 'later' : 'earlier');

/** Several runs a day, evenly spaced. */
export interface Interval {
  /** In milliseconds. */
  readonly every: number;
  /** With the first. */
  readonly count: number;
}

/** When a series runs. */
export interface Timing {
  readonly calendar: Calendar;
  readonly interval?: Interval | undefined;
  /** Undefined until the user has said. */
  readonly clockChange?: ClockChoice | undefined;
}

/** A pattern, which holds from a day until that of the next period. The first holds from the start. */
export interface Period {
  readonly from: string | undefined;
  readonly pattern: Pattern;
  /** A period that is not stored yet has none. */
  readonly node?: Term | undefined;
}

export interface Series extends Timing {
  readonly id: Term;
  /** In the order of their days. There is one at least. */
  readonly periods: readonly Period[];
  /** The `dayKey` of each run that is left out of a day with several. */
  readonly removedRuns: readonly string[];
}

/** A group of copies, as earlier releases made them, has no pattern. */
export const isSeries = (g: Reader, node: Term | undefined): node is Term =>
  node !== undefined && g.outgoing(node).has(rg('hasPattern'));

const datesAt = (g: Reader, node: Term, predicate: Iri) =>
  g
    .objects(node, predicate)
    .map((term) => lexicalOf(term).replace(/(Z|[+-]\d\d:\d\d)$/, ''))
    .filter(isDate)
    .sort();

function readCalendar(g: Reader, id: Term): Calendar {
  const [[first], [last]] = [datesAt(g, id, rg('firstDay')), datesAt(g, id, rg('lastDay'))];
  const marks = first && last ? (textOf(g, id, rg('weekdays')) ?? '') : '';
  const added = datesAt(g, id, rg('addedDay'));
  return {
    first: first ?? added[0] ?? '1970-01-01',
    last: last ?? added.at(-1) ?? '1970-01-01',
    weekdays: WEEK.filter((_, place) => marks[place] === '1').sort(),
    added,
    removed: datesAt(g, id, rg('removedDay')),
  };
}

/** The runs of a day leave within two days, and ten seconds apart at least. */
const isInterval = ({ every, count }: Interval): boolean =>
  every >= 10_000 && count > 1 && every * (count - 1) < 2 * DAY;

/** Why a series cannot run like this. */
export function timingFault({ calendar, interval }: Timing): string | undefined {
  if (calendar.last < calendar.first) return 'The last day is before the first.';
  if (daysBetween(calendar.first, calendar.last) >= MAX_CALENDAR_DAYS) return 'A series spans ten years at most.';
  if (datesOf(calendar).length === 0) return 'The calendar has no day in it.';
  if (interval && !isInterval(interval))
    return 'The runs of a day must be 10 seconds apart or more, and within 48 hours.';
  return undefined;
}

export function readSeries(g: Reader, id: Term): Series {
  const interval = {
    every: (wholeOf(g, id, rg('intervalSeconds')) ?? 0) * 1000,
    count: wholeOf(g, id, rg('runsPerDay')) ?? 1,
  };
  const periods = g
    .objects(id, rg('hasPattern'))
    .map((node) => ({ node, from: datesAt(g, node, rg('patternFrom'))[0], pattern: readPattern(g, node) }));
  return {
    id,
    calendar: readCalendar(g, id),
    interval: isInterval(interval) ? interval : undefined,
    clockChange: CLOCK_CHOICES.find((choice) => choice === textOf(g, id, rg('clockChange'))),
    periods: periods.sort((a, b) => compareText(a.from ?? '', b.from ?? '')),
    removedRuns: g.objects(id, rg('removedRun')).map(lexicalOf),
  };
}

const cachedSeries = cachedView(readSeries);

const firstDeparture = ({ periods }: Series) => periods[0]?.pattern.calls[0]?.departure.Planned ?? 0;

/** By their first departure. The graph must be the stored one, with no computed days: see `storedGraph`. */
export const storedSeries: (graph: Graph) => readonly Series[] = cachedList(
  (graph) => membersOf(graph, rg('Series')).filter((node) => isSeries(graph, node)),
  cachedSeries,
  (a, b) => firstDeparture(a) - firstDeparture(b) || compareText(a.id, b.id),
);

export function periodOn({ periods }: Pick<Series, 'periods'>, date: string): Period {
  const period = periods.findLast(({ from = '' }) => from <= date) ?? periods[0];
  if (!period) throw new Error('A series has no pattern.');
  return period;
}

/** Without those that only wait for the calendar to grow. There is one at least. */
export const periodsInUse = byIdentity((series: Series): readonly Period[] => {
  if (series.periods.length === 1) return series.periods;
  const used = new Set(datesOf(series.calendar).map((date) => periodOn(series, date)));
  return used.size > 0 ? [...used] : series.periods;
});

export const patternOn = (series: Series, date: string): Pattern => periodOn(series, date).pattern;

/** How much later than the first each run of a day is. */
export const offsetsOf = ({ interval }: Pick<Timing, 'interval'>): number[] =>
  Array.from({ length: interval?.count ?? 1 }, (_, turn) => turn * (interval?.every ?? 0));

/** Whether the calendar and the interval give this run. */
export const isDayOf = (series: Series, day: SeriesDay): boolean =>
  runsOn(series.calendar, day.date) &&
  offsetsOf(series).includes(day.later) &&
  !series.removedRuns.includes(dayKey(day));

/** The runs that the calendar and the interval give, in order: all of them, or those of some days. */
export function daysOf(series: Series, within?: Days): SeriesDay[] {
  const dates = datesOf(series.calendar).filter((date) => !within || isWithin(date, within));
  const offsets = offsetsOf(series);
  const days = dates.flatMap((date) => offsets.map((later) => ({ series: series.id, date, later })));
  return series.removedRuns.length > 0 ? days.filter((day) => !series.removedRuns.includes(dayKey(day))) : days;
}

export const dateLiteral = (date: string): Term => literal(date, xsd('date'));

export function writeCalendar(draft: Draft, id: Term, { first, last, weekdays, added, removed }: Calendar): void {
  draft.set(id, rg('firstDay'), dateLiteral(first));
  draft.set(id, rg('lastDay'), dateLiteral(last));
  draft.setText(id, rg('weekdays'), WEEK.map((weekday) => (weekdays.includes(weekday) ? '1' : '0')).join(''));
  draft.set(id, rg('addedDay'), added.map(dateLiteral));
  draft.set(id, rg('removedDay'), removed.map(dateLiteral));
}

export function writeRemovedRuns(draft: Draft, id: Term, keys: readonly string[]): void {
  draft.set(
    id,
    rg('removedRun'),
    keys.map((key) => literal(key)),
  );
}

export function writeTiming(draft: Draft, id: Term, { calendar, interval, clockChange }: Timing): void {
  writeCalendar(draft, id, calendar);
  draft.set(id, rg('intervalSeconds'), wholeLiteral(interval && interval.every / 1000));
  draft.set(id, rg('runsPerDay'), wholeLiteral(interval?.count));
  draft.setText(id, rg('clockChange'), clockChange);
}

/** Makes these the periods. Neighbours with the same pattern become one, and a period with a `node` keeps it. */
export function writePeriods(draft: Draft, id: Term, periods: readonly Period[]): void {
  const distinct = periods.filter(({ pattern }, i) => !isDeepEqual(pattern, periods[i - 1]?.pattern));
  const old = draft.objects(id, rg('hasPattern'));
  const nodes = distinct.map(({ from, pattern, node = addPattern(draft, pattern) }, i) => {
    draft.set(node, rg('patternFrom'), i > 0 && from ? dateLiteral(from) : undefined);
    return node;
  });
  draft.set(id, rg('hasPattern'), nodes);
  for (const node of old) if (!nodes.includes(node)) deletePattern(draft, node);
}

/** A new series, none of whose days is stored. */
export function addSeries(draft: Draft, pattern: Pattern, timing: Timing): Term {
  const id = draft.create('series', rg('Series'));
  writeTiming(draft, id, timing);
  writePeriods(draft, id, [{ from: undefined, pattern }]);
  return id;
}
