import { expect, test } from 'vitest';
import { drawnTurtle, triplesIn } from '../depot.fixture';
import { iri } from '../diagram.fixture';
import { termsOf } from '../terms/usage';
import { readGraphol } from './read';
import { writeGraphol } from './write';

const LABELLED = ':A a owl:Class . :about a owl:AnnotationProperty; rdfs:label "about"@en .';
const PLACED = `${LABELLED} :about rdfs:domain :A; rdfs:range xsd:anyURI; rdfs:subPropertyOf rdfs:seeAlso .
  :code a rdfs:Datatype; owl:equivalentClass [ a rdfs:Datatype; owl:oneOf ("<a> & \\"b\\"\\n") ] .`;
const unlabelled = (model) =>
  triplesIn(model)
    .map((triple) => triple.replace(/_:\S+/g, '_'))
    .sort();

test('an annotation property with a label is in Eddy’s own lists, so nothing is left out', async () => {
  const { text, leftOut } = writeGraphol(await drawnTurtle(LABELLED));
  expect(text).toContain(`<annotationProperty>${iri('about')}</annotationProperty>`);
  expect(leftOut).toEqual([]);
  expect(termsOf(readGraphol(text))).toContainEqual({ kind: 'annotation-property', iri: iri('about') });
});

test('axioms that have no figure come back from the file, and the notice says that Eddy misses them', async () => {
  const model = await drawnTurtle(PLACED);
  const { text, leftOut } = writeGraphol(model);
  expect(unlabelled(readGraphol(text))).toEqual(unlabelled(model));
  expect(leftOut).toEqual([expect.stringMatching(/^For Eddy, 4 axioms on no diagram/)]);
});

test('a fault among them is told with its line', async () => {
  const { text } = writeGraphol(await drawnTurtle(PLACED));
  const line = text.split('\n').findIndex((each) => each.includes('AnnotationPropertyDomain')) + 1;
  expect(() => readGraphol(text.replace('AnnotationPropertyDomain', 'Domain'))).toThrow(
    expect.objectContaining({ line }),
  );
});
