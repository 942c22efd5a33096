import { counted } from '../../../base/wording';
import { ReadError } from '../../../rdf/read-error';
import type { Term } from '../../../rdf/term';
import { Refusal } from '../../graph/draft';
import { zoneOf } from '../../places/place';
import { HOUR } from '../../time/stamp';
import { inZone, isZone, resolveWall } from '../../time/zone';
import type { Intake } from '../intake';
import { type Call, type IncomingRun, takeRuns } from '../runs';
import { Question } from '../source';
import { chosenTrips, numberOf } from './choice';
import { type Feed, type FeedRow, groupedBy, rowsOf } from './feed';
import { type StopTime, shiftsOf, stopTimesOf } from './stop-times';

/** More would not fit in a browser's memory. */
const MAX_CALLS = 200_000;

/** One service day of a GTFS feed, as runs. */
export function takeFeed(intake: Intake, feed: Feed): void {
  const agencies = rowsOf(feed, 'agency');
  const zone = agencies[0]?.('agency_timezone') ?? '';
  if (!isZone(zone)) throw new ReadError(`${agencies[0]?.where ?? 'agency.txt'}: “${zone}” is not a time zone.`);
  const { date, trips } = chosenTrips(feed, intake.options);
  const ids = new Set(trips.map((trip) => trip('trip_id')));
  const stopTimes = groupedBy(
    rowsOf(feed, 'stop_times', (row) => ids.has(row('trip_id'))),
    'trip_id',
  );
  const frequencies = groupedBy(rowsOf(feed, 'frequencies'), 'trip_id');
  const routes = groupedBy(rowsOf(feed, 'routes'), 'route_id');
  const stopOf = stopFinder(intake, feed, zone);
  // Times count from noon minus twelve hours, which is not midnight on the day of a clock change.
  const dayStart = resolveWall(Date.parse(date) + 12 * HOUR, zone).times[0].ms - 12 * HOUR;
  let [calls, estimated] = [0, 0];

  const callOf = ({ row, arrival, departure }: StopTime, shift: number, isFirst: boolean, isLast: boolean): Call => {
    const { place, platform } = stopOf(row);
    const at = (ms: number) => inZone(dayStart + ms + shift, zoneOf(intake.draft, place) ?? zone);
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

  const runsOf = (trip: FeedRow): IncomingRun[] => {
    const stops = stopTimesOf(stopTimes.get(trip('trip_id')) ?? []);
    const shifts = shiftsOf(frequencies.get(trip('trip_id')) ?? [], stops[0]?.departure ?? 0);
    calls += stops.length * shifts.length;
    estimated += stops.filter((stop) => stop.estimated).length;
    if (calls > MAX_CALLS)
      throw new Question(
        'routes',
        `That day has over ${MAX_CALLS.toLocaleString('en')} stops, which is the limit. Which routes are wanted?`,
      );
    const agencyId = routes.get(trip('route_id'))?.[0]?.('agency_id');
    const agency = (agencies.length === 1 ? agencies[0] : agencies.find((each) => each('agency_id') === agencyId))?.(
      'agency_name',
    );
    return shifts.map((shift) => ({
      numbers: [numberOf(trip)],
      rows: stops.map((stop, index) => callOf(stop, shift, index === 0, index === stops.length - 1)),
      lead: agency ? intake.company(agency) : undefined,
    }));
  };

  takeRuns(
    intake,
    trips.flatMap((trip) => intake.attempt(`trip ${trip('trip_id')}`, () => runsOf(trip)) ?? []),
  );
  if (estimated > 0)
    intake.notes.push(`The feed gives no time for ${counted(estimated, 'stop')}; those times are interpolated.`);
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
