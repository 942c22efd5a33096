import { expect, test } from 'vitest';
import { xsd } from '../../rdf/vocabulary';
import { projectOf, short } from '../files.fixture';
import { removeIndividual, renameIndividual } from './edits';
import { fieldsOf, languageFault, startingLanguage } from './fields';
import { graphOf, iri } from './graphs.fixture';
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

const RDF = '@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .';

/** The field for `:p` on a Car, given what a shape and the ontology say of it. */
async function fieldWith(constraints, ontology = '') {
  const project = await projectOf(
    `${RDF} :Car a owl:Class . ${ontology}`,
    `${RDF} [] sh:targetClass :Car; sh:property [ sh:path :p; ${constraints} ] .`,
    ':a a :Car .',
  );
  const fields = fieldsOf(iri('a'), project.data, await schemaOf(project));
  return fields.find(({ predicate }) => predicate === iri('p'));
}

test.each([
  ['sh:nodeKind sh:Literal', xsd('string')],
  ['sh:pattern "^[A-Z]+$"', xsd('string')],
  ['sh:maxLength 3', xsd('string')],
  ['sh:languageIn ("de")', xsd('string')],
  ['sh:minInclusive 2', xsd('decimal')],
  ['sh:or ([ sh:datatype xsd:date ] [ sh:datatype xsd:dateTime ])', xsd('date')],
  ['sh:pattern "^https:"; sh:nodeKind sh:IRI', undefined],
])('a property that only the shape %s describes has the datatype %s', async (constraints, datatype) => {
  expect(await fieldWith(constraints)).toMatchObject({ datatype, takesEither: false });
});

test('a property of which nothing says what it holds takes a link or a text', async () => {
  expect(await fieldWith('sh:minCount 1')).toMatchObject({ datatype: undefined, takesEither: true });
});

test.each([
  ['rdf:langString', 'required'],
  ['rdfs:Literal', 'optional'],
  ['xsd:string', undefined],
  ['xsd:integer', undefined],
])('a language is, for the range %s, %s', async (range, tagging) => {
  const field = await fieldWith('sh:minCount 1', `:p a owl:DatatypeProperty; rdfs:range ${range} .`);
  expect(field.tagging).toBe(tagging);
});

test('a shape’s languages allow their dialects, and no other language or none', async () => {
  const field = await fieldWith('sh:languageIn ("de" "fr")');
  expect(['de', 'DE-ch', 'den', 'en', ''].filter((tag) => !languageFault(field, tag))).toEqual(['de', 'DE-ch']);
});

test('a new text starts in an allowed language that no value has yet', async () => {
  const field = await fieldWith('sh:languageIn ("de" "fr")');
  expect(startingLanguage(field, ['"Zug"@de'], 'en')).toBe('fr');
});

test('an individual takes its links along to its new IRI', () => {
  const data = graphOf(':a :knows :a, :b . :b :knows :a .');
  const change = renameIndividual(data, graphOf(''), iri('a'), iri('c'));
  const lines = data
    .apply(change.value)
    .triples()
    .map((triple) => triple.map(short).join(' '));
  expect(lines.sort()).toEqual(['b knows c', 'c knows b', 'c knows c']);
});

test('an individual cannot take the IRI of another', () => {
  expect(renameIndividual(graphOf(':a :p 1 . :b :p 2 .'), graphOf(''), iri('a'), iri('b')).ok).toBe(false);
});
