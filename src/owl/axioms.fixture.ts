import fc from 'fast-check';
import { literal } from '../rdf/term';
import { xsd } from '../rdf/vocabulary';

const CHARACTERISTICS = 'Functional InverseFunctional Symmetric Asymmetric Reflexive Irreflexive Transitive'
  .split(' ')
  .map((name) => `${name}ObjectProperty`);

export const NS = 'https://example.org/t#';
const named = (...names) => names.map((name) => NS + name);
export const NAMES = {
  Class: named('A', 'B', 'C', 'D'),
  ObjectProperty: named('p', 'q', 'r'),
  DataProperty: named('u', 'v', 'w'),
  NamedIndividual: named('a', 'b', 'c'),
};
export const VALUES = [literal('1', xsd('integer')), literal('5', xsd('integer')), literal('x')];

export const declarations = Object.entries(NAMES).flatMap(([entity, iris]) =>
  iris.map((iri) => ({ kind: 'Declaration', entity, iri })),
);

const [name, role, attribute, individual, value] = [...Object.values(NAMES), VALUES].map((all) =>
  fc.constantFrom(...all),
);
const of = (kinds, fields) =>
  fc.record({ kind: fc.constantFrom(...kinds.split(' ')), ...fields }, { noNullPrototype: true });
const several = (item, minLength = 2) => fc.uniqueArray(item, { minLength, maxLength: 3, selector: JSON.stringify });
const property = fc.oneof(
  { weight: 3, arbitrary: role },
  { weight: 1, arbitrary: of('ObjectInverseOf', { property: role }) },
);
const cardinality = fc.nat(2);
const counting = (sort) => ['Min', 'Max', 'Exact'].map((bound) => `${sort}${bound}Cardinality`).join(' ');
const datatype = fc.constantFrom(xsd('integer'), xsd('string'));
const range = fc.oneof(
  datatype,
  of('DataOneOf', { operands: several(value, 1) }),
  of('DataComplementOf', { operand: datatype }),
  of('DataUnionOf DataIntersectionOf', { operands: fc.constant([xsd('integer'), xsd('string')]) }),
  fc.constant({
    kind: 'DatatypeRestriction',
    datatype: xsd('integer'),
    facets: [{ facet: xsd('minInclusive'), value: VALUES[1] }],
  }),
);

const nested = (inner) =>
  fc.oneof(
    { weight: 5, arbitrary: name },
    of('ObjectIntersectionOf ObjectUnionOf', { operands: several(inner) }),
    of('ObjectComplementOf', { operand: inner }),
    of('ObjectOneOf', { operands: several(individual, 1) }),
    of('ObjectSomeValuesFrom ObjectAllValuesFrom', { property, filler: inner }),
    of('ObjectHasValue', { property, value: individual }),
    of('ObjectHasSelf', { property }),
    of(counting('Object'), { cardinality, property }),
    of(counting('Object'), { cardinality, property, filler: inner }),
    of('DataSomeValuesFrom DataAllValuesFrom', { property: attribute, filler: range }),
    of('DataHasValue', { property: attribute, value }),
    of(counting('Data'), { cardinality, property: attribute }),
    of(counting('Data'), { cardinality, property: attribute, filler: range }),
  );
const expression = nested(nested(name));

/** Inclusions and disjointness between names, which are drawn together as families. */
export const taxonomyAxiom = fc.oneof(
  of('SubClassOf', { sub: name, sup: name }),
  of('DisjointClasses', { operands: several(name) }),
);

/** Every kind of logical axiom that has a figure. */
export const logicalAxiom = fc.oneof(
  { weight: 4, arbitrary: of('SubClassOf', { sub: expression, sup: expression }) },
  { weight: 2, arbitrary: taxonomyAxiom },
  of('EquivalentClasses', { operands: several(expression).map((all) => all.slice(0, 2)) }),
  of('DisjointClasses', { operands: several(expression) }),
  of('DisjointUnion', { class: name, operands: several(expression) }),
  of('SubObjectPropertyOf', { sub: property, sup: property }),
  of('SubObjectPropertyOf', {
    sub: of('ObjectPropertyChain', { operands: fc.array(property, { minLength: 2, maxLength: 3 }) }),
    sup: role,
  }),
  of('EquivalentObjectProperties', { operands: several(property).map((all) => all.slice(0, 2)) }),
  of('InverseObjectProperties', { operands: several(role).map((all) => all.slice(0, 2)) }),
  of('DisjointObjectProperties', { operands: several(property) }),
  of('ObjectPropertyDomain', { property, domain: expression }),
  of('ObjectPropertyRange', { property, range: expression }),
  of(CHARACTERISTICS.join(' '), { property: role }),
  of('SubDataPropertyOf', { sub: attribute, sup: attribute }),
  of('EquivalentDataProperties', { operands: several(attribute).map((all) => all.slice(0, 2)) }),
  of('DisjointDataProperties', { operands: several(attribute) }),
  of('DataPropertyDomain', { property: attribute, domain: expression }),
  of('DataPropertyRange', { property: attribute, range }),
  of('FunctionalDataProperty', { property: attribute }),
  of('HasKey', { class: expression, objectProperties: several(property, 1), dataProperties: several(attribute, 0) }),
  of('SameIndividual', { operands: several(individual).map((all) => all.slice(0, 2)) }),
  of('DifferentIndividuals', { operands: several(individual) }),
  of('ClassAssertion', { class: expression, individual }),
  of('ObjectPropertyAssertion NegativeObjectPropertyAssertion', {
    property: role,
    subject: individual,
    value: individual,
  }),
  of('DataPropertyAssertion NegativeDataPropertyAssertion', { property: attribute, subject: individual, value }),
);

export const annotatedAxiom = fc
  .tuple(logicalAxiom, fc.nat(3))
  .map(([axiom, note]) =>
    note
      ? axiom
      : { ...axiom, annotations: [{ property: 'http://www.w3.org/2000/01/rdf-schema#comment', value: '"why"@en-US' }] },
  );
