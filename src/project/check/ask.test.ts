import { expect, test } from 'vitest';
import { projectOf, short } from '../files.fixture';
import { iri } from '../forms/graphs.fixture';
import { askAbout, reasonsFor } from './ask';

const MODEL = `<https://example.org/t> a owl:Ontology . :Wagon a owl:Class; owl:disjointWith :Load . :Load a owl:Class .
  :carries a owl:ObjectProperty; rdfs:domain :Wagon; rdfs:range :Load .`;

const groundsOf = (project, withData = true) => ({ module: project.modules[0].id, withData });

async function ask(expression, texts, withData) {
  const project = await projectOf(...texts);
  return askAbout(project, expression, groundsOf(project, withData));
}

const members = ({ lists }) => lists.individuals.map(({ term, isStated }) => `${short(term)} ${isStated}`);

test('the data’s individuals are found, and those that it states are told from the inferred', async () => {
  expect(members(await ask(iri('Wagon'), [MODEL, ':a :carries :oil . :b a :Wagon .']))).toEqual(['a false', 'b true']);
});

test('the data counts for a property that only the question names', async () => {
  const named = { kind: 'DataHasValue', property: iri('name'), value: '"Rosa"' };
  expect(members(await ask(named, [MODEL, ':a :name "Rosa" . :b :name "Max" .']))).toEqual(['a false']);
});

test('the data can be left out', async () => {
  expect(members(await ask(iri('Wagon'), [MODEL, ':b a :Wagon .'], false))).toEqual([]);
});

test('data that contradicts the model is said to, and is not answered with empty lists', async () => {
  expect(await ask(iri('Wagon'), [MODEL, ':a :carries :a .'])).toMatchObject({ kind: 'inconsistent', byData: true });
});

test('an import that is not open is a caveat', async () => {
  const importing = `${MODEL} <https://example.org/t> owl:imports <https://example.org/gone> .`;
  expect((await ask(iri('Wagon'), [importing])).caveats).toEqual(['The import https://example.org/gone is not open.']);
});

test('a part of the question that the reasoner cannot use is a caveat', async () => {
  const counting = { kind: 'ObjectMinCardinality', cardinality: 2, property: iri('carries') };
  const { caveats } = await ask(counting, [`${MODEL} :carries a owl:TransitiveProperty .`]);
  expect(caveats.join()).toContain('could not fully use the question');
});

test('the reasons for a fact may be what the data says of another individual', async () => {
  const project = await projectOf(MODEL, ':a :carries :oil .');
  const fact = { kind: 'ClassAssertion', class: iri('Load'), individual: iri('oil') };
  const { because } = await reasonsFor(project, fact, groundsOf(project));
  expect(because.map(({ axiom }) => axiom.split('(')[0])).toEqual(['ObjectPropertyAssertion', 'ObjectPropertyRange']);
});
