import type { Term } from '../../rdf/term';
import { SIDES, type Side } from '../journey/schedule';
import { type Point, plannedAt } from '../journey/timetable';
import type { Course } from './course';
import type { Line } from './line';
import { byTime } from './routes';

/** When a train is at a point, in milliseconds. */
export type Moments = Readonly<Record<Side, number>> | undefined;

export function plannedMoments(point: Point): Moments {
  const [arrival, departure] = SIDES.map((side) => plannedAt(point, side)?.ms);
  return arrival === undefined || departure === undefined ? undefined : { arrival, departure };
}

/** Actual times, else forecasts, else the plan with the last delay, which a train makes up only while it stands. */
export function expectedMoments(points: readonly Point[]): Moments[] {
  let delay = 0;
  return points.map((point) => {
    const planned = plannedMoments(point);
    const [came, left] = SIDES.map((side) => (point[side].Actual ?? point[side].Forecast)?.ms);
    const arrival = came ?? (planned ? Math.min(planned.arrival + delay, left ?? Infinity) : left);
    if (arrival === undefined) return undefined;
    const departure = left ?? (point.pass ? arrival : Math.max(arrival, planned?.departure ?? arrival));
    if (planned) delay = departure - planned.departure;
    return { arrival, departure };
  });
}

/** A train's way from one place to the next. Off the net it has no line. */
export interface Passage {
  readonly line: Line | undefined;
  readonly from: Term;
  readonly to: Term;
  readonly enters: number;
  readonly leaves: number;
  /** The leg of the course that it is part of. */
  readonly leg: number;
}

/** The time between two timed points is shared among the lines between them, by their running times. */
export function passagesOf({ legs }: Course, moments: readonly Moments[]): Passage[] {
  const passages: Passage[] = [];
  let pending: (Omit<Passage, 'enters' | 'leaves'> & { readonly weight: number })[] = [];
  let start = moments[0]?.departure;
  legs.forEach(({ from, to, route }, leg) => {
    const cost = byTime(from.consist.speed);
    if (route?.length) {
      for (const [i, step] of route.entries())
        pending.push({ line: step.line, from: step.from.id, to: step.to.id, leg, weight: cost(step, i > 0) });
    } else if (from.place && to.place)
      pending.push({ line: undefined, from: from.place, to: to.place, leg, weight: 1 });
    const end = moments[leg + 1];
    if (!end) return;
    // A time that runs backwards is held, so that the train never does.
    const arrival = Math.max(end.arrival, start ?? -Infinity);
    const total = pending.reduce((sum, { weight }) => sum + weight, 0);
    let [enters, done] = [start, 0];
    for (const { weight, ...passage } of pending) {
      if (start === undefined || enters === undefined) break;
      done += weight;
      const leaves = Math.round(start + ((arrival - start) * done) / total);
      passages.push({ ...passage, enters, leaves });
      enters = leaves;
    }
    [pending, start] = [[], Math.max(end.departure, arrival)];
  });
  return passages;
}

/** At a place, where `from` and `to` are the same, or a fraction of the way between two. */
export interface Position {
  readonly line: Line | undefined;
  readonly from: Term;
  readonly to: Term;
  readonly fraction: number;
}

/** Undefined before the train sets out and after it arrives. */
export function positionAt(passages: readonly Passage[], ms: number): Position | undefined {
  const next = passages.find(({ leaves }) => ms <= leaves);
  if (!next || (next === passages[0] && ms < next.enters)) return undefined;
  const { line, from, to, enters, leaves } = next;
  if (ms > enters && ms < leaves) return { line, from, to, fraction: (ms - enters) / (leaves - enters) };
  const place = ms <= enters ? from : to;
  return { line: undefined, from: place, to: place, fraction: 0 };
}
