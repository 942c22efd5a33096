import { firstFew } from '../../../base/wording';
import type { Intake } from '../intake';
import { Question } from '../source';
import { type Cells, guessLayout, type Layout, missingFrom, type Sheet, TABLES, type TableKind } from './layout';
import { ownColumns, ownColumnsOf } from './own-columns';
import { OwnReader } from './own-reader';
import type { Row } from './table';
import { TABLE_CODECS } from './tables';

export const titleOf = (fileName: string, sheet: Sheet): string =>
  sheet.name ? `${fileName}, ${sheet.name}` : fileName;

const isFilled = (row: readonly string[]) => row.some(Boolean);

export function takeSheets(intake: Intake, sheets: readonly Sheet[], fileName: string): void {
  const own = ownColumns(intake.draft);
  const laid = sheets
    .filter(({ rows }) => rows.some(isFilled))
    .map((sheet) => ({ sheet, layout: intake.options.layouts?.[titleOf(fileName, sheet)] ?? guessLayout(sheet, own) }));
  if (laid.every(({ layout }) => !layout.kind)) {
    throw new Question(
      'layouts',
      'No row near the top has headings that are known, such as train, date, location, arrival, departure.',
    );
  }
  for (const { sheet, layout } of laid) {
    const missing = missingFrom(layout);
    if (missing) throw new Question('layouts', `No column holds the ${missing}.`);
    if (layout.kind) noteUnusedColumns(intake, sheet, layout);
    else intake.notes.push(`The sheet “${sheet.name}” has no headings that are known, and is left out.`);
  }
  const readers = (Object.keys(TABLE_CODECS) as TableKind[]).flatMap((kind) =>
    laid
      .filter(({ layout }) => layout.kind === kind)
      .map(({ sheet, layout }) =>
        takeRows(intake, kind, sheet, layout, laid.length > 1 ? `sheet ${sheet.name}, ` : ''),
      ),
  );
  for (const reader of readers) reader.finish();
}

const MOST_NAMED = 20;

/** Names the columns that no field takes: by their headings, else by their numbers where they hold anything. */
export function noteUnusedColumns(intake: Intake, { rows }: Sheet, { header, fields }: Layout): void {
  const body = rows.slice(header + 1);
  const width = rows[header]?.length ?? body.reduce((most, row) => Math.max(most, row.length), 0);
  const unused = Array.from({ length: width }, (_, at) => at)
    .filter((at) => !fields[at])
    .flatMap((at) => rows[header]?.[at] || (body.some((row) => row[at]) ? `column ${at + 1}` : []));
  if (unused.length > 0) intake.notes.push(`These columns are not imported: ${firstFew(unused, MOST_NAMED)}.`);
}

/** Reads a sheet's rows. Their own values are written when the reader that this gives is finished. */
export function takeRows<K extends TableKind>(
  intake: Intake,
  kind: K,
  sheet: Sheet,
  layout: Layout,
  sheetName: string,
): OwnReader {
  const rows = rowsOf(intake, kind, sheet, layout, sheetName);
  const own = new OwnReader(intake, kind, rows);
  TABLE_CODECS[kind].read(intake, rows, own);
  return own;
}

function rowsOf<K extends TableKind>(
  intake: Intake,
  kind: K,
  { rows, stored }: Sheet,
  { header, fields }: Layout,
  sheetName: string,
): Row<K>[] {
  const headings = rows[header];
  const columns = Object.keys(TABLES[kind].columns).map((field) => [field, fields.indexOf(field)] as const);
  const ownAt = ownColumnsOf(intake.draft, kind).map(({ key }) => [key, fields.indexOf(key)] as const);
  const cellsOf = (row: readonly string[]) =>
    Object.fromEntries(columns.map(([field, at]) => [field, row[at] ?? ''])) as Cells<K>;
  const named = cellsOf(headings ?? []);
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
    const cellsAt = (some: typeof ownAt) =>
      Object.fromEntries(some.flatMap(([key, at]) => (row[at] ? [[key, row[at]]] : [])));
    return [
      {
        where,
        cells: cellsOf(row),
        headings: named,
        own: cellsAt(ownAt),
        stored: cellsAt(ownAt.filter(([, at]) => stored?.[index]?.[at])),
      },
    ];
  });
}
