import { alphabet } from '../../base/alphabet';
import { byIdentity } from '../../base/memo';
import type { Graph } from '../../rdf/graph';
import { type Iri, isIri, type Term, type Triple } from '../../rdf/term';
import { owl, rdf, rdfs } from '../../rdf/vocabulary';
import { isVocabulary } from './schema';

export type Direction = 'out' | 'in';

/** All that one individual is linked with by one property, in one direction. Classes and values count as links. */
export interface LinkGroup {
  readonly individual: Term;
  readonly direction: Direction;
  readonly property: Iri;
  readonly others: readonly Term[];
}

export interface Sources {
  readonly data: Graph;
  readonly schema: Graph;
}

/** The properties of OWL and RDFS by which an ontology speaks of an individual. Their others build axioms. */
const ABOUT_INDIVIDUALS = new Set([
  rdf('type'),
  owl('sameAs'),
  owl('differentFrom'),
  rdfs('label'),
  rdfs('comment'),
  rdfs('seeAlso'),
]);
const OF_INDIVIDUALS = new Set([owl('NamedIndividual'), owl('Thing')]);

/** It is not a class, a property, an axiom or a shape. */
const isIndividualIn = (schema: Graph, term: Term) =>
  schema.objects(term, rdf('type')).every((type) => OF_INDIVIDUALS.has(type) || !isBuiltIn(type));

const isBuiltIn = (term: Term) => isIri(term) && isVocabulary(term);

export const tripleOf = ({ individual, direction, property }: LinkGroup, other: Term): Triple =>
  direction === 'out' ? [individual, property, other] : [other, property, individual];

function groupsTowards(direction: Direction, individual: Term, { data, schema }: Sources): LinkGroup[] {
  const linksIn = (graph: Graph) => (direction === 'out' ? graph.outgoing(individual) : graph.incoming(individual));
  const lists = new Map(linksIn(data));
  for (const [property, others] of linksIn(schema)) {
    if (isBuiltIn(property) && !ABOUT_INDIVIDUALS.has(property)) continue;
    const stated = others.filter((other) => isIndividualIn(schema, direction === 'out' ? individual : other));
    if (stated.length > 0) lists.set(property, [...new Set([...(lists.get(property) ?? []), ...stated])]);
  }

  // The members of a class are not its links, and the octagon already says that something is a named individual.
  const types = direction === 'out' ? (lists.get(rdf('type')) ?? []) : [];
  lists.set(
    rdf('type'),
    types.filter((type) => type !== owl('NamedIndividual')),
  );
  return [...lists]
    .map(([property, others]) => {
      // A link to itself is counted once, as outgoing.
      const isTwice = direction === 'in' && others.includes(individual);
      return { individual, direction, property, others: isTwice ? others.filter((o) => o !== individual) : others };
    })
    .filter(({ others }) => others.length > 0);
}

/** What the data says of an individual and what points at it, with what the ontologies assert of it. */
export const linkGroupsOf = (individual: Term, sources: Sources): LinkGroup[] => [
  ...groupsTowards('out', individual, sources),
  ...groupsTowards('in', individual, sources),
];

/** By IRI and not by label, so that a new label moves nothing. `stop-2` comes before `stop-10`. */
export const inReadingOrder = byIdentity((terms: readonly Term[]): Term[] => terms.toSorted(alphabet.compare));
