import { listed } from '../../base/wording';
import { type Iri, type Term, tagged } from '../../rdf/term';
import type {
  Annotation,
  ClassExpression,
  DataRange,
  EntityKind,
  Facet,
  Individual,
  Literal,
  ObjectProperty,
} from '../axiom';
import { typedLiteral } from '../syntax/tree';
import { quoted, TextFault } from './fault';
import { FACETS, KIND_NAMES } from './keywords';
import { bareLiteral, unquote } from './literals';
import type { NameReader } from './names';
import { childrenOf, operandOf, operandsOf, type Syntax } from './syntax';

export type PropertyKind = 'ObjectProperty' | 'DataProperty';

const PROPERTY_KINDS: readonly PropertyKind[] = ['ObjectProperty', 'DataProperty'];
const BOUNDS: Readonly<Record<string, 'Min' | 'Max' | 'Exact'>> = { min: 'Min', max: 'Max', exactly: 'Exact' };

const isBlankName = (node: Syntax) => node.type === 'Name' && node.text.startsWith('_:');
const isValue = (node: Syntax) => node.type === 'Literal' || bareLiteral(node.text) !== undefined;

/** The kind of property that can have this individual or value. */
export const kindForValue = (node: Syntax): PropertyKind => (isValue(node) ? 'DataProperty' : 'ObjectProperty');

const misplaced = (node: Syntax, wanted: string) =>
  new TextFault(`Expected ${wanted}, but found ${quoted(node.text)}.`, node);

/** Gives syntax its meaning. Every method throws a `TextFault` for syntax of another sort than it reads. */
export class ExpressionReader {
  constructor(readonly names: NameReader) {}

  named(node: Syntax, kind: EntityKind): Iri {
    if (node.type === 'Bracketed') return this.named(operandOf(node), kind);
    if (node.type !== 'Name' || isBlankName(node)) throw misplaced(node, `the name of ${KIND_NAMES[kind]}`);
    if (isValue(node) && !this.names.kindsOf(node).includes(kind)) throw misplaced(node, KIND_NAMES[kind]);
    return this.names.entity(node, [kind]).iri;
  }

  iri(node: Syntax): Iri {
    if (node.type !== 'Name' || isBlankName(node)) throw misplaced(node, 'a name or an IRI');
    return this.names.iri(node);
  }

  individual(node: Syntax): Individual {
    return isBlankName(node) ? this.names.blank(node) : this.named(node, 'NamedIndividual');
  }

  literal(node: Syntax): Literal {
    if (node.type !== 'Literal') {
      const value = bareLiteral(node.text);
      if (!value) throw misplaced(node, 'a number, or a text in double quotes');
      return value;
    }
    const text = unquote(operandOf(node).text);
    const suffix = node.children[1];
    if (suffix?.type === 'Language') return tagged(text, suffix.text.slice(1));
    return typedLiteral(text, suffix && this.named(suffix, 'Datatype'));
  }

  objectProperty(node: Syntax): ObjectProperty {
    if (node.type === 'Bracketed') return this.objectProperty(operandOf(node));
    if (node.type !== 'Inverse') return this.named(node, 'ObjectProperty');
    const property = this.objectProperty(operandOf(node));
    return typeof property === 'string' ? { kind: 'ObjectInverseOf', property } : property.property;
  }

  /** The annotations that an entry, or an annotation, starts with. */
  annotationsOn(node: Syntax): Annotation[] {
    return childrenOf(node, 'Annotations').flatMap((list) => operandsOf(list).map((each) => this.annotation(each)));
  }

  annotation(node: Syntax): Annotation {
    const annotations = this.annotationsOn(node);
    const property = this.named(operandOf(node), 'AnnotationProperty');
    return { property, value: this.term(operandOf(node, 1)), ...(annotations.length > 0 && { annotations }) };
  }

  private term(node: Syntax): Term {
    if (isValue(node)) return this.literal(node);
    return isBlankName(node) ? this.names.blank(node) : this.iri(node);
  }

  /** The kind of a property, where its name alone shows it. */
  knownKind(node: Syntax): PropertyKind | undefined {
    if (node.type !== 'Name') return 'ObjectProperty';
    const known = this.names.kindsOf(node);
    const kinds = PROPERTY_KINDS.filter((kind) => known.includes(kind));
    return kinds.length === 1 ? kinds[0] : undefined;
  }

  /** By its name, else by what its use shows. */
  propertyKind(node: Syntax, shown?: PropertyKind): PropertyKind {
    const kind = this.knownKind(node) ?? shown ?? this.names.entity(node, PROPERTY_KINDS).entity;
    return kind === 'DataProperty' ? kind : 'ObjectProperty';
  }

  /** The kind of property that can have this class expression or data range as its filler, if that shows. */
  kindForFiller(node: Syntax): PropertyKind | undefined {
    if (node.type === 'Faceted') return 'DataProperty';
    if (node.type === 'Restriction') return 'ObjectProperty';
    if (node.type === 'OneOf') return kindForValue(operandOf(node));
    if (node.type !== 'Name')
      return operandsOf(node)
        .map((each) => this.kindForFiller(each))
        .find(Boolean);

    const kinds = this.names.kindsOf(node);
    if (kinds.includes('Class') === kinds.includes('Datatype')) return undefined;
    return kinds.includes('Class') ? 'ObjectProperty' : 'DataProperty';
  }

  classExpression(node: Syntax): ClassExpression {
    const operands = () => operandsOf(node).map((each) => this.classExpression(each));
    switch (node.type) {
      case 'Name':
        return this.named(node, 'Class');
      case 'Bracketed':
        return this.classExpression(operandOf(node));
      case 'And':
        return { kind: 'ObjectIntersectionOf', operands: operands() };
      case 'Or':
        return { kind: 'ObjectUnionOf', operands: operands() };
      case 'Not':
        return { kind: 'ObjectComplementOf', operand: this.classExpression(operandOf(node)) };
      case 'OneOf':
        return { kind: 'ObjectOneOf', operands: operandsOf(node).map((each) => this.individual(each)) };
      case 'Restriction':
        return this.restriction(node);
      default:
        throw misplaced(node, 'a class');
    }
  }

  private restriction(node: Syntax): ClassExpression {
    const subject = operandOf(node);
    const operator = childrenOf(node, 'Operator').at(-1)?.text ?? '';
    if (operator === 'Self') return { kind: 'ObjectHasSelf', property: this.objectProperty(subject) };

    const argument = operandOf(node, 1);
    const bound = BOUNDS[operator];
    if (bound) return this.cardinality(bound, subject, argument, operandsOf(node)[2]);

    if (operator === 'value') {
      return this.propertyKind(subject, kindForValue(argument)) === 'DataProperty'
        ? { kind: 'DataHasValue', property: this.named(subject, 'DataProperty'), value: this.literal(argument) }
        : { kind: 'ObjectHasValue', property: this.objectProperty(subject), value: this.individual(argument) };
    }

    const kind = operator === 'some' ? 'SomeValuesFrom' : 'AllValuesFrom';
    return this.propertyKind(subject, this.kindForFiller(argument)) === 'DataProperty'
      ? { kind: `Data${kind}`, property: this.named(subject, 'DataProperty'), filler: this.dataRange(argument) }
      : { kind: `Object${kind}`, property: this.objectProperty(subject), filler: this.classExpression(argument) };
  }

  private cardinality(
    bound: 'Min' | 'Max' | 'Exact',
    subject: Syntax,
    count: Syntax,
    filler?: Syntax,
  ): ClassExpression {
    const cardinality = Number(count.text);
    if (!/^\d+$/.test(count.text) || !Number.isSafeInteger(cardinality)) throw misplaced(count, 'a whole number');

    if (this.propertyKind(subject, filler && this.kindForFiller(filler)) === 'DataProperty') {
      const property = this.named(subject, 'DataProperty');
      return {
        kind: `Data${bound}Cardinality`,
        cardinality,
        property,
        ...(filler && { filler: this.dataRange(filler) }),
      };
    }
    return {
      kind: `Object${bound}Cardinality`,
      cardinality,
      property: this.objectProperty(subject),
      ...(filler && { filler: this.classExpression(filler) }),
    };
  }

  dataRange(node: Syntax): DataRange {
    const operands = () => operandsOf(node).map((each) => this.dataRange(each));
    switch (node.type) {
      case 'Name':
        return this.named(node, 'Datatype');
      case 'Bracketed':
        return this.dataRange(operandOf(node));
      case 'And':
        return { kind: 'DataIntersectionOf', operands: operands() };
      case 'Or':
        return { kind: 'DataUnionOf', operands: operands() };
      case 'Not':
        return { kind: 'DataComplementOf', operand: this.dataRange(operandOf(node)) };
      case 'OneOf':
        return { kind: 'DataOneOf', operands: operandsOf(node).map((each) => this.literal(each)) };
      case 'Faceted':
        return {
          kind: 'DatatypeRestriction',
          datatype: this.named(operandOf(node), 'Datatype'),
          facets: childrenOf(node, 'Facet').map((each) => this.facet(each)),
        };
      default:
        throw misplaced(node, 'a datatype');
    }
  }

  private facet(node: Syntax): Facet {
    const name = operandOf(node);
    const facet = FACETS.get(name.text);
    if (!facet) throw new TextFault(`${quoted(name.text)} is no facet. There are ${listed([...FACETS.keys()])}.`, name);
    return { facet, value: this.literal(operandOf(node, 1)) };
  }
}
