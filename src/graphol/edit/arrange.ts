import type { Box, Diagram, DiagramNode, Point } from '../model';
import {
  bottom,
  boundsOf,
  GRID,
  left,
  minus,
  plus,
  right,
  rounded,
  roundTo,
  samePoint,
  top,
} from '../notation/geometry';
import { NODE_KINDS, ownLabelOffset } from '../notation/node-kinds';
import { amend } from '../optional';
import { wiringOf } from '../wiring';
import { partOf } from './clipboard';
import { applyPatch, type Patch } from './patch';

export type Axis = 'x' | 'y';
const LENGTH = { x: 'width', y: 'height' } as const;

/** `side` is -1 for the left or the top, 0 for the middle, and 1 for the right or the bottom. */
export function align(diagram: Diagram, items: readonly string[], axis: Axis, side: -1 | 0 | 1): Diagram {
  const { nodes } = partOf(diagram, items);
  const all = boundsOf(nodes);
  const place = (node: Box) => roundTo(all[axis] + (side * (all[LENGTH[axis]] - node[LENGTH[axis]])) / 2);
  return applyPatch(diagram, { nodes: nodes.map((node) => ({ ...node, [axis]: place(node) })) });
}

/** Makes the gaps equal; the outer two stay. */
export function distribute(diagram: Diagram, items: readonly string[], axis: Axis): Diagram {
  const nodes = partOf(diagram, items).nodes.toSorted((a, b) => a[axis] - b[axis]);
  if (nodes.length < 3) return diagram;
  const [all, length] = [boundsOf(nodes), LENGTH[axis]];
  const gap = (all[length] - nodes.reduce((sum, node) => sum + node[length], 0)) / (nodes.length - 1);
  let edge = all[axis] - all[length] / 2;
  const placed = nodes.map((node) => {
    const centre = edge + node[length] / 2;
    edge += node[length] + gap;
    return { ...node, [axis]: roundTo(centre) };
  });
  return applyPatch(diagram, { nodes: placed });
}

export interface Snapped {
  readonly point: Point;
  /** From the point to each thing that it lines up with. */
  readonly guides: readonly (readonly [Point, Point])[];
}

/** Lines a box up with the nearest of the others, by its middle or by a side, and else puts it on the grid. */
export function snap(box: Box, others: readonly Box[], reach: number): Snapped {
  const along = (axis: Axis) => {
    let best: { shift: number; line: number; other: Box; cost: number } | undefined;
    for (const other of others) {
      for (const side of SIDES) {
        const line = other[axis] + (side * other[LENGTH[axis]]) / 2;
        const shift = line - box[axis] - (side * box[LENGTH[axis]]) / 2;
        if (Math.abs(shift) > reach) continue;
        const cost = Math.abs(shift) + Math.abs(side) * reach + Math.hypot(other.x - box.x, other.y - box.y) / 100;
        if (!best || cost < best.cost) best = { shift, line, other, cost };
      }
    }
    return best;
  };
  const [across, down] = [along('x'), along('y')];
  const point = {
    x: across ? roundTo(box.x + across.shift) : roundTo(box.x, GRID),
    y: down ? roundTo(box.y + down.shift) : roundTo(box.y, GRID),
  };
  const guides: [Point, Point][] = [];
  if (across)
    guides.push([
      { x: across.line, y: point.y },
      { x: across.line, y: across.other.y },
    ]);
  if (down)
    guides.push([
      { x: point.x, y: down.line },
      { x: down.other.x, y: down.line },
    ]);
  return { point, guides };
}

const SIDES = [0, -1, 1];

/** Drags the corner or the side that `grip` points at (each of x and y is -1, 0 or 1); the opposite one stays. */
export function resized(diagram: Diagram, node: DiagramNode, grip: Point, to: Point): Patch {
  const least = NODE_KINDS[node.kind];
  const span = (side: number, from: number, until: number, at: number, minimum: number) => {
    if (side === 0) return { centre: (from + until) / 2, length: until - from };
    const fixed = side > 0 ? from : until;
    const length = Math.max(minimum, roundTo(side * (at - fixed), GRID));
    return { centre: roundTo(fixed + (side * length) / 2), length };
  };
  const across = span(grip.x, left(node), right(node), to.x, least.width);
  const down = span(grip.y, top(node), bottom(node), to.y, least.height);
  const next = { ...node, x: across.centre, y: down.centre, width: across.length, height: down.length };
  const scaled = (anchor: Point) =>
    rounded({ x: (anchor.x * next.width) / node.width, y: (anchor.y * next.height) / node.height });
  const edges = wiringOf(diagram)
    .edgesAt(node.id)
    .map((edge) => {
      const end = edge.source === node.id ? 'sourceAnchor' : 'targetAnchor';
      return edge[end] ? { ...edge, [end]: scaled(edge[end]) } : edge;
    });
  return { nodes: [next], edges };
}

export function withLabelAt(node: DiagramNode, offset: Point): DiagramNode {
  const own = ownLabelOffset(node.kind, node.height);
  const gap = minus(rounded(offset), own);
  const settled = plus(own, { x: Math.abs(gap.x) < 4 ? 0 : gap.x, y: Math.abs(gap.y) < 4 ? 0 : gap.y });
  return amend(node, { labelOffset: samePoint(settled, own) ? undefined : settled });
}
