import type { Box, Point } from '../model';
import { polygon } from './geometry';

/** A convex shape about the origin. */
export interface Outline {
  /** Clockwise. A curve is given by enough of them to clip a line against. */
  readonly corners: (width: number, height: number) => Point[];
  readonly path: (width: number, height: number) => string;
}

function angular(half: (x: number, y: number) => [number, number][]): Outline {
  // Each of these shapes is symmetric about its centre, so half of its corners give the rest.
  const corners = (width: number, height: number) => {
    const first = half(width / 2, height / 2);
    return [...first.map(([x, y]) => ({ x, y })), ...first.map(([x, y]) => ({ x: -x, y: -y }))];
  };
  return { corners, path: (width, height) => polygon(corners(width, height)) };
}

function curved(radiusOf: (width: number, height: number) => number): Outline {
  const STEPS = 6;
  return {
    corners(width, height) {
      const radius = radiusOf(width, height);
      return [0, 1, 2, 3].flatMap((quarter) =>
        Array.from({ length: STEPS + 1 }, (_, step) => {
          const angle = ((quarter + step / STEPS) * Math.PI) / 2;
          return {
            x: (quarter === 0 || quarter === 3 ? 1 : -1) * (width / 2 - radius) + radius * Math.cos(angle),
            y: (quarter < 2 ? 1 : -1) * (height / 2 - radius) + radius * Math.sin(angle),
          };
        }),
      );
    },
    path(width, height) {
      const r = radiusOf(width, height);
      const [x, y] = [width / 2, height / 2];
      const arc = `A${r} ${r} 0 0 1 `;
      return `M${r - x} ${-y}H${x - r}${arc}${x} ${r - y}V${y - r}${arc}${x - r} ${y}H${r - x}${arc}${-x} ${y - r}V${r - y}${arc}${r - x} ${-y}Z`;
    },
  };
}

// biome-ignore format: one shape a line
export const OUTLINES = {
  rectangle: angular((x, y) => [[-x, -y], [x, -y]]),
  diamond: angular((x, y) => [[-x, 0], [0, -y]]),
  hexagon: angular((x, y) => [[-x, 0], [6 - x, -y], [x - 6, -y]]),
  slanted: angular((x, y) => [[10 - x, -y], [x, -y]]),
  octagon: angular((x, y) => {
    const cut = Math.min(x, y) * (2 - Math.SQRT2);
    return [[-x, cut - y], [cut - x, -y], [x - cut, -y], [x, cut - y]];
  }),
  rounded: curved((width, height) => Math.min(8, width / 2, height / 2)),
  round: curved((width, height) => Math.min(width, height) / 2),
} satisfies Record<string, Outline>;

/** How far along the way from `from` to `to` the outline is left: 1 at `to`, more if `to` is inside. */
export function exitShare(outline: Outline, box: Box, from: Point, to: Point): number {
  const corners = outline.corners(box.width, box.height);
  let share = Infinity;
  corners.forEach((a, index) => {
    const b = corners[(index + 1) % corners.length] ?? a;
    const outward = { x: b.y - a.y, y: a.x - b.x };
    const speed = outward.x * (to.x - from.x) + outward.y * (to.y - from.y);
    const room = outward.x * (box.x + a.x - from.x) + outward.y * (box.y + a.y - from.y);
    if (speed > 1e-9) share = Math.min(share, room / speed);
  });
  return share;
}
