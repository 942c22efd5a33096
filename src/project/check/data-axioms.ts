import { type Axiom, isLogical } from '../../owl/axiom';
import { readOntology } from '../../owl/rdf/from-rdf';
import type { Graph } from '../../rdf/graph';
import { type Iri, isBlank, type Term } from '../../rdf/term';
import { owl, rdf, rdfs } from '../../rdf/vocabulary';
import { triplesOf } from '../module-content';
import type { Module } from '../project';

const SCHEMA = new Set(['subClassOf', 'subPropertyOf', 'domain', 'range'].map((name) => rdfs(name)));
const isOwlType = (type: Term) =>
  isBlank(type) || (type.startsWith(owl()) && type !== owl('NamedIndividual') && type !== owl('Thing'));

/** Whether a subject of the data, with these links, says something in OWL's own terms. */
export function speaksOwl(links: Iterable<readonly [Iri, readonly Term[]]>): boolean {
  for (const [predicate, objects] of links) {
    const isOwl =
      predicate === rdf('type')
        ? objects.some(isOwlType)
        : predicate === rdf('first') || SCHEMA.has(predicate) || predicate.startsWith(owl());
    if (isOwl) return true;
  }
  return false;
}

/** The logical axioms that the data states about these subjects: its subclasses, identities and so on. */
export function axiomsInData(data: Graph, subjects: readonly Term[], modules: readonly Module[]): Axiom[] {
  if (subjects.length === 0) return [];
  const triples = subjects.flatMap((subject) => data.about(subject));
  return readOntology(triples, modules.flatMap(triplesOf))
    .axioms.map(({ axiom }) => axiom)
    .filter(isLogical);
}
