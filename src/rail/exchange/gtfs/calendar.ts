import { ReadError } from '../../../rdf/read-error';
import {
  type Days,
  daysBetween,
  everyDay,
  isWithin,
  MAX_CALENDAR_DAYS,
  overlapOf,
  weekdayOf,
} from '../../series/calendar';
import { addDays, isDate } from '../../time/stamp';
import { type Feed, type FeedRow, groupedBy, rowsOf, WEEKDAYS } from './feed';

function dateIn(row: FeedRow, column: string): string {
  const date = row(column).replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  if (!isDate(date)) throw new ReadError(`${row.where}: Its ${column}, “${row(column)}”, is not a date like 20260310.`);
  return date;
}

function isAddition(exception: FeedRow): boolean {
  const type = exception('exception_type');
  if (type !== '1' && type !== '2')
    throw new ReadError(`${exception.where}: Its exception_type, “${type}”, is neither 1 nor 2.`);
  return type === '1';
}

/** The first and the last day on which anything may run. */
export function feedSpan(feed: Feed): readonly [string, string] {
  const dates = [
    ...rowsOf(feed, 'calendar').flatMap((row) => [dateIn(row, 'start_date'), dateIn(row, 'end_date')]),
    ...rowsOf(feed, 'calendar_dates', (row) => row('exception_type') === '1').map((row) => dateIn(row, 'date')),
  ].sort();
  const [first, last] = [dates[0], dates.at(-1)];
  if (!first || !last) throw new ReadError('The GTFS feed’s calendar has no day in it.');
  return [first, last];
}

/** The trips of that service day: by the weekly calendar, and then by its exceptions. */
export function tripsOn(feed: Feed, date: string): FeedRow[] {
  const weekday = WEEKDAYS[new Date(date).getUTCDay()] ?? '';
  const weekly = rowsOf(
    feed,
    'calendar',
    (row) => row(weekday) === '1' && dateIn(row, 'start_date') <= date && date <= dateIn(row, 'end_date'),
  );
  const services = new Set(weekly.map((row) => row('service_id')));
  for (const row of rowsOf(feed, 'calendar_dates', (each) => dateIn(each, 'date') === date)) {
    if (isAddition(row)) services.add(row('service_id'));
    else services.delete(row('service_id'));
  }
  return rowsOf(feed, 'trips', (trip) => services.has(trip('service_id')));
}

export interface Service {
  readonly dates: readonly string[];
  /** Its period, and any added date outside that. */
  readonly span: Days;
  /** It goes on for longer than a calendar can, and the later days are left out. */
  readonly isCut: boolean;
}

/** Each service that has a day among these. */
export function servicesWithin(feed: Feed, wanted: Days): Map<string, Service> {
  const weekly = groupedBy(rowsOf(feed, 'calendar'), 'service_id');
  const exceptions = groupedBy(rowsOf(feed, 'calendar_dates'), 'service_id');
  const services = new Map<string, Service>();
  for (const id of new Set([...weekly.keys(), ...exceptions.keys()])) {
    const service = serviceOf(weekly.get(id) ?? [], exceptions.get(id) ?? [], wanted);
    if (service.dates.length > 0) services.set(id, service);
  }
  return services;
}

function serviceOf(weekly: readonly FeedRow[], exceptions: readonly FeedRow[], wanted: Days): Service {
  const running = new Set<string>();
  const bounds: string[] = [];
  for (const row of weekly) {
    const period = overlapOf({ first: dateIn(row, 'start_date'), last: dateIn(row, 'end_date') }, wanted);
    if (period.last < period.first) continue;
    bounds.push(period.first, period.last);
    for (const date of everyDay(period)) if (row(WEEKDAYS[weekdayOf(date)] ?? '') === '1') running.add(date);
  }
  for (const row of exceptions) {
    const date = dateIn(row, 'date');
    if (!isAddition(row)) running.delete(date);
    else if (isWithin(date, wanted)) running.add(date);
  }
  const dates = [...running].sort();
  const limits = [...bounds, ...dates].sort();
  const [first = wanted.first, end = first] = [limits[0], limits.at(-1)];
  const isCut = daysBetween(first, end) >= MAX_CALENDAR_DAYS;
  const span = { first, last: isCut ? addDays(first, MAX_CALENDAR_DAYS - 1) : end };
  return { dates: dates.filter((date) => isWithin(date, span)), span, isCut };
}
