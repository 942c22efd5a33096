import { localName } from '../rdf/prefixes';
import { owl, rdf, rdfs, xsd } from '../rdf/vocabulary';
import type { Axiom, ClassExpression, DataRange } from './axiom';
import { isBuiltIn, signature } from './signature';

// The grammar of OWL 2 Profiles, section 4.2. Each function gives the first thing that breaks it, in words.

type Fault = string | undefined;
const firstOf = <T>(items: readonly T[], fault: (item: T) => Fault): Fault => items.map(fault).find(Boolean);

const DATATYPES = new Set([
  rdf('PlainLiteral'),
  rdf('XMLLiteral'),
  rdfs('Literal'),
  ...`decimal integer nonNegativeInteger nonPositiveInteger positiveInteger negativeInteger long int short byte unsignedLong
    unsignedInt unsignedShort unsignedByte float double string normalizedString token language Name NCName NMTOKEN boolean
    hexBinary base64Binary anyURI dateTime dateTimeStamp`
    .split(/\s+/)
    .map((name) => xsd(name)),
]);

function inRange(range: DataRange): Fault {
  if (typeof range === 'string')
    return isBuiltIn(range) && !DATATYPES.has(range) ? `the datatype ${localName(range)}` : undefined;
  return range.kind === 'DataIntersectionOf' ? firstOf(range.operands, inRange) : 'a data range other than a datatype';
}

const NAMES: readonly (readonly [RegExp, string])[] = [
  [/Union/, 'a union'],
  [/Complement/, 'a complement'],
  [/OneOf/, 'a list of individuals'],
  [/SomeValues/, '“some”'],
  [/AllValues/, '“only”'],
  [/Self/, 'a self restriction'],
  [/Min/, '“at least”'],
  [/Exact/, '“exactly”'],
  [/Max/, 'this “at most”'],
];

const misplaced = (expression: ClassExpression, place: string): string =>
  `${typeof expression === 'string' ? 'Thing' : NAMES.find(([kind]) => kind.test(expression.kind))?.[1]} ${place}`;

const asFiller = (filler: ClassExpression = owl('Thing')) => (filler === owl('Thing') ? undefined : asSubclass(filler));

function asSubclass(expression: ClassExpression): Fault {
  const fault = misplaced(expression, 'as a subclass');
  if (typeof expression === 'string') return expression === owl('Thing') ? fault : undefined;
  switch (expression.kind) {
    case 'ObjectIntersectionOf':
    case 'ObjectUnionOf':
      return firstOf(expression.operands, asSubclass);
    case 'ObjectSomeValuesFrom':
      return asFiller(expression.filler);
    case 'DataSomeValuesFrom':
      return inRange(expression.filler);
    default:
      return /OneOf|HasValue/.test(expression.kind) ? undefined : fault;
  }
}

function asSuperclass(expression: ClassExpression): Fault {
  const fault = misplaced(expression, 'as a superclass');
  if (typeof expression === 'string') return expression === owl('Thing') ? fault : undefined;
  switch (expression.kind) {
    case 'ObjectIntersectionOf':
      return firstOf(expression.operands, asSuperclass);
    case 'ObjectComplementOf':
      return asSubclass(expression.operand);
    case 'ObjectAllValuesFrom':
      return asSuperclass(expression.filler);
    case 'ObjectMaxCardinality':
      return expression.cardinality > 1 ? fault : asFiller(expression.filler);
    case 'DataAllValuesFrom':
      return inRange(expression.filler);
    case 'DataMaxCardinality':
      return expression.cardinality > 1 ? fault : inRange(expression.filler ?? rdfs('Literal'));
    default:
      return /HasValue/.test(expression.kind) ? undefined : fault;
  }
}

function asEquivalent(expression: ClassExpression): Fault {
  const fault = misplaced(expression, 'in an equivalence');
  if (typeof expression === 'string') return expression === owl('Thing') ? fault : undefined;
  if (expression.kind === 'ObjectIntersectionOf') return firstOf(expression.operands, asEquivalent);
  return /HasValue/.test(expression.kind) ? undefined : fault;
}

const EXTREMES = /^http:\/\/www\.w3\.org\/2002\/07\/owl#(top|bottom)/;

/** What puts the axiom outside OWL 2 RL, if anything does. */
export function outsideRl(axiom: Axiom): Fault {
  if (axiom.kind !== 'Declaration' && signature(axiom).some(({ iri }) => EXTREMES.test(iri)))
    return 'the top or bottom property';
  switch (axiom.kind) {
    case 'SubClassOf':
      return asSubclass(axiom.sub) ?? asSuperclass(axiom.sup);
    case 'EquivalentClasses':
      return firstOf(axiom.operands, asEquivalent);
    case 'DisjointClasses':
      return firstOf(axiom.operands, asSubclass);
    case 'DisjointUnion':
      return 'a disjoint union';
    case 'ReflexiveObjectProperty':
      return 'a reflexive property';
    case 'ObjectPropertyDomain':
    case 'DataPropertyDomain':
      return asSuperclass(axiom.domain);
    case 'ObjectPropertyRange':
      return asSuperclass(axiom.range);
    case 'DataPropertyRange':
    case 'DatatypeDefinition':
      return inRange(axiom.range);
    case 'HasKey':
      return asSubclass(axiom.class);
    case 'ClassAssertion':
      return asSuperclass(axiom.class);
    default:
      return undefined;
  }
}
