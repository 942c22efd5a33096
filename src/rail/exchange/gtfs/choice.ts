import { ALL_DAYS, type Days } from '../../series/calendar';
import { addDays } from '../../time/stamp';
import { type ImportOptions, Question } from '../source';
import { feedSpan, type Service, servicesWithin, tripsOn } from './calendar';
import { type Feed, type FeedRow, rowsOf } from './feed';

/** Some feeds put the train's number in the headsign. */
export const numberOf = (trip: FeedRow): string =>
  trip('trip_short_name') || (/^\d+$/.test(trip('trip_headsign')) ? trip('trip_headsign') : trip('trip_id'));

const routeName = (route: FeedRow) =>
  [...new Set([route('route_short_name'), route('route_long_name')])].filter(Boolean).join(' ') || route('route_id');

export interface FeedOutline {
  readonly span: readonly [string, string];
  /** Those that run on the chosen days. */
  readonly routes: readonly { readonly id: string; readonly name: string; readonly trips: number }[];
}

/** A trip may leave on the date before its service day, by a station's own zone, or days after it. */
const serviceDaysFor = (days: Days | undefined): Days =>
  days
    ? { first: addDays(days.first, -3), last: days.last < ALL_DAYS.last ? addDays(days.last, 1) : days.last }
    : ALL_DAYS;

const tripsOf = (feed: Feed, services: ReadonlyMap<string, Service>) =>
  rowsOf(feed, 'trips', (trip) => services.has(trip('service_id')));

export function outlineOf(feed: Feed, date: string | undefined, days?: Days): FeedOutline {
  const trips = new Map<string, number>();
  for (const trip of date ? tripsOn(feed, date) : tripsOf(feed, servicesWithin(feed, days ?? ALL_DAYS)))
    trips.set(trip('route_id'), (trips.get(trip('route_id')) ?? 0) + 1);
  const routes = rowsOf(feed, 'routes').map((route) => ({
    id: route('route_id'),
    name: routeName(route),
    trips: trips.get(route('route_id')) ?? 0,
  }));
  return { span: feedSpan(feed), routes: routes.filter((route) => route.trips > 0) };
}

/** The rows that each wanted text names, in the first of these columns in which it names any. */
function named(
  rows: readonly FeedRow[],
  wanted: readonly string[],
  columns: readonly string[],
  missing: (text: string) => Question,
): Set<FeedRow> {
  return new Set(
    wanted.flatMap((text) => {
      const found = columns
        .map((column) => rows.filter((row) => row(column).toLowerCase() === text.toLowerCase()))
        .find((some) => some.length > 0);
      if (!found) throw missing(text);
      return found;
    }),
  );
}

/** The trips to take: those of one service day, or else with the days of their services. */
export type Choice = { readonly trips: readonly FeedRow[] } & (
  | { readonly date: string }
  | { readonly services: ReadonlyMap<string, Service> }
);

export function chosenTrips(feed: Feed, options: ImportOptions, days: Days | undefined): Choice {
  const [first, last] = feedSpan(feed);
  const date = options.date ?? (first === last ? first : undefined);
  const when = date ? `on ${date}` : `from ${days?.first ?? first} to ${days?.last ?? last}`;
  const chosenAmong = (trips: readonly FeedRow[]) => {
    if (trips.length === 0)
      throw new Question(date ? 'date' : 'days', `Nothing runs ${when}. The feed covers ${first} to ${last}.`);
    return namedTrips(onRoutes(feed, trips, options, when), options, when);
  };
  if (date) return { date, trips: chosenAmong(tripsOn(feed, date)) };
  const services = servicesWithin(feed, serviceDaysFor(days));
  return { services, trips: chosenAmong(tripsOf(feed, services)) };
}

function onRoutes(feed: Feed, trips: readonly FeedRow[], options: ImportOptions, when: string): readonly FeedRow[] {
  if (!options.routes?.length) return trips;
  const routes = named(
    rowsOf(feed, 'routes'),
    options.routes,
    ['route_id', 'route_short_name', 'route_long_name'],
    (text) => new Question('routes', `The feed has no route ${text}.`),
  );
  const ids = new Set([...routes].map((route) => route('route_id')));
  const found = trips.filter((trip) => ids.has(trip('route_id')));
  if (found.length === 0) throw new Question('routes', `Nothing runs on those routes ${when}.`);
  return found;
}

function namedTrips(trips: readonly FeedRow[], options: ImportOptions, when: string): readonly FeedRow[] {
  if (!options.trips?.length) return trips;
  const columns = ['trip_short_name', 'trip_id', 'trip_headsign'];
  return [...named(trips, options.trips, columns, (text) => new Question('trips', `No trip ${text} runs ${when}.`))];
}
