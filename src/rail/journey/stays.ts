import type { Time } from '../time/stamp';
import { SIDES, type Side } from './schedule';
import { type Point, plannedAt } from './timetable';

/** When the train is at a row of the timetable. */
export type Stay = Readonly<Record<Side, Time>>;

/** The train stands there, so it can be changed or loaded. It always does at both ends of its run. */
export const isStopRow = (points: readonly Point[], row: number): boolean =>
  points[row]?.pass === false || row === 0 || row === points.length - 1;

/** Pairs each row's two times. A missing one is the last before it, else the first of all. */
function toStays(times: readonly (Time | undefined)[]): Stay[] {
  const stays: Stay[] = [];
  let last = times.find(Boolean);
  for (let i = 0; last && i < times.length; i += 2) {
    const arrival: Time = times[i] ?? last;
    last = times[i + 1] ?? arrival;
    stays.push({ arrival, departure: last });
  }
  return stays;
}

/** One for each row, or none if the run has no time at all. */
export const plannedStays = (points: readonly Point[]): Stay[] =>
  toStays(points.flatMap((point) => SIDES.map((side) => plannedAt(point, side))));

/** By the actual time, else the forecast, else the plan with the last known delay. They never run backwards. */
export function expectedStays(points: readonly Point[]): Stay[] {
  const events = points.flatMap((point) =>
    SIDES.map((side) => ({ actual: point[side].Actual, forecast: point[side].Forecast, plan: plannedAt(point, side) })),
  );
  let delay = 0;
  let earliest = -Infinity;
  const times = events.map(({ actual, forecast, plan }, i) => {
    const time = actual ?? forecast ?? (plan && { ...plan, ms: plan.ms + delay });
    if (!time) return undefined;
    const latest = events.find((later, j) => j > i && later.actual)?.actual?.ms ?? Infinity;
    const ms = actual?.ms ?? Math.min(Math.max(time.ms, earliest), latest);
    earliest = ms;
    if (plan) delay = Math.max(0, ms - plan.ms);
    return { ms, offset: time.offset };
  });
  return toStays(times);
}

/** The moment nearest to `ms` at which the train is at a row. It is at the first before it leaves, and stays at the last. */
export function withinStay(stays: readonly Stay[], row: number, ms: number): number {
  const from = row > 0 ? stays[row]?.arrival.ms : undefined;
  const until = row < stays.length - 1 ? stays[row]?.departure.ms : undefined;
  return Math.min(Math.max(ms, from ?? -Infinity), until ?? Infinity);
}
