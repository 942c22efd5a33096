import { addTo, byIdentity } from '../../base/memo';
import type { Statement } from '../../graphol/codes/statements';
import { namespaceOf } from '../../graphol/iri';
import { DEFINITIONS } from '../../graphol/names';
import { compact, localName } from '../../rdf/prefixes';
import { type Iri, isLiteral, languageOf, lexicalOf, type Term } from '../../rdf/term';
import { owl, skos } from '../../rdf/vocabulary';
import type { Column, TextColumn } from './columns';
import { KIND_TITLES, type TermTable } from './table';

const TERM_STATUS = 'http://www.w3.org/2003/06/sw-vocab-status/ns#term_status';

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

/** A label and a definition column for each of the `wanted` languages, in their order, and for each other one in use. */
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
  const tags = [...languagesOf('label'), ...languagesOf('definition')];
  const tagged = [...new Set(tags)].filter((tag) => tag !== '').sort();
  const untagged = tags.filter((tag) => tag === '').length;
  const own = table.language.toLowerCase();
  const usual = untagged > tags.length / 2 ? '' : own;
  const languages = [...new Set([...wanted, usual, ...tagged, ...(untagged > 0 ? [''] : [])])];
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

/** A parent as its cell shows it: a code by its notation where that can mean nothing else, and any other by its name. */
export function parentText(table: TermTable, iri: Iri): string {
  const [code] = table.noun === 'code' ? valuesIn(table, iri, { field: 'code' }) : [];
  if (!code) return nameIn(table, iri);
  const text = cleanText(lexicalOf(code.value));
  const isPlain = /^[^,;|<\n][^,;|\n]*$/.test(text);
  return isPlain && codeHolders(table).get(text)?.join() === iri ? text : nameIn(table, iri);
}

/** The rows that have each text as a code or as their name. */
const codeHolders = byIdentity((table: TermTable) => {
  const holders = new Map<string, Iri[]>();
  for (const iri of table.rows) {
    const codes = valuesIn(table, iri, { field: 'code' }).map(({ value }) => cleanText(lexicalOf(value)));
    for (const text of new Set([...codes, nameIn(table, iri)])) addTo(holders, text, iri);
  }
  return holders;
});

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
        .map((parent) => parentText(table, parent))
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
