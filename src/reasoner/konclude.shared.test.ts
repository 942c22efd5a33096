import fc from 'fast-check';
import { expect, test } from 'vitest';
import { axioms, randomOntology } from './axioms.fixture';
import { koncludeVerdict, verdictLines } from './konclude.fixture';
import { judge } from './verdict';

test('the verdict equals Konclude’s on 300 seeded random ontologies', async () => {
  const kinds = { inconsistent: 0, empty: 0, coherent: 0 };
  for (const text of fc.sample(randomOntology, { seed: Number(process.env.SEED ?? 2026), numRuns: 300 })) {
    const verdict = await judge(axioms(text));
    expect.soft([...verdict.open, ...verdict.gaps], text).toEqual([]);
    expect.soft(verdictLines(verdict), text).toEqual(koncludeVerdict(text));
    kinds[verdict.inconsistency ? 'inconsistent' : verdict.empty.length > 0 ? 'empty' : 'coherent']++;
  }
  expect(Math.min(...Object.values(kinds))).toBeGreaterThan(15);
}, 400_000);
