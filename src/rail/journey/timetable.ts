import type { Term } from '../../rdf/term';
import { flagOf, one, type Reader, textOf } from '../graph/reader';
import { zoneOf } from '../places/place';
import type { Times } from '../time/roles';
import { type Interval, intervalOf, type Time } from '../time/stamp';
import { rg, t } from '../vocabulary';
import { type Joint, jointsOf, readSection, type Section, type Side, sectionsIn } from './schedule';

/** A row of the timetable. The sections follow from the rows and their depths. */
export interface Point extends Readonly<Record<Side, Times>> {
  /** Its position when it was read, by which an edit keeps its nodes. A new point has none. */
  readonly key?: number | undefined;
  readonly place: Term | undefined;
  readonly zone?: string | undefined;
  readonly pass: boolean;
  readonly depth: number;
  readonly platform?: string | undefined;
  /** The train does not go on from here. */
  readonly cancelled?: boolean | undefined;
}

export interface Timetable {
  readonly schedule: Section;
  readonly points: readonly Point[];
  readonly joints: readonly Joint[];
  /** The stop at each point, where it has one. */
  readonly stops: readonly (Term | undefined)[];
  /** Stops that belong at no point, or at one that has a stop already. */
  readonly strays: readonly Term[];
}

export const plannedAt = (point: Pick<Point, Side> | undefined, side: Side): Time | undefined =>
  point?.[side].Planned ?? point?.[side === 'arrival' ? 'departure' : 'arrival'].Planned;

export function dwellOf(g: Reader, stop: Term | undefined): Interval {
  const interval = stop === undefined ? undefined : one(g, stop, t('atTime'));
  return interval === undefined ? {} : intervalOf(g, interval);
}

function pointAt(g: Reader, joint: Joint, key: number): Point {
  const [arrivals, departures] = [joint.arrival.map((s) => s.arrival), joint.departure.map((s) => s.departure)];
  const ends = [...departures, ...arrivals];
  const place = ends.findLast((end) => end.place !== undefined)?.place;
  return {
    key,
    place,
    zone: zoneOf(g, place),
    arrival: Object.assign({}, ...arrivals.map((end) => end.times)),
    departure: Object.assign({}, ...departures.map((end) => end.times)),
    pass: ends.findLast((end) => end.stands !== undefined)?.stands === false,
    depth: joint.depth,
  };
}

export function readTimetable(g: Reader, id: Term): Timetable {
  const schedule = readSection(g, id);
  const joints = jointsOf(schedule);
  const { arrival, parts } = schedule;
  // A run that has only its first place so far.
  if (parts.length === 0 && arrival.place === undefined && !arrival.times.Planned) joints.pop();
  const bare = joints.map((joint, key) => pointAt(g, joint, key));
  const after = new Map(joints.flatMap((joint, key) => joint.arrival.map((section) => [section.id, key])));
  const stops: (Term | undefined)[] = bare.map(() => undefined);
  const strays: Term[] = [];
  for (const stop of [...sectionsIn(schedule)].flatMap((section) => section.stops)) {
    const follows = one(g, stop, rg('followsSection'));
    const key = follows === undefined ? byPlaceAndTime(g, stop, bare) : after.get(follows);
    if (key === undefined || stops[key] !== undefined) strays.push(stop);
    else stops[key] = stop;
  }
  const points = bare.map((point, key): Point => {
    const stop = stops[key];
    if (stop === undefined) return point;
    // No section arrives at the first point or leaves the last, so only the stop holds those times.
    const first = key === 0 ? dwellOf(g, stop).from : undefined;
    const last = key > 0 && key === bare.length - 1 ? dwellOf(g, stop).to : undefined;
    return {
      ...point,
      ...(first && { arrival: { Planned: first } }),
      ...(last && { departure: { Planned: last } }),
      platform: textOf(g, stop, rg('platform')),
      cancelled: flagOf(g, stop, rg('cancelled')),
    };
  });
  return { schedule, points, joints, stops, strays };
}

function byPlaceAndTime(g: Reader, stop: Term, points: readonly Point[]): number | undefined {
  const [place, { from, to }] = [one(g, stop, t('hasOperationalLocation')), dwellOf(g, stop)];
  const ms = (from ?? to)?.ms;
  const distance = (point: Point) => (ms === undefined ? 0 : Math.abs((plannedAt(point, 'arrival')?.ms ?? 0) - ms));
  return points.filter((point) => point.place === place).sort((a, b) => distance(a) - distance(b))[0]?.key;
}
