import type { ElkNode } from 'elkjs/lib/elk-api';
import { layoutEngine } from '../../../../graphol/draw/elk';
import type { Point } from '../../../../graphol/model';

export interface ImportSketch {
  readonly size: { readonly width: number; readonly height: number };
  readonly boxes: readonly string[];
  readonly arrows: readonly (readonly [importer: string, imported: string])[];
}

export interface ImportLayout {
  readonly width: number;
  readonly height: number;
  /** The top left corner of each box, by its id. */
  readonly corners: Readonly<Record<string, Point>>;
  /** The line of each arrow, in their order. */
  readonly lines: readonly (readonly Point[])[];
}

const OPTIONS = {
  'elk.algorithm': 'layered',
  'elk.direction': 'DOWN',
  'elk.edgeRouting': 'ORTHOGONAL',
  'elk.spacing.nodeNode': '24',
  'elk.spacing.componentComponent': '40',
  'elk.layered.spacing.nodeNodeBetweenLayers': '44',
  'elk.layered.spacing.edgeNodeBetweenLayers': '20',
};

/** Each module above those that it imports. */
export async function layOutBoxes({ size, boxes, arrows }: ImportSketch): Promise<ImportLayout> {
  const graph: ElkNode = {
    id: ' ',
    layoutOptions: OPTIONS,
    children: boxes.map((id) => ({ id, ...size })),
    edges: arrows.map(([from, to], index) => ({ id: ` ${index}`, sources: [from], targets: [to] })),
  };
  const { width = 0, height = 0, children = [], edges = [] }: ElkNode = await (await layoutEngine()).layout(graph);
  return {
    width,
    height,
    corners: Object.fromEntries(children.map(({ id, x = 0, y = 0 }) => [id, { x, y }])),
    lines: edges.map(({ sections = [] }) =>
      sections.flatMap(({ startPoint, bendPoints = [], endPoint }) => [startPoint, ...bendPoints, endPoint]),
    ),
  };
}
