import { expect, test } from 'vitest';
import { diagramOf } from '../diagram.fixture';
import { connect } from './connect';

const diagram = diagramOf(
  {
    A: 'concept',
    B: 'concept',
    p: 'role',
    q: 'role',
    u: 'attribute',
    a: 'individual',
    T: 'value-domain',
    some: 'domain-restriction',
    inv: 'role-inverse',
    or: 'union',
    and: 'intersection',
  },
  'A inclusion B',
  'p input some',
  'p input inv',
  'A input or',
  'or input and',
);

test.each([
  ['B', 'A', 'inclusion'],
  ['a', 'A', 'membership'],
  ['B', 'or', 'input'],
  ['some', 'A', 'inclusion'],
  ['q', 'inv', 'equivalence'],
])('a drag from %s to %s draws an %s', (source, target, kind) => {
  expect(connect(diagram, source, target)).toEqual({ ok: true, value: kind });
});

test.each([
  ['A', 'B', 'These two are joined like that already.'],
  ['p', 'u', 'A property cannot be included in an attribute.'],
  ['T', 'or', 'Classes and datatypes cannot be mixed in one operator.'],
  ['q', 'some', 'A restriction takes one property or attribute only.'],
  ['and', 'or', 'An expression cannot be an input of itself.'],
])('an edge from %s to %s is refused: %s', (source, target, reason) => {
  expect(connect(diagram, source, target, source === 'and' ? 'input' : undefined)).toEqual({ ok: false, reason });
});
