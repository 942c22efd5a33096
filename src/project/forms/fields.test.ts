import { expect, test } from 'vitest';
import { projectOf, short } from '../files.fixture';
import { removeIndividual } from './edits';
import { fieldsOf } from './fields';
import { schemaOf } from './schema';

test('a form takes its fields from superclasses, restrictions, shapes and what is there already', async () => {
  const project = await projectOf(
    `:Car a owl:Class; rdfs:subClassOf :Asset, [ a owl:Restriction; owl:onProperty :at; owl:allValuesFrom :Depot ] . :at a owl:ObjectProperty .
     :mass a owl:DatatypeProperty, owl:FunctionalProperty; rdfs:domain :Asset; rdfs:range xsd:decimal . :roof a owl:DatatypeProperty; rdfs:domain :Depot .`,
    '[] sh:targetClass :Asset; sh:property [ sh:path :brake; sh:name "Brake"; sh:minCount 1; sh:in (:G :P) ] .',
    ':a a :Car; :note "x" .',
  );
  const fields = fieldsOf('https://example.org/t#a', project.data, await schemaOf(project));
  expect(
    fields.map(({ label, datatype, classes, choices, required, single }) => [
      label,
      datatype?.split('#')[1],
      [...classes, ...choices].map(short).join(),
      required,
      single,
    ]),
  ).toEqual([
    ['label', 'string', '', false, false],
    ['Brake', undefined, 'G,P', true, false],
    ['note', 'string', '', false, false],
    ['at', undefined, 'Depot', false, false],
    ['mass', 'decimal', '', false, true],
  ]);
});

test('deleting an individual takes its own unnamed parts and the links to it, and leaves shared parts', async () => {
  const { data } = await projectOf(':a :own [ :p 1 ]; :shares _:s . :b :shares _:s; :knows :a . _:s :p 2 .');
  expect(
    data
      .apply(removeIndividual(data, 'https://example.org/t#a'))
      .triples()
      .map(([, predicate]) => short(predicate))
      .sort(),
  ).toEqual(['p', 'shares']);
});

test('a field offers the code list that its property names and no other, and retired fields come last', async () => {
  const skos = '@prefix skos: <http://www.w3.org/2004/02/skos/core#> .';
  const project = await projectOf(
    `${skos} :brake a owl:ObjectProperty; rdfs:domain :Car; rdfs:range skos:Concept; :codes :Brakes .
     :codes a owl:AnnotationProperty . :axles a owl:DatatypeProperty; rdfs:domain :Car; owl:deprecated true .`,
    `${skos} :G a skos:Concept; skos:inScheme :Brakes . :P skos:prefLabel "Fast"; skos:inScheme :Brakes . :broad a skos:Concept; skos:inScheme :Gauges .`,
    ':a a :Car .',
  );
  const fields = fieldsOf('https://example.org/t#a', project.data, await schemaOf(project));
  expect(fields.map(({ label, choices }) => [label, ...choices.map(short)])).toEqual([
    ['label'],
    ['brake', 'P', 'G'],
    ['axles'],
  ]);
});
