import type { Statement, Statements } from '../../graphol/codes/statements';
import { namespaceOf } from '../../graphol/iri';
import type { NamedKind } from '../../graphol/terms/usage';
import type { Axiom } from '../../owl/axiom';
import { compact, localName, type Prefixes } from '../../rdf/prefixes';
import { type Iri, isLiteral, languageOf, lexicalOf, type Term } from '../../rdf/term';
import { owl, rdfs, skos } from '../../rdf/vocabulary';
import type { Module } from '../project';
import type { Column, TextColumn } from './columns';

/** RDF Schema has properties that are of none of OWL's kinds. */
export type RowKind = NamedKind | 'rdf-property';

/** What an edit does to the axioms behind a table. */
export interface Change {
  readonly removed?: readonly Axiom[];
  readonly added?: readonly Axiom[];
  /** Each new axiom takes the place of the old one. */
  readonly replaced?: readonly (readonly [old: Axiom, next: Axiom])[];
}

export interface NewRow {
  readonly iri: Iri;
  readonly kind: RowKind;
  readonly hasParents: boolean;
}

/** A term's link to one of its parents, or a code's to a broader one. */
export interface Parent {
  readonly iri: Iri;
  readonly statement: Statement;
}

/** Terms as rows: those of a module, or the codes of one list. What differs between the two is in its functions. */
export interface TermTable {
  readonly title: string;
  readonly noun: 'term' | 'code';
  /** What holds its statements. Undefined for the project's data. */
  readonly module: Module | undefined;
  readonly statements: Statements;
  readonly rows: readonly Iri[];
  readonly columns: readonly Column[];
  readonly prefixes: Prefixes;
  /** Names in it need no prefix. */
  readonly namespace: Iri;
  /** What the name of a new row has before its code. */
  readonly codePrefix: string;
  /** That of a text which names none. */
  readonly language: string;
  /** A cell shows the first that has a text in its language. */
  readonly labelProperties: readonly Iri[];
  /** The rows, and the terms elsewhere that may be their parents. */
  readonly candidates: readonly Iri[];
  /** What it adds stays off the diagrams. */
  readonly isUndrawn: boolean;
  readonly kindsOf: (iri: Iri) => readonly RowKind[];
  readonly parentsOf: (iri: Iri) => readonly Parent[];
  /** Adds and removes parents of a row, which may be a new one. */
  readonly link: (row: NewRow, added: readonly Iri[], removed: readonly Parent[]) => Change;
  readonly create: (rows: readonly NewRow[]) => Change;
  /** The axiom that gives a row a value. */
  readonly assert: (subject: Iri, property: Iri, value: Term) => Axiom;
}

export const KIND_TITLES: Readonly<Record<RowKind, string>> = {
  concept: 'Class',
  role: 'Property',
  attribute: 'Attribute',
  individual: 'Individual',
  'value-domain': 'Datatype',
  'annotation-property': 'Annotation property',
  'rdf-property': 'RDF property',
};

export const TERM_STATUS = 'http://www.w3.org/2003/06/sw-vocab-status/ns#term_status';
const DEFINITIONS = [skos('definition'), rdfs('comment')];

/** The properties whose values a column shows. */
export function propertiesOf(
  table: Pick<TermTable, 'labelProperties'>,
  { field }: Pick<Column, 'field'>,
): readonly Iri[] {
  if (field === 'label') return table.labelProperties;
  if (field === 'definition') return DEFINITIONS;
  if (field === 'code') return [skos('notation')];
  if (field === 'status') return [TERM_STATUS];
  return field === 'retired' ? [owl('deprecated')] : [];
}

const tagOf = (value: Term) => languageOf(value)?.toLowerCase() ?? '';

/** The values that belong in a cell. It shows and edits the first. */
export function valuesIn(table: TermTable, iri: Iri, column: Column): Statement[] {
  const fits = ({ value }: Statement) =>
    isLiteral(value) && (!('language' in column) || tagOf(value) === column.language);
  return propertiesOf(table, column).flatMap((property) => table.statements.about(iri, property).filter(fits));
}

/** A label and a definition column for each language in use, the table's own first, and for the `wanted` ones. */
export function textColumns(
  table: Pick<TermTable, 'statements' | 'rows' | 'labelProperties' | 'language'>,
  wanted: readonly string[],
): TextColumn[] {
  const rows = new Set(table.rows);
  const languagesOf = (field: TextColumn['field']) =>
    propertiesOf(table, { field })
      .flatMap(table.statements.using)
      .filter(({ subject, value }) => rows.has(subject) && isLiteral(value))
      .map(({ value }) => tagOf(value));
  const used = new Set([...languagesOf('label'), ...languagesOf('definition')]);
  const own = table.language.toLowerCase();
  const isOwnShown = used.has(own) || used.size === 0 || !used.has('');
  const languages = [...new Set([...(isOwnShown ? [own] : []), ...[...new Set([...used, ...wanted])].sort()])];
  return (['label', 'definition'] as const).flatMap((field) => languages.map((language) => ({ field, language })));
}

/** Bare in the table's namespace, else with a prefix, else the whole IRI in angle brackets. */
export function nameIn({ namespace, prefixes }: Pick<TermTable, 'namespace' | 'prefixes'>, iri: Iri): string {
  const name = localName(iri);
  const short = namespaceOf(iri) === namespace && name !== iri ? name : compact(iri, prefixes);
  return short && !/[,;|]/.test(short) ? short : `<${iri}>`;
}

/** Without what a spreadsheet would not give back: outer spaces, carriage returns and control characters. */
export const cleanText = (text: string): string =>
  text
    .replace(/\r*\n|\r/g, '\n')
    .replace(/[^\P{Cc}\n\t]/gu, '')
    .trim();

export const isRetired = (table: TermTable, iri: Iri): boolean =>
  valuesIn(table, iri, { field: 'retired' }).some(({ value }) => /^(true|1)$/i.test(lexicalOf(value).trim()));

export const parentIris = (table: TermTable, iri: Iri): Iri[] => [
  ...new Set(table.parentsOf(iri).map((parent) => parent.iri)),
];

export function cellText(table: TermTable, iri: Iri, column: Column): string {
  switch (column.field) {
    case 'iri':
      return iri;
    case 'name':
      return nameIn(table, iri);
    case 'kind':
      return table
        .kindsOf(iri)
        .map((kind) => KIND_TITLES[kind])
        .join(', ');
    case 'parents':
    case 'broader':
      return parentIris(table, iri)
        .map((parent) => nameIn(table, parent))
        .sort()
        .join(', ');
    case 'retired':
      return isRetired(table, iri) ? 'yes' : '';
    default: {
      const [first] = valuesIn(table, iri, column);
      return first ? cleanText(lexicalOf(first.value)) : '';
    }
  }
}
