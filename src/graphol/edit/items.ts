import { ok, type Result, refuse } from '../../base/result';
import { Sketch, sizeFor } from '../draw/sketch';
import {
  type Diagram,
  type DiagramEdge,
  type DiagramNode,
  type EdgeKind,
  isTermNode,
  type NodeContent,
  type NodeKind,
  type Point,
} from '../model';
import { isTermKind, NODE_KINDS } from '../notation/node-kinds';
import { amend } from '../optional';
import { connect, connectionFault } from '../rules/connect';
import { edgeFault } from '../rules/edge-rules';
import { inputsOf, wiringOf } from '../wiring';
import { applyPatch } from './patch';

/** A diagram after an edit, and what to select on it. */
export interface Drawn {
  readonly diagram: Diagram;
  readonly items: readonly string[];
}

export function addNode(diagram: Diagram, content: NodeContent, at: Point): Drawn {
  const sketch = new Sketch(diagram);
  const id = sketch.node(content, at);
  return { diagram: sketch.diagram(), items: [id] };
}

export function addEdge(diagram: Diagram, source: string, target: string, wanted?: EdgeKind): Result<Drawn> {
  const kind = connect(diagram, source, target, wanted);
  if (!kind.ok) return kind;
  const sketch = new Sketch(diagram);
  const id = sketch.edge(kind.value, source, target);
  return ok({ diagram: sketch.diagram(), items: [id] });
}

/** A node takes its edges with it. */
export function removeItems(diagram: Diagram, items: readonly string[]): Diagram {
  const gone = new Set(items);
  for (const { id, source, target } of diagram.edges) if (gone.has(source) || gone.has(target)) gone.add(id);
  const stays = (id: string) => !gone.has(id);
  return {
    ...diagram,
    nodes: diagram.nodes
      .filter(({ id }) => stays(id))
      .map((node) =>
        'inputs' in node && !node.inputs?.every(stays) ? amend(node, { inputs: node.inputs?.filter(stays) }) : node,
      ),
    edges: diagram.edges.filter(({ id }) => stays(id)),
  };
}

/** Refused if an edge that was sound would no longer be. The node grows to hold a longer label. */
export function setContent(diagram: Diagram, node: DiagramNode, content: NodeContent): Result<Diagram> {
  const { id, x, y } = node;
  const size = sizeFor(content);
  const alike = NODE_KINDS[content.kind].outline === NODE_KINDS[node.kind].outline;
  const kept = alike && { width: Math.max(node.width, size.width), height: node.height };
  const changed = amend<DiagramNode>(
    { id, ...content, x, y, ...(kept || size) },
    {
      color: isTermKind(content.kind) ? node.color : undefined,
      labelOffset: alike ? node.labelOffset : undefined,
      fontSize: node.fontSize,
    },
  );
  const attached = alike ? [] : wiringOf(diagram).edgesAt(id);
  const edges = attached.map((edge) =>
    amend(edge, { [edge.source === id ? 'sourceAnchor' : 'targetAnchor']: undefined }),
  );
  const next = applyPatch(diagram, { nodes: [changed], edges });
  for (const edge of wiringOf(next).edgesAt(id)) {
    const fault = edgeFault(wiringOf(next), edge);
    if (fault && !edgeFault(wiringOf(diagram), edge)) return refuse(fault);
  }
  return ok(next);
}

/** The kinds that a node can be changed to, its own among them. */
export function kindsLike({ kind }: DiagramNode): NodeKind[] {
  const family = (each: NodeKind) => (isTermKind(each) ? 'term' : each === 'literal' ? each : NODE_KINDS[each].outline);
  return (Object.keys(NODE_KINDS) as NodeKind[]).filter((other) => family(other) === family(kind));
}

export function setKind(diagram: Diagram, node: DiagramNode, kind: NodeKind): Result<Diagram> {
  if (!kindsLike(node).includes(kind)) return refuse(`This cannot become a ${NODE_KINDS[kind].title.toLowerCase()}.`);
  if (kind === node.kind) return ok(diagram);
  const said = isTermNode(node) ? { iri: node.iri } : 'quantifier' in node ? { quantifier: node.quantifier } : {};
  return setContent(diagram, node, { kind, ...said } as NodeContent);
}

/** Puts this version of an edge in the place of the old, if the rules allow it. */
export function changeEdge(diagram: Diagram, edge: DiagramEdge): Result<Diagram> {
  const fault = connectionFault(diagram, edge);
  return fault ? refuse(fault) : ok(applyPatch(diagram, { edges: [edge] }));
}

export const reversed = (edge: DiagramEdge): DiagramEdge =>
  amend(edge, {
    source: edge.target,
    target: edge.source,
    sourceAnchor: edge.targetAnchor,
    targetAnchor: edge.sourceAnchor,
    bends: edge.bends?.toReversed(),
  });

/** Swaps the operand at `index` with the one before it. */
export function raiseInput(diagram: Diagram, node: DiagramNode, index: number): Diagram {
  const order = inputsOf(wiringOf(diagram), node).map(({ edge }) => edge.id);
  const inputs = order.toSpliced(index, 1).toSpliced(Math.max(0, index - 1), 0, ...order.slice(index, index + 1));
  return applyPatch(diagram, { nodes: [{ ...node, inputs } as DiagramNode] });
}

/** Only terms take a colour, as in a `.graphol` file. */
export const setColor = (diagram: Diagram, items: readonly string[], color: string | undefined): Diagram =>
  applyPatch(diagram, {
    nodes: diagram.nodes
      .filter((node) => isTermNode(node) && items.includes(node.id))
      .map((node) => amend(node, { color })),
  });
