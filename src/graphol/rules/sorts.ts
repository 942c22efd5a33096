import { byIdentity } from '../../base/memo';
import type { DiagramNode, NodeKind } from '../model';
import { inputsOf, type Wiring } from '../wiring';

/** What a node stands for, each with its name in a message. */
export const SORT_NAMES = {
  class: 'a class',
  data: 'a datatype',
  role: 'a property',
  attribute: 'an attribute',
  values: 'the range of an attribute',
  'not-role': 'the complement of a property',
  'not-attribute': 'the complement of an attribute',
  chain: 'a chain',
  individual: 'an individual',
  literal: 'a value',
  facet: 'a facet',
  pair: 'a pair',
  key: 'a key',
} as const;

export type Sort = keyof typeof SORT_NAMES;

const FIXED: Partial<Record<NodeKind, Sort>> = {
  concept: 'class',
  role: 'role',
  attribute: 'attribute',
  individual: 'individual',
  literal: 'literal',
  'value-domain': 'data',
  facet: 'facet',
  'domain-restriction': 'class',
  'role-inverse': 'role',
  'role-chain': 'chain',
  'datatype-restriction': 'data',
  'has-key': 'key',
  'property-assertion': 'pair',
};

/** For the other operators, the sort of the result by the sort of the input. */
const FOLLOWS: Partial<Record<NodeKind, Partial<Record<Sort, Sort>>>> = {
  intersection: { class: 'class', data: 'data' },
  union: { class: 'class', data: 'data' },
  'disjoint-union': { class: 'class', data: 'data' },
  complement: { class: 'class', data: 'data', role: 'not-role', attribute: 'not-attribute' },
  enumeration: { individual: 'class', literal: 'data' },
  'range-restriction': { role: 'class', attribute: 'values' },
};

export const MAX_NESTING = 200;

const knownSorts = byIdentity((_: Wiring) => new Map<string, readonly Sort[]>());

/** All that the node may yet stand for: one sort, once its inputs settle it. */
export function sortsOf(wiring: Wiring, node: DiagramNode, depth = 0): readonly Sort[] {
  const fixed = FIXED[node.kind];
  if (fixed) return [fixed];
  const known = knownSorts(wiring);
  const before = known.get(node.id);
  if (before) return before;
  const follows = FOLLOWS[node.kind] ?? {};
  let sorts: readonly Sort[] = Object.values(follows);
  // Set first, so that inputs that run in a circle end here.
  known.set(node.id, sorts);
  for (const input of depth < MAX_NESTING ? inputsOf(wiring, node) : []) {
    const results = sortsOf(wiring, input.node, depth + 1).map((sort) => follows[sort]);
    const narrowed = sorts.filter((sort) => results.includes(sort));
    if (narrowed.length > 0) sorts = narrowed;
  }
  known.set(node.id, sorts);
  return sorts;
}

/** A class, property or attribute may stand for the individual of the same name. */
export const canBeIndividual = ({ kind }: DiagramNode): boolean =>
  kind === 'individual' || kind === 'concept' || kind === 'role' || kind === 'attribute';
