import type { Diagram, DiagramEdge, DiagramNode, Point } from '../model';
import { between, distanceToSegment, minus, rounded, samePoint, segments } from '../notation/geometry';
import { isInside, NODE_KINDS } from '../notation/node-kinds';
import { exitShare } from '../notation/outline';
import { amend } from '../optional';
import { type Link, routeOf } from '../picture/edge-marks';
import { linksOf } from '../picture/scene';
import { applyPatch } from './patch';

/** Where among the bends one at this point goes. */
export function bendIndexAt({ edge, source, target }: Link, point: Point): number {
  const gaps = segments(routeOf(edge, source, target)).map((ends) => distanceToSegment(point, ...ends));
  return gaps.indexOf(Math.min(...gaps));
}

/** Drops the bends that bend nothing, and those inside the edge's own ends. */
export function withoutIdleBends({ edge, source, target }: Pick<Link, 'edge' | 'source' | 'target'>): DiagramEdge {
  const [start = source, ...rest] = routeOf(edge, source, target);
  const bends: Point[] = [];
  rest.slice(0, -1).forEach((bend, index) => {
    const idle = distanceToSegment(bend, bends.at(-1) ?? start, rest[index + 1] ?? bend) < 2;
    if (!idle && !isInside(source, bend) && !isInside(target, bend)) bends.push(bend);
  });
  return amend(edge, { bends });
}

/** A point just outside the node is drawn in to its outline. */
export function anchorAt(node: DiagramNode, point: Point): Point | undefined {
  const share = exitShare(NODE_KINDS[node.kind].outline, node, node, point);
  const place = rounded(share >= 1 ? point : between(node, point, 0.9 * share));
  return isInside(node, place) && !samePoint(place, node) ? minus(place, node) : undefined;
}

export const linksAt = (diagram: Diagram, items: readonly string[]): Link[] => {
  const ids = new Set(items);
  return linksOf(diagram).filter(({ edge }) => ids.has(edge.id) || ids.has(edge.source) || ids.has(edge.target));
};

/** These edges, and those at these nodes, run from centre to centre. */
export const straighten = (diagram: Diagram, items: readonly string[]): Diagram =>
  applyPatch(diagram, {
    edges: linksAt(diagram, items).map(({ edge }) =>
      amend(edge, { bends: undefined, sourceAnchor: undefined, targetAnchor: undefined }),
    ),
  });
