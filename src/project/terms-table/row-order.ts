import { alphabet } from '../../base/alphabet';
import { byIdentity } from '../../base/memo';
import { searchKey } from '../../base/wording';
import type { Iri } from '../../rdf/term';
import { cellText } from './cells';
import { type Column, headingOf } from './columns';
import type { TermTable } from './table';

export interface RowChoice {
  /** Words that the row has in any of its cells. */
  readonly search: string;
  /** The heading of a column in which the row has nothing. */
  readonly missing: string | undefined;
  readonly sort: { readonly heading: string; readonly isDescending: boolean };
}

const searchTexts = byIdentity((table: TermTable) => {
  const textOf = (iri: Iri) => searchKey(table.columns.map((column) => cellText(table, iri, column)).join(' '));
  return new Map(table.rows.map((iri) => [iri, textOf(iri)]));
});

/** The rows to show, in order. Empty cells sort last either way. */
export function chooseRows(table: TermTable, { search, missing, sort }: RowChoice): Iri[] {
  const columnOf = (heading: string | undefined) => table.columns.find((column) => headingOf(column) === heading);
  const lacking = columnOf(missing);
  const words = searchKey(search).split(/\s+/).filter(Boolean);
  const hasWords = (iri: Iri) => words.every((word) => searchTexts(table).get(iri)?.includes(word));
  const by: Column = columnOf(sort.heading) ?? { field: 'name' };
  const direction = sort.isDescending ? -1 : 1;
  return table.rows
    .filter((iri) => (!lacking || cellText(table, iri, lacking) === '') && hasWords(iri))
    .map((iri) => ({ iri, text: cellText(table, iri, by) }))
    .sort(
      (a, b) =>
        Number(a.text === '') - Number(b.text === '') ||
        direction * alphabet.compare(a.text, b.text) ||
        alphabet.compare(a.iri, b.iri),
    )
    .map(({ iri }) => iri);
}

/**
 * The shown rows after an edit. None moves or hides while the user works on it: new rows go last, and where as many
 * rows came as went, which is what a rename does, they take those rows' places.
 */
export function followRows(shown: readonly Iri[], before: TermTable, after: TermTable): Iri[] {
  const had = new Set(before.rows);
  const has = new Set(after.rows);
  const gone = before.rows.filter((iri) => !has.has(iri));
  const added = after.rows.filter((iri) => !had.has(iri));
  if (gone.length !== added.length) return [...shown.filter((iri) => has.has(iri)), ...added];
  const renamed = new Map(gone.map((iri, at) => [iri, added[at] ?? iri]));
  return shown.map((iri) => renamed.get(iri) ?? iri);
}
