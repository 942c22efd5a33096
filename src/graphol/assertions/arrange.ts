import type { ElkExtendedEdge, ElkNode, ElkPort } from 'elkjs/lib/elk-api';
import { addTo } from '../../base/memo';
import { layoutEngine } from '../draw/elk';
import type { Box, Point } from '../model';
import { GRID, left, ORIGIN, rounded, top } from '../notation/geometry';

// The layout of a model chooses its own layers and order, and may choose others after any change.
// Here both are given, so that what is drawn keeps its place among the rest when more is added.

/** Something to place. Its lines meet at the origin of its `extent`. */
export interface Block {
  readonly id: string;
  readonly column: number;
  readonly extent: Box;
}

export interface LineEnd {
  readonly block: string;
  readonly side: 'left' | 'right';
  /** Lines that meet a block on one side at one height share a trunk. From the block's origin. */
  readonly offset: number;
}

/** Between two blocks of different columns. */
export interface Line {
  readonly id: string;
  readonly from: LineEnd;
  readonly to: LineEnd;
}

export interface Arrangement {
  /** Where each block's origin is. */
  readonly places: ReadonlyMap<string, Point>;
  /** The corners of each line, from its `from` end. */
  readonly bends: ReadonlyMap<string, readonly Point[]>;
}

const OPTIONS = {
  'elk.algorithm': 'layered',
  'elk.direction': 'RIGHT',
  'elk.edgeRouting': 'ORTHOGONAL',
  'elk.separateConnectedComponents': 'false',
  'elk.layered.layering.strategy': 'INTERACTIVE',
  'elk.layered.crossingMinimization.semiInteractive': 'true',
  'elk.layered.crossingMinimization.greedySwitch.type': 'OFF',
  'elk.layered.nodePlacement.bk.fixedAlignment': 'BALANCED',
  'elk.layered.thoroughness': '1',
  'elk.spacing.nodeNode': '20',
  'elk.spacing.edgeNode': '20',
  'elk.spacing.edgeEdge': '10',
  'elk.layered.spacing.nodeNodeBetweenLayers': '30',
  'elk.layered.spacing.edgeNodeBetweenLayers': '20',
  'elk.layered.spacing.edgeEdgeBetweenLayers': '10',
};
/** ELK reads layers off the coordinates that it is given. This is wider than any block. */
const COLUMN_PITCH = 100_000;

const portId = ({ block, side, offset }: LineEnd) => `${side} ${offset} ${block}`;

function portOf(end: LineEnd, extent: Box): ElkPort {
  const isRight = end.side === 'right';
  return {
    id: portId(end),
    x: isRight ? extent.width : 0,
    y: end.offset - top(extent),
    width: 0,
    height: 0,
    layoutOptions: { 'elk.port.side': isRight ? 'EAST' : 'WEST' },
  };
}

/**
 * Places the blocks in their columns, in the order given, and routes the lines at right angles.
 * All is on the grid, so that dashed lines which share a trunk do not fill each other's gaps.
 */
export async function arrange(blocks: readonly Block[], lines: readonly Line[]): Promise<Arrangement> {
  const columns = new Map(blocks.map(({ id, column }) => [id, column]));
  const firstColumn = Math.min(...columns.values());
  const runsRight = ({ from, to }: Line) => (columns.get(from.block) ?? 0) < (columns.get(to.block) ?? 0);

  const ends = new Map(lines.flatMap(({ from, to }) => [from, to]).map((end) => [portId(end), end]));
  const endsAt = new Map<string, LineEnd[]>();
  for (const end of ends.values()) addTo(endsAt, end.block, end);

  const children = blocks.map(
    ({ id, column, extent }, index): ElkNode => ({
      id,
      x: (column - firstColumn) * COLUMN_PITCH,
      y: index,
      width: extent.width,
      height: extent.height,
      ports: (endsAt.get(id) ?? []).map((end) => portOf(end, extent)),
      layoutOptions: {
        'elk.portConstraints': 'FIXED_POS',
        'elk.position': `(0,${index})`,
        'elk.alignment': column < 0 ? 'RIGHT' : 'LEFT',
      },
    }),
  );
  const edges = lines.map((line): ElkExtendedEdge => {
    const [source, target] = runsRight(line) ? [line.from, line.to] : [line.to, line.from];
    return { id: line.id, sources: [portId(source)], targets: [portId(target)] };
  });
  const result: ElkNode = await (await layoutEngine()).layout({ id: ' ', layoutOptions: OPTIONS, children, edges });

  const corners = new Map(result.children?.map(({ id, x = 0, y = 0 }) => [id, { x, y }]));
  const routes = new Map(result.edges?.map(({ id, sections }) => [id, sections?.[0]?.bendPoints ?? []]));
  const placeOf = ({ id, extent }: Block) => {
    const corner = corners.get(id) ?? ORIGIN;
    return rounded({ x: corner.x - left(extent), y: corner.y - top(extent) }, GRID);
  };
  const bendsOf = (line: Line) => {
    const bends = (routes.get(line.id) ?? []).map((bend) => rounded(bend, GRID));
    return runsRight(line) ? bends : bends.reverse();
  };
  return {
    places: new Map(blocks.map((block) => [block.id, placeOf(block)])),
    bends: new Map(lines.map((line) => [line.id, bendsOf(line)])),
  };
}
