import { expect, test } from 'vitest';
import { diagramOf, iri, saidOn } from '../diagram.fixture';
import { emptyModel } from '../model';
import { deriveAxioms } from './derive';

const derived = (diagram, terms = {}) => deriveAxioms({ ...emptyModel(), terms, diagrams: [diagram] });

test('a complement that is included in a class says just that, and no disjointness', () => {
  expect(
    saidOn(diagramOf({ A: 'concept', B: 'concept', not: 'complement' }, 'A input not', 'not inclusion B')),
  ).toEqual(['SubClassOf(ObjectComplementOf(A) B)']);
});

test.each([
  ['(0,-)', 'ObjectMinCardinality(0 p)'],
  ['(-,-)', 'ObjectMinCardinality(0 p)'],
  ['(0,2)', 'ObjectMaxCardinality(2 p)'],
  ['1..2', 'ObjectIntersectionOf(ObjectMaxCardinality(2 p) ObjectMinCardinality(1 p))'],
  ['2', 'ObjectExactCardinality(2 p)'],
  ['self', 'ObjectHasSelf(p)'],
])('a restriction labelled %s is %s', (label, expression) => {
  expect(
    saidOn(diagramOf({ A: 'concept', p: 'role', r: `domain-restriction ${label}` }, 'p input r', 'A inclusion r')),
  ).toEqual([`SubClassOf(A ${expression})`]);
});

test('an enumeration of values is a data range', () => {
  const diagram = diagramOf(
    { u: 'attribute', r: 'range-restriction', one: 'enumeration', x: 'literal "x"' },
    'u input r',
    'x input one',
    'r inclusion one',
  );
  expect(saidOn(diagram)).toEqual(['DataPropertyRange(u DataOneOf("x"))']);
});

test('a class that is a member of another is declared an individual too', () => {
  const { axioms } = derived(diagramOf({ A: 'concept', B: 'concept' }, 'A membership B'));
  expect(axioms.map(({ axiom }) => axiom)).toContainEqual({
    kind: 'Declaration',
    entity: 'NamedIndividual',
    iri: iri('A'),
  });
});

test('an unfinished expression is a finding on its node, and the rest still counts', () => {
  const diagram = diagramOf({ A: 'concept', B: 'concept', or: 'union' }, 'A inclusion B', 'B inclusion or');
  expect(saidOn(diagram)).toEqual(['SubClassOf(A B)']);
  expect(derived(diagram).findings).toMatchObject([
    { rule: 'diagram-syntax', focus: iri('B'), origins: [{ diagram: 'd1', items: ['or'] }] },
  ]);
});
