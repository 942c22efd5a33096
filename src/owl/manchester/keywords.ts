import type { Iri } from '../../rdf/term';
import { rdf, xsd } from '../../rdf/vocabulary';
import type { Characteristic, EntityKind } from '../axiom';

// The words that the readers and the writers share. Keywords are given without their colon.

/** In the order in which a document's frames are written. */
export const FRAMES: Readonly<Record<EntityKind, string>> = {
  AnnotationProperty: 'AnnotationProperty',
  Datatype: 'Datatype',
  ObjectProperty: 'ObjectProperty',
  DataProperty: 'DataProperty',
  Class: 'Class',
  NamedIndividual: 'Individual',
};

export const ENTITY_KINDS = Object.keys(FRAMES) as readonly EntityKind[];

/** In the order in which a frame's sections are written. */
export const SECTIONS = [
  'Annotations',
  'EquivalentTo',
  'SubClassOf',
  'SuperClassOf',
  'SubPropertyOf',
  'SuperPropertyOf',
  'SubPropertyChain',
  'Characteristics',
  'Domain',
  'Range',
  'InverseOf',
  'DisjointWith',
  'DisjointUnionOf',
  'HasKey',
  'Types',
  'Facts',
  'SameAs',
  'DifferentFrom',
] as const;
export type SectionKeyword = (typeof SECTIONS)[number];

/** Each starts an axiom that belongs to no frame. */
export const GROUPS = [
  'EquivalentClasses',
  'DisjointClasses',
  'EquivalentProperties',
  'DisjointProperties',
  'SameIndividual',
  'DifferentIndividuals',
] as const;
export type GroupKeyword = (typeof GROUPS)[number];

export const KEYWORDS = ['Prefix', 'Ontology', 'Import', 'Rule', ...Object.values(FRAMES), ...SECTIONS, ...GROUPS];

export const OPERATORS = 'and or not some only value min max exactly Self inverse that o'.split(' ');

export const CHARACTERISTICS: ReadonlyMap<string, Characteristic> = new Map(
  (
    ['Functional', 'InverseFunctional', 'Reflexive', 'Irreflexive', 'Symmetric', 'Asymmetric', 'Transitive'] as const
  ).map((word) => [word, `${word}ObjectProperty`]),
);

/** Where a facet has two spellings, the first is written. */
export const FACETS: ReadonlyMap<string, Iri> = new Map([
  ['>=', xsd('minInclusive')],
  ['>', xsd('minExclusive')],
  ['<=', xsd('maxInclusive')],
  ['<', xsd('maxExclusive')],
  ['≥', xsd('minInclusive')],
  ['≤', xsd('maxInclusive')],
  ...['length', 'minLength', 'maxLength', 'pattern', 'totalDigits', 'fractionDigits'].map(
    (name) => [name, xsd(name)] as const,
  ),
  ['langRange', rdf('langRange')],
]);

/** Protégé has more words than the standard, and takes them in any letter case. */
const RESERVED = new Set(
  [
    ...KEYWORDS,
    ...OPERATORS,
    ...CHARACTERISTICS.keys(),
    ...FACETS.keys(),
    ...'true false onlysome inv Type Individuals Instances ValuePartition AntiSymmetric Inverses'.split(' '),
    ...'INF INFf NaN NaNf Infinity'.split(' '),
  ].map((word) => word.toLowerCase()),
);

export const isReserved = (word: string): boolean => RESERVED.has(word.toLowerCase());

/** Whether it reads as a name with neither prefix nor quotes. */
export const isPlainName = (text: string): boolean =>
  /^[\p{L}_]([\p{L}\p{M}\p{N}_.-]*[\p{L}\p{M}\p{N}_])?$/u.test(text);

/** "a class", "an object property". */
export const KIND_NAMES: Readonly<Record<EntityKind, string>> = {
  Class: 'a class',
  ObjectProperty: 'an object property',
  DataProperty: 'a data property',
  AnnotationProperty: 'an annotation property',
  Datatype: 'a datatype',
  NamedIndividual: 'an individual',
};
