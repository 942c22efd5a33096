import type { Graph } from '../../rdf/graph';
import type { Term } from '../../rdf/term';
import { courseOf } from '../network/course';
import { byLength, costOf, isMeasured, routeLength } from '../network/routes';
import { kilometresBetween, placeOf } from '../places/place';
import { MINUTE } from '../time/stamp';
import { type Point, plannedAt } from './timetable';

export interface Axis {
  /** How far along each place is, with those that the run only goes through on the net. */
  readonly positions: ReadonlyMap<Term | undefined, number>;
  /** What the positions measure. */
  readonly basis: 'distance on the net' | 'straight-line distance' | 'running time' | 'order';
}

/** The distance axis of the time–distance graph along a run's points, by the best measure that every leg has. */
export function axisAlong(graph: Graph, run: Term, points: readonly Point[]): Axis {
  const routes = courseOf(graph, run).legs.map(({ route }) => route);
  const where = (point: Point) => (point.place === undefined ? undefined : placeOf(graph, point.place).coordinates);
  const measures: [Axis['basis'], (a: Point, b: Point, leg: number) => number][] = [
    ['distance on the net', (_a, _b, leg) => (routes[leg] && isMeasured(routes[leg]) ? routeLength(routes[leg]) : 0)],
    [
      'straight-line distance',
      (a, b) => {
        const [from, to] = [where(a), where(b)];
        return from && to ? kilometresBetween(from, to) : 0;
      },
    ],
    [
      'running time',
      (a, b) => ((plannedAt(b, 'arrival')?.ms ?? Number.NaN) - (plannedAt(a, 'departure')?.ms ?? Number.NaN)) / MINUTE,
    ],
  ];
  const [basis, legs] = measures
    .map(([name, measure]) => [name, points.slice(1).map((point, i) => measure(points[i] ?? point, point, i))] as const)
    .find(([, lengths]) => lengths.every((length) => length > 0)) ?? ['order', points.map(() => 1)];
  const positions = new Map<Term | undefined, number>();
  let along = 0;
  points.forEach(({ place }, i) => {
    if (!positions.has(place)) positions.set(place, along);
    const route = routes[i] ?? [];
    let covered = 0;
    for (const [n, step] of route.slice(0, -1).entries()) {
      covered += byLength(step, n > 0) / costOf(route, byLength);
      if (!positions.has(step.to.id)) positions.set(step.to.id, along + covered * (legs[i] ?? 0));
    }
    along += legs[i] ?? 0;
  });
  return { positions, basis };
}
