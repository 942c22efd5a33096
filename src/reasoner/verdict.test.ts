import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { showAxiom } from '../owl/syntax/functional-writer';
import { axioms, EX, randomOntology } from './axioms.fixture';
import { Budget } from './budget';
import { rulesOut } from './explain';
import { judge } from './verdict';

async function faults(text) {
  const { inconsistency, empty, open, gaps } = await judge(axioms(text));
  expect([...open, ...gaps]).toEqual([]);
  return inconsistency
    ? 'inconsistent'
    : empty
        .map(({ iri }) => iri.slice(EX.length))
        .sort()
        .join();
}

const between = (type, low, high) =>
  `DatatypeRestriction(xsd:${type} xsd:minExclusive "${low}"^^xsd:${type} xsd:maxExclusive "${high}"^^xsd:${type})`;

describe.each([
  [
    'a case split over a union',
    'ObjectPropertyDomain(:r ObjectUnionOf(:A :B)) ObjectPropertyDomain(:r :C) DisjointClasses(:A :C)',
    'DisjointClasses(:B :C)',
    'r',
  ],
  [
    'an inverse',
    'SubClassOf(:A ObjectSomeValuesFrom(:r ObjectAllValuesFrom(:s :B))) DisjointClasses(:A :B)',
    'InverseObjectProperties(:r :s)',
    'A',
  ],
  [
    'transitivity',
    'SubClassOf(:A ObjectSomeValuesFrom(:r ObjectSomeValuesFrom(:r :B))) SubClassOf(:A ObjectAllValuesFrom(:r ObjectComplementOf(:B)))',
    'TransitiveObjectProperty(:r)',
    'A',
  ],
  [
    'a chain',
    'ObjectPropertyAssertion(:r :a :b) ObjectPropertyAssertion(:s :b :c) NegativeObjectPropertyAssertion(:t :a :c)',
    'SubObjectPropertyOf(ObjectPropertyChain(:r :s) :t)',
    'inconsistent',
  ],
  [
    'counting',
    'SubClassOf(:A ObjectIntersectionOf(ObjectMinCardinality(2 :r :B) ObjectMinCardinality(2 :r :C) ObjectMaxCardinality(3 :r)))',
    'DisjointClasses(:B :C)',
    'A',
  ],
  ['a list of individuals', 'SubClassOf(:A ObjectMinCardinality(3 :r :B))', 'SubClassOf(:B ObjectOneOf(:a :b))', 'A'],
  [
    'an endless chain that one individual must count',
    `SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:B ObjectIntersectionOf(ObjectSomeValuesFrom(:r :B) ObjectHasValue(:s :a)))
     InverseFunctionalObjectProperty(:r) DisjointClasses(:A :B)`,
    'ClassAssertion(ObjectMaxCardinality(3 ObjectInverseOf(:s)) :a)',
    'A',
  ],
  [
    'a key',
    'ClassAssertion(:A :a) ClassAssertion(:A :b) DataPropertyAssertion(:p :a "1"^^xsd:int) DataPropertyAssertion(:p :b "01"^^xsd:integer) DifferentIndividuals(:a :b)',
    'HasKey(:A () (:p))',
    'inconsistent',
  ],
  ['asymmetry', 'SymmetricObjectProperty(:r)', 'AsymmetricObjectProperty(:r)', 'r'],
  [
    'the top property',
    'ClassAssertion(ObjectAllValuesFrom(owl:topObjectProperty :B) :a)',
    'DisjointClasses(:A :B)',
    'A',
  ],
  ['two datatypes', 'DataPropertyRange(:p xsd:date)', 'DataPropertyRange(:p xsd:string)', 'p'],
  [
    'facets',
    `SubClassOf(:A DataSomeValuesFrom(:p ${between('decimal', 1, 2)}))`,
    'DataPropertyRange(:p xsd:integer)',
    'A',
  ],
  [
    'too few values',
    'SubClassOf(:A DataMinCardinality(3 :p))',
    `DataPropertyRange(:p ${between('integer', 0, 3)})`,
    'A',
  ],
  [
    'a pattern',
    'DataPropertyAssertion(:p :a "12a")',
    'DataPropertyRange(:p DatatypeRestriction(xsd:string xsd:pattern "\\\\d+"))',
    'inconsistent',
  ],
  [
    'a time',
    'DataPropertyAssertion(:p :a "2026-03-10T00:30:00+01:00"^^xsd:dateTime)',
    `DataPropertyRange(:p ${between('dateTime', '2026-03-10T00:00:00Z', '2026-03-11T00:00:00Z')})`,
    'inconsistent',
  ],
])('%s', (_, harmless, fatal, fault) => {
  test('leaves nothing empty without its last axiom', async () => expect(await faults(harmless)).toBe(''));
  test('is a fault with it', async () => expect(await faults(`${harmless} ${fatal}`)).toBe(fault));
});

test('a fault that follows from another is put under it', async () => {
  const { empty } = await judge(axioms('SubClassOf(:A :B) SubClassOf(:B :C) SubClassOf(:B :D) DisjointClasses(:C :D)'));
  expect(empty.map(({ iri, follows }) => [iri, follows])).toEqual([
    [`${EX}B`, undefined],
    [`${EX}A`, `${EX}B`],
  ]);
});

test('an explanation starts at the term and ends with the denial', async () => {
  const { empty } = await judge(
    axioms('DisjointClasses(:C :D) SubClassOf(:B :C) SubClassOf(:E :F) SubClassOf(:A :B) SubClassOf(:A :D)'),
  );
  const shown = empty[0].axioms.map((axiom) => showAxiom(axiom).replaceAll(EX, ''));
  expect(shown).toEqual([
    'SubClassOf(<A> <B>)',
    'SubClassOf(<B> <C>)',
    'SubClassOf(<A> <D>)',
    'DisjointClasses(<C> <D>)',
  ]);
});

test('every explanation is enough, and no axiom can be left out of it', async () => {
  let explained = 0;
  for (const text of fc.sample(randomOntology, { seed: 7, numRuns: 150 })) {
    const { inconsistency, empty } = await judge(axioms(text));
    for (const found of inconsistency ? [inconsistency] : empty) {
      const term = inconsistency ? undefined : found;
      expect(await rulesOut(found.axioms, term, new Budget())).toBe(true);
      for (const axiom of found.axioms)
        expect(
          await rulesOut(
            found.axioms.filter((other) => other !== axiom),
            term,
            new Budget(),
          ),
        ).toBe(false);
      explained++;
    }
  }
  expect(explained).toBeGreaterThan(30);
});

test.each([
  ['SubObjectPropertyOf(ObjectPropertyChain(:r :s :r) :s)', /defined through itself/],
  ['TransitiveObjectProperty(:r) FunctionalObjectProperty(:r)', /transitive/],
  ['DataPropertyRange(:p DatatypeRestriction(xsd:decimal xsd:totalDigits "3"^^xsd:integer))', /totalDigits/],
])('it names what it cannot use in %s', async (text, cause) => {
  expect((await judge(axioms(text))).gaps.map((gap) => gap.cause)).toEqual([expect.stringMatching(cause)]);
});

test('a question that outruns the budget is left open, not guessed', async () => {
  const text = 'SubClassOf(:A ObjectMinCardinality(900 :r :B)) SubClassOf(:A ObjectMaxCardinality(899 :r))';
  const { empty, open } = await judge(axioms(text), new Budget(undefined, 2000));
  expect([empty, open.map(({ term }) => term.iri)]).toEqual([[], [`${EX}A`]]);
});

test('it stops when it is cancelled', async () => {
  await expect(judge(axioms('SubClassOf(:A :B)'), new Budget(AbortSignal.abort()))).rejects.toThrow(/abort/);
});
