import type { Intake } from '../intake';
import { Question } from '../source';
import { type Cells, guessLayout, type Layout, missingFrom, type Sheet, TABLES, type TableKind } from './layout';
import type { Row } from './table';
import { TABLE_CODECS } from './tables';

export const titleOf = (fileName: string, sheet: Sheet): string =>
  sheet.name ? `${fileName}, ${sheet.name}` : fileName;

const isFilled = (row: readonly string[]) => row.some(Boolean);

export function takeSheets(intake: Intake, sheets: readonly Sheet[], fileName: string): void {
  const laid = sheets
    .filter(({ rows }) => rows.some(isFilled))
    .map((sheet) => ({ sheet, layout: intake.options.layouts?.[titleOf(fileName, sheet)] ?? guessLayout(sheet) }));
  if (laid.every(({ layout }) => !layout.kind)) {
    throw new Question(
      'layouts',
      'No row near the top has headings that are known, such as train, date, location, arrival, departure.',
    );
  }
  for (const { sheet, layout } of laid) {
    const missing = missingFrom(layout);
    if (missing) throw new Question('layouts', `No column holds the ${missing}.`);
    const unused = (sheet.rows[layout.header] ?? []).filter((heading, at) => heading && !layout.fields[at]);
    if (!layout.kind) intake.notes.push(`The sheet “${sheet.name}” has no headings that are known, and is left out.`);
    else if (unused.length > 0)
      intake.notes.push(
        `These columns are not imported: ${unused.slice(0, 8).join(', ')}${unused.length > 8 ? ` and ${unused.length - 8} more` : ''}.`,
      );
  }
  const read = <K extends TableKind>(kind: K) => {
    for (const { sheet, layout } of laid.filter((each) => each.layout.kind === kind)) {
      TABLE_CODECS[kind].read(
        intake,
        rowsOf(intake, kind, sheet, layout, laid.length > 1 ? `sheet ${sheet.name}, ` : ''),
      );
    }
  };
  for (const kind of Object.keys(TABLE_CODECS)) read(kind as TableKind);
}

export function rowsOf<K extends TableKind>(
  intake: Intake,
  kind: K,
  { rows }: Sheet,
  { header, fields }: Layout,
  sheetName: string,
): Row<K>[] {
  const headings = rows[header];
  const columns = Object.keys(TABLES[kind].columns).map((field) => [field, fields.indexOf(field)] as const);
  return rows.flatMap((row, index) => {
    // Headings come again on each page of a list that was made for printing.
    if (index <= header || !isFilled(row) || `${row}` === `${headings}`) return [];
    const where = `${sheetName}row ${index + 1}`;
    if (headings && isFilled(row.slice(headings.length))) {
      intake.badRows.push(
        `${where}: It has more cells than there are headings. Is a separator inside a cell not quoted?`,
      );
      return [];
    }
    return [{ where, cells: Object.fromEntries(columns.map(([field, at]) => [field, row[at] ?? ''])) as Cells<K> }];
  });
}
