import type { Box, DiagramNode, Point } from '../model';
import { between, distance, left, ORIGIN, plus, right, segments } from '../notation/geometry';
import type { ShownEdge } from '../picture/edge-marks';
import { arrange } from './arrange';
import type { Drawing } from './drawing';
import { linesOf, otherLineId, ownerLineId } from './lines';
import type { LinkPart, Plan, TermPart } from './plan';
import { identityEdgeOf, isLoop, LOOP_DROP, lookOfPlan, type Notation, propertyNodeId, shapeOf } from './shapes';

/** A line of the layout, from an individual or a value to the part that it joins. */
interface Route {
  readonly start: string;
  readonly anchor: Point;
  readonly bends: readonly Point[];
}

const edgeAlong = ({ start, anchor, bends }: Route) => ({ source: start, sourceAnchor: anchor, bends });

/** The route of a loop goes on under the link, and up its far side. */
function turning(route: Route, link: LinkPart, box: Box, place: Point): Route {
  const x = Math.round(link.column < 0 ? left(box) : right(box));
  return { ...route, bends: [...route.bends, { x, y: place.y + LOOP_DROP }, { x, y: place.y }] };
}

/** GRAPHOL proper: the subject and the object are the inputs of a pair, which is a member of the property. */
const pairEdges = (link: LinkPart, subject: Route, object: Route): ShownEdge[] => [
  // The order of these two edges is the order of the pair.
  { id: `${link.id} subject`, kind: 'input', ...edgeAlong(subject), target: link.id },
  { id: `${link.id} object`, kind: 'input', ...edgeAlong(object), target: link.id },
  { id: `${link.id} member`, kind: 'membership', source: link.id, target: propertyNodeId(link) },
];

/** The corners of the way from the subject through the link's box to the object, with both ends. */
function wayThrough(box: Box, y: number, subject: readonly Point[], object: readonly Point[]): Point[] {
  const across = [left(box), right(box)].map((x) => ({ x: Math.round(x), y }));
  const arrivesFromLeft = (subject.at(-1) ?? ORIGIN).x < box.x;
  return [...subject, ...(arrivesFromLeft ? across : across.reverse()), ...object.toReversed()];
}

/** An edge's word goes on its longest stretch. This cuts up the others, so that it goes in the room kept for it. */
function withShortStretches(way: readonly Point[], longest: number): Point[] {
  const cut = segments(way).flatMap(([from, to]) => {
    const length = distance(from, to);
    const pieces = length === longest ? 1 : Math.ceil(length / (longest - 2));
    return Array.from({ length: pieces }, (_, index) => between(from, to, (index + 1) / pieces));
  });
  return [...way.slice(0, 1), ...cut];
}

/** Lays the plan out as a diagram. In `full` notation its axioms are the plan's assertions. */
export async function drawPlan(plan: Plan, notation: Notation): Promise<Drawing> {
  const look = lookOfPlan(plan);
  const byId = new Map(plan.parts.map((part) => [part.id, part]));
  const termPart = (id: string): TermPart => {
    const part = byId.get(id);
    if (!part || !('term' in part)) throw new Error(`The plan has no individual or value ${id}.`);
    return part;
  };
  const blocks = plan.parts.map((part) => ({ ...part, ...shapeOf(part, termPart, look, notation) }));
  const lines = new Map(linesOf(plan.parts, termPart, notation).map((line) => [line.id, line]));
  const { places, bends } = await arrange(blocks, [...lines.values()]);

  const placeOf = (id: string) => places.get(id) ?? ORIGIN;
  const boxes = new Map(blocks.map(({ id, extent }) => [id, { ...extent, ...plus(extent, placeOf(id)) }]));
  const routeOf = (id: string): Route => {
    const from = lines.get(id)?.from;
    return { start: from?.block ?? '', anchor: { x: 0, y: from?.offset ?? 0 }, bends: bends.get(id) ?? [] };
  };
  const pointsOf = (route: Route) => [plus(placeOf(route.start), route.anchor), ...route.bends];

  function linkEdges(link: LinkPart): ShownEdge[] {
    const box = boxes.get(link.id) ?? { ...ORIGIN, width: 0, height: 0 };
    const place = placeOf(link.id);
    const fromOther = routeOf(otherLineId(link));
    const routes = [
      routeOf(ownerLineId(link)),
      isLoop(link) ? turning(fromOther, link, box, place) : fromOther,
    ] as const;
    const [subject, object] = link.isOutgoing ? routes : [routes[1], routes[0]];
    const identity = identityEdgeOf(link, termPart(link.other));
    if (!identity && notation === 'full') return pairEdges(link, subject, object);

    const way = wayThrough(box, place.y, pointsOf(subject), pointsOf(object));
    const edge = { id: link.id, ...edgeAlong(subject), target: object.start, targetAnchor: object.anchor };
    if (identity) return [{ ...edge, kind: identity, bends: withShortStretches(way, box.width).slice(1, -1) }];
    const property = { iri: link.property, node: link.id, labelAt: place };
    return [{ ...edge, kind: 'membership', bends: way.slice(1, -1), property }];
  }

  const nodes = blocks.flatMap((block) =>
    block.nodes.map((node): DiagramNode => ({ ...node, ...plus(node, placeOf(block.id)) })),
  );
  const edges = plan.parts.flatMap((part): ShownEdge[] => {
    if (part.kind === 'link') return linkEdges(part);
    if (part.kind !== 'class') return [];
    const id = ownerLineId(part);
    return [{ id, kind: 'membership', ...edgeAlong(routeOf(id)), target: part.id }];
  });
  const leaders = plan.parts
    .filter(({ kind }) => kind === 'gap')
    .map((gap) => [placeOf(gap.id), ...pointsOf(routeOf(ownerLineId(gap))).reverse()]);
  return { diagram: { id: 'assertions', name: 'Assertions', nodes, edges }, boxes, leaders };
}
