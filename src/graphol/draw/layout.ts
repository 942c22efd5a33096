import type { ElkExtendedEdge, ElkNode, ElkPort } from 'elkjs/lib/elk-api';
import { addTo } from '../../base/memo';
import type { Box, Diagram, DiagramEdge, DiagramNode, Point } from '../model';
import type { Look } from '../names';
import { boundsOf, left, minus, rounded, top } from '../notation/geometry';
import { amend } from '../optional';
import { extentOf } from '../picture/node-marks';
import { wiringOf } from '../wiring';
import { layoutEngine } from './elk';
import { ranksAround, ranksOf } from './ranks';

const OPTIONS = {
  'elk.algorithm': 'layered',
  'elk.direction': 'RIGHT',
  'elk.edgeRouting': 'ORTHOGONAL',
  'elk.aspectRatio': '1.5',
  'elk.spacing.nodeNode': '14',
  'elk.spacing.componentComponent': '70',
  'elk.spacing.edgeNode': '14',
  'elk.layered.spacing.nodeNodeBetweenLayers': '48',
  'elk.layered.spacing.edgeNodeBetweenLayers': '28',
  'elk.layered.nodePlacement.bk.fixedAlignment': 'BALANCED',
  'elk.layered.considerModelOrder.strategy': 'NODES_AND_EDGES',
  'elk.layered.thoroughness': '1',
};
const PORT_GAP = 16;

export interface LayoutOptions {
  /** The nodes that figures grow from, leftmost. Others are chosen where a figure has none. */
  readonly roots?: readonly string[];
  /** Grows downwards instead of to the right. */
  readonly down?: boolean;
  /** The first root stands in the middle, and the picture grows to both sides. */
  readonly around?: boolean | undefined;
}

/** Lays the whole diagram out about the origin, in layers, with right-angled edges and room for every label. */
export async function layOut(
  given: Diagram,
  look: Look,
  { roots = [], down, around }: LayoutOptions = {},
): Promise<Diagram> {
  const nodes = given.nodes.map((node) => amend(node, { x: 0, y: 0, labelOffset: undefined }));
  const rank = around ? ranksAround(given, roots) : ranksOf(given, roots);
  const turn = <T extends Point>(point: T): T => (down ? { ...point, x: point.y, y: point.x } : point);
  const turnBox = (box: Box): Box => (down ? { ...turn(box), width: box.height, height: box.width } : box);
  const forwards = (edge: DiagramEdge) => (rank.get(edge.source) ?? 0) <= (rank.get(edge.target) ?? 0);
  const edges = given.edges.filter(({ source, target }) => source !== target);

  // Edges that look alike at a node meet in one port, and so share a trunk. Numbered inputs do not, nor dashes that would fill each other's gaps.
  const portOf = (edge: DiagramEdge, end: 'source' | 'target') => {
    const kind = wiringOf(given).node(edge[end])?.kind;
    const alone =
      edge.kind === 'input'
        ? (end === 'source' && kind !== 'individual') || kind === 'role-chain'
        : edge.kind === 'same' || edge.kind === 'different';
    const side = forwards(edge) === (end === 'source') ? 'EAST' : 'WEST';
    return `${side} ${edge[end]} ${alone ? edge.id : edge.kind + end}`;
  };
  const portsAt = new Map<string, string[]>();
  for (const edge of edges) {
    for (const end of ['source', 'target'] as const) addTo(portsAt, edge[end], portOf(edge, end));
  }
  const offsets = new Map<string, number>();
  const extents = new Map(nodes.map((node) => [node.id, turnBox(extentOf(node, look))]));
  const childOf = (node: DiagramNode): ElkNode => {
    const extent = extents.get(node.id) ?? node;
    const ports = ['WEST', 'EAST'].flatMap((side) =>
      [...new Set(portsAt.get(node.id))]
        .filter((id) => id.startsWith(side))
        .map((id, index, all): ElkPort => {
          const offset = Math.round(
            (index - (all.length - 1) / 2) * Math.min(PORT_GAP, turnBox(node).height / all.length),
          );
          offsets.set(id, offset);
          const place = { x: side === 'EAST' ? extent.width : 0, y: offset - top(extent) };
          return { id, ...place, width: 0, height: 0, layoutOptions: { 'elk.port.side': side } };
        }),
    );
    const layoutOptions = { 'elk.portConstraints': 'FIXED_POS' };
    return { id: node.id, width: extent.width, height: extent.height, ports, layoutOptions };
  };
  const elkEdge = (edge: DiagramEdge): ElkExtendedEdge => {
    const [from, to] = [[portOf(edge, 'source')], [portOf(edge, 'target')]];
    return forwards(edge) ? { id: edge.id, sources: from, targets: to } : { id: edge.id, sources: to, targets: from };
  };
  // One connected picture has crossings that are worth more rounds to undo.
  const layoutOptions = around
    ? { ...OPTIONS, 'elk.layered.thoroughness': '7', 'elk.layered.considerModelOrder.strategy': 'NONE' }
    : OPTIONS;
  const graph: ElkNode = { id: ' ', layoutOptions, children: nodes.map(childOf), edges: edges.map(elkEdge) };
  const result: ElkNode = await (await layoutEngine()).layout(graph);

  const middle = { x: Math.round((result.width ?? 0) / 2), y: Math.round((result.height ?? 0) / 2) };
  const place = (point: Point) => turn(rounded(minus(point, middle)));
  const corners = new Map(result.children?.map(({ id, x = 0, y = 0 }) => [id, { x, y }]));
  const routes = new Map(result.edges?.map(({ id, sections }) => [id, sections?.[0]?.bendPoints ?? []]));
  const anchor = (port: string) => (offsets.get(port) ? turn({ x: 0, y: offsets.get(port) ?? 0 }) : undefined);
  return {
    ...given,
    nodes: nodes.map((node) => {
      const extent = extents.get(node.id) ?? boundsOf([]);
      return { ...node, ...place(minus(corners.get(node.id) ?? middle, { x: left(extent), y: top(extent) })) };
    }),
    edges: given.edges.map((edge) => {
      const bends = (routes.get(edge.id) ?? []).map(place);
      return amend(edge, {
        bends: forwards(edge) ? bends : bends.reverse(),
        sourceAnchor: anchor(portOf(edge, 'source')),
        targetAnchor: anchor(portOf(edge, 'target')),
      });
    }),
  };
}
