import { ReadError } from '../../../rdf/read-error';
import { isDate } from '../../time/stamp';
import { type Feed, type FeedRow, rowsOf, WEEKDAYS } from './feed';

function dateIn(row: FeedRow, column: string): string {
  const date = row(column).replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  if (!isDate(date)) throw new ReadError(`${row.where}: Its ${column}, “${row(column)}”, is not a date like 20260310.`);
  return date;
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
    if (row('exception_type') === '1') services.add(row('service_id'));
    else if (row('exception_type') === '2') services.delete(row('service_id'));
    else throw new ReadError(`${row.where}: Its exception_type, “${row('exception_type')}”, is neither 1 nor 2.`);
  }
  return rowsOf(feed, 'trips', (trip) => services.has(trip('service_id')));
}
