import { useState } from 'react';
import type { CodeList } from '../../../../graphol/codes/lists';
import { type Holder, listTitle } from '../../../../project/code-lists/holder';
import { planListValues } from '../../../../project/code-lists/list-values';
import { lexicalOf } from '../../../../rdf/term';
import { currentProject } from '../../../store/project';
import { applyPlan } from '../commands/plan-dialog';
import { Grid } from '../table/grid';
import { type CellText, cellAt } from '../table/grid-selection';

/** The values of an enumerated datatype, which have no labels. An emptied cell takes its value off the list. */
export function ValueGrid({ holder, list }: { readonly holder: Holder; readonly list: CodeList }) {
  const [selection, setSelection] = useState(cellAt({ row: 0, column: 0 }));
  const isReadOnly = holder.open?.module.kind !== 'drawn';
  const texts = list.codes.map(lexicalOf);
  function onEdit(cells: readonly CellText[]) {
    if (isReadOnly) return 'This list is read only.';
    const next = [...texts];
    for (const { row, text } of cells) next[row] = text.trim();
    if (next.filter(Boolean).join('\n') === texts.join('\n')) return undefined;
    const plan = planListValues(currentProject(), holder, list, next);
    if (!plan.ok) return plan.reason;
    applyPlan(plan, { label: 'Edit the values', button: 'Apply' });
    return undefined;
  }
  return (
    <Grid
      label={listTitle(holder, list.iri)}
      columns={[{ heading: 'Value', width: 320 }]}
      rowCount={texts.length + (isReadOnly ? 0 : 1)}
      rowName={(row) => `row ${row + 1}`}
      cellOf={({ row }) => ({ text: texts[row] ?? '', placeholder: row === texts.length ? 'New value…' : undefined })}
      isReadOnly={isReadOnly}
      selection={selection}
      onSelect={setSelection}
      onEdit={onEdit}
    />
  );
}
