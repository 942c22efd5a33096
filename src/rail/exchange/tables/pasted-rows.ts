import { ok, type Result, refuse } from '../../../base/result';
import type { Change, Graph } from '../../../rdf/graph';
import { ReadError } from '../../../rdf/read-error';
import type { Iri } from '../../../rdf/term';
import { Intake } from '../intake';
import { Question } from '../source';
import { readDelimited } from './delimited';
import { fieldsFor, type TableKind } from './layout';
import { ownColumns } from './own-columns';
import { noteUnusedColumns, takeRows } from './take-sheets';

export interface Pasted extends Change {
  /** What was left out, or changed besides. */
  readonly notes: readonly string[];
}

/** Reads pasted cells, by their headings or else in the order of `columns`. One bad row refuses them all. */
export function takePasted<K extends TableKind>(
  data: Graph,
  base: Iri,
  text: string,
  kind: K,
  columns: readonly string[],
  zone?: string,
): Result<Pasted> {
  try {
    const sheet = readDelimited(text);
    const first = sheet.rows.findIndex((row) => row.some(Boolean));
    const named = fieldsFor(kind, sheet.rows[first] ?? [], ownColumns(data));
    const layout = named.includes(columns[0])
      ? { kind, header: first, fields: named }
      : { kind, header: -1, fields: columns };
    const intake = new Intake(data, base, crypto.getRandomValues(new Uint32Array(4)).join(), { zone });
    noteUnusedColumns(intake, sheet, layout);
    takeRows(intake, kind, sheet, layout, '').finish();
    const [bad, ...more] = intake.badRows;
    if (!bad) return ok({ ...intake.draft.change(), notes: intake.notes });
    return refuse(`Nothing was added. In ${bad}${more.length > 0 ? ` ${more.length} more cannot be read.` : ''}`);
  } catch (failure) {
    if (failure instanceof Question || failure instanceof ReadError) return refuse(failure.message);
    throw failure;
  }
}
