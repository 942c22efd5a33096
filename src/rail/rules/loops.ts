import type { Iri, Term } from '../../rdf/term';
import { INVERSES, linked, type Reader } from '../graph/reader';

/** Whether following a link from the node, through nodes that `passes` allows, comes back to it. */
export function isOnLoop(g: Reader, node: Term, link: Iri, passes: (other: Term) => boolean = () => true): boolean {
  if (!linked(g, node, INVERSES.get(link) ?? link).some(passes)) return false;
  const reached = new Set(linked(g, node, link).filter(passes));
  for (const each of reached) for (const next of linked(g, each, link)) if (passes(next)) reached.add(next);
  return reached.has(node);
}

/** True of one node in each loop, the least, so that a loop is reported once and a long line is not walked from each node. */
export const headsLoop = (g: Reader, node: Term, link: Iri): boolean =>
  isOnLoop(g, node, link, (other) => other >= node);
