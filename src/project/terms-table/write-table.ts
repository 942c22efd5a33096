import { writeCsv } from '../../base/csv';
import { counted } from '../../base/wording';
import type { TextSheet } from '../../rail/exchange/tables/write-xlsx';
import type { Iri } from '../../rdf/term';
import type { Exported } from '../export/exported';
import { cellText, valuesIn } from './cells';
import { type Column, headingOf } from './columns';
import type { TermTable } from './table';

/** Excel refuses a workbook with a longer text in a cell. */
export const LONGEST_CELL = 32_767;

/** These rows under the table's headings, with the IRI by which each is known again. */
export async function writeTable(
  table: TermTable,
  rows: readonly Iri[],
  format: 'csv' | 'xlsx',
  writeXlsx: (sheets: readonly TextSheet[]) => Promise<Uint8Array<ArrayBuffer>>,
): Promise<Exported> {
  const columns: Column[] = [...table.columns, { field: 'iri' }];
  const grid = [columns.map(headingOf), ...rows.map((iri) => columns.map((column) => cellText(table, iri, column)))];
  const further = rows.flatMap((iri) => columns.flatMap((column) => valuesIn(table, iri, column).slice(1))).length;
  const leftOut = further > 0 ? [`${counted(further, 'further text')} in cells that hold several`] : [];
  // The byte-order mark is what makes Excel read it as UTF-8.
  if (format === 'csv') return { content: `\ufeff${writeCsv(grid)}`, leftOut };

  const long = grid.flat().filter((text) => text.length > LONGEST_CELL).length;
  const fitted = grid.map((row) => row.map((text) => text.slice(0, LONGEST_CELL)));
  return {
    content: await writeXlsx([{ name: table.noun === 'code' ? 'Codes' : 'Terms', rows: fitted }]),
    leftOut: long > 0 ? [...leftOut, `the end of ${counted(long, 'text')} too long for a cell`] : leftOut,
  };
}
