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

/** Class by class from the root, each followed by all that leads away from it, so that a property runs one way. */
function ranksByClass(diagram: Diagram, root: string): Map<string, number> {
  const wiring = wiringOf(diagram);
  const isStop = (id: string) => ['concept', 'individual'].includes(wiring.node(id)?.kind ?? '');
  const ranks = new Map<string, number>();
  for (const start of [root, ...ranksOf(diagram, [root]).keys()]) {
    const stops = new Set(ranks.has(start) ? [] : [start]);
    for (const stop of stops) {
      const way = new Set([stop]);
      for (const id of way) {
        ranks.set(id, ranks.size);
        const ends = wiring.edgesAt(id).flatMap(({ source, target }) => [source, target]);
        for (const end of ends.filter((each) => !ranks.has(each))) (isStop(end) ? stops : way).add(end);
      }
    }
  }
  return ranks;
}

/** The branches of the first root take turns to lie before it and after it. The root's parents go before. */
export function ranksAround(diagram: Diagram, roots: readonly string[]): Map<string, number> {
  const wiring = wiringOf(diagram);
  const [root = ''] = roots;
  const ranks = ranksByClass(diagram, root);
  const seen = new Set([root]);
  const branches = wiring.edgesAt(root).flatMap((edge) => {
    const start = edge.source === root ? edge.target : edge.source;
    if (seen.has(start)) return [];
    const branch = new Set([start]);
    for (const id of branch) {
      seen.add(id);
      for (const { source, target } of wiring.edgesAt(id)) branch.add(source).add(target).delete(root);
    }
    const isParent =
      edge.source === root && edge.kind === 'inclusion' && wiring.node(start)?.kind === wiring.node(root)?.kind;
    return [{ branch, isParent }];
  });
  let lead = 0;
  for (const { branch, isParent } of branches.sort(
    (a, b) => Number(b.isParent) - Number(a.isParent) || b.branch.size - a.branch.size,
  )) {
    const goesBefore = lead > 0 || (isParent && branch.size === 1);
    lead += goesBefore ? -branch.size : branch.size;
    if (goesBefore) for (const id of branch) ranks.set(id, -(ranks.get(id) ?? 0));
  }
  return ranks;
}
