import { expect, test } from 'vitest';
import { addNode } from '../../graphol/edit/items';
import { lookAmong } from '../module-look';
import { A, B, opened } from '../modules.fixture';
import { newPun } from './puns';

const { graph, named } = await opened(
  {
    'a.ttl': `<urn:a> a owl:Ontology . a:carries a owl:ObjectProperty . a:Car a owl:Class .
      a:Train a owl:Class; rdfs:subClassOf b:Train . b:Train a owl:Class .`,
  },
  { draw: true },
);
const module = named('a');

function punOf(kind, name) {
  const { diagram } = addNode(module.model.diagrams[0], { kind, iri: A + name }, { x: 0, y: 900 });
  return newPun(graph, module, { ...module.model, diagrams: module.model.diagrams.with(0, diagram) });
}

test('a class of a property’s name is legal, but needs a word', () => {
  expect(punOf('concept', 'carries')).toMatchObject({
    isLegal: true,
    message: expect.stringContaining('property carries'),
  });
});

test('an attribute of a property’s name is not OWL', () => {
  expect(punOf('attribute', 'carries')).toMatchObject({ isLegal: false });
});

test('another node of a term, and an individual of any name, are no pun', () => {
  expect(punOf('concept', 'Car') ?? punOf('individual', 'Car')).toBeUndefined();
});

test('namesakes of two namespaces are told apart, and other terms are left plain', () => {
  const { homeOf } = lookAmong(graph, module, module.model, { by: 'name' });
  expect([`${A}Train`, `${B}Train`, `${A}Car`].map(homeOf)).toEqual(['a:Train', 'b:Train', undefined]);
});
