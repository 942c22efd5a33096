import { addTo, byIdentity } from '../base/memo';
import type { Diagram, DiagramEdge, DiagramNode } from './model';

/** A diagram as a graph. */
export interface Wiring {
  readonly node: (id: string) => DiagramNode | undefined;
  readonly edge: (id: string) => DiagramEdge | undefined;
  readonly edgesAt: (id: string) => readonly DiagramEdge[];
}

export interface Input {
  readonly edge: DiagramEdge;
  readonly node: DiagramNode;
}

export const wiringOf = byIdentity((diagram: Diagram): Wiring => {
  const nodes = new Map(diagram.nodes.map((node) => [node.id, node]));
  const edges = new Map<string, DiagramEdge[]>();
  for (const edge of diagram.edges) {
    addTo(edges, edge.source, edge);
    if (edge.target !== edge.source) addTo(edges, edge.target, edge);
  }
  let byId: Map<string, DiagramEdge> | undefined;
  const edge = (id: string) => {
    byId ??= new Map(diagram.edges.map((each) => [each.id, each]));
    return byId.get(id);
  };
  return { node: (id) => nodes.get(id), edge, edgesAt: (id) => edges.get(id) ?? [] };
});

/** The same with this edge added, or put in the place of the one that has its id. */
export const withEdge = (wiring: Wiring, edge: DiagramEdge): Wiring => ({
  node: wiring.node,
  edge: (id) => (id === edge.id ? edge : wiring.edge(id)),
  edgesAt(id) {
    const others = wiring.edgesAt(id).filter((other) => other.id !== edge.id);
    return id === edge.source || id === edge.target ? [...others, edge] : others;
  },
});

/** In operand order. */
export function inputsOf(wiring: Wiring, operator: DiagramNode): Input[] {
  const inputs: Input[] = [];
  for (const edge of wiring.edgesAt(operator.id)) {
    const node = edge.kind === 'input' && edge.target === operator.id && wiring.node(edge.source);
    if (node) inputs.push({ edge, node });
  }
  const order = 'inputs' in operator && operator.inputs;
  if (!order) return inputs;
  const rank = ({ edge }: Input) => (order.includes(edge.id) ? order.indexOf(edge.id) : order.length);
  return inputs.sort((a, b) => rank(a) - rank(b));
}

/** These nodes and edges, with all that can be reached from them. */
export function joinedTo(diagram: Diagram, items: readonly string[]): string[] {
  const wiring = wiringOf(diagram);
  const reached = new Set(items);
  for (const id of reached) {
    const edge = wiring.edge(id);
    if (edge) reached.add(edge.source).add(edge.target);
    for (const attached of wiring.edgesAt(id)) reached.add(attached.id);
  }
  return [...reached];
}
