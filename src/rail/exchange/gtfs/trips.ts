import { counted } from '../../../base/wording';
import { ReadError } from '../../../rdf/read-error';
import type { Term } from '../../../rdf/term';
import { Refusal } from '../../graph/draft';
import { zoneOf } from '../../places/place';
import { offsetsOf } from '../../series/series';
import { HOUR } from '../../time/stamp';
import { inZone, isZone, resolveWall } from '../../time/zone';
import type { Intake } from '../intake';
import { type Call, type IncomingRun, takeRuns } from '../runs';
import type { IncomingSeries } from '../series/incoming';
import { takeSeries } from '../series/take-series';
import { Question } from '../source';
import type { Service } from './calendar';
import { chosenTrips, numberOf } from './choice';
import { type Feed, type FeedRow, groupedBy, rowsOf } from './feed';
import { type Headway, headwaysOf, type StopTime, stopTimesOf } from './stop-times';

/** More would not fit in a browser's memory. */
const MAX_CALLS = 200_000;

const tooManyStops = (what: string) =>
  new Question(
    'routes',
    `${what} over ${MAX_CALLS.toLocaleString('en')} stops, which is the limit. Which routes are wanted?`,
  );

/** A GTFS feed as series, or one service day of it as runs. */
export function takeFeed(intake: Intake, feed: Feed): void {
  const choice = chosenTrips(feed, intake.options, intake.days);
  const subject = 'date' in choice ? 'That day has' : 'The feed’s trips have';
  const ids = new Set(choice.trips.map((trip) => trip('trip_id')));
  let rows = 0;
  const stopTimes = rowsOf(feed, 'stop_times', (row) => {
    if (ids.has(row('trip_id')) && ++rows > MAX_CALLS) throw tooManyStops(subject);
    return ids.has(row('trip_id'));
  });
  const reader = tripReader(intake, feed, groupedBy(stopTimes, 'trip_id'));
  let [calls, estimated] = [0, 0];
  const readAll = <T>(take: (trip: Trip, row: FeedRow) => T[]) =>
    choice.trips.flatMap((row) => intake.attempt(`trip ${row('trip_id')}`, () => take(reader(row), row)) ?? []);
  const count = ({ stops }: Trip, copies: number) => {
    calls += stops.length * copies;
    estimated += stops.filter((stop) => stop.estimated).length;
    if (calls > MAX_CALLS) throw tooManyStops(subject);
  };
  const runsADay = ({ headways }: Trip) => headways.reduce((sum, headway) => sum + headway.count, 0);

  if ('date' in choice) {
    const runs = readAll((trip) => {
      count(trip, runsADay(trip));
      return trip.headways.flatMap((interval) =>
        offsetsOf({ interval }).map((later) => trip.runOn(choice.date, interval.shift + later)),
      );
    });
    takeRuns(intake, runs);
  } else {
    const series = readAll((trip, row) => {
      const service = choice.services.get(row('service_id'));
      count(trip, service?.dates.length === 1 ? runsADay(trip) : trip.headways.length);
      return service ? seriesOf(trip, service) : [];
    });
    takeSeries(intake, series);
    if (choice.trips.some((trip) => choice.services.get(trip('service_id'))?.isCut))
      intake.notes.push('A series spans ten years at most, so the later days of the feed’s calendars are left out.');
  }
  if (estimated > 0)
    intake.notes.push(`The feed gives no time for ${counted(estimated, 'stop')}; those times are interpolated.`);
}

interface Trip {
  readonly stops: readonly StopTime[];
  readonly headways: readonly Headway[];
  /** The agency's. */
  readonly zone: string;
  /** Its run on a service day, `shift` later than its stop times. */
  readonly runOn: (date: string, shift: number) => IncomingRun;
}

function seriesOf({ headways, zone, runOn }: Trip, { dates, span }: Service): IncomingSeries[] {
  return headways.map(({ shift, every, count }) => ({
    dates,
    span,
    zone,
    interval: count > 1 ? { every, count } : undefined,
    runOn: (date, later) => runOn(date, shift + later),
    sample: { ...runOn(span.first, shift), date: span.first },
  }));
}

function tripReader(intake: Intake, feed: Feed, stopTimes: ReadonlyMap<string, FeedRow[]>): (trip: FeedRow) => Trip {
  const agencies = rowsOf(feed, 'agency');
  const zone = agencies[0]?.('agency_timezone') ?? '';
  if (!isZone(zone)) throw new ReadError(`${agencies[0]?.where ?? 'agency.txt'}: “${zone}” is not a time zone.`);
  const frequencies = groupedBy(rowsOf(feed, 'frequencies'), 'trip_id');
  const routes = groupedBy(rowsOf(feed, 'routes'), 'route_id');
  const stopOf = stopFinder(intake, feed, zone);

  const callOf = ({ row, arrival, departure }: StopTime, start: number, isFirst: boolean, isLast: boolean): Call => {
    const { place, platform } = stopOf(row);
    const at = (ms: number) => inZone(start + ms, zoneOf(intake.draft, place) ?? zone);
    const waits = arrival !== departure;
    const pass = !isFirst && !isLast && !waits && row('pickup_type') === '1' && row('drop_off_type') === '1';
    return {
      place,
      pass,
      platform: pass ? undefined : platform,
      arrival: isFirst && !waits ? undefined : at(arrival),
      departure: isLast && !waits ? undefined : at(departure),
    };
  };

  return (trip) => {
    const stops = stopTimesOf(stopTimes.get(trip('trip_id')) ?? []);
    const agencyId = routes.get(trip('route_id'))?.[0]?.('agency_id');
    const agency = (agencies.length === 1 ? agencies[0] : agencies.find((each) => each('agency_id') === agencyId))?.(
      'agency_name',
    );
    const runOn = (date: string, shift: number) => {
      // Times count from noon minus twelve hours, which is not midnight on the day of a clock change.
      const start = resolveWall(Date.parse(date) + 12 * HOUR, zone).times[0].ms - 12 * HOUR + shift;
      return {
        numbers: [numberOf(trip)],
        rows: stops.map((stop, index) => callOf(stop, start, index === 0, index === stops.length - 1)),
        lead: agency ? intake.company(agency) : undefined,
      };
    };
    const headways = headwaysOf(frequencies.get(trip('trip_id')) ?? [], stops[0]?.departure ?? 0);
    return { stops, headways, zone, runOn };
  };
}

/** A platform or stop point stands for its parent station, whose zone it takes. */
function stopFinder(intake: Intake, feed: Feed, agencyZone: string) {
  const stops = groupedBy(rowsOf(feed, 'stops'), 'stop_id');
  const places = new Map<FeedRow, Term>();
  return (row: FeedRow): { place: Term; platform: string | undefined } => {
    const [stop] = stops.get(row('stop_id')) ?? [];
    if (!stop) throw new Refusal(`In ${row.where}, the stop “${row('stop_id')}” is not in stops.txt.`);
    const [station = stop] = stop('parent_station') ? (stops.get(stop('parent_station')) ?? []) : [];
    const place = places.get(station) ?? intake.place(factsOf(station, agencyZone));
    places.set(station, place);
    return { place, platform: stop('platform_code') || undefined };
  };
}

function factsOf(stop: FeedRow, agencyZone: string) {
  const [latitude = Number.NaN, longitude = Number.NaN] = ['stop_lat', 'stop_lon'].map((column) =>
    Number(stop(column).replace(',', '.') || Number.NaN),
  );
  const zone = stop('stop_timezone') || agencyZone;
  if (!isZone(zone)) throw new Refusal(`In ${stop.where}, “${zone}” is not a time zone.`);
  const coordinates = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 ? { latitude, longitude } : undefined;
  return { name: stop('stop_name') || stop('stop_id'), code: stop('stop_code') || stop('stop_id'), zone, coordinates };
}
