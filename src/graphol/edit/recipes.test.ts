import { expect, test } from 'vitest';
import { diagramOf, iri, saidOn } from '../diagram.fixture';
import { tidy } from '../draw/tidy';
import { emptyModel } from '../model';
import { lookOf } from '../names';
import { overlap } from '../notation/geometry';
import { extentOf } from '../picture/node-marks';
import { applyPatch } from './patch';
import { addFigure } from './recipes';

const look = lookOf(emptyModel());
const start = diagramOf({ A: 'concept', p: 'role' });
const FIGURES = [
  ['A', { make: 'subclass', iri: iri('B') }, ['SubClassOf(B A)']],
  ['p', { make: 'superclass', iri: iri('q') }, ['SubObjectPropertyOf(p q)']],
  [
    'A',
    { make: 'property', iri: iri('r'), range: iri('C') },
    ['ObjectPropertyDomain(r A)', 'ObjectPropertyRange(r C)'],
  ],
  ['A', { make: 'attribute', iri: iri('u'), range: iri('T') }, ['DataPropertyDomain(u A)', 'DataPropertyRange(u T)']],
  ['A', { make: 'disjoint', iris: [iri('D'), iri('E')] }, ['DisjointClasses(A D E)']],
  ['p', { make: 'disjoint', iris: [iri('s')] }, ['DisjointObjectProperties(p s)']],
  ['p', { make: 'inverse', iri: iri('t') }, ['InverseObjectProperties(p t)']],
  ['p', { make: 'range', iri: iri('F') }, ['ObjectPropertyRange(p F)']],
  ['A', { make: 'instance', iri: iri('a') }, ['ClassAssertion(A a)']],
  [
    'A',
    { make: 'restriction', kind: 'role', iri: iri('p'), quantifier: { kind: 'forall' }, filler: iri('G') },
    ['SubClassOf(A ObjectAllValuesFrom(p G))'],
  ],
];
const add = (diagram, [id, recipe]) =>
  addFigure(
    diagram,
    diagram.nodes.find((node) => node.id === id),
    recipe,
  ).value.diagram;

function overlapping({ nodes }) {
  const boxes = nodes.map((node) => extentOf(node, look));
  return nodes.filter((_, index) => boxes.slice(0, index).some((other) => overlap(boxes[index], other)));
}

test.each(FIGURES)('on %s, %j says %j', (id, recipe, axioms) => {
  expect(saidOn(add(start, [id, recipe]))).toEqual(axioms);
});

test('figure after figure on one node covers nothing', () => {
  expect(overlapping([...FIGURES, ...FIGURES.slice(2), ...FIGURES.slice(2)].reduce(add, start))).toEqual([]);
});

test('tidying a heap parts its nodes, keeps clear of the rest, and says the same', async () => {
  const drawn = FIGURES.reduce(add, start);
  const [still, ...heap] = drawn.nodes.map((node) => ({ ...node, x: 0, y: 0 }));
  const heaped = { ...drawn, nodes: [still, ...heap] };
  const tidied = applyPatch(
    heaped,
    await tidy(
      heaped,
      heap.map(({ id }) => id),
      look,
    ),
  );
  expect(overlapping(tidied)).toEqual([]);
  expect(tidied.nodes[0]).toBe(still);
  expect(saidOn(tidied)).toEqual(saidOn(drawn));
});
