import fc from 'fast-check';
import { expect, test } from 'vitest';
import { axioms, randomOntology } from './axioms.fixture';
import { koncludeVerdict, verdictLines } from './konclude.fixture';
import { judge } from './verdict';
import { z3Answer } from './z3.fixture';

/** Z3 must prove each claim of ours that Konclude does not share: by a refutation, or by a model. */
function confirmedByZ3(stated, ours, theirs) {
  const hasModel = (term) => [2, 4, 8, 12].some((size) => z3Answer(stated, term, size) === 'sat');
  const termIn = (line) => ({ entity: line.includes(' class ') ? 'Class' : 'ObjectProperty', iri: line.split(' ')[2] });
  if (ours[0] === 'inconsistent') return z3Answer(stated) === 'unsat';
  if (theirs[0] === 'inconsistent') return hasModel();
  return (
    ours.every((line) => theirs.includes(line) || z3Answer(stated, termIn(line)) === 'unsat') &&
    theirs.every((line) => ours.includes(line) || hasModel(termIn(line)))
  );
}

test('on 300 seeded random ontologies the verdict equals Konclude’s, or Z3 proves Konclude wrong', async () => {
  const kinds = { inconsistent: 0, empty: 0, coherent: 0 };
  let disputed = 0;
  for (const text of fc.sample(randomOntology, { seed: 2026, numRuns: 300 })) {
    const verdict = await judge(axioms(text));
    expect.soft([...verdict.open, ...verdict.gaps], text).toEqual([]);
    kinds[verdict.inconsistency ? 'inconsistent' : verdict.empty.length > 0 ? 'empty' : 'coherent']++;
    const [ours, theirs] = [verdictLines(verdict), koncludeVerdict(text)];
    if (`${ours}` === `${theirs}`) continue;
    disputed++;
    expect.soft(confirmedByZ3(axioms(text), ours, theirs), `${text}\nOurs: ${ours}\nKonclude: ${theirs}`).toBe(true);
  }
  expect(Math.min(...Object.values(kinds))).toBeGreaterThan(15);
  expect(disputed).toBeLessThan(15);
}, 400_000);
