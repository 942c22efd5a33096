import type { Axiom, ClassExpression, DataRange, ObjectProperty, PropertyChain } from './axiom';

export type Construct = Axiom | Exclude<ClassExpression | DataRange | ObjectProperty | PropertyChain, string>;
export type Kind = Construct['kind'];

/** What may stand in a field. The first six are also the kinds of entity that an IRI there names. */
export type Sort =
  | 'Class'
  | 'ObjectProperty'
  | 'DataProperty'
  | 'AnnotationProperty'
  | 'Datatype'
  | 'NamedIndividual'
  | 'literal'
  | 'term'
  | 'number'
  | 'facet';

/** A `set` has no order and a `list` has; a `group` is a set in brackets of its own. */
export type Field = readonly [name: string, sort: Sort, arity?: 'set' | 'list' | 'group' | 'optional'];

const operands = (sort: Sort): Field[] => [['operands', sort, 'set']];
const pair = (sort: Sort): Field[] => [
  ['sub', sort],
  ['sup', sort],
];
const on = (property: Sort, ...rest: Field[]): Field[] => [['property', property], ...rest];
const counted = (property: Sort, filler: Sort): Field[] => [
  ['cardinality', 'number'],
  ...on(property, ['filler', filler, 'optional']),
];
const assertion = (property: Sort, value: Sort) => on(property, ['subject', 'NamedIndividual'], ['value', value]);

/** The fields of each construct in functional-syntax order. Printing, parsing and walking all follow this table. */
export const FIELDS: Readonly<Record<Kind, readonly Field[]>> = {
  ObjectInverseOf: on('ObjectProperty'),
  ObjectPropertyChain: [['operands', 'ObjectProperty', 'list']],
  DataIntersectionOf: operands('Datatype'),
  DataUnionOf: operands('Datatype'),
  DataComplementOf: [['operand', 'Datatype']],
  DataOneOf: operands('literal'),
  DatatypeRestriction: [
    ['datatype', 'Datatype'],
    ['facets', 'facet', 'set'],
  ],
  ObjectIntersectionOf: operands('Class'),
  ObjectUnionOf: operands('Class'),
  ObjectComplementOf: [['operand', 'Class']],
  ObjectOneOf: operands('NamedIndividual'),
  ObjectSomeValuesFrom: on('ObjectProperty', ['filler', 'Class']),
  ObjectAllValuesFrom: on('ObjectProperty', ['filler', 'Class']),
  ObjectHasValue: on('ObjectProperty', ['value', 'NamedIndividual']),
  ObjectHasSelf: on('ObjectProperty'),
  ObjectMinCardinality: counted('ObjectProperty', 'Class'),
  ObjectMaxCardinality: counted('ObjectProperty', 'Class'),
  ObjectExactCardinality: counted('ObjectProperty', 'Class'),
  DataSomeValuesFrom: on('DataProperty', ['filler', 'Datatype']),
  DataAllValuesFrom: on('DataProperty', ['filler', 'Datatype']),
  DataHasValue: on('DataProperty', ['value', 'literal']),
  DataMinCardinality: counted('DataProperty', 'Datatype'),
  DataMaxCardinality: counted('DataProperty', 'Datatype'),
  DataExactCardinality: counted('DataProperty', 'Datatype'),
  // Its one field takes its sort from `entity`: see `fieldsOf`.
  Declaration: [],
  SubClassOf: pair('Class'),
  EquivalentClasses: operands('Class'),
  DisjointClasses: operands('Class'),
  DisjointUnion: [['class', 'Class'], ...operands('Class')],
  SubObjectPropertyOf: pair('ObjectProperty'),
  EquivalentObjectProperties: operands('ObjectProperty'),
  DisjointObjectProperties: operands('ObjectProperty'),
  InverseObjectProperties: operands('ObjectProperty'),
  ObjectPropertyDomain: on('ObjectProperty', ['domain', 'Class']),
  ObjectPropertyRange: on('ObjectProperty', ['range', 'Class']),
  FunctionalObjectProperty: on('ObjectProperty'),
  InverseFunctionalObjectProperty: on('ObjectProperty'),
  ReflexiveObjectProperty: on('ObjectProperty'),
  IrreflexiveObjectProperty: on('ObjectProperty'),
  SymmetricObjectProperty: on('ObjectProperty'),
  AsymmetricObjectProperty: on('ObjectProperty'),
  TransitiveObjectProperty: on('ObjectProperty'),
  SubDataPropertyOf: pair('DataProperty'),
  EquivalentDataProperties: operands('DataProperty'),
  DisjointDataProperties: operands('DataProperty'),
  DataPropertyDomain: on('DataProperty', ['domain', 'Class']),
  DataPropertyRange: on('DataProperty', ['range', 'Datatype']),
  FunctionalDataProperty: on('DataProperty'),
  DatatypeDefinition: [
    ['datatype', 'Datatype'],
    ['range', 'Datatype'],
  ],
  HasKey: [
    ['class', 'Class'],
    ['objectProperties', 'ObjectProperty', 'group'],
    ['dataProperties', 'DataProperty', 'group'],
  ],
  SameIndividual: operands('NamedIndividual'),
  DifferentIndividuals: operands('NamedIndividual'),
  ClassAssertion: [
    ['class', 'Class'],
    ['individual', 'NamedIndividual'],
  ],
  ObjectPropertyAssertion: assertion('ObjectProperty', 'NamedIndividual'),
  NegativeObjectPropertyAssertion: assertion('ObjectProperty', 'NamedIndividual'),
  DataPropertyAssertion: assertion('DataProperty', 'literal'),
  NegativeDataPropertyAssertion: assertion('DataProperty', 'literal'),
  AnnotationAssertion: on('AnnotationProperty', ['subject', 'term'], ['value', 'term']),
  SubAnnotationPropertyOf: pair('AnnotationProperty'),
  AnnotationPropertyDomain: on('AnnotationProperty', ['domain', 'term']),
  AnnotationPropertyRange: on('AnnotationProperty', ['range', 'term']),
};

export type Part = string | number | Construct | { readonly facet: string; readonly value: string };

export const fieldsOf = (construct: Construct): readonly Field[] =>
  construct.kind === 'Declaration' ? [['iri', construct.entity]] : FIELDS[construct.kind];

/** What a field holds, as a list: empty where an optional one is left out. */
export function partsOf(construct: Construct, field: Field): readonly Part[] {
  const value: Part | readonly Part[] | undefined = Reflect.get(construct, field[0]);
  return value === undefined ? [] : [value].flat();
}
