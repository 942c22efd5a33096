import { isBuiltIn } from '../../owl/signature';
import { meaningOf } from '../axioms/diagram-axioms';
import { type Diagram, isTermNode, type Model, type TermNode } from '../model';
import { wiringOf } from '../wiring';
import { removeItems } from './items';

const itemsInFigures = (diagram: Diagram) => new Set(meaningOf(diagram).statements.flatMap(({ items }) => items));

/** Takes away, from the outside in, the operators and values that an edit left with nothing to say or to feed. */
function withoutIdleOperators(before: Diagram, after: Diagram): Diagram {
  const hadPart = itemsInFigures(before);
  let diagram = after;
  for (;;) {
    const wiring = wiringOf(diagram);
    const hasPart = itemsInFigures(diagram);
    const isIdle = (id: string) => wiring.edgesAt(id).every((edge) => edge.kind === 'input' && edge.target === id);
    const hasLostUse = (id: string) =>
      wiringOf(before)
        .edgesAt(id)
        .some((edge) => edge.source === id && !wiring.edge(edge.id));
    const idle = diagram.nodes.filter(
      (node) =>
        !isTermNode(node) && (hadPart.has(node.id) || hasLostUse(node.id)) && !hasPart.has(node.id) && isIdle(node.id),
    );
    if (idle.length === 0) return diagram;
    diagram = removeItems(
      diagram,
      idle.map(({ id }) => id),
    );
  }
}

/**
 * Clears up after figures were cut: operators that no longer take part in anything go, and so do the mentions that only
 * fed them. Every term keeps at least one node.
 */
export function withoutLeftovers(before: Model, after: Model): Model {
  const earlier = new Map(before.diagrams.map((diagram) => [diagram.id, diagram]));
  const counts = new Map<string, number>();
  for (const { kind, iri } of after.diagrams.flatMap(({ nodes }) => nodes.filter(isTermNode))) {
    counts.set(kind + iri, (counts.get(kind + iri) ?? 0) + 1);
  }
  const diagrams = after.diagrams.map((given) => {
    const old = earlier.get(given.id);
    if (!old || old === given) return given;
    const diagram = withoutIdleOperators(old, given);
    const wasMention = ({ id, kind }: TermNode) => {
      const edges = wiringOf(old).edgesAt(id);
      return edges.length > 0 && (kind === 'value-domain' || edges.every((edge) => edge.kind === 'input'));
    };
    const spare: string[] = [];
    for (const node of diagram.nodes.filter(isTermNode)) {
      const count = counts.get(node.kind + node.iri) ?? 0;
      const isLoose = wiringOf(diagram).edgesAt(node.id).length === 0 && wasMention(node);
      if (!isLoose || (count < 2 && (!isBuiltIn(node.iri) || node.iri in after.terms))) continue;
      counts.set(node.kind + node.iri, count - 1);
      spare.push(node.id);
    }
    return spare.length > 0 ? removeItems(diagram, spare) : diagram;
  });
  return { ...after, diagrams };
}
