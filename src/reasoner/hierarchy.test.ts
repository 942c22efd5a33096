import fc from 'fast-check';
import { expect, test } from 'vitest';
import { axioms, EX, randomOntology } from './axioms.fixture';
import { Budget } from './budget';
import { rulesOut } from './explain';
import { classify, inferredOnly } from './hierarchy';

test('only the nearest classes that no axiom states count as inferred', async () => {
  const stated = axioms(`SubClassOf(:Wagon :Vehicle) SubClassOf(:Vehicle :Asset) SubClassOf(:Tank :Wagon)
    EquivalentClasses(:Loaded ObjectIntersectionOf(:Vehicle ObjectSomeValuesFrom(:carries :Goods)))
    SubClassOf(:Tank ObjectSomeValuesFrom(:carries :Goods)) ObjectPropertyRange(:carries :Goods) ObjectPropertyAssertion(:carries :w :oil)`);
  expect(inferredOnly(await classify(stated), stated)).toEqual({
    superclasses: { [`${EX}Loaded`]: [`${EX}Vehicle`], [`${EX}Tank`]: [`${EX}Loaded`] },
    types: { [`${EX}oil`]: [`${EX}Goods`] },
  });
});

test('the hierarchy holds exactly what a proof by contradiction shows', async () => {
  let compared = 0;
  for (const text of fc.sample(randomOntology, { seed: 11, numRuns: 120 })) {
    const { superclasses, types } = await classify(axioms(text));
    const refutes = (denial) => rulesOut(axioms(`${text} ${denial}`), undefined, new Budget());
    for (const other of superclasses.keys()) {
      for (const [name, classes] of types)
        expect(classes.has(other), text).toBe(
          await refutes(`ClassAssertion(ObjectComplementOf(<${other}>) <${name}>)`),
        );
      for (const [name, classes] of superclasses) {
        expect(classes.has(other), text).toBe(
          await refutes(`ClassAssertion(<${name}> :new) ClassAssertion(ObjectComplementOf(<${other}>) :new)`),
        );
        compared++;
      }
    }
  }
  expect(compared).toBeGreaterThan(500);
});
