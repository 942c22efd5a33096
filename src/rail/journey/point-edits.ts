import type { Term } from '../../rdf/term';
import type { Role, Times } from '../time/roles';
import type { Time } from '../time/stamp';
import { inZone, sameClockIn } from '../time/zone';
import { SIDES, type Side } from './schedule';
import { type Point, plannedAt } from './timetable';

type Points = readonly Point[];
export type PlaceRef = { readonly place: Term; readonly zone?: string | undefined };

export const patchPoint = (points: Points, index: number, patch: Partial<Point>): Points =>
  points.map((point, i) => (i === index ? { ...point, ...patch } : point));

export function mapTimes(point: Point, map: (time: Time, side: Side) => Time): Point {
  const mapped = (side: Side): Times =>
    Object.fromEntries(Object.entries(point[side]).map(([role, time]) => [role, map(time, side)]));
  return { ...point, arrival: mapped('arrival'), departure: mapped('departure') };
}

export function withTime(
  points: Points,
  index: number,
  side: Side,
  time: Time | undefined,
  role: Role = 'Planned',
): Points {
  const point = points[index];
  if (!point) return points;
  const put = ({ [role]: _, ...others }: Times): Times => (time ? { ...others, [role]: time } : others);
  return patchPoint(
    points,
    index,
    Object.fromEntries((point.pass ? SIDES : [side]).map((each) => [each, put(point[each])])),
  );
}

/** The last planned time before this one. */
export const timeBefore = (points: Points, index: number, side: Side): Time | undefined =>
  (side === 'departure' && !points[index]?.pass ? points[index]?.arrival.Planned : undefined) ??
  plannedAt(
    points.slice(0, index).findLast((point) => plannedAt(point, 'departure')),
    'departure',
  );

/** Puts the passes between two stops at the same share of the running time as they had in `before`. */
export function spreadPasses(before: Points, points: Points, only: 'misplaced' | 'all'): Points {
  const result = [...points];
  const stops = points.flatMap((point, i) => (point.pass && i > 0 && i < points.length - 1 ? [] : [i]));
  stops.slice(1).forEach((to, n) => {
    const from = stops[n] ?? 0;
    const [a, b, newA, newB] = [before, points].flatMap((all) => [
      all[from]?.departure.Planned?.ms,
      all[to]?.arrival.Planned?.ms,
    ]);
    if (a === undefined || b === undefined || newA === undefined || newB === undefined) return;
    if ((a === newA && b === newB) || b <= a || newB < newA) return;
    const passes = points.slice(from + 1, to).flatMap((point) => point.arrival.Planned?.ms ?? []);
    if (only === 'misplaced' && passes.every((ms) => newA <= ms && ms <= newB)) return;
    const unit = [newA, newB, ...passes].every((ms) => ms % 60_000 === 0) ? 60_000 : 1000;
    for (let i = from + 1; i < to; i++) {
      const [old, point] = [before[i]?.arrival.Planned, points[i]];
      if (!old || !point) continue;
      const ms = newA + Math.round((((old.ms - a) / (b - a)) * (newB - newA)) / unit) * unit;
      result[i] = withTime([point], 0, 'arrival', inZone(ms, point.zone, old.offset))[0] ?? point;
    }
  });
  return result;
}

/** Changes one planned time. Passes follow only where they would otherwise fall outside their section. */
export const retime = (points: Points, index: number, side: Side, time: Time | undefined): Points =>
  spreadPasses(points, withTime(points, index, side, time), 'misplaced');

/** Moves one planned time and all those after it; the passes before it follow in proportion. */
export function moveFrom(points: Points, index: number, side: Side, by: number): Points {
  const moved = points.map((point, i) =>
    mapTimes(point, (time, each) => {
      const later = i > index || (i === index && (point.pass || each === side || each === 'departure'));
      return later && time === point[each].Planned ? inZone(time.ms + by, point.zone, time.offset) : time;
    }),
  );
  return points[index]?.pass ? moved : spreadPasses(points, moved, 'all');
}

export const shiftPoints = (points: Points, by: number): Points =>
  points.map((point) => mapTimes(point, (time) => inZone(time.ms + by, point.zone, time.offset)));

/** A stop belongs to the schedule itself, and a pass lies within the section between two stops. */
export function setPass(points: Points, index: number, pass: boolean): Points {
  const point = points[index];
  if (!point || point.pass === pass) return points;
  const times = { ...point.arrival, ...point.departure };
  const facts = pass ? { arrival: times, departure: times, platform: undefined, cancelled: undefined } : {};
  return patchPoint(points, index, { ...facts, pass, depth: pass ? Math.max(1, point.depth) : 0 });
}

export function insertPoint(points: Points, index: number, at: PlaceRef): Points {
  // An end has no depth to remember; a pass that stops being one goes inside a section.
  const others = points.map((point, i) =>
    point.pass && (i === 0 || i === points.length - 1) ? { ...point, depth: 1 } : point,
  );
  return others.toSpliced(index, 0, { ...at, arrival: {}, departure: {}, pass: false, depth: 0 });
}

/** Splits the section that leaves the point `from` at a pass, timed half way. */
export function splitSection(points: Points, from: number, at: PlaceRef): Points {
  const [a, b] = [points[from], points[from + 1]];
  if (!a || !b) return points;
  const [start, end] = [a.departure.Planned, b.arrival.Planned];
  const half =
    start && end && inZone(start.ms + Math.floor((end.ms - start.ms) / 120_000) * 60_000, at.zone, start.offset);
  const times = half ? { Planned: half } : {};
  return points.toSpliced(from + 1, 0, {
    ...at,
    arrival: times,
    departure: times,
    pass: true,
    depth: Math.max(a.depth, b.depth) + 1,
  });
}

/** Keeps these points. One that becomes an end is a stop, without the time that led to or from what is gone. */
export function keepPoints(points: Points, keeps: (index: number) => boolean): Points {
  const kept = points.filter((_, i) => keeps(i));
  return kept.map((point, i) => {
    if (i === 0 && point !== points[0])
      return { ...point, pass: false, depth: 0, arrival: {}, departure: { ...point.arrival, ...point.departure } };
    const newEnd = i > 0 && i === kept.length - 1 && point !== points.at(-1);
    return newEnd
      ? { ...point, pass: false, depth: 0, arrival: { ...point.departure, ...point.arrival }, departure: {} }
      : point;
  });
}

/** Swaps two neighbours. The times stay where they are, so that they stay in order. */
export function swapPoints(points: Points, index: number, other: number): Points {
  const [a, b] = [points[index], points[other]];
  if (!a || !b) return points;
  const moved = (point: Point, slot: Point, at: number): Point => {
    const pass = point.pass && at > 0 && at < points.length - 1;
    const { arrival, departure } = mapTimes(slot, (time) => inZone(time.ms, point.zone, time.offset));
    return { ...point, pass, depth: pass === point.pass ? point.depth : 0, arrival, departure };
  };
  return points.with(other, moved(a, b, other)).with(index, moved(b, a, index));
}

/** Maps every time in travel order. `after` is the moment that the time before it, of the same role, was mapped to. */
export function mapTimesInOrder(
  points: Points,
  map: (time: Time, index: number, after: number | undefined) => Time,
): Points {
  const latest = new Map<string, number>();
  const mapped = (times: Times, index: number): Times =>
    Object.fromEntries(
      Object.entries(times).map(([role, time]) => {
        const result = map(time, index, latest.get(role));
        latest.set(role, result.ms);
        return [role, result];
      }),
    );
  return points.map((point, i) => ({
    ...point,
    arrival: mapped(point.arrival, i),
    departure: mapped(point.departure, i),
  }));
}

/** The clock times stay as they were typed, in the new place's zone. */
export function changePlace(points: Points, index: number, at: PlaceRef): Points {
  const rezoned = mapTimesInOrder(points, (time, i, after) =>
    i === index ? sameClockIn(time, points[i]?.zone, at.zone, after) : time,
  )[index];
  return rezoned ? points.with(index, { ...rezoned, ...at }) : points;
}

/** The zone for a new place at `index`: that of the place before it, else of the one after it. */
export const zoneNear = (points: Points, index: number): string | undefined =>
  (points.slice(0, index).findLast(({ zone }) => zone) ?? points.slice(index).find(({ zone }) => zone))?.zone;

/** The same running and stopping times the other way, leaving at `start`. */
export function reversePoints(points: Points, start: number | undefined): Points {
  const end = plannedAt(points.at(-1), 'arrival')?.ms;
  return points.toReversed().map(({ place, zone, pass, depth, arrival, departure }, i) => {
    const mirror = ({ Planned: time }: Times, outer: boolean): Times =>
      time && !outer && end !== undefined && start !== undefined
        ? { Planned: inZone(start + end - time.ms, zone, time.offset) }
        : {};
    return {
      place,
      zone,
      pass,
      depth,
      arrival: mirror(departure, i === 0),
      departure: mirror(arrival, i === points.length - 1),
    };
  });
}

/** The points, to be written into another schedule. */
export const detached = (points: Points): Points =>
  points.map((point) => ({ ...mapTimes(point, ({ ms, offset }) => ({ ms, offset })), key: undefined }));
