import type { Diagram, DiagramEdge, DiagramNode, Point } from '../model';
import {
  between,
  bottom,
  crosses,
  distanceToSegment,
  left,
  minus,
  ORIGIN,
  right,
  rounded,
  roundTo,
  samePoint,
  segments,
  top,
} from '../notation/geometry';
import { isInside } from '../notation/node-kinds';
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

export function anchorAt(node: DiagramNode, point: Point): Point | undefined {
  const place = rounded(point);
  return isInside(node, place) && !samePoint(place, node) ? minus(place, node) : undefined;
}

const linksAt = (diagram: Diagram, items: readonly string[]) => {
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

/** These edges, and those at these nodes, take the right-angled way that crosses fewest nodes. */
export const rightAngle = (diagram: Diagram, items: readonly string[]): Diagram =>
  applyPatch(diagram, { edges: linksAt(diagram, items).map((link) => squared(diagram, link)) });

function squared(diagram: Diagram, { edge, source, target }: Link): DiagramEdge {
  const middle = rounded(between(source, target));
  const ways: Point[][] = [];
  const shared = (from: number, until: number, ...wanted: number[]) =>
    until - from < 12
      ? undefined
      : (wanted.find((at) => at > from + 5 && at < until - 5) ?? roundTo((from + until) / 2));
  const smallFirst = source.width * source.height < target.width * target.height ? [source, target] : [target, source];
  const x = shared(
    Math.max(left(source), left(target)),
    Math.min(right(source), right(target)),
    ...smallFirst.map((node) => node.x),
  );
  const y = shared(
    Math.max(top(source), top(target)),
    Math.min(bottom(source), bottom(target)),
    ...smallFirst.map((node) => node.y),
  );
  if (x !== undefined)
    ways.push([
      { x, y: source.y },
      { x, y: target.y },
    ]);
  if (y !== undefined)
    ways.push([
      { x: source.x, y },
      { x: target.x, y },
    ]);
  const turns = [
    [
      { x: source.x, y: middle.y },
      { x: target.x, y: middle.y },
    ],
    [{ x: source.x, y: target.y }],
    [{ x: target.x, y: source.y }],
    [
      { x: middle.x, y: source.y },
      { x: middle.x, y: target.y },
    ],
  ].filter((bends) => bends.every((bend) => !isInside(source, bend) && !isInside(target, bend)));
  // Between two classes the fork of a family tree reads best; elsewhere the fewest bends do.
  if (source.kind !== 'concept' || target.kind !== 'concept') turns.sort((a, b) => a.length - b.length);
  ways.push(...turns.map((bends) => [source, ...bends, target]));
  const others = diagram.nodes.filter((node) => node !== source && node !== target);
  const cost = (way: Point[]) => others.filter((node) => segments(way).some((ends) => crosses(node, ...ends))).length;
  const [best] = ways.map((way) => ({ way, cost: cost(way) })).sort((a, b) => a.cost - b.cost);
  if (!best) return edge;
  return amend(edge, {
    sourceAnchor: anchorAt(source, best.way[0] ?? ORIGIN),
    bends: best.way.slice(1, -1),
    targetAnchor: anchorAt(target, best.way.at(-1) ?? ORIGIN),
  });
}
