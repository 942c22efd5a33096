import type { EdgeKind } from '../model';

export type Head = 'solid-arrow' | 'hollow-arrow' | 'diamond';

export interface EdgeKindInfo {
  readonly title: string;
  readonly meaning: string;
  readonly head?: Head;
  readonly tail?: Head;
  readonly dash?: string;
  readonly word?: string;
}

// biome-ignore format: one kind a line
export const EDGE_KINDS: Readonly<Record<EdgeKind, EdgeKindInfo>> = {
  inclusion: { title: 'Inclusion', meaning: 'All of the first is in the second: a subclass, or a subproperty.', head: 'solid-arrow' },
  equivalence: { title: 'Equivalence', meaning: 'Both have the same members.', head: 'solid-arrow', tail: 'solid-arrow' },
  input: { title: 'Input', meaning: 'Feeds an operator or a restriction, at the diamond.', head: 'diamond', dash: '5 5' },
  membership: { title: 'Membership', meaning: 'An individual is in a class, or a pair in a property.', head: 'hollow-arrow', dash: '2 2' },
  same: { title: 'Same', meaning: 'Two names for one individual.', word: 'same' },
  different: { title: 'Different', meaning: 'Two individuals that are not the same.', word: 'different' },
};

export const isEdgeKind = (name: string): name is EdgeKind => Object.hasOwn(EDGE_KINDS, name);
