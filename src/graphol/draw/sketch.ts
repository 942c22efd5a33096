import { localName } from '../../rdf/prefixes';
import type { Box, Diagram, DiagramEdge, DiagramNode, EdgeKind, NodeContent, Point } from '../model';
import { ORIGIN } from '../notation/geometry';
import { NODE_KINDS } from '../notation/node-kinds';
import { textWidth } from '../notation/text';
import { captionOf } from '../picture/node-marks';

/** The kind's own size, widened to hold the label. */
export function sizeFor(content: NodeContent, nameOf = localName): Pick<Box, 'width' | 'height'> {
  const { width, height, label } = NODE_KINDS[content.kind];
  if (label !== 'inside' || NODE_KINDS[content.kind].word) return { width, height };
  const text = Math.max(...captionOf(content, nameOf).map((line) => textWidth(line)));
  return { width: Math.max(width, Math.min(400, Math.ceil((text + 20) / 20) * 20)), height };
}

/** Nodes and edges being added to a diagram, under ids that it does not use. */
export class Sketch {
  readonly nodes: DiagramNode[] = [];
  readonly edges: DiagramEdge[] = [];
  private count = 0;

  constructor(private readonly base: Diagram = { id: '', name: '', nodes: [], edges: [] }) {
    for (const { id } of [...base.nodes, ...base.edges]) {
      this.count = Math.max(this.count, Number(/^[ne](\d{1,9})$/.exec(id)?.[1] ?? -1) + 1);
    }
  }

  freshId(letter: 'n' | 'e'): string {
    return `${letter}${this.count++}`;
  }

  node(content: NodeContent, at: Point = ORIGIN, color?: string): string {
    const id = this.freshId('n');
    this.nodes.push({ id, ...content, x: at.x, y: at.y, ...sizeFor(content), ...(color && { color }) });
    return id;
  }

  edge(kind: EdgeKind, source: string, target: string, more: Partial<DiagramEdge> = {}): string {
    const id = this.freshId('e');
    this.edges.push({ ...more, id, kind, source, target });
    return id;
  }

  /** A node fed by these, in this order. */
  operator(content: NodeContent, inputs: readonly string[]): string {
    const id = this.node(content);
    for (const input of inputs) this.edge('input', input, id);
    return id;
  }

  diagram(): Diagram {
    return { ...this.base, nodes: [...this.base.nodes, ...this.nodes], edges: [...this.base.edges, ...this.edges] };
  }
}
