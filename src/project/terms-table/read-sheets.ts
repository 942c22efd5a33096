import { counted } from '../../base/wording';
import type { Sheet } from '../../rail/exchange/tables/layout';
import type { SheetDetails } from '../../rail/exchange/tables/sheet-details';
import { ReadError } from '../../rdf/read-error';
import type { InputFile } from '../open/content';
import { refuseOversize } from '../open/limits';
import { sampleOf } from '../open/sample';
import { UNCALCULATED } from './spoilt-cells';

interface ReadSheets {
  readonly sheets: readonly Sheet[];
  /** What was assumed or left out, a sentence each. */
  readonly notes: readonly string[];
}

/** A table that was copied from a chat or a wiki comes inside a code fence. */
const withoutFence = (text: string) => text.replace(/^```\w*(\r?\n.*\n)```\s*$/s, '$1');

/** A cell that is merged over several rows holds for each of them. */
function asShown(sheet: Sheet, { merges, uncalculated }: SheetDetails): Sheet {
  const rows = sheet.rows.map((cells) => [...cells]);
  function put(row: number, column: number, text: string) {
    const cells = rows[row];
    if (cells) cells[column] = text;
  }
  for (const { row, column } of uncalculated) put(row, column, UNCALCULATED);
  for (const [first, last] of merges) {
    const text = rows[first.row]?.[first.column] ?? '';
    for (let row = first.row + 1; row <= Math.min(last.row, rows.length); row++) put(row, first.column, text);
  }
  return { ...sheet, rows };
}

function notesOn({ name, rows }: Sheet, { isHidden, hiddenRows, hasNotes }: SheetDetails): string[] {
  if (isHidden) return rows.flat().some(Boolean) ? [`The sheet “${name}” is hidden, and is left out.`] : [];
  const hidden = hiddenRows.filter((row) => rows[row]?.some(Boolean)).length;
  return [
    ...(hidden > 0 ? [`The sheet “${name}” is read with its ${counted(hidden, 'hidden row')}.`] : []),
    ...(hasNotes ? [`The notes on cells of the sheet “${name}” are left out.`] : []),
  ];
}

/** The cells of a workbook or a CSV file, as text. Throws a `ReadError`. */
export async function readSheets(file: InputFile, countHeadings: (sheet: Sheet) => number): Promise<ReadSheets> {
  refuseOversize(file.name, file.bytes.length);
  const { container, text, note, parts } = sampleOf(file, new Map());
  if (container !== 'zip') {
    const { readSeparated } = await import('../../rail/exchange/tables/delimited');
    return { sheets: [readSeparated(withoutFence(text), countHeadings)], notes: note ? [note] : [] };
  }
  const workbook = await parts();
  if (!workbook['xl/workbook.xml']) throw new ReadError('It is a zip archive, but no Excel workbook.');
  const { readXlsx } = await import('../../rail/exchange/tables/xlsx');
  const { sheetDetails } = await import('../../rail/exchange/tables/sheet-details');
  const sheets = await readXlsx(workbook);
  const described = sheetDetails(workbook).flatMap((details, at) => {
    const sheet = sheets[at];
    return sheet ? [{ sheet, details }] : [];
  });
  return {
    sheets: described.filter(({ details }) => !details.isHidden).map(({ sheet, details }) => asShown(sheet, details)),
    notes: described.flatMap(({ sheet, details }) => notesOn(sheet, details)),
  };
}
