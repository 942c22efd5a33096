import type { Graph } from '../../rdf/graph';
import { listItems } from '../../rdf/lists';
import type { Iri, Term } from '../../rdf/term';
import { owl, rdf, rdfs } from '../../rdf/vocabulary';

// One step up or down the class hierarchy, as it is stated. A step may end on an unnamed class, such as a union.

const UNIONS = [owl('unionOf'), owl('disjointUnionOf')];
const INTERSECTIONS = [owl('intersectionOf')];

/** The classes that `type` is made of by one of these operators. */
const operandsOf = (graph: Graph, type: Term, operators: readonly Iri[]): Term[] =>
  operators.flatMap((operator) => graph.objects(type, operator)).flatMap((list) => listItems(graph, list));

/** The classes that are made of `type` and others by one of these operators. */
function madeFrom(graph: Graph, type: Term, operators: readonly Iri[]): Term[] {
  const cells = new Set(graph.subjects(rdf('first'), type));
  for (const cell of cells) {
    for (const earlier of graph.subjects(rdf('rest'), cell)) cells.add(earlier);
  }
  return [...cells].flatMap((cell) => operators.flatMap((operator) => graph.subjects(operator, cell)));
}

const equivalentsOf = (graph: Graph, type: Term): Term[] => [
  ...graph.objects(type, owl('equivalentClass')),
  ...graph.subjects(owl('equivalentClass'), type),
];

/** The classes whose members are all members of `type`, by one statement. */
export const directSubclasses = (graphs: readonly Graph[], type: Term): Term[] =>
  graphs.flatMap((graph) => [
    ...graph.subjects(rdfs('subClassOf'), type),
    ...equivalentsOf(graph, type),
    ...operandsOf(graph, type, UNIONS),
    ...madeFrom(graph, type, INTERSECTIONS),
  ]);

/** The classes that hold all members of `type`, by one statement. */
export const directSuperclasses = (graphs: readonly Graph[], type: Term): Term[] =>
  graphs.flatMap((graph) => [
    ...graph.objects(type, rdfs('subClassOf')),
    ...equivalentsOf(graph, type),
    ...operandsOf(graph, type, INTERSECTIONS),
    ...madeFrom(graph, type, UNIONS),
  ]);
