import { ok } from '../../../../base/result';
import { counted, listed } from '../../../../base/wording';
import { kindClash, readOnlyOwner } from '../../../../project/edit/rename';
import { statedApart } from '../../../../project/edit/stated-apart';
import { FORMATS } from '../../../../project/formats';
import { refuseOversize } from '../../../../project/open/limits';
import { headingOf } from '../../../../project/terms-table/columns';
import { editTable } from '../../../../project/terms-table/edit-table';
import { type RowEdit, renamedIri } from '../../../../project/terms-table/new-rows';
import { readTable } from '../../../../project/terms-table/read-table';
import type { TermTable } from '../../../../project/terms-table/table';
import { writeTable } from '../../../../project/terms-table/write-table';
import type { Iri } from '../../../../rdf/term';
import { withProgress } from '../../../store/jobs';
import { notify } from '../../../store/notices';
import { currentProject, undo } from '../../../store/project';
import { commitForSaving } from '../../../store/typing';
import { download } from '../../../ui/download';
import { runTask } from '../../../worker/run-task';
import { askToRename } from '../commands/term-edits';
import { currentGraph, currentModule } from '../open-module';
import { editModules } from '../session';
import type { Gesture } from './grid';
import { showReview } from './review-dialog';

function rename(table: TermTable, iri: Iri, text: string): string | undefined {
  const to = renamedIri(table, iri, text);
  if (!to.ok) return to.reason;
  // A refusal is given to the cell, which then keeps its text.
  const graph = currentGraph();
  const fault =
    readOnlyOwner(graph, currentModule(), iri) ?? kindClash(graph, iri, to.value) ?? statedApart(graph, iri, to.value);
  if (fault) return fault;
  askToRename(iri, to.value, text.trim());
  return undefined;
}

function titleOfEdit(table: TermTable, rows: readonly RowEdit[], gesture: Gesture): string {
  const verb = gesture === 'clear' ? 'Clear' : 'Edit';
  const cells = rows.flatMap((row) => row.cells);
  const [only] = cells;
  if (!only || cells.length > 1) return `${verb} ${counted(cells.length, 'cell')}`;
  return rows[0]?.iri ? `${verb} ${headingOf(only.column)}` : `Add a ${table.noun}`;
}

/** One undo step. A paste that renames, leaves something out or adds rows unawares is shown first. Gives the reason if it is refused. */
export function editRows(table: TermTable, rows: readonly RowEdit[], gesture: Gesture): string | undefined {
  const cells = rows.flatMap((row) => row.cells);
  const [first] = cells;
  const iri = rows[0]?.iri;
  if (!first) return undefined;
  if (gesture === 'type' && iri && first.column.field === 'name') return rename(table, iri, first.text);

  const base = currentProject();
  if (table.module && !base.modules.includes(table.module)) return 'The module changed in the meantime. Try again.';
  const edit = editTable(base, currentGraph(), table, rows);
  const [fault] = edit.faults;
  if (fault && cells.length === 1) return fault.reason;
  const title = titleOfEdit(table, rows, gesture);
  const renames = edit.changed.some(({ column }) => column.field === 'name');
  const overruns = edit.added.length > 0 && (iri !== undefined || first.column !== table.columns[0]);
  if (fault || renames || (overruns && gesture !== 'type') || edit.cautions.length > 2)
    showReview({ title, table, base, edit });
  else if (edit.project !== base && editModules(title, () => ok(edit.project)) && edit.cautions.length > 0) {
    notify(edit.cautions.join(' '), { tone: 'lasting', action: { label: 'Undo', run: undo } });
  }
  return undefined;
}

export async function downloadTable(table: TermTable, rows: readonly Iri[], format: 'csv' | 'xlsx') {
  commitForSaving();
  const written = await withProgress('Writing the table', (controls) =>
    writeTable(table, rows, format, (sheets) => runTask('files', 'workbook', sheets, controls)),
  );
  if (!written) return;
  const name = `${table.title}.${format}`;
  download(name, written.content, FORMATS[format].mediaType);
  const share =
    rows.length < table.rows.length ? ` It has the ${counted(rows.length, 'row')} shown, of ${table.rows.length}.` : '';
  const leftOut =
    written.leftOut.length > 0 ? ` It leaves out ${listed(written.leftOut)}, which reading it back keeps.` : '';
  if (share || leftOut) notify(`Exported ${name}.${share}${leftOut}`, { tone: 'lasting' });
}

export async function readIntoTable(table: TermTable, file: File): Promise<void> {
  await withProgress(`Reading ${file.name}`, async ({ signal }) => {
    refuseOversize(file.name, file.size);
    const base = currentProject();
    const graph = currentGraph();
    const bytes = new Uint8Array(await file.arrayBuffer());
    const edit = await readTable(base, graph, table, { name: file.name, bytes });
    if (!signal.aborted) showReview({ title: `Read ${file.name}`, table, base, edit, notes: edit.notes });
  });
}
