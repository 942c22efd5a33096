import type { Graph } from '../../rdf/graph';
import type { Term } from '../../rdf/term';
import { type Coordinates, placeOf } from '../places/place';
import { MINUTE } from '../time/stamp';
import { type Point, plannedAt } from './timetable';

export interface Axis {
  /** How far along each place is. */
  readonly positions: ReadonlyMap<Term | undefined, number>;
  /** What the positions measure. */
  readonly basis: 'straight-line distance' | 'running time' | 'order';
}

function kilometresBetween(a: Coordinates, b: Coordinates): number {
  const radians = Math.PI / 180;
  const half = (degrees: number) => Math.sin((degrees * radians) / 2) ** 2;
  const h =
    half(b.latitude - a.latitude) +
    Math.cos(a.latitude * radians) * Math.cos(b.latitude * radians) * half(b.longitude - a.longitude);
  return 2 * 6371 * Math.asin(Math.sqrt(h));
}

/** The distance axis of the time–distance graph along these points, by the best measure that every leg has. */
export function axisAlong(graph: Graph, points: readonly Point[]): Axis {
  const where = (point: Point) => (point.place === undefined ? undefined : placeOf(graph, point.place).coordinates);
  const measures: [Axis['basis'], (a: Point, b: Point) => number][] = [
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
    .map(([name, measure]) => [name, points.slice(1).map((point, i) => measure(points[i] ?? point, point))] as const)
    .find(([, lengths]) => lengths.every((length) => length > 0)) ?? ['order', points.map(() => 1)];
  const positions = new Map<Term | undefined, number>();
  let along = 0;
  points.forEach(({ place }, i) => {
    if (!positions.has(place)) positions.set(place, along);
    along += legs[i] ?? 0;
  });
  return { positions, basis };
}
