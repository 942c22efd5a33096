import type { Sheet } from '../../rail/exchange/tables/layout';
import { type Column, columnUnder, type Field, headingOf, languageTagOf } from './columns';
import type { TermTable } from './table';

/** A title and a few remarks may stand above the headings. */
export const HEADING_ROWS = 20;
const KEYS: readonly Field[] = ['iri', 'name', 'code', 'label'];

export interface Headings {
  /** The index of their row, and of the first row under them. */
  readonly at: number;
  readonly end: number;
  readonly texts: readonly string[];
  readonly columns: readonly (Column | undefined)[];
  /** How many of the table's columns they name. */
  readonly count: number;
}

function columnFor(table: TermTable, heading: string): Column | undefined {
  const [usual = table.language] = table.columns.flatMap((each) => ('language' in each ? each.language : []));
  const column = heading.length < 60 ? columnUnder(heading, table.columns, usual) : undefined;
  const isCodes = table.noun === 'code';
  if (column?.field === 'parents' || column?.field === 'broader') return { field: isCodes ? 'broader' : 'parents' };
  return column?.field === (isCodes ? 'kind' : 'code') ? undefined : column;
}

/** Where “Label” stands over “de” and “fr”, the two rows make one of headings. */
function withLanguages(table: TermTable, upper: readonly string[], lower: readonly string[]): string[] | undefined {
  const joined = lower.map((text, at) => {
    if (text === '' || text === upper[at]) return upper[at] ?? '';
    const above = upper.slice(0, at + 1).findLast(Boolean) ?? '';
    const isOverTexts = 'language' in (columnFor(table, above) ?? {});
    const heading = `${above} (${text})`;
    return isOverTexts && languageTagOf(text) && columnFor(table, heading) ? heading : undefined;
  });
  const spans = lower.some((text, at) => text !== '' && !upper[at]);
  return spans && joined.every((heading) => heading !== undefined) ? joined : undefined;
}

function headingsIn(table: TermTable, texts: readonly string[], at: number, end: number): Headings {
  const columns = texts.map((heading) => columnFor(table, heading));
  const hasKey = columns.some((column) => column && KEYS.includes(column.field));
  const count = hasKey ? new Set(columns.flatMap((each) => (each ? headingOf(each) : []))).size : 0;
  return { at, end, texts, columns, count };
}

/** The row with the most known headings, of which one tells the terms apart. */
export function headingsOf(table: TermTable, { rows }: Sheet): Headings | undefined {
  const [best] = rows
    .slice(0, HEADING_ROWS)
    .map((row, at) => headingsIn(table, row, at, at + 1))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count);
  const joined = best && withLanguages(table, best.texts, rows[best.end] ?? []);
  return best && joined ? headingsIn(table, joined, best.at, best.end + 1) : best;
}
