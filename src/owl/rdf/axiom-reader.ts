import type { Graph } from '../../rdf/graph';
import { isBlank, isIri, isLiteral, type Term, type Triple } from '../../rdf/term';
import { owl, rdf, rdfs } from '../../rdf/vocabulary';
import type { Axiom } from '../axiom';
import { isBuiltIn } from '../signature';
import type { EntityKinds, PropertyKind } from './entity-kinds';
import { type ExpressionReader, isExpression, notOwl } from './expression-reader';
import { CHARACTERISTIC_TYPES, ENTITY_TYPES, inverted } from './mapping';

// "OWL 2 Mapping to RDF Graphs", section 3, with the leniency that real files need: declarations may be missing.

const ENTITIES = inverted(ENTITY_TYPES).set(rdfs('Class'), 'Class');
const CHARACTERISTICS = inverted(CHARACTERISTIC_TYPES);

export interface Reading {
  readonly graph: Graph;
  readonly kinds: EntityKinds;
  readonly read: ExpressionReader;
}

/** The kind that these properties share. */
function sharedKind({ kinds }: Reading, ...properties: Term[]): PropertyKind {
  const each = properties.map(kinds.property).filter((own) => own.length > 0);
  if (each.length === 0) return 'Object';
  return each[0]?.find((kind) => each.every((own) => own.includes(kind))) ?? notOwl();
}

/** The axiom that this triple is the main triple of, if any. */
export function axiomAt(triple: Triple, reading: Reading): Axiom | undefined {
  const [s, p, o] = triple;
  const { kinds, read } = reading;
  switch (p) {
    case rdf('type'):
      return typing(s, o, reading);
    case rdfs('subClassOf'):
      return kinds.isDatatype(s) || kinds.isDatatype(o)
        ? undefined
        : { kind: 'SubClassOf', sub: read.class(s), sup: read.class(o) };
    case owl('equivalentClass'):
      if (kinds.isDatatype(s)) return { kind: 'DatatypeDefinition', datatype: read.iri(s), range: read.range(o) };
      return kinds.isDatatype(o) ? undefined : { kind: 'EquivalentClasses', operands: [read.class(s), read.class(o)] };
    case owl('disjointWith'):
      return { kind: 'DisjointClasses', operands: [read.class(s), read.class(o)] };
    case owl('disjointUnionOf'):
      return {
        kind: 'DisjointUnion',
        class: read.iri(s),
        operands: filled(read.list(o)).map((item) => read.class(item)),
      };
    case owl('unionOf'):
    case owl('intersectionOf'):
    case owl('complementOf'):
    case owl('oneOf'):
      return isIri(s) && !kinds.isDatatype(s)
        ? { kind: 'EquivalentClasses', operands: [s, read.boolean(p, o)] }
        : undefined;
    case rdfs('subPropertyOf'): {
      const kind = sharedKind(reading, s, o);
      if (kind === 'Object') return { kind: 'SubObjectPropertyOf', sub: read.property(s), sup: read.property(o) };
      return { kind: `Sub${kind}PropertyOf`, sub: read.iri(s), sup: read.iri(o) };
    }
    case owl('propertyChainAxiom'):
      return {
        kind: 'SubObjectPropertyOf',
        sub: { kind: 'ObjectPropertyChain', operands: filled(read.list(o)).map(read.property) },
        sup: read.property(s),
      };
    case owl('equivalentProperty'):
      return between('Equivalent', [s, o], reading);
    case owl('propertyDisjointWith'):
      return between('Disjoint', [s, o], reading);
    case owl('inverseOf'):
      return isBlank(s) ? undefined : { kind: 'InverseObjectProperties', operands: [s, read.property(o)] };
    case rdfs('domain'): {
      const kind = sharedKind(reading, s);
      if (kind === 'Annotation')
        return { kind: 'AnnotationPropertyDomain', property: read.iri(s), domain: read.iri(o) };
      if (kind === 'Data') return { kind: 'DataPropertyDomain', property: read.iri(s), domain: read.class(o) };
      return { kind: 'ObjectPropertyDomain', property: read.property(s), domain: read.class(o) };
    }
    case rdfs('range'): {
      const kind = kinds.isDatatype(o) && kinds.property(s).includes('Data') ? 'Data' : sharedKind(reading, s);
      if (kind === 'Annotation') return { kind: 'AnnotationPropertyRange', property: read.iri(s), range: read.iri(o) };
      if (kind === 'Data') return { kind: 'DataPropertyRange', property: read.iri(s), range: read.range(o) };
      return kinds.isDatatype(o)
        ? undefined
        : { kind: 'ObjectPropertyRange', property: read.property(s), range: read.class(o) };
    }
    case owl('hasKey'): {
      const keys = filled(read.list(o));
      const isData = (key: Term) => sharedKind(reading, key) === 'Data';
      return {
        kind: 'HasKey',
        class: read.class(s),
        objectProperties: keys.filter((key) => !isData(key)).map(read.property),
        dataProperties: keys.filter(isData),
      };
    }
    case owl('sameAs'):
      return { kind: 'SameIndividual', operands: [s, read.individual(o)] };
    case owl('differentFrom'):
      return { kind: 'DifferentIndividuals', operands: [s, read.individual(o)] };
    default:
      return assertion(triple, reading);
  }
}

const filled = (items: Term[]): Term[] => (items.length > 0 ? items : notOwl());

function between(relation: 'Equivalent' | 'Disjoint', properties: Term[], reading: Reading): Axiom | undefined {
  const kind = sharedKind(reading, ...properties);
  if (kind === 'Data') return { kind: `${relation}DataProperties`, operands: properties.map(reading.read.iri) };
  return kind === 'Object'
    ? { kind: `${relation}ObjectProperties`, operands: properties.map(reading.read.property) }
    : undefined;
}

function typing(s: Term, type: Term, reading: Reading): Axiom | undefined {
  const { read } = reading;
  const entity = ENTITIES.get(type);
  if (entity) return isIri(s) ? { kind: 'Declaration', entity, iri: s } : undefined;
  const characteristic = CHARACTERISTICS.get(type);
  if (characteristic) {
    const kind = sharedKind(reading, s);
    if (kind === 'Object') return { kind: characteristic, property: read.property(s) };
    return kind === 'Data' && type === owl('FunctionalProperty')
      ? { kind: 'FunctionalDataProperty', property: read.iri(s) }
      : undefined;
  }
  const members = () => filled(read.list(read.take(s, owl('members')) ?? read.take(s, owl('distinctMembers'))));
  switch (type) {
    case owl('AllDisjointClasses'):
      return { kind: 'DisjointClasses', operands: members().map((item) => read.class(item)) };
    case owl('AllDisjointProperties'):
      return between('Disjoint', members(), reading);
    case owl('AllDifferent'):
      return { kind: 'DifferentIndividuals', operands: members().map(read.individual) };
    case owl('NegativePropertyAssertion'): {
      const subject = read.individual(read.take(s, owl('sourceIndividual')));
      const property = read.take(s, owl('assertionProperty')) ?? notOwl();
      const value = read.take(s, owl('targetValue'));
      if (value)
        return {
          kind: 'NegativeDataPropertyAssertion',
          property: read.iri(property),
          subject,
          value: read.literal(value),
        };
      return {
        kind: 'NegativeObjectPropertyAssertion',
        property: read.property(property),
        subject,
        value: read.individual(read.take(s, owl('targetIndividual'))),
      };
    }
    default:
      if (isBuiltIn(type) && type !== owl('Thing') && type !== owl('Nothing')) return undefined;
      return { kind: 'ClassAssertion', class: read.class(type), individual: s };
  }
}

function assertion([subject, property, value]: Triple, { graph, kinds }: Reading): Axiom | undefined {
  const own = kinds.property(property);
  const structural = (node: Term) =>
    isExpression(graph, node) || (isBlank(node) && graph.outgoing(node).has(rdf('first')));
  if ((own.length === 0 && isBuiltIn(property)) || structural(subject) || structural(value)) return undefined;
  if (own.length === 0 || own.includes('Annotation')) return { kind: 'AnnotationAssertion', property, subject, value };
  if (isLiteral(value))
    return own.includes('Data') ? { kind: 'DataPropertyAssertion', property, subject, value } : undefined;
  return own.includes('Object') ? { kind: 'ObjectPropertyAssertion', property, subject, value } : undefined;
}
