import type { Term } from '../../rdf/term';
import { HOUR } from '../time/stamp';
import type { Line } from './line';
import { areJoined, type Net, type Step } from './net';
import { Queue } from './queue';

/** Each step starts where the one before it ends, and no place comes twice. */
export type Route = readonly Step[];

/** What a step costs. `onward` is false for the first, since a place's own length counts only for going through it. */
export type Cost = (step: Step, onward: boolean) => number;

/** What stands in for a missing figure when routes are ranked or times proposed. No rule uses them. */
export const ASSUMED = { length: 10, speed: 100 };

const lengthOf = ({ line, from }: Step, onward: boolean, otherwise: number) =>
  (line.length ?? otherwise) + (onward ? (from.length ?? 0) : 0);

export const speedOn = (line: Line, trainSpeed = Infinity): number => Math.min(line.speed ?? Infinity, trainSpeed);

export const byLength: Cost = (step, onward) => lengthOf(step, onward, ASSUMED.length);

/** The likely running time, in milliseconds. */
export const byTime =
  (trainSpeed = Infinity): Cost =>
  (step, onward) =>
    (byLength(step, onward) / Math.min(step.line.speed ?? ASSUMED.speed, trainSpeed)) * HOUR;

/** The time that is needed for certain: what is not known costs nothing. */
export const byLeastTime =
  (trainSpeed?: number): Cost =>
  (step, onward) =>
    (lengthOf(step, onward, 0) / speedOn(step.line, trainSpeed)) * HOUR;

export const costOf = (route: Route, cost: Cost): number => route.reduce((sum, step, i) => sum + cost(step, i > 0), 0);

/** In km, of the lines whose length is known. */
export const routeLength = (route: Route): number => costOf(route, (step, onward) => lengthOf(step, onward, 0));

export const isMeasured = (route: Route): boolean => route.every(({ line }) => line.length !== undefined);

/** The cheapest route, by Dijkstra's search. A step of infinite cost is never taken. */
export function findRoute(net: Net, from: Term, to: Term, cost: Cost = byLength): Route | undefined {
  if (from === to) return [];
  if (!areJoined(net, from, to)) return undefined;
  const [start = 0, goal = 0] = [net.numbers.get(from), net.numbers.get(to)];
  const best = new Float64Array(net.steps.length).fill(Infinity);
  const settled = new Uint8Array(net.steps.length);
  const arrivals = new Map<number, Step>();
  const queue = new Queue();
  best[start] = 0;
  for (let place: number | undefined = start; place !== undefined && place !== goal; place = queue.pop()) {
    if (settled[place]) continue;
    settled[place] = 1;
    for (const step of net.steps[place] ?? []) {
      if (settled[step.target]) continue;
      const total = (best[place] ?? 0) + cost(step, place !== start);
      if (total >= (best[step.target] ?? 0)) continue;
      best[step.target] = total;
      arrivals.set(step.target, step);
      queue.push(step.target, total);
    }
  }
  const route: Step[] = [];
  for (let step = arrivals.get(goal); step; step = arrivals.get(net.numbers.get(step.from.id) ?? -1)) route.push(step);
  return route.length > 0 ? route.reverse() : undefined;
}

export interface RouteChoice {
  readonly route: Route;
  readonly shortest: boolean;
  readonly fastest: boolean;
}

const MOST_ROUTES = 5;
const DETOUR_TRIES = 8;

/** The shortest route, the fastest, and a few that avoid the lines of those before them as far as they can. */
export function routeChoices(net: Net, from: Term, to: Term, trainSpeed?: number): RouteChoice[] {
  const [shortest, fastest] = [findRoute(net, from, to), findRoute(net, from, to, byTime(trainSpeed))];
  if (!shortest || !fastest || from === to) return [];
  const same = (a: Route, b: Route) => a.length === b.length && a.every((step, i) => step.line === b[i]?.line);
  const routes = same(shortest, fastest) ? [shortest] : [shortest, fastest];
  const weights = new Map<Line, number>();
  const shun = (route: Route) => {
    for (const { line } of route) weights.set(line, (weights.get(line) ?? 1) * 2);
  };
  routes.forEach(shun);
  for (let tries = 0; tries < DETOUR_TRIES && routes.length < MOST_ROUTES; tries++) {
    const other =
      findRoute(net, from, to, (step, onward) => byLength(step, onward) * (weights.get(step.line) ?? 1)) ?? [];
    if (!routes.some((route) => same(route, other))) routes.push(other);
    shun(other);
  }
  return routes
    .sort((a, b) => costOf(a, byLength) - costOf(b, byLength))
    .map((route) => ({ route, shortest: route === shortest, fastest: same(route, fastest) }));
}
