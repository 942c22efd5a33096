import { datatypeOf, isBlank, isLiteral, lexicalOf, type Term } from '../../rdf/term';
import type { Annotation, ClassExpression, DataRange, EntityKind, Facet, ObjectProperty } from '../axiom';
import { FACETS } from './keywords';
import { writeLiteral } from './literals';
import type { NameWriter } from './names';

const FACET_WORDS = new Map([...FACETS].reverse().map(([word, iri]) => [iri, word]));

export const hasSpelling = ({ facet }: Facet): boolean => FACET_WORDS.has(facet);

const NEEDS_NO_BRACKETS = new Set(['ObjectOneOf', 'DataOneOf', 'DatatypeRestriction']);

const bracketed = (expression: ClassExpression | DataRange, text: string) =>
  typeof expression === 'string' || NEEDS_NO_BRACKETS.has(expression.kind) ? text : `(${text})`;

/** A lone operand is said twice, since the syntax has no other way to join one. */
const joined = (operands: readonly string[], word: string) =>
  (operands.length === 1 ? [...operands, ...operands] : operands).join(` ${word} `);

const wordFor = (kind: string) => (kind.includes('Min') ? 'min' : kind.includes('Max') ? 'max' : 'exactly');

/** Writes expressions with the brackets that Protégé shows: around every operand that is more than a name. */
export class ExpressionWriter {
  constructor(
    readonly name: NameWriter,
    private readonly isForFile = false,
  ) {}

  /** The OWL API gives a bare number the datatype that is restricted, and reads `minLength 2` as a text. */
  private facetValue(value: Term, restricted: Term): string {
    const text = this.term(value);
    const isMisread = this.isForFile && isLiteral(value) && !text.startsWith('"') && datatypeOf(value) !== restricted;
    return isMisread ? `"${lexicalOf(value)}"^^${this.name(datatypeOf(value), 'Datatype')}` : text;
  }

  /** An IRI, a blank node or a literal. */
  term(term: Term, kind?: EntityKind): string {
    if (isLiteral(term)) return writeLiteral(term, (datatype) => this.name(datatype, 'Datatype'));
    return isBlank(term) ? term : this.name(term, kind);
  }

  individual(individual: Term): string {
    return this.term(individual, 'NamedIndividual');
  }

  objectProperty(property: ObjectProperty): string {
    if (typeof property === 'string') return this.name(property, 'ObjectProperty');
    return `inverse (${this.objectProperty(property.property)})`;
  }

  dataProperty(property: Term): string {
    return this.name(property, 'DataProperty');
  }

  /** What an annotated entry starts with, ending in a space; nothing if there are none. */
  annotations(annotations: readonly Annotation[] = []): string {
    if (annotations.length === 0) return '';
    return `Annotations: ${annotations
      .map((each) => this.annotation(each))
      .sort()
      .join(', ')} `;
  }

  annotation({ property, value, annotations }: Annotation): string {
    return `${this.annotations(annotations)}${this.name(property, 'AnnotationProperty')} ${this.term(value)}`;
  }

  classExpression(expression: ClassExpression): string {
    if (typeof expression === 'string') return this.term(expression, 'Class');
    const inner = (each: ClassExpression) => bracketed(each, this.classExpression(each));
    const range = (each: DataRange) => bracketed(each, this.dataRange(each));
    switch (expression.kind) {
      case 'ObjectIntersectionOf':
        return joined(expression.operands.map(inner), 'and');
      case 'ObjectUnionOf':
        return joined(expression.operands.map(inner), 'or');
      case 'ObjectComplementOf':
        return `not ${inner(expression.operand)}`;
      case 'ObjectOneOf':
        return `{${expression.operands.map((each) => this.individual(each)).join(', ')}}`;
      case 'ObjectSomeValuesFrom':
        return `${this.objectProperty(expression.property)} some ${inner(expression.filler)}`;
      case 'ObjectAllValuesFrom':
        return `${this.objectProperty(expression.property)} only ${inner(expression.filler)}`;
      case 'ObjectHasValue':
        return `${this.objectProperty(expression.property)} value ${this.individual(expression.value)}`;
      case 'ObjectHasSelf':
        return `${this.objectProperty(expression.property)} Self`;
      case 'ObjectMinCardinality':
      case 'ObjectMaxCardinality':
      case 'ObjectExactCardinality': {
        const { kind, property, cardinality, filler } = expression;
        return `${this.objectProperty(property)} ${wordFor(kind)} ${cardinality}${filler ? ` ${inner(filler)}` : ''}`;
      }
      case 'DataSomeValuesFrom':
        return `${this.dataProperty(expression.property)} some ${range(expression.filler)}`;
      case 'DataAllValuesFrom':
        return `${this.dataProperty(expression.property)} only ${range(expression.filler)}`;
      case 'DataHasValue':
        return `${this.dataProperty(expression.property)} value ${this.term(expression.value)}`;
      case 'DataMinCardinality':
      case 'DataMaxCardinality':
      case 'DataExactCardinality': {
        const { kind, property, cardinality, filler } = expression;
        return `${this.dataProperty(property)} ${wordFor(kind)} ${cardinality}${filler ? ` ${range(filler)}` : ''}`;
      }
    }
  }

  dataRange(range: DataRange): string {
    if (typeof range === 'string') return this.term(range, 'Datatype');
    const inner = (each: DataRange) => bracketed(each, this.dataRange(each));
    switch (range.kind) {
      case 'DataIntersectionOf':
        return joined(range.operands.map(inner), 'and');
      case 'DataUnionOf':
        return joined(range.operands.map(inner), 'or');
      case 'DataComplementOf':
        return `not ${inner(range.operand)}`;
      case 'DataOneOf':
        return `{${range.operands.map((each) => this.term(each)).join(', ')}}`;
      case 'DatatypeRestriction': {
        const facets = range.facets.map(
          ({ facet, value }) =>
            `${FACET_WORDS.get(facet) ?? this.name(facet)} ${this.facetValue(value, range.datatype)}`,
        );
        return `${this.name(range.datatype, 'Datatype')}[${facets.join(', ')}]`;
      }
    }
  }
}
