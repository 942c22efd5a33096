import { termOf } from '../../../../graphol/axioms/expressions';
import { resized, snap, withLabelAt } from '../../../../graphol/edit/arrange';
import { partOf } from '../../../../graphol/edit/clipboard';
import { addEdge, changeEdge } from '../../../../graphol/edit/items';
import { applyPatch, type Patch, shifted } from '../../../../graphol/edit/patch';
import { anchorAt, bendIndexAt, withoutIdleBends } from '../../../../graphol/edit/routes';
import type { Box, Diagram, DiagramEdge, DiagramNode, EdgeKind, Point } from '../../../../graphol/model';
import { EDGE_KINDS, isEdgeKind } from '../../../../graphol/notation/edge-kinds';
import { boundsOf, minus, plus, rounded } from '../../../../graphol/notation/geometry';
import { labelOffsetOf } from '../../../../graphol/notation/node-kinds';
import { amend } from '../../../../graphol/optional';
import { type Link, routeOf } from '../../../../graphol/picture/edge-marks';
import { itemsIn, nodeAt, partsIn } from '../../../../graphol/picture/scene';
import { areIndividuals, connect, connectionFault } from '../../../../graphol/rules/connect';
import { MOST_ELEMENTS } from '../../../diagram/surface';
import { askToLink } from '../commands/individual-dialogs';
import { draw, select, useEditor } from '../session';

/** What the canvas shows while a gesture is under way, and what letting go would do. */
export interface Preview {
  readonly patch?: Patch;
  readonly guides?: readonly (readonly [Point, Point])[];
  readonly box?: Box;
  readonly wire?: { readonly from: DiagramNode; readonly to: DiagramNode | Point; readonly kind?: EdgeKind };
  /** The nodes that the wire may end on. */
  readonly lit?: readonly DiagramNode[];
  readonly hint?: { readonly at: Point; readonly text: string; readonly refused: boolean };
  readonly finish: () => void;
}

/** `free` is true while Alt turns snapping off. */
export type Gesture = (point: Point, free: boolean) => Preview;

export interface Stage {
  readonly diagram: Diagram;
  readonly view: Box;
  /** The length of one pixel of the screen. */
  readonly pixel: number;
}

const SNAP_PIXELS = 6;
const dot = (point: Point): Box => ({ x: point.x, y: point.y, width: 0, height: 0 });

const patching = (label: string, patch: Patch) => ({
  patch,
  finish: () => void draw(label, (diagram) => applyPatch(diagram, patch)),
});

export function moving(
  { diagram, view, pixel }: Stage,
  items: readonly string[],
  held: DiagramNode,
  start: Point,
): Gesture {
  const part = partOf(diagram, items);
  const ids = new Set(items);
  const others = partsIn(diagram, view).nodes.filter(({ id }) => !ids.has(id));
  const outline = part.nodes.length > MOST_ELEMENTS && boundsOf(part.nodes);
  return (point, free) => {
    const wanted = { ...held, ...plus(held, minus(point, start)) };
    const snapped = free
      ? { point: rounded(wanted), guides: [] }
      : snap(wanted, others, Math.min(12, SNAP_PIXELS * pixel));
    const by = minus(snapped.point, held);
    if (!outline) return { ...patching('Move', shifted(part, by)), guides: snapped.guides };
    return { box: { ...outline, ...plus(outline, by) }, finish: () => patching('Move', shifted(part, by)).finish() };
  };
}

export const resizing =
  ({ diagram }: Stage, node: DiagramNode, grip: Point): Gesture =>
  (point) =>
    patching('Resize', resized(diagram, node, grip, point));

export const movingLabel =
  (node: DiagramNode, start: Point): Gesture =>
  (point) =>
    patching('Move label', { nodes: [withLabelAt(node, plus(labelOffsetOf(node), minus(point, start)))], edges: [] });

export const boxing =
  ({ diagram }: Stage, kept: readonly string[], start: Point): Gesture =>
  (point) => {
    const box = boundsOf([start, point]);
    return { box, finish: () => select([...new Set([...kept, ...itemsIn(diagram, box)])]) };
  };

/** Moves the bend at that index, or makes one at that point. */
export function bending({ pixel }: Stage, link: Link, at: number | Point): Gesture {
  const index = typeof at === 'number' ? at : bendIndexAt(link, at);
  const moved = typeof at === 'number' ? 1 : 0;
  const route = routeOf(link.edge, link.source, link.target);
  const neighbours = [route[index], route[index + 1 + moved]].filter((point) => point !== undefined).map(dot);
  return (point, free) => {
    const snapped = free ? { point: rounded(point), guides: [] } : snap(dot(point), neighbours, SNAP_PIXELS * pixel);
    const edge = { ...link.edge, bends: (link.edge.bends ?? []).toSpliced(index, moved, snapped.point) };
    const { finish } = patching('Bend edge', { nodes: [], edges: [withoutIdleBends({ ...link, edge })] });
    return { patch: { nodes: [], edges: [edge] }, guides: snapped.guides, finish };
  };
}

/** Within its node this moves the anchor; onto another node it moves the edge's end. */
export function anchoring({ diagram, pixel }: Stage, link: Link, end: 'source' | 'target'): Gesture {
  const route = routeOf(link.edge, link.source, link.target);
  const next = (end === 'source' ? route[1] : route.at(-2)) ?? link[end];
  return (point) => {
    const node = nodeAt(diagram, point, SNAP_PIXELS * pixel);
    if (!node) return { wire: { from: link[end === 'source' ? 'target' : 'source'], to: point }, finish() {} };
    const own = node.id === link[end].id;
    const anchor = own
      ? anchorAt(node, snap(dot(point), [dot(node), dot(next)], SNAP_PIXELS * pixel).point)
      : undefined;
    const edge = amend<DiagramEdge>(link.edge, { [end]: node.id, [`${end}Anchor`]: anchor });
    if (own) return patching('Move anchor', { nodes: [], edges: [edge] });
    const fault = connectionFault(diagram, edge);
    return {
      patch: { nodes: [], edges: [edge] },
      ...(fault && { hint: { at: point, text: fault, refused: true } }),
      finish: () => void draw('Reconnect', (current) => changeEdge(current, edge)),
    };
  };
}

export function connecting({ diagram, view, pixel }: Stage, from: DiagramNode): Gesture {
  const { tool } = useEditor.getState();
  const wanted = tool && isEdgeKind(tool) ? tool : undefined;
  const inSight = partsIn(diagram, view).nodes;
  const asks = (to: DiagramNode) => !wanted && areIndividuals(from, to);
  const lit =
    inSight.length > 4 * MOST_ELEMENTS
      ? []
      : inSight.filter((to) => asks(to) || connect(diagram, from.id, to.id, wanted).ok);
  return (point) => {
    const to = nodeAt(diagram, point, 2 * SNAP_PIXELS * pixel);
    if (!to || to === from) return { lit, wire: { from, to: point, kind: wanted }, finish() {} };
    if (asks(to)) {
      const finish = () => askToLink(termOf(from), termOf(to));
      return { lit, wire: { from, to }, hint: { at: point, text: 'Link…', refused: false }, finish };
    }
    const kind = connect(diagram, from.id, to.id, wanted);
    return {
      lit,
      wire: { from, to, ...(kind.ok && { kind: kind.value }) },
      hint: { at: point, text: kind.ok ? EDGE_KINDS[kind.value].title : kind.reason, refused: !kind.ok },
      finish() {
        if (draw('Connect', (current) => addEdge(current, from.id, to.id, wanted)))
          useEditor.setState({ tool: undefined });
      },
    };
  };
}
