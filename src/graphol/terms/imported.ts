import { addTo } from '../../base/memo';
import type { Annotation } from '../../owl/axiom';
import { type Iri, isIri, isLiteral, type Triple } from '../../rdf/term';
import { owl, rdf, rdfs } from '../../rdf/vocabulary';
import type { TermFacts } from '../model';
import type { NamedKind, NamedTerm } from './usage';

const KINDS = new Map<Iri, NamedKind>([
  [owl('Class'), 'concept'],
  [rdfs('Class'), 'concept'],
  [owl('ObjectProperty'), 'role'],
  [owl('DatatypeProperty'), 'attribute'],
  [owl('NamedIndividual'), 'individual'],
  [owl('AnnotationProperty'), 'annotation-property'],
  [rdfs('Datatype'), 'value-domain'],
]);

/** The terms that another ontology declares, with what it says of them in words. */
export function termsIn(triples: readonly Triple[]): { terms: NamedTerm[]; facts: Record<Iri, TermFacts> } {
  const terms: NamedTerm[] = [];
  const notes = new Map<Iri, Annotation[]>();
  for (const [iri, property, value] of triples) {
    if (!isIri(iri)) continue;
    const kind = property === rdf('type') && KINDS.get(value);
    if (kind) terms.push({ kind, iri });
    if (isLiteral(value)) addTo(notes, iri, { property, value });
  }
  return { terms, facts: Object.fromEntries([...notes].map(([iri, annotations]) => [iri, { annotations }])) };
}
