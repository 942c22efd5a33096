import type { Graph } from './graph';
import type { Term } from './term';
import { rdf } from './vocabulary';

/** The items of an RDF list, as far as it can be followed. */
export function listItems(graph: Graph, head: Term | undefined): Term[] {
  const cells = new Set(head ? [head] : []);
  for (const cell of cells) for (const next of graph.objects(cell, rdf('rest'))) cells.add(next);
  return [...cells].flatMap((cell) => graph.object(cell, rdf('first')) ?? []);
}
