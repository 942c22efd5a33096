import fc from 'fast-check';
import { expect, test } from 'vitest';
import { axioms, EX, randomOntology } from './axioms.fixture';
import { Budget } from './budget';
import { explainFact } from './entailment';
import { rulesOut } from './explain';
import { relativesOf } from './relatives';

const expression = (text) => axioms(`SubClassOf(:X ${text})`)[0].sup;
const names = (relatives) => relatives.map(({ term, isDirect }) => term.replace(EX, '') + (isDirect ? '!' : ''));

const YARD = axioms(`SubClassOf(:Wagon :Vehicle) SubClassOf(:Vehicle :Asset) SubClassOf(:Gas :Tank)
  EquivalentClasses(:Loaded ObjectSomeValuesFrom(:carries owl:Thing)) ObjectPropertyDomain(:carries :Wagon)
  SubClassOf(:Tank ObjectSomeValuesFrom(:carries :Oil)) ObjectPropertyAssertion(:carries :w :coal) ClassAssertion(:Gas :g)
  SubClassOf(:Ghost owl:Nothing) Declaration(Class(:Alone))`);
const LOADED = expression('ObjectSomeValuesFrom(:carries owl:Thing)');

test.each([
  ['equivalents', ['Loaded!']],
  ['superclasses', ['Asset', 'Vehicle', 'Wagon!']],
  ['subclasses', ['Gas', 'Tank!']],
  ['individuals', ['g', 'w!']],
])('an expression’s %s are listed, and the direct ones are marked', async (list, expected) => {
  expect(names((await relativesOf(LOADED, YARD))[list])).toEqual(expected);
});

test('an empty class is listed apart from the subclasses', async () => {
  expect((await relativesOf(LOADED, YARD)).emptyClasses).toEqual([`${EX}Ghost`]);
});

test('a class that is only declared is below Thing', async () => {
  expect(names((await relativesOf(expression('owl:Thing'), YARD)).subclasses)).toContain('Alone!');
});

test('a budget that runs out gives no answer or one with a doubt, and never a shorter list without one', async () => {
  const whole = await relativesOf(LOADED, YARD);
  const seen = new Set();
  for (let steps = 0; steps < 3000; steps += 5) {
    const found = await relativesOf(LOADED, YARD, new Budget(undefined, steps, steps));
    const outcome = found.kind === 'open' ? 'open' : found.doubts.length > 0 ? 'in doubt' : 'whole';
    if (outcome === 'whole') expect(found).toEqual(whole);
    seen.add(outcome);
  }
  expect([...seen]).toEqual(['open', 'in doubt', 'whole']);
});

test('on seeded random ontologies, the lists hold exactly what a proof by contradiction shows', async () => {
  const questions = [
    'ObjectSomeValuesFrom(:r :A)',
    'ObjectUnionOf(:A ObjectComplementOf(:B))',
    'ObjectAllValuesFrom(ObjectInverseOf(:t) :C)',
    'ObjectIntersectionOf(:D ObjectMaxCardinality(1 :s))',
    'ObjectOneOf(:a :b)',
  ];
  let listed = 0;
  for (const [index, text] of fc.sample(randomOntology, { seed: 13, numRuns: 60 }).entries()) {
    const asked = questions[index % questions.length];
    const refutes = (denial) => rulesOut(axioms(`${text} ${denial}`), undefined, new Budget());
    const isBelow = (sub, sup) =>
      refutes(`ClassAssertion(ObjectIntersectionOf(${sub} ObjectComplementOf(${sup})) :new)`);
    const found = await relativesOf(expression(asked), axioms(text));
    const kind = (await refutes('')) ? 'inconsistent' : (await isBelow(asked, 'owl:Nothing')) ? 'empty' : 'found';
    expect(found.kind, text).toBe(kind);
    if (kind !== 'found') continue;
    const has = (name, ...lists) => lists.some((list) => found[list].some(({ term }) => term === EX + name));
    for (const name of ['A', 'B', 'C', 'D']) {
      const isSub = has(name, 'subclasses', 'equivalents') || found.emptyClasses.includes(EX + name);
      expect(isSub, text).toBe(await isBelow(`:${name}`, asked));
      expect(has(name, 'superclasses', 'equivalents'), text).toBe(await isBelow(asked, `:${name}`));
    }
    for (const name of ['a', 'b', 'c'].filter((each) => new RegExp(`:${each}\\b`).test(text)))
      expect(has(name, 'individuals'), text).toBe(await isBelow(`ObjectOneOf(:${name})`, asked));
    listed += found.subclasses.length + found.superclasses.length + found.individuals.length;
  }
  expect(listed).toBeGreaterThan(20);
});

test('a fact is explained by the axioms that it needs, and no others', async () => {
  const { axioms: causes } = await explainFact(axioms('SubClassOf(:Tank :Vehicle)')[0], YARD);
  expect(causes).toEqual(
    axioms(`SubClassOf(:Tank ObjectSomeValuesFrom(:carries :Oil)) ObjectPropertyDomain(:carries :Wagon)
      SubClassOf(:Wagon :Vehicle)`),
  );
});

test('a fact that does not follow has no explanation', async () => {
  expect(await explainFact(axioms('ClassAssertion(:Tank :w)')[0], YARD)).toEqual({ kind: 'does-not-follow' });
});

test('a contradiction is not passed off as the reason for a fact', async () => {
  const stated = axioms('ClassAssertion(owl:Nothing :x)');
  expect((await explainFact(axioms('SubClassOf(:A :B)')[0], stated)).kind).toBe('inconsistent');
});
