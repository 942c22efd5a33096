import { localName } from '../rdf/prefixes';
import { datatypeOf, type Iri, isBlank, isLiteral, lexicalOf, type Term } from '../rdf/term';
import { owl, rdfs, xsd } from '../rdf/vocabulary';
import type { Axiom, ClassExpression, DataRange, EntityKind, ObjectProperty } from './axiom';

export type NameOf = (iri: Iri) => string;

const ENTITIES: Record<EntityKind, string> = {
  Class: 'a class',
  ObjectProperty: 'a property',
  DataProperty: 'an attribute',
  AnnotationProperty: 'an annotation property',
  Datatype: 'a datatype',
  NamedIndividual: 'an individual',
};

const FACETS: Record<string, string> = {
  minInclusive: 'of at least',
  minExclusive: 'above',
  maxInclusive: 'of at most',
  maxExclusive: 'below',
  length: 'of length',
  minLength: 'of length at least',
  maxLength: 'of length at most',
  pattern: 'matching',
  langRange: 'in the language',
};

const listed = (items: readonly string[], word: string): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${word} ${items.at(-1)}`;

/** By sound, as far as spelling shows it: "an ITU", "a Unit", "an RU". */
function article(name: string): string {
  const spelt = /^[A-Z](?![a-z])/.test(name);
  const vowel = spelt ? /^[AEFHILMNORSX]/ : /^(?!uni[^mn]|us[aeu]|uti|eu|one)[aeiou]/i;
  return `${vowel.test(name) ? 'an' : 'a'} ${name}`;
}

function phrases(nameOf: NameOf) {
  const term = (value: Term): string => {
    if (!isLiteral(value)) return isBlank(value) ? 'something unnamed' : nameOf(value);
    const quoted =
      datatypeOf(value) === xsd('string') ||
      !/^[\w.:+-]+$/.test(lexicalOf(value)) ||
      !datatypeOf(value).startsWith(xsd());
    return quoted ? `“${lexicalOf(value)}”` : lexicalOf(value);
  };
  const property = (p: ObjectProperty): string => (typeof p === 'string' ? nameOf(p) : `inverse ${nameOf(p.property)}`);
  const nested = (e: ClassExpression | DataRange): string =>
    typeof e !== 'string' &&
    /Union|Intersection/.test(e.kind) &&
    'operands' in e &&
    e.operands.some((o) => typeof o !== 'string')
      ? `(${noun(e)})`
      : noun(e);
  const that = (e?: ClassExpression | DataRange, verb = 'is') =>
    e === undefined || e === owl('Thing') || e === rdfs('Literal') ? '' : ` that ${verb} ${nested(e)}`;

  /** "a Wagon", "something that has …" */
  function noun(e: ClassExpression | DataRange): string {
    if (typeof e === 'string')
      return e === owl('Thing') ? 'anything' : e === owl('Nothing') ? 'nothing' : article(nameOf(e));
    switch (e.kind) {
      case 'ObjectUnionOf':
      case 'DataUnionOf':
        return listed(e.operands.map(nested), 'or');
      case 'DataIntersectionOf':
        return listed(e.operands.map(nested), 'and');
      case 'ObjectIntersectionOf': {
        const [first, ...others] = e.operands.toSorted((a, b) => +(typeof b === 'string') - +(typeof a === 'string'));
        return typeof first === 'string' && others.length > 0
          ? `${noun(first)} that ${listed(others.map(verb), 'and')}`
          : `something that ${verb(e)}`;
      }
      case 'ObjectComplementOf':
      case 'DataComplementOf':
        return `anything but ${nested(e.operand)}`;
      case 'ObjectOneOf':
      case 'DataOneOf':
        return listed(e.operands.map(term), 'or');
      case 'DatatypeRestriction':
        return `${noun(e.datatype)} ${listed(
          e.facets.map(({ facet, value }) => `${FACETS[localName(facet)] ?? nameOf(facet)} ${term(value)}`),
          'and',
        )}`;
      default:
        return `something that ${verb(e)}`;
    }
  }

  /** "is a Wagon", "has a value for carries that is a Container". A property's name may be a noun or a verb. */
  function verb(e: ClassExpression): string {
    if (typeof e === 'string')
      return e === owl('Nothing') ? 'is impossible' : e === owl('Thing') ? 'is a thing' : `is ${noun(e)}`;
    switch (e.kind) {
      case 'ObjectIntersectionOf':
        return listed(e.operands.map(verb), 'and');
      case 'ObjectUnionOf':
        return e.operands.every((operand) => typeof operand === 'string')
          ? `is ${noun(e)}`
          : `either ${listed(e.operands.map(verb), 'or')}`;
      case 'ObjectOneOf':
        return `is ${noun(e)}`;
      case 'ObjectComplementOf':
        return `is not ${nested(e.operand)}`;
      case 'ObjectSomeValuesFrom':
      case 'DataSomeValuesFrom':
        return `has a value for ${property(e.property)}${that(e.filler)}`;
      case 'ObjectAllValuesFrom':
      case 'DataAllValuesFrom':
        return e.filler === owl('Thing')
          ? `may have anything as a value for ${property(e.property)}`
          : `can only have ${nested(e.filler)} as a value for ${property(e.property)}`;
      case 'ObjectHasValue':
      case 'DataHasValue':
        return `has ${term(e.value)} as a value for ${property(e.property)}`;
      case 'ObjectHasSelf':
        return `has itself as a value for ${property(e.property)}`;
      default: {
        const bound = e.kind.includes('Min') ? 'at least' : e.kind.includes('Max') ? 'at most' : 'exactly';
        const [values, are] = e.cardinality === 1 ? ['value', 'is'] : ['values', 'are each'];
        return `has ${bound} ${e.cardinality} ${values} for ${property(e.property)}${that(e.filler, are)}`;
      }
    }
  }

  const every = (e: ClassExpression): string => {
    if (e === owl('Thing')) return 'Everything';
    if (typeof e === 'string') return `Every ${nameOf(e)}`;
    const names = e.kind === 'ObjectUnionOf' ? e.operands.filter((operand) => typeof operand === 'string') : [];
    return e.kind === 'ObjectUnionOf' && names.length === e.operands.length
      ? `Every ${listed(names.map(nameOf), 'and')}`
      : `Whatever ${verb(e)}`;
  };
  return { term, property, noun, nested, verb, every };
}

const namespaceOf = (iri: Iri): string => iri.replace(/[#/:][^#/:]*$/, '');
const lastPartOfNamespace = (iri: Iri): string => namespaceOf(iri).replace(/.*[/:]/, '');

/**
 * An axiom read out, without a full stop: "Every Wagon is an OperationalArtifact".
 * Namesakes from two vocabularies are told apart: "Every Wagon (yard) is a Wagon (fleet)".
 */
export function sentence(axiom: Axiom, nameOf: NameOf = localName): string {
  const bearers = new Map<string, Set<Iri>>();
  const plain = readOut(axiom, (iri) => {
    const name = nameOf(iri);
    bearers.set(name, (bearers.get(name) ?? new Set<Iri>()).add(iri));
    return name;
  });
  if ([...bearers.values()].every(({ size }) => size === 1)) return plain;
  return readOut(axiom, (iri) => {
    const name = nameOf(iri);
    const others = [...(bearers.get(name) ?? [])].filter((other) => other !== iri);
    const home = [lastPartOfNamespace, namespaceOf].find((of) => others.every((other) => of(other) !== of(iri)));
    return home && others.length > 0 ? `${name} (${home(iri)})` : name;
  });
}

function readOut(axiom: Axiom, nameOf: NameOf): string {
  const { term, property, noun, nested, verb, every } = phrases(nameOf);
  switch (axiom.kind) {
    case 'Declaration':
      return `${nameOf(axiom.iri)} is ${ENTITIES[axiom.entity]}`;
    case 'SubClassOf':
      return `${every(axiom.sub)} ${verb(axiom.sup)}`;
    case 'EquivalentClasses': {
      const [first = owl('Thing'), ...others] = axiom.operands.toSorted(
        (a, b) => +(typeof b === 'string') - +(typeof a === 'string'),
      );
      return `Something ${verb(first)} exactly when it ${others.map(verb).join(', and exactly when it ')}`;
    }
    case 'DisjointClasses': {
      if (axiom.operands.length < 3) return `Nothing is both ${listed(axiom.operands.map(nested), 'and')}`;
      const names = axiom.operands.map((e) => (typeof e === 'string' ? nameOf(e) : `(${noun(e)})`));
      return `No two of ${listed(names, 'and')} share a member`;
    }
    case 'DisjointUnion':
      return `Being ${noun(axiom.class)} means being exactly one of ${listed(axiom.operands.map(nested), 'and')}`;
    case 'SubObjectPropertyOf':
    case 'SubDataPropertyOf':
    case 'SubAnnotationPropertyOf':
      return typeof axiom.sub === 'object' && axiom.sub.kind === 'ObjectPropertyChain'
        ? `Following ${axiom.sub.operands.map(property).join(', then ')} implies ${property(axiom.sup)}`
        : `${property(axiom.sub)} implies ${property(axiom.sup)}`;
    case 'EquivalentObjectProperties':
    case 'EquivalentDataProperties':
      return `${listed(axiom.operands.map(property), 'and')} mean the same`;
    case 'DisjointObjectProperties':
    case 'DisjointDataProperties':
      return `Nothing has the same value for ${axiom.operands.length > 2 ? 'two of ' : ''}${listed(axiom.operands.map(property), 'and')}`;
    case 'InverseObjectProperties':
      return axiom.operands.map(property).join(' is the inverse of ');
    case 'ObjectPropertyDomain':
    case 'DataPropertyDomain':
    case 'AnnotationPropertyDomain':
      return `Whatever has a value for ${property(axiom.property)} ${verb(axiom.domain)}`;
    case 'ObjectPropertyRange':
      return `Every value of ${property(axiom.property)} ${verb(axiom.range)}`;
    case 'DataPropertyRange':
    case 'AnnotationPropertyRange':
      return `Every value of ${property(axiom.property)} is ${noun(axiom.range)}`;
    case 'FunctionalObjectProperty':
    case 'FunctionalDataProperty':
      return `Nothing has more than one value for ${property(axiom.property)}`;
    case 'InverseFunctionalObjectProperty':
      return `No two things have the same value for ${property(axiom.property)}`;
    case 'ReflexiveObjectProperty':
      return `Everything has itself as a value for ${property(axiom.property)}`;
    case 'IrreflexiveObjectProperty':
      return `Nothing has itself as a value for ${property(axiom.property)}`;
    case 'SymmetricObjectProperty':
      return `${property(axiom.property)} always holds both ways`;
    case 'AsymmetricObjectProperty':
      return `${property(axiom.property)} never holds both ways`;
    case 'TransitiveObjectProperty':
      return `${property(axiom.property)} is transitive: from A to B and from B to C gives from A to C`;
    case 'DatatypeDefinition':
      return `${nameOf(axiom.datatype)} stands for ${noun(axiom.range)}`;
    case 'HasKey':
      return `${every(axiom.class)} is identified by its ${listed([...axiom.objectProperties, ...axiom.dataProperties].map(property), 'and')}`;
    case 'SameIndividual':
      return `${listed(axiom.operands.map(term), 'and')} are the same`;
    case 'DifferentIndividuals':
      return `${listed(axiom.operands.map(term), 'and')} are different`;
    case 'ClassAssertion':
      return `${term(axiom.individual)} ${verb(axiom.class)}`;
    case 'ObjectPropertyAssertion':
    case 'DataPropertyAssertion':
    case 'AnnotationAssertion':
      return `${term(axiom.subject)} has ${term(axiom.value)} as a value for ${property(axiom.property)}`;
    case 'NegativeObjectPropertyAssertion':
    case 'NegativeDataPropertyAssertion':
      return `${term(axiom.subject)} does not have ${term(axiom.value)} as a value for ${property(axiom.property)}`;
  }
}
