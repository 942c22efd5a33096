import type { Axiom, ClassExpression, EntityKind, ObjectProperty } from '../axiom';
import type { ExpressionWriter } from './expression-writer';
import type { GroupKeyword, SectionKeyword } from './keywords';

/** An axiom as it stands in the frame of its subject. */
export interface FrameEntry {
  /** Undefined for an annotation, which fits a frame of any kind. */
  readonly entity: EntityKind | undefined;
  readonly subject: ClassExpression | ObjectProperty;
  readonly keyword: SectionKeyword;
  /** What follows the keyword, without the axiom's annotations. */
  readonly text: string;
}

/** An axiom as a list that stands by itself. */
export interface GroupEntry {
  readonly entity: EntityKind;
  readonly members: readonly (ClassExpression | ObjectProperty)[];
  readonly keyword: GroupKeyword;
  readonly text: string;
}

export type Entry = FrameEntry | GroupEntry;

/** The ways to write an axiom, the usual one first. A declaration has none: it is a frame. */
export function entriesOf(axiom: Axiom, write: ExpressionWriter): Entry[] {
  const asClass = (each: ClassExpression) => write.classExpression(each);
  const asRole = (each: ObjectProperty) => write.objectProperty(each);
  const asData = (each: string) => write.dataProperty(each);
  const asIndividual = (each: string) => write.individual(each);

  const under = (
    entity: EntityKind | undefined,
    subject: FrameEntry['subject'],
    keyword: SectionKeyword,
    text: string,
  ) => [{ entity, subject, keyword, text }];

  /** Two operands can each have the other in their frame. Any number can be a list. */
  function symmetric<T extends FrameEntry['subject']>(
    entity: EntityKind,
    members: readonly T[],
    spell: (member: T) => string,
    keyword: SectionKeyword,
    group?: GroupKeyword,
  ): Entry[] {
    const [first, second] = members;
    if (first === undefined || second === undefined) return [];
    const pair = [...under(entity, first, keyword, spell(second)), ...under(entity, second, keyword, spell(first))];
    const list = group ? [{ entity, members, keyword: group, text: members.map(spell).join(', ') }] : [];
    return members.length === 2 ? [...pair, ...list] : list;
  }

  switch (axiom.kind) {
    case 'Declaration':
      return [];
    case 'SubClassOf':
      return under('Class', axiom.sub, 'SubClassOf', asClass(axiom.sup));
    case 'EquivalentClasses':
      return symmetric('Class', axiom.operands, asClass, 'EquivalentTo', axiom.kind);
    case 'DisjointClasses':
      return symmetric('Class', axiom.operands, asClass, 'DisjointWith', axiom.kind);
    case 'DisjointUnion':
      return under('Class', axiom.class, 'DisjointUnionOf', axiom.operands.map(asClass).join(', '));
    case 'HasKey': {
      const properties = [...axiom.objectProperties.map(asRole), ...axiom.dataProperties.map(asData)];
      return under('Class', axiom.class, 'HasKey', properties.join(', '));
    }
    case 'SubObjectPropertyOf': {
      const { sub, sup } = axiom;
      return typeof sub === 'object' && sub.kind === 'ObjectPropertyChain'
        ? under('ObjectProperty', sup, 'SubPropertyChain', sub.operands.map(asRole).join(' o '))
        : under('ObjectProperty', sub, 'SubPropertyOf', asRole(sup));
    }
    case 'EquivalentObjectProperties':
      return symmetric('ObjectProperty', axiom.operands, asRole, 'EquivalentTo', 'EquivalentProperties');
    case 'DisjointObjectProperties':
      return symmetric('ObjectProperty', axiom.operands, asRole, 'DisjointWith', 'DisjointProperties');
    case 'InverseObjectProperties':
      return symmetric('ObjectProperty', axiom.operands, asRole, 'InverseOf');
    case 'ObjectPropertyDomain':
      return under('ObjectProperty', axiom.property, 'Domain', asClass(axiom.domain));
    case 'ObjectPropertyRange':
      return under('ObjectProperty', axiom.property, 'Range', asClass(axiom.range));
    case 'FunctionalObjectProperty':
    case 'InverseFunctionalObjectProperty':
    case 'ReflexiveObjectProperty':
    case 'IrreflexiveObjectProperty':
    case 'SymmetricObjectProperty':
    case 'AsymmetricObjectProperty':
    case 'TransitiveObjectProperty':
      return under('ObjectProperty', axiom.property, 'Characteristics', axiom.kind.replace('ObjectProperty', ''));
    case 'SubDataPropertyOf':
      return under('DataProperty', axiom.sub, 'SubPropertyOf', asData(axiom.sup));
    case 'EquivalentDataProperties':
      return symmetric('DataProperty', axiom.operands, asData, 'EquivalentTo', 'EquivalentProperties');
    case 'DisjointDataProperties':
      return symmetric('DataProperty', axiom.operands, asData, 'DisjointWith', 'DisjointProperties');
    case 'DataPropertyDomain':
      return under('DataProperty', axiom.property, 'Domain', asClass(axiom.domain));
    case 'DataPropertyRange':
      return under('DataProperty', axiom.property, 'Range', write.dataRange(axiom.range));
    case 'FunctionalDataProperty':
      return under('DataProperty', axiom.property, 'Characteristics', 'Functional');
    case 'DatatypeDefinition':
      return under('Datatype', axiom.datatype, 'EquivalentTo', write.dataRange(axiom.range));
    case 'SameIndividual':
      return symmetric('NamedIndividual', axiom.operands, asIndividual, 'SameAs', axiom.kind);
    case 'DifferentIndividuals':
      return symmetric('NamedIndividual', axiom.operands, asIndividual, 'DifferentFrom', axiom.kind);
    case 'ClassAssertion':
      return under('NamedIndividual', axiom.individual, 'Types', asClass(axiom.class));
    case 'ObjectPropertyAssertion':
      return under('NamedIndividual', axiom.subject, 'Facts', `${asRole(axiom.property)} ${asIndividual(axiom.value)}`);
    case 'NegativeObjectPropertyAssertion':
      return under(
        'NamedIndividual',
        axiom.subject,
        'Facts',
        `not ${asRole(axiom.property)} ${asIndividual(axiom.value)}`,
      );
    case 'DataPropertyAssertion':
      return under('NamedIndividual', axiom.subject, 'Facts', `${asData(axiom.property)} ${write.term(axiom.value)}`);
    case 'NegativeDataPropertyAssertion':
      return under(
        'NamedIndividual',
        axiom.subject,
        'Facts',
        `not ${asData(axiom.property)} ${write.term(axiom.value)}`,
      );
    case 'AnnotationAssertion':
      return under(
        undefined,
        axiom.subject,
        'Annotations',
        write.annotation({ property: axiom.property, value: axiom.value }),
      );
    case 'SubAnnotationPropertyOf':
      return under('AnnotationProperty', axiom.sub, 'SubPropertyOf', write.name(axiom.sup, 'AnnotationProperty'));
    case 'AnnotationPropertyDomain':
      return under('AnnotationProperty', axiom.property, 'Domain', write.term(axiom.domain));
    case 'AnnotationPropertyRange':
      return under('AnnotationProperty', axiom.property, 'Range', write.term(axiom.range));
  }
}

function writeSubject({ entity, subject }: FrameEntry, write: ExpressionWriter): string {
  if (typeof subject === 'string') return write.term(subject, entity);
  return subject.kind === 'ObjectInverseOf' ? write.objectProperty(subject) : write.classExpression(subject);
}

/** Protégé shows these without a colon. */
const INFIX: ReadonlySet<string> = new Set(['SubClassOf', 'EquivalentTo', 'DisjointWith']);

/** The whole axiom in one line, without its annotations. */
export function writeEntry(entry: Entry, write: ExpressionWriter): string {
  const { keyword, text } = entry;
  if ('members' in entry) return `${keyword}: ${text}`;
  return `${writeSubject(entry, write)} ${keyword}${INFIX.has(keyword) ? '' : ':'} ${text}`;
}
