import { ok, type Result, refuse } from '../../base/result';
import { localName } from '../../rdf/prefixes';
import type { Iri } from '../../rdf/term';
import type { Plan } from '../edit/plan';
import { readOnlyOwner, renameEverywhere } from '../edit/rename';
import { type ModuleGraph, moduleGraph } from '../modules';
import { moduleAt, type Project } from '../project';
import { applyChange, isEmptyChange, joinChanges } from './apply-change';
import { lostNotes, namesakes } from './cautions';
import { cellText, cleanText, nameIn } from './cells';
import { type Column, headingOf } from './columns';
import { findTerms } from './find-terms';
import { setKind } from './kind-edits';
import { type CellEdit, isUsed, type KnownRow, newRow, type RowEdit, renamedIri, textFor } from './new-rows';
import { ParentEdits } from './parent-edits';
import type { Change, TermTable } from './table';
import { setRetired, setText } from './value-edits';

export interface ChangedCell {
  readonly iri: Iri;
  readonly column: Column;
  readonly before: string;
  readonly after: string;
}

/** A cell or a row that could not be used. */
export interface Fault {
  readonly place: string;
  readonly reason: string;
}

/** The project has all of the edit but its faults. */
export interface TableEdit extends Plan {
  readonly added: readonly KnownRow[];
  readonly changed: readonly ChangedCell[];
  readonly faults: readonly Fault[];
}

const isLink = ({ column }: CellEdit) => column.field === 'parents' || column.field === 'broader';

/** Works an edit out cell by cell, and keeps what changes apart from what cannot. */
class Editor {
  readonly changes: Change[] = [];
  readonly changed: ChangedCell[] = [];
  readonly faults: Fault[] = [];
  readonly cautions: string[] = [];
  readonly renamed = new Map<Iri, Iri>();

  constructor(
    private readonly project: Project,
    private readonly graph: ModuleGraph,
    private readonly table: TermTable,
  ) {}

  private fail({ iri, where }: RowEdit, column: Column | undefined, reason: string): void {
    const name = iri ? nameIn(this.table, iri) : undefined;
    const place = [where, name, column && headingOf(column)].filter(Boolean).join(', ');
    this.faults.push({ place: place || 'New row', reason });
  }

  private take(row: KnownRow, { column, text }: CellEdit, result: Result<Change>): void {
    if (!result.ok) this.fail(row, column, result.reason);
    if (!result.ok || isEmptyChange(result.value)) return;
    this.changes.push(result.value);
    this.cautions.push(...lostNotes(this.table, row, column, result.value));
    this.changed.push({ iri: row.iri, column, before: cellText(this.table, row.iri, column), after: text });
  }

  /** Each row with its IRI and kind, and with just the cells that differ from the table's. */
  identify(edits: readonly RowEdit[]): KnownRow[] {
    const { table } = this;
    const taken = new Set<Iri>();
    return edits.flatMap((given): KnownRow[] => {
      const edit = { ...given, cells: given.cells.map(({ column, text }) => ({ column, text: cleanText(text) })) };
      const { iri } = edit;
      if (iri !== undefined) {
        const differs = ({ column, text }: CellEdit) => text.normalize() !== cellText(table, iri, column).normalize();
        const kind = table.kindsOf(iri)[0] ?? 'individual';
        return [{ ...edit, iri, kind, isNew: false, cells: edit.cells.filter(differs) }];
      }
      if (edit.cells.every(({ text }) => text === '')) return [];
      const row = newRow(table, edit, taken);
      if (row.ok) taken.add(row.value.iri);
      else this.fail(edit, undefined, row.reason);
      return row.ok ? [row.value] : [];
    });
  }

  /** A code that another row keeps is refused. A new row goes with its code, since that gave it its name. */
  withoutRepeatedCodes(rows: readonly KnownRow[]): KnownRow[] {
    const isCode = ({ column }: CellEdit) => column.field === 'code';
    const recoded = new Set(rows.filter(({ cells }) => cells.some(isCode)).map(({ iri }) => iri));
    const given = new Map<string, Iri>();
    return rows.flatMap((row) => {
      const code = textFor(row, 'code');
      if (code === undefined) return [row];
      const holder = given.get(code) ?? findTerms(this.table, code, ['code'], (iri) => !recoded.has(iri))[0];
      if (!holder) {
        given.set(code, row.iri);
        return [row];
      }
      const reason = `${nameIn(this.table, holder)} has the code ${code} already.`;
      this.fail(row.isNew ? { ...row, iri: undefined } : row, { field: 'code' }, reason);
      return row.isNew ? [] : [{ ...row, cells: row.cells.filter((cell) => !isCode(cell)) }];
    });
  }

  private newName(row: KnownRow, text: string, taken: ReadonlySet<Iri>): Result<Iri> {
    const { table, graph } = this;
    const typed = renamedIri(table, row.iri, text);
    if (!typed.ok || typed.value === row.iri) return typed;
    const to = typed.value;
    if (isUsed(table, to) || taken.has(to)) return refuse(`There is a term ${localName(to)} already.`);
    const fault = table.module && readOnlyOwner(graph, table.module, row.iri);
    return fault ? refuse(fault) : typed;
  }

  rename(rows: readonly KnownRow[]): void {
    const taken = new Set(rows.map(({ iri }) => iri));
    for (const row of rows) {
      const cell = row.cells.find(({ column }) => column.field === 'name');
      const to = cell && this.newName(row, cell.text, taken);
      if (!cell || !to) continue;
      if (!to.ok) this.fail(row, cell.column, to.reason);
      else if (to.value !== row.iri) {
        taken.add(to.value);
        this.renamed.set(row.iri, to.value);
        const [before = '', after = ''] = [row.iri, to.value].map((iri) => nameIn(this.table, iri));
        this.changed.push({ iri: row.iri, column: cell.column, before, after });
      }
    }
  }

  private valueChange(row: KnownRow, { column, text }: CellEdit): Result<Change> {
    switch (column.field) {
      case 'iri':
      case 'name':
      case 'parents':
      case 'broader':
        return ok({});
      case 'kind':
        return setKind(this.project, this.graph, this.table, row, text);
      case 'retired':
        return setRetired(this.table, row.iri, text);
      default:
        return setText(this.table, row.iri, column, text);
    }
  }

  setValues(rows: readonly KnownRow[]): void {
    for (const row of rows) for (const cell of row.cells) this.take(row, cell, this.valueChange(row, cell));
  }

  /** Gives the rows that got a parent. */
  setParents(rows: readonly KnownRow[]): Set<Iri> {
    const parents = new ParentEdits(this.table, rows, this.renamed);
    const read = rows.flatMap((row) =>
      row.cells.filter(isLink).flatMap((cell) => {
        const found = parents.read(row, cell.text);
        if (found.ok) parents.choose(row, found.value);
        else this.fail(row, cell.column, found.reason);
        return found.ok ? [{ row, cell }] : [];
      }),
    );
    const linked = new Set<Iri>();
    for (const { row, cell } of read) {
      const change = parents.change(row);
      this.take(row, cell, change);
      if (change.ok && cell.text !== '') linked.add(row.iri);
    }
    return linked;
  }
}

/** Sets these cells and adds these rows, as one edit. A cell whose text is what the table shows changes nothing. */
export function editTable(
  project: Project,
  graph: ModuleGraph,
  table: TermTable,
  edits: readonly RowEdit[],
): TableEdit {
  const editor = new Editor(project, graph, table);
  const rows = editor.withoutRepeatedCodes(editor.identify(edits));
  editor.rename(rows);
  editor.setValues(rows);
  const linked = editor.setParents(rows);

  const added = rows.filter(({ isNew }) => isNew);
  const news = added.map(({ iri, kind }) => ({ iri, kind, hasParents: linked.has(iri) }));
  const creation = news.length > 0 ? [table.create(news)] : [];
  const edited = applyChange(project, table, joinChanges([...creation, ...editor.changes]));
  const outcome = { added, changed: editor.changed, faults: editor.faults };
  const cautions = [...editor.cautions, ...added.flatMap((row) => namesakes(table, row))];
  if (editor.renamed.size === 0) return { ...outcome, project: edited, effects: [], cautions };

  const from = moduleAt(edited.modules, table.module?.id);
  const plan = renameEverywhere(edited, moduleGraph(edited.modules), from, editor.renamed);
  return { ...outcome, project: plan.project, effects: plan.effects, cautions: [...cautions, ...plan.cautions] };
}
