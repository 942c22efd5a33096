import type { Graph } from '../../../rdf/graph';
import type { Term } from '../../../rdf/term';
import type { Intake } from '../intake';
import type { CalendarField, Cells, TableKind } from './layout';
import type { OwnCells, OwnReader } from './own-reader';

export interface Row<K extends TableKind> {
  /** "row 7", with the sheet's name where there are several. */
  readonly where: string;
  readonly cells: Cells<K>;
  /** What the sheet calls each column. */
  readonly headings: Cells<K>;
  readonly own: OwnCells;
  /** Those of its own cells that a workbook holds as numbers or dates. */
  readonly stored: OwnCells;
}

export interface WrittenRow<K extends TableKind> {
  /** The thing whose own kind and fields go in this row. */
  readonly id: Term | undefined;
  readonly cells: Omit<Cells<K>, CalendarField>;
}

/** One kind of table, both ways: what `write` gives, `read` takes back unchanged. */
export interface Table<K extends TableKind> {
  readonly read: (intake: Intake, rows: readonly Row<K>[], own: OwnReader) => void;
  readonly write: (data: Graph) => WrittenRow<K>[];
}
