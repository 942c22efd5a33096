import { type ImportOptions, Question } from '../source';
import { feedSpan, tripsOn } from './calendar';
import { type Feed, type FeedRow, rowsOf } from './feed';

/** Some feeds put the train's number in the headsign. */
export const numberOf = (trip: FeedRow): string =>
  trip('trip_short_name') || (/^\d+$/.test(trip('trip_headsign')) ? trip('trip_headsign') : trip('trip_id'));

const routeName = (route: FeedRow) =>
  [...new Set([route('route_short_name'), route('route_long_name')])].filter(Boolean).join(' ') || route('route_id');

export interface FeedOutline {
  readonly span: readonly [string, string];
  /** Those that run on the chosen day. */
  readonly routes: readonly { readonly id: string; readonly name: string; readonly trips: number }[];
}

export function outlineOf(feed: Feed, date: string | undefined): FeedOutline {
  const trips = new Map<string, number>();
  for (const trip of date ? tripsOn(feed, date) : [])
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

export function chosenTrips(feed: Feed, options: ImportOptions): { date: string; trips: FeedRow[] } {
  const [first, last] = feedSpan(feed);
  const date = options.date ?? (first === last ? first : undefined);
  if (!date) throw new Question('date', `The feed covers ${first} to ${last}. Which day is wanted?`);
  let trips = tripsOn(feed, date);
  if (trips.length === 0) throw new Question('date', `Nothing runs on ${date}. The feed covers ${first} to ${last}.`);
  if (options.routes?.length) {
    const routes = named(
      rowsOf(feed, 'routes'),
      options.routes,
      ['route_id', 'route_short_name', 'route_long_name'],
      (text) => new Question('routes', `The feed has no route ${text}.`),
    );
    const ids = new Set([...routes].map((route) => route('route_id')));
    trips = trips.filter((trip) => ids.has(trip('route_id')));
    if (trips.length === 0) throw new Question('routes', `Nothing runs on those routes on ${date}.`);
  }
  if (!options.trips?.length) return { date, trips };
  return {
    date,
    trips: [
      ...named(
        trips,
        options.trips,
        ['trip_short_name', 'trip_id', 'trip_headsign'],
        (text) => new Question('trips', `No trip ${text} runs on ${date}.`),
      ),
    ],
  };
}
