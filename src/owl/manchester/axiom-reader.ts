import { capital, listed } from '../../base/wording';
import type { Term } from '../../rdf/term';
import type { Annotation, Axiom, ClassExpression, EntityKind, Individual, ObjectProperty } from '../axiom';
import { type ExpressionReader, kindForValue } from './expression-reader';
import { quoted, type Span, TextFault } from './fault';
import { CHARACTERISTICS, KIND_NAMES } from './keywords';
import { childrenOf, operandOf, operandsOf, type Syntax } from './syntax';

/** What a frame is about. */
export type Subject =
  | { readonly entity: 'Class'; readonly value: ClassExpression }
  | { readonly entity: 'ObjectProperty'; readonly value: ObjectProperty }
  | { readonly entity: 'DataProperty' | 'AnnotationProperty' | 'Datatype' | 'NamedIndividual'; readonly value: Term };

/** For each keyword of a frame, the axiom that one entry under it states. */
type Sections = Readonly<Record<string, (entry: Syntax) => Axiom>>;

export const annotated = (axiom: Axiom, annotations: readonly Annotation[]): Axiom =>
  annotations.length > 0 ? { ...axiom, annotations } : axiom;

export function readSubject(read: ExpressionReader, entity: EntityKind, node: Syntax): Subject {
  if (entity === 'Class') return { entity, value: read.classExpression(node) };
  if (entity === 'ObjectProperty') return { entity, value: read.objectProperty(node) };
  return { entity, value: entity === 'NamedIndividual' ? read.individual(node) : read.named(node, entity) };
}

function classSections(read: ExpressionReader, subject: ClassExpression): Sections {
  const other = (entry: Syntax) => read.classExpression(operandOf(entry));
  return {
    SubClassOf: (entry) => ({ kind: 'SubClassOf', sub: subject, sup: other(entry) }),
    SuperClassOf: (entry) => ({ kind: 'SubClassOf', sub: other(entry), sup: subject }),
    EquivalentTo: (entry) => ({ kind: 'EquivalentClasses', operands: [subject, other(entry)] }),
    DisjointWith: (entry) => ({ kind: 'DisjointClasses', operands: [subject, other(entry)] }),
    HasKey(entry) {
      const properties = operandsOf(entry);
      const data = properties.filter((each) => read.propertyKind(each) === 'DataProperty');
      return {
        kind: 'HasKey',
        class: subject,
        objectProperties: properties.filter((each) => !data.includes(each)).map((each) => read.objectProperty(each)),
        dataProperties: data.map((each) => read.named(each, 'DataProperty')),
      };
    },
  };
}

function objectPropertySections(read: ExpressionReader, property: ObjectProperty): Sections {
  const other = (entry: Syntax) => read.objectProperty(operandOf(entry));
  return {
    Domain: (entry) => ({ kind: 'ObjectPropertyDomain', property, domain: read.classExpression(operandOf(entry)) }),
    Range: (entry) => ({ kind: 'ObjectPropertyRange', property, range: read.classExpression(operandOf(entry)) }),
    SubPropertyOf: (entry) => ({ kind: 'SubObjectPropertyOf', sub: property, sup: other(entry) }),
    SuperPropertyOf: (entry) => ({ kind: 'SubObjectPropertyOf', sub: other(entry), sup: property }),
    EquivalentTo: (entry) => ({ kind: 'EquivalentObjectProperties', operands: [property, other(entry)] }),
    DisjointWith: (entry) => ({ kind: 'DisjointObjectProperties', operands: [property, other(entry)] }),
    InverseOf: (entry) => ({ kind: 'InverseObjectProperties', operands: [property, other(entry)] }),
    SubPropertyChain(entry) {
      const operands = operandsOf(entry).map((each) => read.objectProperty(each));
      return { kind: 'SubObjectPropertyOf', sub: { kind: 'ObjectPropertyChain', operands }, sup: property };
    },
    Characteristics(entry) {
      const word = operandOf(entry);
      const kind = CHARACTERISTICS.get(word.text);
      if (kind) return { kind, property };
      const known = listed([...CHARACTERISTICS.keys()]);
      throw new TextFault(`${quoted(word.text)} is no characteristic. There are ${known}.`, word);
    },
  };
}

function dataPropertySections(read: ExpressionReader, property: Term): Sections {
  const other = (entry: Syntax) => read.named(operandOf(entry), 'DataProperty');
  return {
    Domain: (entry) => ({ kind: 'DataPropertyDomain', property, domain: read.classExpression(operandOf(entry)) }),
    Range: (entry) => ({ kind: 'DataPropertyRange', property, range: read.dataRange(operandOf(entry)) }),
    SubPropertyOf: (entry) => ({ kind: 'SubDataPropertyOf', sub: property, sup: other(entry) }),
    SuperPropertyOf: (entry) => ({ kind: 'SubDataPropertyOf', sub: other(entry), sup: property }),
    EquivalentTo: (entry) => ({ kind: 'EquivalentDataProperties', operands: [property, other(entry)] }),
    DisjointWith: (entry) => ({ kind: 'DisjointDataProperties', operands: [property, other(entry)] }),
    Characteristics(entry) {
      const word = operandOf(entry);
      if (word.text === 'Functional') return { kind: 'FunctionalDataProperty', property };
      throw new TextFault(`A data property can be Functional, but not ${quoted(word.text)}.`, word);
    },
  };
}

function annotationPropertySections(read: ExpressionReader, property: Term): Sections {
  const other = (entry: Syntax) => read.named(operandOf(entry), 'AnnotationProperty');
  return {
    Domain: (entry) => ({ kind: 'AnnotationPropertyDomain', property, domain: read.iri(operandOf(entry)) }),
    Range: (entry) => ({ kind: 'AnnotationPropertyRange', property, range: read.iri(operandOf(entry)) }),
    SubPropertyOf: (entry) => ({ kind: 'SubAnnotationPropertyOf', sub: property, sup: other(entry) }),
    SuperPropertyOf: (entry) => ({ kind: 'SubAnnotationPropertyOf', sub: other(entry), sup: property }),
  };
}

function individualSections(read: ExpressionReader, subject: Individual): Sections {
  const other = (entry: Syntax) => read.individual(operandOf(entry));
  return {
    Types: (entry) => ({ kind: 'ClassAssertion', class: read.classExpression(operandOf(entry)), individual: subject }),
    SameAs: (entry) => ({ kind: 'SameIndividual', operands: [subject, other(entry)] }),
    DifferentFrom: (entry) => ({ kind: 'DifferentIndividuals', operands: [subject, other(entry)] }),
    Facts(entry) {
      const name = operandOf(entry);
      const value = operandOf(entry, 1);
      const sign = childrenOf(entry, 'Operator').length > 0 ? 'Negative' : '';
      if (read.propertyKind(name, kindForValue(value)) === 'DataProperty') {
        const property = read.named(name, 'DataProperty');
        return { kind: `${sign}DataPropertyAssertion`, property, subject, value: read.literal(value) };
      }
      const property = read.objectProperty(name);
      return { kind: `${sign}ObjectPropertyAssertion`, property, subject, value: read.individual(value) };
    },
  };
}

function sectionsOf(read: ExpressionReader, { entity, value }: Subject): Sections {
  switch (entity) {
    case 'Class':
      return classSections(read, value);
    case 'ObjectProperty':
      return objectPropertySections(read, value);
    case 'DataProperty':
      return dataPropertySections(read, value);
    case 'AnnotationProperty':
      return annotationPropertySections(read, value);
    case 'NamedIndividual':
      return individualSections(read, value);
    case 'Datatype':
      return {
        EquivalentTo: (entry) => ({
          kind: 'DatatypeDefinition',
          datatype: value,
          range: read.dataRange(operandOf(entry)),
        }),
      };
  }
}

/** The axioms that the entries under a keyword state of the subject. `place` is where the keyword stands. */
export function readSection(
  read: ExpressionReader,
  subject: Subject,
  keyword: string,
  entries: readonly Syntax[],
  place: Span,
): Axiom[] {
  const { entity, value } = subject;
  if (keyword === 'Annotations' || (keyword === 'DisjointUnionOf' && entity === 'Class')) {
    if (typeof value !== 'string') throw new TextFault(`Only a name can have “${keyword}:”, not an expression.`, place);
    if (keyword === 'Annotations') {
      return entries.map((entry) => ({ kind: 'AnnotationAssertion', subject: value, ...read.annotation(entry) }));
    }
    const operands = entries.map((entry) => read.classExpression(operandOf(entry)));
    const annotations = entries.flatMap((entry) => read.annotationsOn(entry));
    return [annotated({ kind: 'DisjointUnion', class: value, operands }, annotations)];
  }

  const axiomOf = sectionsOf(read, subject)[keyword];
  if (!axiomOf) throw new TextFault(`${capital(KIND_NAMES[entity])} cannot have “${keyword}:”.`, place);
  return entries.map((entry) => annotated(axiomOf(entry), read.annotationsOn(entry)));
}

/** The one axiom that a list such as `DisjointClasses: A, B, C` states. */
export function readGroup(read: ExpressionReader, keyword: string, entries: readonly Syntax[], place: Span): Axiom {
  const members = entries.map((entry) => operandOf(entry));
  const [first] = members;
  if (!first || members.length < 2) throw new TextFault('It takes two or more, with commas between them.', place);

  const annotations = entries.flatMap((entry) => read.annotationsOn(entry));
  if (keyword === 'EquivalentClasses' || keyword === 'DisjointClasses') {
    return annotated({ kind: keyword, operands: members.map((each) => read.classExpression(each)) }, annotations);
  }
  if (keyword === 'SameIndividual' || keyword === 'DifferentIndividuals') {
    return annotated({ kind: keyword, operands: members.map((each) => read.individual(each)) }, annotations);
  }

  const relation = keyword === 'EquivalentProperties' ? 'Equivalent' : 'Disjoint';
  const shown = members.map((each) => read.knownKind(each)).find(Boolean);
  const axiom: Axiom =
    read.propertyKind(first, shown) === 'DataProperty'
      ? { kind: `${relation}DataProperties`, operands: members.map((each) => read.named(each, 'DataProperty')) }
      : { kind: `${relation}ObjectProperties`, operands: members.map((each) => read.objectProperty(each)) };
  return annotated(axiom, annotations);
}
