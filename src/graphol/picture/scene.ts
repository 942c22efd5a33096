import { byIdentity } from '../../base/memo';
import type { Box, Diagram, DiagramNode, Point } from '../model';
import type { Look } from '../names';
import { boundsOf, distanceToSegment, grown, holds, ORIGIN, overlap, segments } from '../notation/geometry';
import { isInside, NODE_KINDS } from '../notation/node-kinds';
import { inputsOf, wiringOf } from '../wiring';
import { edgeMarks, type Link, lineOf, routeOf, type ShownEdge } from './edge-marks';
import type { Mark } from './marks';
import { extentOf, labelBoxes, nodeMarks } from './node-marks';

export const linkOf = (edge: ShownEdge, source: DiagramNode, target: DiagramNode): Link => ({
  edge,
  source,
  target,
  box: grown(boundsOf(routeOf(edge, source, target)), 8),
});

export const linksOf = byIdentity((diagram: Diagram): Link[] => {
  const wiring = wiringOf(diagram);
  return diagram.edges.flatMap((edge) => {
    const [source, target] = [wiring.node(edge.source), wiring.node(edge.target)];
    if (!source || !target) return [];
    const numbered = target.kind === 'role-chain' || target.kind === 'property-assertion';
    const operand = numbered && inputsOf(wiring, target).findIndex((input) => input.edge === edge) + 1;
    return [{ ...linkOf(edge, source, target), ...(operand && { operand }) }];
  });
});

export const pictureBox = (diagram: Diagram, look: Look): Box =>
  boundsOf([...diagram.nodes.map((node) => extentOf(node, look)), ...linksOf(diagram).map(({ box }) => box)]);

/** A label can reach this far from its node and still be drawn when the node is out of sight. */
const LABEL_REACH = 150;

export function partsIn(diagram: Diagram, area: Box): { nodes: DiagramNode[]; links: Link[] } {
  const wider = grown(area, LABEL_REACH);
  return {
    nodes: diagram.nodes.filter((node) => overlap(wider, node)),
    links: linksOf(diagram).filter(({ box }) => overlap(area, box)),
  };
}

export interface Layer {
  readonly at: Point;
  readonly marks: readonly Mark[];
}

/** Back to front. Edges lie over nodes, so that no label hides an arrowhead; a whole property's arrow lies under. */
export function layersOf(diagram: Diagram, look: Look, area?: Box): Layer[] {
  const { nodes, links } = area ? partsIn(diagram, area) : { nodes: diagram.nodes, links: linksOf(diagram) };
  const lines = (under: boolean) =>
    links
      .filter(({ edge }) => 'property' in edge === under)
      .map((link) => ({ at: ORIGIN, marks: edgeMarks(link, look) }));
  return [...lines(true), ...nodes.map((node) => ({ at: node, marks: nodeMarks(node, look) })), ...lines(false)];
}

export const nodeAt = (diagram: Diagram, point: Point, slack = 0): DiagramNode | undefined =>
  diagram.nodes.findLast((node) => holds(node, point) && isInside(node, point)) ??
  diagram.nodes.findLast((node) => holds(grown(node, slack), point));

export type Hit =
  | { readonly part: 'node' | 'label'; readonly id: string; readonly node: DiagramNode }
  | { readonly part: 'edge'; readonly id: string; readonly link: Link };

/** What is under the pointer. `slack` is how far off a line still counts. */
export function hitAt(diagram: Diagram, point: Point, look: Look, slack: number): Hit | undefined {
  const node = diagram.nodes.findLast((each) => holds(each, point) && isInside(each, point));
  if (node) return { part: 'node', id: node.id, node };
  const near = partsIn(diagram, { ...point, width: 2 * slack, height: 2 * slack });
  const labelled = near.nodes.findLast(
    (each) => NODE_KINDS[each.kind].label !== 'none' && labelBoxes(each, look).some((box) => holds(box, point)),
  );
  if (labelled) return { part: 'label', id: labelled.id, node: labelled };
  const gap = ({ edge, source, target }: Link) =>
    Math.min(...segments(lineOf(edge, source, target)).map((ends) => distanceToSegment(point, ...ends)));
  const [link] = near.links.filter((each) => gap(each) <= slack).sort((a, b) => gap(a) - gap(b));
  if (link) return { part: 'edge', id: link.edge.property?.node ?? link.edge.id, link };
  const beside = nodeAt(diagram, point, slack / 2);
  return beside && { part: 'node', id: beside.id, node: beside };
}

/** The nodes that the box touches, and the edges between them. */
export function itemsIn(diagram: Diagram, area: Box): string[] {
  const ids = new Set(diagram.nodes.filter((node) => overlap(area, node)).map(({ id }) => id));
  return [...ids, ...diagram.edges.filter((edge) => ids.has(edge.source) && ids.has(edge.target)).map(({ id }) => id)];
}

export function boxOfItems(diagram: Diagram, items: readonly string[]): Box | undefined {
  const ids = new Set(items);
  const boxes = [
    ...diagram.nodes.filter(({ id }) => ids.has(id)),
    ...linksOf(diagram).flatMap(({ edge, box }) => (ids.has(edge.property?.node ?? edge.id) ? [box] : [])),
  ];
  return boxes.length > 0 ? boundsOf(boxes) : undefined;
}
