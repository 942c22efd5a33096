import type { Box, Point } from '../model';

export const ORIGIN: Point = { x: 0, y: 0 };
export const GRID = 10;

export const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
export const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
export const samePoint = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;
export const between = (a: Point, b: Point, share = 0.5): Point => ({
  x: a.x + (b.x - a.x) * share,
  y: a.y + (b.y - a.y) * share,
});

/** Never -0, which JSON cannot keep. */
export const roundTo = (value: number, step = 1): number => Math.round(value / step) * step + 0;
export const rounded = ({ x, y }: Point, step = 1): Point => ({ x: roundTo(x, step), y: roundTo(y, step) });

export const left = (box: Box): number => box.x - box.width / 2;
export const right = (box: Box): number => box.x + box.width / 2;
export const top = (box: Box): number => box.y - box.height / 2;
export const bottom = (box: Box): number => box.y + box.height / 2;

export const grown = (box: Box, margin: number): Box => ({
  x: box.x,
  y: box.y,
  width: box.width + 2 * margin,
  height: box.height + 2 * margin,
});

export const overlap = (a: Box, b: Box): boolean =>
  Math.abs(a.x - b.x) * 2 < a.width + b.width && Math.abs(a.y - b.y) * 2 < a.height + b.height;

export const holds = (box: Box, inner: Point | Box): boolean =>
  Math.abs(box.x - inner.x) * 2 + ('width' in inner ? inner.width : 0) <= box.width &&
  Math.abs(box.y - inner.y) * 2 + ('height' in inner ? inner.height : 0) <= box.height;

/** The smallest box around them all; an empty one at the origin around nothing. */
export function boundsOf(parts: readonly (Point | Box)[]): Box {
  if (parts.length === 0) return { ...ORIGIN, width: 0, height: 0 };
  let [x0, y0, x1, y1] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const part of parts) {
    const across = 'width' in part ? part.width / 2 : 0;
    const down = 'height' in part ? part.height / 2 : 0;
    x0 = Math.min(x0, part.x - across);
    x1 = Math.max(x1, part.x + across);
    y0 = Math.min(y0, part.y - down);
    y1 = Math.max(y1, part.y + down);
  }
  return { x: (x0 + x1) / 2, y: (y0 + y1) / 2, width: x1 - x0, height: y1 - y0 };
}

export const segments = (points: readonly Point[]): [Point, Point][] =>
  points.slice(1).map((point, index) => [points[index] ?? point, point]);

export function distanceToSegment(point: Point, from: Point, to: Point): number {
  const span = minus(to, from);
  const along = ((point.x - from.x) * span.x + (point.y - from.y) * span.y) / (span.x ** 2 + span.y ** 2 || 1);
  return distance(point, between(from, to, Math.max(0, Math.min(1, along))));
}

/** Whether the segment passes through the box's inside. */
export function crosses(box: Box, from: Point, to: Point): boolean {
  if (!overlap(box, boundsOf([from, to]))) return false;
  const span = minus(to, from);
  const offLine = Math.abs(span.x * (box.y - from.y) - span.y * (box.x - from.x));
  return offLine * 2 < Math.abs(span.x) * box.height + Math.abs(span.y) * box.width;
}

const short = (value: number) => Math.round(value * 100) / 100;

/** SVG path data. */
export const polyline = (points: readonly Point[]): string =>
  points.map(({ x, y }, index) => `${index ? 'L' : 'M'}${short(x)} ${short(y)}`).join('');
export const polygon = (points: readonly Point[]): string => `${polyline(points)}Z`;
