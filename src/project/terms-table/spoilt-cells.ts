import { cellText } from './cells';
import { headingOf } from './columns';
import type { Fault } from './edit-table';
import { numberKey } from './find-terms';
import type { CellEdit, RowEdit } from './new-rows';
import type { TermTable } from './table';
import { LONGEST_CELL } from './write-table';

const SPREADSHEET_ERROR = /^#(NAME\?|REF!|VALUE!|N\/A|DIV\/0!|NUM!|NULL!|ERROR!)$/;
/** Stands for a formula whose result the workbook does not hold. */
export const UNCALCULATED = '#FORMULA!';
const LIKE_A_DATE = /^\d{1,4}[-./]\d{1,4}$/;
/** Such as 2026-01-03, 03.01.2026, 03. Jan, 3-Jan and Jan-03. */
const DATE = /^(\d+[-./]\d+[-./]\d+( 00:00:00)?|\d+(\.? |-)\p{L}{3,4}\.?|\p{L}{3,4}[- ]\d+)$/u;

/** What a spreadsheet did to a text that went out as `before` and came back as `text`, if it was not the user. */
function damageTo(before: string, text: string): string | undefined {
  if (text === before) return undefined;
  if (SPREADSHEET_ERROR.test(text)) return `${text} is a spreadsheet’s error.`;
  if (text === UNCALCULATED) return 'It has a formula without its result. Open the file in a spreadsheet, and save it.';
  const number = numberKey(before);
  const isReadAsNumber = number !== undefined && text.replace(',', '.') === number;
  const isReadAsDate = LIKE_A_DATE.test(before) && DATE.test(text);
  return isReadAsNumber || isReadAsDate
    ? `${text} is what a spreadsheet makes of ${before}. If you mean it, type it in the table.`
    : undefined;
}

/** Without the cells that the export cut short, and those that a spreadsheet has damaged, which go to `faults`. */
export function withoutSpoiltCells(table: TermTable, row: RowEdit, faults: Fault[]): RowEdit {
  const isSound = ({ column, text }: CellEdit) => {
    const before = row.iri === undefined ? '' : cellText(table, row.iri, column);
    if (before.length > LONGEST_CELL && text === before.slice(0, LONGEST_CELL).trim()) return false;
    const reason = damageTo(before, text);
    if (reason) faults.push({ place: `${row.where}, ${headingOf(column)}`, reason });
    return reason === undefined;
  };
  return { ...row, cells: row.cells.filter(isSound) };
}
