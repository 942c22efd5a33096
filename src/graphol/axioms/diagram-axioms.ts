import { byIdentity } from '../../base/memo';
import type { Axiom } from '../../owl/axiom';
import { type Diagram, type DiagramEdge, type DiagramNode, isTermNode, type TermNode } from '../model';
import { edgeFault } from '../rules/edge-rules';
import { inputsOf, type Wiring, wiringOf } from '../wiring';
import { type Fault, soundnessOf } from './soundness';
import { edgeAxioms, nodeAxioms } from './statements';

export interface Statement {
  readonly axiom: Axiom;
  /** The edge or node that states it, and then the rest of its figure. */
  readonly items: readonly string[];
}

export interface DiagramMeaning {
  readonly statements: readonly Statement[];
  readonly faults: readonly Fault[];
  /** Classes, properties and attributes that also stand for individuals. */
  readonly puns: readonly TermNode[];
}

/** The logical axioms of one diagram. What is unfinished gives a fault, and the rest still counts. */
export const meaningOf = byIdentity((diagram: Diagram): DiagramMeaning => {
  const wiring = wiringOf(diagram);
  const { isSound, faults: unfinished } = soundnessOf(diagram);
  const faults = [...unfinished];
  const statements: Statement[] = [];
  const puns: TermNode[] = [];
  for (const node of diagram.nodes) {
    for (const axiom of isSound(node.id) ? nodeAxioms(wiring, node) : []) {
      statements.push({ axiom, items: figureOf(wiring, [node]) });
    }
  }
  for (const edge of diagram.edges) {
    if (edge.kind === 'input') continue;
    const [source, target] = [wiring.node(edge.source), wiring.node(edge.target)];
    const reason = edgeFault(wiring, edge);
    if (reason) faults.push({ item: edge.id, reason });
    if (reason || !source || !target || !isSound(source.id) || !isSound(target.id)) continue;
    const items = [edge.id, ...figureOf(wiring, [source, target])];
    edgeAxioms(wiring, edge.kind, source, target).forEach((axiom, index) => {
      const { annotations } = edge;
      statements.push({ axiom: annotations && index === 0 ? { ...axiom, annotations } : axiom, items });
    });
    puns.push(
      ...individualsAt(wiring, edge, source, target)
        .filter(isTermNode)
        .filter(({ kind }) => kind !== 'individual'),
    );
  }
  return { statements, faults, puns };
});

function individualsAt(wiring: Wiring, { kind }: DiagramEdge, source: DiagramNode, target: DiagramNode): DiagramNode[] {
  if (kind === 'same' || kind === 'different') return [source, target];
  if (kind !== 'membership') return [];
  return source.kind === 'property-assertion' ? inputsOf(wiring, source).map(({ node }) => node) : [source];
}

/** The ids of these nodes, and of every node and edge that feeds them. */
function figureOf(wiring: Wiring, roots: readonly DiagramNode[]): string[] {
  const nodes = new Set(roots);
  const edges: string[] = [];
  for (const node of nodes) {
    for (const input of isTermNode(node) ? [] : inputsOf(wiring, node)) {
      edges.push(input.edge.id);
      nodes.add(input.node);
    }
  }
  return [...[...nodes].map(({ id }) => id), ...edges];
}
