import type { Diagram, DiagramNode } from '../model';
import { wiringOf } from '../wiring';

/** The order in which nodes are reached from the roots. Layers follow it, whichever way the arrows point. */
export function ranksOf(diagram: Diagram, roots: readonly string[]): Map<string, number> {
  const wiring = wiringOf(diagram);
  const weight = (node: DiagramNode) => {
    const edges = wiring.edgesAt(node.id);
    const isBelow = edges.some(
      ({ kind, source, target }) =>
        source === node.id &&
        (kind === 'inclusion' ? wiring.node(target)?.kind === node.kind : wiring.node(target)?.kind.endsWith('union')),
    );
    return (node.kind === 'concept' ? 2e6 : 0) + ('iri' in node && !isBelow ? 1e6 : 0) + edges.length;
  };
  const likely = diagram.nodes.toSorted((a, b) => weight(b) - weight(a)).map(({ id }) => id);
  const ranks = new Map<string, number>();
  for (const root of [...roots, ...likely]) {
    const reached = new Set(ranks.has(root) ? [] : [root]);
    for (const id of reached) {
      ranks.set(id, ranks.size);
      for (const edge of wiring.edgesAt(id)) reached.add(edge.source).add(edge.target);
    }
  }
  return ranks;
}
