import type { EntityKind } from '../../owl/axiom';
import type { DiagramNode, NodeKind, Point, TermKind } from '../model';
import { ORIGIN } from './geometry';
import { exitShare, OUTLINES, type Outline } from './outline';

export interface NodeKindInfo {
  readonly title: string;
  /** For the legend and the palette. */
  readonly meaning: string;
  readonly outline: Outline;
  /** Of a new node, and the least that one can be resized to. */
  readonly width: number;
  readonly height: number;
  readonly resizable?: true;
  /** Filled with ink. */
  readonly solid?: true;
  readonly label: 'inside' | 'above' | 'none';
  /** The text of an operator. */
  readonly word?: string;
  /** The order of its inputs matters. */
  readonly ordered?: true;
}

const operator = (title: string, word: string, meaning: string): NodeKindInfo => ({
  title,
  meaning,
  word,
  outline: OUTLINES.hexagon,
  width: 50,
  height: 30,
  label: word ? 'inside' : 'none',
});
const square = { outline: OUTLINES.rectangle, width: 20, height: 20, label: 'above' } as const;
const octagon = { outline: OUTLINES.octagon, width: 60, height: 60, label: 'inside', resizable: true } as const;

// biome-ignore format: one kind a line
export const NODE_KINDS: Readonly<Record<NodeKind, NodeKindInfo>> = {
  concept: { title: 'Class', meaning: 'A kind of thing, such as Wagon.', outline: OUTLINES.rectangle, width: 110, height: 50, label: 'inside', resizable: true },
  role: { title: 'Property', meaning: 'Links one thing to another.', outline: OUTLINES.diamond, width: 70, height: 50, label: 'above', resizable: true },
  attribute: { title: 'Attribute', meaning: 'Gives a thing a value, such as a number.', outline: OUTLINES.round, width: 20, height: 20, label: 'above' },
  individual: { title: 'Individual', meaning: 'One particular thing.', ...octagon },
  'value-domain': { title: 'Datatype', meaning: 'A kind of value, such as a date.', outline: OUTLINES.rounded, width: 90, height: 40, label: 'inside', resizable: true },
  literal: { title: 'Value', meaning: 'One particular text, number or date.', ...octagon },
  'domain-restriction': { title: 'Domain restriction', meaning: 'Whatever has the property: some, only, or so many.', ...square },
  'range-restriction': { title: 'Range restriction', meaning: 'Whatever the property points to.', ...square, solid: true },
  intersection: operator('Intersection', 'and', 'What is in all of its inputs.'),
  union: operator('Union', 'or', 'What is in any of its inputs.'),
  'disjoint-union': { ...operator('Disjoint union', '', 'A union whose inputs share nothing.'), solid: true },
  complement: operator('Complement', 'not', 'What is not in its input.'),
  enumeration: operator('Enumeration', 'oneOf', 'Exactly these individuals or values.'),
  'role-inverse': operator('Inverse', 'inv', 'Its property, read backwards.'),
  'role-chain': { ...operator('Chain', 'chain', 'Its properties, one after another.'), ordered: true },
  'datatype-restriction': operator('Datatype restriction', 'data', 'A datatype, narrowed by facets.'),
  facet: { title: 'Facet', meaning: 'A bound, length or pattern for values.', outline: OUTLINES.slanted, width: 80, height: 40, label: 'inside' },
  'has-key': { ...operator('Key', 'key', 'Its properties identify a member of its class.'), ordered: true },
  'property-assertion': { title: 'Pair', meaning: 'A subject and an object, to assert a property of.', outline: OUTLINES.round, width: 52, height: 30, label: 'none', ordered: true },
};

export const isNodeKind = (name: string): name is NodeKind => Object.hasOwn(NODE_KINDS, name);

export const ENTITY_OF: Readonly<Record<TermKind, EntityKind>> = {
  concept: 'Class',
  role: 'ObjectProperty',
  attribute: 'DataProperty',
  individual: 'NamedIndividual',
  'value-domain': 'Datatype',
};

export const isTermKind = (kind: string): kind is TermKind => Object.hasOwn(ENTITY_OF, kind);

export const DEFAULT_FILL = '#fcfcfc';

export const ownLabelOffset = (kind: NodeKind, height: number): Point =>
  NODE_KINDS[kind].label === 'above' ? { x: 0, y: -Math.round(height / 2) - 12 } : ORIGIN;

export const labelOffsetOf = (node: DiagramNode): Point => node.labelOffset ?? ownLabelOffset(node.kind, node.height);

export const isInside = (node: DiagramNode, point: Point): boolean =>
  exitShare(NODE_KINDS[node.kind].outline, node, node, point) >= 1;
