import { addTo } from '../../../../base/memo';
import { cellText, isRetired, nameIn, valuesIn } from '../../../../project/terms-table/cells';
import { type Column, type Field, headingOf } from '../../../../project/terms-table/columns';
import type { CellEdit, RowEdit } from '../../../../project/terms-table/new-rows';
import type { RowKind, TermTable } from '../../../../project/terms-table/table';
import { type Iri, lexicalOf } from '../../../../rdf/term';
import { useSetAside } from '../../../store/typing';
import { cellLabel } from './grid';
import type { GridCell } from './grid-parts';
import type { CellText, Place } from './grid-selection';

export const WIDTHS: Readonly<Record<Field, number>> = {
  iri: 300,
  name: 190,
  kind: 150,
  code: 120,
  label: 180,
  definition: 280,
  parents: 170,
  broader: 120,
  retired: 80,
  status: 110,
};

export function cellOfTerm(table: TermTable, iri: Iri, column: Column): GridCell {
  const text = cellText(table, iri, column);
  if (column.field === 'retired') return { text, isTickBox: true };
  const others = valuesIn(table, iri, column)
    .slice(1)
    .map(({ value }) => lexicalOf(value));
  return { text, others, isMuted: column.field === 'kind' || isRetired(table, iri) };
}

/** The cells by row. A row below the last is a new one. Clearing leaves names and kinds alone. */
export function rowEdits(table: TermTable, rows: readonly Iri[], cells: readonly CellText[], kind: RowKind): RowEdit[] {
  const byRow = new Map<number, CellEdit[]>();
  for (const { row, column: at, text } of cells) {
    const column = table.columns[at];
    const isKept = text === '' && cells.length > 1 && (column?.field === 'name' || column?.field === 'kind');
    if (column && !isKept) addTo(byRow, row, { column, text });
  }
  return [...byRow].map(([row, edits]) => ({
    iri: rows[row],
    kind,
    cells: edits,
    ...(!rows[row] && { where: `New row ${row - rows.length + 1}` }),
  }));
}

export function rowName(table: TermTable, iri: Iri | undefined): string {
  return iri ? nameIn(table, iri) : `a new ${table.noun}`;
}

/** The cell whose refused text is waiting for the user's return, or else the first of the term's row. */
export function startingCell(table: TermTable, rows: readonly Iri[], term: Iri | undefined): Place {
  const waiting = useSetAside.getState().texts.map(({ label }) => label);
  const column = table.columns.findIndex((each) => waiting.includes(cellLabel(headingOf(each), rowName(table, term))));
  if (column >= 0 && term === undefined) return { row: rows.length, column };
  return { row: Math.max(0, rows.indexOf(term ?? '')), column: Math.max(0, column) };
}
