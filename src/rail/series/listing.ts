import { byIdentity } from '../../base/memo';
import type { Graph } from '../../rdf/graph';
import type { Term } from '../../rdf/term';
import { isRun, type Run, runOf } from '../journey/run';
import { zoneOf } from '../places/place';
import { addDays, DAY, dateAt } from '../time/stamp';
import { t } from '../vocabulary';
import { type Days, datesOf } from './calendar';
import { endTime, originOf } from './clocks';
import { dayId, dayInIri, dayKey, type SeriesDay } from './day';
import { allSeries, isStoredDay, runOfDay, seriesOf, storedDaysOf, storedGraph } from './derived';
import { departureDate } from './expand';
import { namesOf } from './names';
import { isCancelled, type Pattern, plannedClocks } from './pattern';
import { daysOf, isDayOf, offsetsOf, patternOn, type Series } from './series';

/** What a list shows of a day of a series. A day that is not stored is not computed for it, and has no schedule here. */
export function listedDay(graph: Graph, series: Series, day: SeriesDay): Run {
  const stored = storedDaysOf(graph, series.id).get(dayKey(day));
  if (stored) return runOf(graph, stored.run);
  const pattern = patternOn(series, day.date);
  return {
    ...namesOf(graph, pattern),
    id: dayId(day),
    numbers: pattern.numbers,
    date: departureDate(series, day),
    departure: endTime(graph, pattern, day, 'departure'),
    arrival: endTime(graph, pattern, day, 'arrival'),
    zone: zoneOf(graph, pattern.calls[0]?.place),
    kind: pattern.kind,
    schedule: undefined,
    train: pattern.trainSet,
    lead: pattern.run[t('trainLeadRU')]?.[0],
    series: series.id,
    cancelled: isCancelled(pattern),
  };
}

/** The runs that the calendar gives and any other that is stored, in order. */
export function allDaysOf(graph: Graph, series: Series): SeriesDay[] {
  const days = new Map(daysOf(series).map((day) => [dayKey(day), day]));
  const extra = [...storedDaysOf(graph, series.id)].flatMap(([key, day]) => (days.has(key) ? [] : day));
  const all = [...days.values(), ...extra];
  return extra.length > 0 ? all.sort((a, b) => Date.parse(a.date) - Date.parse(b.date) || a.later - b.later) : all;
}

/** The run to show for a series: the first from this date on, else the last. */
export function dayNear(graph: Graph, series: Series, date: string): SeriesDay | undefined {
  const dates = datesOf(series.calendar);
  const near = dates.find((each) => each >= date) ?? dates.at(-1) ?? date;
  const [first] = daysOf(series, { first: near, last: near });
  return first ?? allDaysOf(graph, series).findLast((day, i) => i === 0 || day.date <= date);
}

/**
 * The run of a series that an address means: the one it names, else a day near it, else one near today. Undefined where
 * it names a stored run, or there is no series.
 */
export function runToShow(graph: Graph, named: Term, today: string): Term | undefined {
  if (isRun(storedGraph(graph), named)) return undefined;
  const day = dayInIri(named);
  const own = day && seriesOf(graph, day.series);
  if (own && (isDayOf(own, day) || isStoredDay(graph, day))) return runOfDay(graph, day);
  const series = own ?? seriesOf(graph, named) ?? allSeries(graph)[0];
  const near = series && dayNear(graph, series, own ? day.date : today);
  return near && runOfDay(graph, near);
}

/** The series that touch a place on some day. */
export const seriesAt = (graph: Graph, place: Term): Series[] =>
  allSeries(graph).filter(({ periods }) =>
    periods.some(({ pattern }) => pattern.calls.some((call) => call.place === place)),
  );

/** The local dates on which a series is planned to leave a place where it stops. */
export function departureDatesAt(graph: Graph, place: Term): Set<string> {
  const dates = new Set<string>();
  for (const series of seriesAt(graph, place)) {
    const stopsIn = byIdentity(({ calls }: Pattern) =>
      calls.slice(0, -1).flatMap((call) => (call.place === place && !call.pass ? (call.departure.Planned ?? []) : [])),
    );
    for (const day of daysOf(series)) {
      for (const clock of isStoredDay(graph, day) ? [] : stopsIn(patternOn(series, day.date)))
        dates.add(clock + day.later < DAY ? day.date : dateAt(originOf(day) + clock));
    }
  }
  return dates;
}

/** The first run of the series that sets out first. */
export function earliestDay(graph: Graph): Run | undefined {
  const firsts = allSeries(graph).flatMap((series) => {
    const [date] = datesOf(series.calendar);
    return date ? listedDay(graph, series, { series: series.id, date, later: 0 }) : [];
  });
  return firsts.filter(({ departure }) => departure).sort((a, b) => (a.departure?.ms ?? 0) - (b.departure?.ms ?? 0))[0];
}

/** The days in the calendar whose runs may be under way between two moments. */
export function datesAround(series: Series, from: number, until: number): Days {
  const clocks = series.periods.flatMap(({ pattern }) => plannedClocks(pattern));
  const longest = Math.max(0, ...clocks) + (offsetsOf(series).at(-1) ?? 0);
  return { first: addDays(dateAt(from - longest), -1), last: dateAt(until - Math.min(0, ...clocks) + DAY) };
}

/** The days of the series that are planned to be under way at some time between two moments. */
export function daysBetweenMoments(graph: Graph, from: number, until: number, among = allSeries(graph)): SeriesDay[] {
  return among.flatMap((series) =>
    daysOf(series, datesAround(series, from, until)).filter((day) => {
      const pattern = patternOn(series, day.date);
      const departure = endTime(graph, pattern, day, 'departure');
      const arrival = endTime(graph, pattern, day, 'arrival') ?? departure;
      return !!departure && !!arrival && departure.ms <= until && arrival.ms >= from;
    }),
  );
}
