import { expect, test } from 'vitest';
import { deriveAxioms } from './axioms/derive';
import { diagramOf, iri } from './diagram.fixture';
import { applyPatch } from './edit/patch';
import { emptyModel } from './model';

test('axioms are derived again when a node says something else, and not when it moves', () => {
  const diagram = diagramOf({ A: 'concept', B: 'concept' }, 'A inclusion B');
  const model = { ...emptyModel(), diagrams: [diagram] };
  const after = (change) =>
    deriveAxioms({ ...model, diagrams: [applyPatch(diagram, { nodes: [{ ...diagram.nodes[0], ...change }] })] });
  const before = deriveAxioms(model);
  expect(after({ x: 70, color: '#123456' })).toBe(before);
  expect(after({ iri: iri('C') }).axioms[0].axiom).toEqual({ kind: 'SubClassOf', sub: iri('C'), sup: iri('B') });
});
