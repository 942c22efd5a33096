import { expect, test } from 'vitest';
import { diagramOf, iri } from '../diagram.fixture';
import { emptyModel } from '../model';
import { treeOf } from './tree';

const modelOf = (...figure) => ({ ...emptyModel(), diagrams: [diagramOf(...figure)] });

test('the members of a union under a class are its children, and an inferred child is marked', () => {
  const model = modelOf(
    { A: 'concept', B: 'concept', C: 'concept', D: 'concept', or: 'disjoint-union' },
    'B input or',
    'C input or',
    'or inclusion A',
  );
  const tree = treeOf(model, 'concept', { [iri('D')]: [iri('A')] });
  expect(tree.roots).toEqual([{ iri: iri('A') }]);
  expect(tree.childrenOf(iri('A'))).toEqual([{ iri: iri('B') }, { iri: iri('C') }, { iri: iri('D'), inferred: true }]);
});

test('classes that include each other can still be reached', () => {
  expect(treeOf(modelOf({ A: 'concept', B: 'concept' }, 'A inclusion B', 'B inclusion A'), 'concept').roots).toEqual([
    { iri: iri('A') },
  ]);
});
