import { useState } from 'react';
import { chooseRows, followRows, type RowChoice } from '../../../../project/terms-table/row-order';
import type { TermTable } from '../../../../project/terms-table/table';
import type { Iri } from '../../../../rdf/term';

/** The rows to show. They are filtered and sorted when the choice changes, and stay put through edits. */
export function useRows(table: TermTable, choice: RowChoice): readonly Iri[] {
  const [shown, setShown] = useState(() => ({ table, choice, rows: chooseRows(table, choice) }));
  if (shown.table === table && shown.choice === choice) return shown.rows;
  const rows = shown.choice === choice ? followRows(shown.rows, shown.table, table) : chooseRows(table, choice);
  setShown({ table, choice, rows });
  return rows;
}
