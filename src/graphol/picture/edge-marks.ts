import type { Iri } from '../../rdf/term';
import type { Box, DiagramEdge, DiagramNode, Point } from '../model';
import type { Look } from '../names';
import { EDGE_KINDS, type EdgeKindInfo, type Head } from '../notation/edge-kinds';
import { between, distance, ORIGIN, plus, polygon, polyline, segments } from '../notation/geometry';
import { isInside, NODE_KINDS } from '../notation/node-kinds';
import { exitShare } from '../notation/outline';
import { FONT_SIZE } from '../notation/text';
import type { Mark } from './marks';

/** In the simple view, an edge can stand for a whole property. */
export interface ShownEdge extends DiagramEdge {
  readonly property?: { readonly iri: Iri; readonly node: string; readonly labelAt?: Point };
}

/** Anchor, bends, anchor. */
export const routeOf = (edge: DiagramEdge, source: DiagramNode, target: DiagramNode): Point[] => [
  plus(source, edge.sourceAnchor ?? ORIGIN),
  ...(edge.bends ?? []),
  plus(target, edge.targetAnchor ?? ORIGIN),
];

function leaving(node: DiagramNode, route: readonly Point[]): Point[] {
  const outside = route.findIndex((point, index) => index > 0 && !isInside(node, point));
  const [from, to] = [route[outside - 1], route[outside]];
  if (!from || !to) return [...route];
  const share = Math.min(1, Math.max(0, exitShare(NODE_KINDS[node.kind].outline, node, from, to)));
  return [between(from, to, share), ...route.slice(outside)];
}

/** The line as it is seen: from outline to outline. */
export const lineOf = (edge: DiagramEdge, source: DiagramNode, target: DiagramNode): Point[] =>
  leaving(target, leaving(source, routeOf(edge, source, target)).reverse()).reverse();

type EdgeHead = Head | 'open-arrow';

/** Each corner as how far back from the tip, and how far to the side. */
// biome-ignore format: one head a line
const HEADS: Readonly<Record<EdgeHead, readonly (readonly [number, number])[]>> = {
  'solid-arrow': [[0, 0], [10.4, 6], [10.4, -6]],
  'hollow-arrow': [[0, 0], [10.4, 6], [10.4, -6]],
  'open-arrow': [[10, 5], [0, 0], [10, -5]],
  diamond: [[0, 0], [7, 7], [14, 0], [7, -7]],
};

function headMarks(head: EdgeHead | undefined, tip: Point | undefined, from: Point | undefined): Mark[] {
  if (!head || !tip || !from) return [];
  const length = distance(tip, from) || 1;
  const [dx, dy] = [(from.x - tip.x) / length, (from.y - tip.y) / length];
  const corners = HEADS[head].map(([back, side]) => plus(tip, { x: back * dx - side * dy, y: back * dy + side * dx }));
  if (head === 'open-arrow') return [{ path: polyline(corners), stroke: 'ink' }];
  return [{ path: polygon(corners), fill: head === 'solid-arrow' ? 'ink' : 'paper', stroke: 'ink' }];
}

export function lineMarks(
  line: readonly Point[],
  { head, tail, dash, word }: Pick<EdgeKindInfo, 'tail' | 'dash' | 'word'> & { readonly head?: EdgeHead },
): Mark[] {
  const [from = ORIGIN, to = ORIGIN] = segments(line).sort((a, b) => distance(...b) - distance(...a))[0] ?? [];
  // Inputs that share their last stretch share their dashes too, when these are counted from the head.
  return [
    { path: polyline(line.toReversed()), stroke: 'ink', ...(dash && { dash }) },
    ...headMarks(head, line.at(-1), line.at(-2)),
    ...headMarks(tail, line[0], line[1]),
    ...(word ? [caption(word, between(from, to))] : []),
  ];
}

const caption = (text: string, at: Point): Mark => ({
  text,
  x: at.x,
  y: at.y - 10,
  size: FONT_SIZE,
  fill: 'ink',
  halo: 'ground',
});

/** An edge with its ends. */
export interface Link {
  readonly edge: ShownEdge;
  readonly source: DiagramNode;
  readonly target: DiagramNode;
  readonly box: Box;
  /** Its place among the inputs, from 1, where their order matters. */
  readonly operand?: number;
}

/** Just behind the diamond, and to one side of the line. */
function operandMark(line: readonly Point[], operand: number): Mark {
  const [from = ORIGIN, tip = ORIGIN] = line.slice(-2);
  const at = between(tip, from, 20 / (distance(tip, from) || 1));
  const steep = Math.abs(tip.y - from.y) > Math.abs(tip.x - from.x);
  return caption(
    String(operand),
    plus(at, steep ? { x: from.x < tip.x ? -10 : 10, y: 10 } : { x: 0, y: from.y > tip.y ? 21 : 0 }),
  );
}

export function edgeMarks({ edge, source, target, operand }: Link, look: Look): Mark[] {
  const line = lineOf(edge, source, target);
  if (!edge.property)
    return [...lineMarks(line, EDGE_KINDS[edge.kind]), ...(operand ? [operandMark(line, operand)] : [])];
  const { iri, labelAt } = edge.property;
  return [...lineMarks(line, { head: 'open-arrow' }), ...(labelAt ? [caption(look.nameOf(iri), labelAt)] : [])];
}
