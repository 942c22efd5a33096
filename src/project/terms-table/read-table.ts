import { counted, firstFew } from '../../base/wording';
import type { Sheet } from '../../rail/exchange/tables/layout';
import { ReadError } from '../../rdf/read-error';
import type { ModuleGraph } from '../modules';
import type { InputFile } from '../open/content';
import { errorIn } from '../open/input-error';
import type { Project } from '../project';
import { headingOf } from './columns';
import { editTable, type Fault, type TableEdit } from './edit-table';
import { HEADING_ROWS, type Headings, headingsOf } from './headings';
import { RowMatcher } from './match-rows';
import type { RowEdit } from './new-rows';
import { readSheets } from './read-sheets';
import { withoutSpoiltCells } from './spoilt-cells';
import type { TermTable } from './table';

export interface TableImport extends TableEdit {
  /** How many of the file's rows are about terms that the table has. */
  readonly matched: number;
  /** The columns and sheets that were left out and what was assumed, a sentence each. */
  readonly notes: readonly string[];
}

function columnLetters(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnLetters(Math.floor(index / 26) - 1) + letter;
}

/** The rows of one sheet. What it leaves out goes to `notes`. */
function rowsIn(sheet: Sheet, found: Headings, prefix: string, notes: string[]): RowEdit[] {
  const headings = found.texts;
  const body = sheet.rows.map((cells, at) => ({ cells, number: at + 1 })).slice(found.end);
  const above = sheet.rows.slice(0, found.at).flat().filter(Boolean);
  if (above.length > 0) notes.push(`${prefix}The text above the headings is left out: “${firstFew(above, 2)}”.`);

  const keys = found.columns.map((column) => column && headingOf(column));
  const columns = found.columns.map((column, at) => (keys.indexOf(keys[at]) === at ? column : undefined));
  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), headings.length);
  for (let at = 0; at < width; at++) {
    const heading = headings[at];
    const column = columns[at];
    const isText = column && 'language' in column && heading;
    const isAssumed = isText && (/^(\w+:)?[a-z]+$/i.test(heading) || !heading.toLowerCase().includes(column.field));
    if (isAssumed) notes.push(`${prefix}The column “${heading}” is read as ${headingOf(column)}.`);
    if (column || (!heading && !body.some(({ cells }) => cells[at]))) continue;
    const why = keys[at] ? `An earlier column is ${keys[at]} too.` : 'The table has no such column.';
    const name = heading ? `The column “${heading}”` : `Column ${columnLetters(at)}`;
    notes.push(`${prefix}${name} is left out. ${heading ? why : 'It has no heading.'}`);
  }

  const isHeadings = (cells: readonly string[]) => headings.every((heading, at) => heading === (cells[at] ?? ''));
  return body
    .filter(({ cells }) => cells.some(Boolean) && !isHeadings(cells))
    .map(({ cells, number }) => ({
      iri: undefined,
      where: `${prefix}Row ${number}`,
      // A line that ends early says nothing of the cells that it lacks.
      cells: columns.flatMap((column, at) => {
        const text = cells[at];
        return column && text !== undefined ? [{ column, text }] : [];
      }),
    }));
}

async function rowsOfFile(table: TermTable, file: InputFile): Promise<{ rows: RowEdit[]; notes: string[] }> {
  const read = await readSheets(file, (sheet) => headingsOf(table, sheet)?.count ?? 0);
  const notes = [...read.notes];
  const sheets = read.sheets
    .filter(({ rows }) => rows.flat().some(Boolean))
    .map((sheet) => ({ sheet, headings: headingsOf(table, sheet) }));
  const most = Math.max(0, ...sheets.map(({ headings }) => headings?.count ?? 0));
  if (most === 0) {
    const keys = table.noun === 'code' ? 'IRI, Code, Name or Label' : 'IRI, Name or Label';
    throw new ReadError(`None of its first ${counted(HEADING_ROWS, 'row')} has a heading such as ${keys}.`);
  }
  const rows = sheets.flatMap(({ sheet, headings }) => {
    // Beside a real table, a sheet with just a column “Name” lists something else, such as the translators.
    if (headings && (headings.count > 1 || most === 1))
      return rowsIn(sheet, headings, sheets.length > 1 ? `${sheet.name}: ` : '', notes);
    notes.push(
      `The sheet “${sheet.name}” is left out. It has ${headings ? 'only one' : 'none'} of the table’s headings.`,
    );
    return [];
  });
  return { rows, notes };
}

/** What an xlsx or CSV file would change in the table. Rows and columns that it lacks stay. Throws an `InputError`. */
export async function readTable(
  project: Project,
  graph: ModuleGraph,
  table: TermTable,
  file: InputFile,
): Promise<TableImport> {
  const { rows, notes } = await rowsOfFile(table, file).catch((failure: unknown) => {
    if (!(failure instanceof ReadError)) throw failure;
    throw errorIn(file.name, failure);
  });
  const matcher = new RowMatcher(table, rows);
  const faults: Fault[] = [];
  const edits = rows.flatMap((row) => {
    const isEmpty = row.cells.every(({ text }) => text === '');
    const found = matcher.match(row);
    if (found.ok && !isEmpty) return [withoutSpoiltCells(table, found.value, faults)];
    faults.push({
      place: row.where ?? '',
      reason: found.ok ? 'It has text only in columns that are left out.' : found.reason,
    });
    return [];
  });
  const edit = editTable(project, graph, table, edits);
  const matched = edits.filter(({ iri }) => iri !== undefined).length;
  return { ...edit, faults: [...faults, ...edit.faults], matched, notes: [...notes, ...matcher.notes] };
}
