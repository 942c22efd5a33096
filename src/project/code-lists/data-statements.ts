import { byIdentity } from '../../base/memo';
import { indexStatements, type Statements } from '../../graphol/codes/statements';
import type { Axiom } from '../../owl/axiom';
import type { Graph } from '../../rdf/graph';
import type { Term } from '../../rdf/term';
import { rdf, skos } from '../../rdf/vocabulary';

const IN_SCHEMES = [skos('inScheme'), skos('topConceptOf'), skos('hasTopConcept')];

/** What the data says of its SKOS schemes and their concepts. A file with nothing but SKOS opens as data. */
export const skosStatements = byIdentity((data: Graph): Statements => {
  const subjects = new Set<Term>(data.subjects(rdf('type'), skos('ConceptScheme')));
  for (const [subject, links] of data.nodes()) {
    for (const property of IN_SCHEMES) {
      for (const object of links.get(property) ?? []) subjects.add(subject).add(object);
    }
  }
  const triples = [...subjects].flatMap((subject) => data.about(subject));
  return indexStatements(
    triples.map(([subject, property, value]): Axiom => ({ kind: 'AnnotationAssertion', subject, property, value })),
  );
});
