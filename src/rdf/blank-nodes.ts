import { hash } from '../base/hash';
import type { Graph, Links } from './graph';
import { compareText, isBlank, type Term } from './term';
import { rdf } from './vocabulary';

/** What every writer needs to know about a graph's blank nodes. */
export interface BlankNodes {
  /** A blank node's label from its surroundings, so that it is the same in every export; other terms as they are. */
  label(term: Term): Term;
  /** Names before blank nodes, each by label. */
  sort(terms: Iterable<Term>): Term[];
  references(node: Term): number;
  /** The cells of the list that starts here, if a list notation can say all there is to say about them. */
  listCells(head: Term): Term[] | undefined;
}

export function blankNodes(graph: Graph): BlankNodes {
  const labels = stableLabels(graph);
  const label = (term: Term) => labels.get(term) ?? term;
  const references = (node: Term) => [...graph.incoming(node).values()].reduce((sum, from) => sum + from.length, 0);
  return {
    label,
    references,
    sort: (terms) => [...terms].sort((a, b) => +isBlank(a) - +isBlank(b) || compareText(label(a), label(b))),
    listCells(head) {
      const cells = new Set<Term>();
      for (let cell = head; cell !== rdf('nil'); ) {
        const [first, rest] = [graph.objects(cell, rdf('first')), graph.objects(cell, rdf('rest'))];
        const plain = graph.outgoing(cell).size === 2 && first.length === 1 && rest.length === 1;
        if (!isBlank(cell) || !plain || !rest[0] || references(cell) !== 1 || cells.has(cell)) return undefined;
        cells.add(cell);
        cell = rest[0];
      }
      return [...cells];
    },
  };
}

/** Enough to tell apart all but long runs of identical cells, whose order in the output their list fixes anyway. */
const MAX_ROUNDS = 32;

/** Colour refinement. A colour is frozen once it is unique, so an edit elsewhere does not change it. */
function stableLabels(graph: Graph): Map<Term, Term> {
  const colours = new Map<Term, string>();
  for (const [subject, links] of graph.nodes()) {
    if (isBlank(subject)) colours.set(subject, '');
    for (const objects of links.values()) for (const object of objects) if (isBlank(object)) colours.set(object, '');
  }
  const describe = (links: Links) =>
    [...links]
      .flatMap(([predicate, terms]) => terms.map((term) => `${predicate} ${colours.get(term) ?? term}`))
      .sort()
      .join('\n');
  let tied = [[...colours.keys()]];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const groups = new Map<string, Term[]>();
    for (const node of tied.flat()) {
      const colour = hash(`${colours.get(node)}|${describe(graph.outgoing(node))}|${describe(graph.incoming(node))}`);
      const group = groups.get(colour);
      if (group) group.push(node);
      else groups.set(colour, [node]);
    }
    if (round > 0 && groups.size === tied.length) break;
    for (const [colour, nodes] of groups) for (const node of nodes) colours.set(node, colour);
    tied = [...groups.values()].filter((nodes) => nodes.length > 1);
  }
  const uses = new Map<string, number>();
  const labels = new Map<Term, Term>();
  for (const node of [...colours.keys()].sort()) {
    const stem = `_:b${colours.get(node)?.slice(-8)}`;
    const use = uses.get(stem) ?? 0;
    uses.set(stem, use + 1);
    labels.set(node, use === 0 ? stem : `${stem}n${use}`);
  }
  return labels;
}

/** Deeper structures go on under a label, so that neither we nor a reader runs out of stack. */
export const MAX_NESTING = 40;
