import type { Graph } from '../../../rdf/graph';
import type { Intake } from '../intake';
import type { Cells, TableKind } from './layout';

export interface Row<K extends TableKind> {
  /** "row 7", with the sheet's name where there are several. */
  readonly where: string;
  readonly cells: Cells<K>;
}

/** One kind of table, both ways: what `write` gives, `read` takes back unchanged. */
export interface Table<K extends TableKind> {
  readonly read: (intake: Intake, rows: readonly Row<K>[]) => void;
  readonly write: (data: Graph) => Cells<K>[];
}
