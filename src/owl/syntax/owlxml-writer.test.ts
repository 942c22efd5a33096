import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readXml } from '../../rdf/xml';
import { readFunctional } from './functional-reader';
import { writeFunctional } from './functional-writer';
import { readOwlXml } from './owlxml-reader';
import { writeOwlXml } from './owlxml-writer';

const { ontology } =
  readFunctional(`Prefix(:=<https://example.org/t#>) Ontology(<https://example.org/t> <https://example.org/t/1>
  Import(<https://example.org/other?a=1&b=2>)
  Annotation(Annotation(rdfs:comment "why") rdfs:label "Yard"@en)
  Declaration(Class(:A))
  SubClassOf(Annotation(rdfs:seeAlso :x) :A ObjectMinCardinality(2 ObjectInverseOf(:r) ObjectUnionOf(:B :C)))
  SubClassOf(:A DataMaxCardinality(0 :d))
  SubObjectPropertyOf(ObjectPropertyChain(:s :r) :r)
  DataPropertyRange(:d DatatypeRestriction(xsd:integer xsd:minInclusive "1"^^xsd:integer xsd:maxExclusive "9"^^xsd:integer))
  HasKey(:A (:r) (:d))
  DisjointUnion(:A :B :C)
  AnnotationPropertyDomain(:note :A)
  NegativeDataPropertyAssertion(:d :x "3"^^xsd:integer))`);

function reread(given) {
  const text = writeOwlXml(given, {});
  return readOwlXml(text, readXml(text)).ontology;
}

test('an ontology reads back the same', () => {
  expect(writeFunctional(reread(ontology), {})).toBe(writeFunctional(ontology, {}));
});

test('any text in a literal stays that text', () => {
  const text = fc.string({ unit: fc.constantFrom('<', '>', '&', '"', ']]>', '\n', '\r', '\t', ' ', 'ü', 'a') });
  fc.assert(
    fc.property(text, (value) => {
      const axioms = [{ kind: 'DataPropertyAssertion', property: 'urn:d', subject: 'urn:x', value: `"${value}"` }];
      expect(reread({ imports: [], annotations: [], axioms }).axioms).toEqual(axioms);
    }),
    { seed: 3 },
  );
});
