import type { Axiom, ClassExpression, EntityKind } from '../axiom';
import type { Entity } from '../signature';
import { readGroup, readSection, readSubject } from './axiom-reader';
import { ExpressionReader } from './expression-reader';
import { TextFault } from './fault';
import { GROUPS, type GroupKeyword, type SectionKeyword } from './keywords';
import type { NameReader } from './names';
import { keywordOf, operandOf, operandsOf, parse, type Syntax, type Top } from './syntax';

// Reads what is typed into a field: one expression, the entries under one keyword, or a whole axiom.

export type Parsed<T> = { readonly ok: true; readonly value: T } | { readonly ok: false; readonly fault: TextFault };

function attempt<T>(
  text: string,
  top: Top,
  names: NameReader,
  use: (root: Syntax, read: ExpressionReader) => T,
): Parsed<T> {
  try {
    return { ok: true, value: use(parse(text, top), new ExpressionReader(names)) };
  } catch (fault) {
    if (fault instanceof TextFault) return { ok: false, fault };
    throw fault;
  }
}

function onlyExpression(root: Syntax): Syntax {
  const second = root.children[1];
  if (second) throw new TextFault('It takes one expression. Join several with “and” or “or”.', second);
  const item = operandOf(root);
  if (item.children.length > 1) throw new TextFault('An expression cannot have annotations.', item);
  return operandOf(item);
}

export const parseClassExpression = (text: string, names: NameReader): Parsed<ClassExpression> =>
  attempt(text, 'Items', names, (root, read) => read.classExpression(onlyExpression(root)));

const TOPS: Readonly<Partial<Record<string, Top>>> = { Facts: 'Facts', HasKey: 'Keys', SubPropertyChain: 'Chains' };

/** The grammar's rule for what follows a keyword. */
export const topFor = (keyword: SectionKeyword | GroupKeyword): Top => TOPS[keyword] ?? 'Items';

/** The axioms that the text states when it follows the keyword in the term's frame. */
export function parseEntries(
  text: string,
  { entity, iri }: Entity,
  keyword: SectionKeyword | GroupKeyword,
  names: NameReader,
): Parsed<Axiom[]> {
  return attempt(text, topFor(keyword), names, (root, read) =>
    GROUPS.some((group) => group === keyword)
      ? [readGroup(read, keyword, root.children, root)]
      : readSection(read, { entity, value: iri }, keyword, root.children, root),
  );
}

const PROPERTIES: readonly EntityKind[] = ['ObjectProperty', 'DataProperty', 'AnnotationProperty'];

/** What can have a keyword, where that is not a class alone. */
const SUBJECTS: Readonly<Record<string, readonly EntityKind[]>> = {
  EquivalentTo: ['Class', 'ObjectProperty', 'DataProperty', 'Datatype'],
  DisjointWith: ['Class', 'ObjectProperty', 'DataProperty'],
  SubPropertyOf: PROPERTIES,
  SuperPropertyOf: PROPERTIES,
  Domain: PROPERTIES,
  Range: PROPERTIES,
  Characteristics: ['ObjectProperty', 'DataProperty'],
  InverseOf: ['ObjectProperty'],
  SubPropertyChain: ['ObjectProperty'],
  Types: ['NamedIndividual'],
  Facts: ['NamedIndividual'],
  SameAs: ['NamedIndividual'],
  DifferentFrom: ['NamedIndividual'],
};

function subjectKind(node: Syntax, keyword: string, names: NameReader): EntityKind {
  const kinds = SUBJECTS[keyword] ?? ['Class'];
  if (node.type === 'Bracketed') return subjectKind(operandOf(node), keyword, names);
  if (node.type === 'Name' && kinds.length > 1) return names.entity(node, kinds).entity;
  return node.type === 'Inverse' && kinds.includes('ObjectProperty') ? 'ObjectProperty' : (kinds[0] ?? 'Class');
}

/** A subject, a keyword and its entries, as in `carries some Load SubClassOf Wagon`; or a list such as `DisjointClasses: …`. */
export function parseAxioms(text: string, names: NameReader): Parsed<Axiom[]> {
  return attempt(text, 'Axiom', names, (root, read) => {
    const first = operandOf(root);
    if (first.type === 'Group') return [readGroup(read, keywordOf(first), operandsOf(first), first)];

    const section = operandOf(root, 1);
    const keyword = keywordOf(section);
    const subject = readSubject(read, subjectKind(first, keyword, names), first);
    return readSection(read, subject, keyword, operandsOf(section), section);
  });
}
