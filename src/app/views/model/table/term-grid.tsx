import { Plus, Trash2 } from 'lucide-react';
import { useEffect, useMemo, useRef, useState } from 'react';
import { counted } from '../../../../base/wording';
import { titleOf } from '../../../../project/project';
import { headingOf } from '../../../../project/terms-table/columns';
import type { RowChoice } from '../../../../project/terms-table/row-order';
import { KIND_TITLES, type RowKind, type TermTable } from '../../../../project/terms-table/table';
import type { Iri } from '../../../../rdf/term';
import { currentRoute, useRoute } from '../../../store/route';
import { Button } from '../../../ui/button';
import { Menu, type MenuEntry } from '../../../ui/menu';
import { show } from '../session';
import type { EditorHandle } from './cell-editor';
import { type Gesture, Grid } from './grid';
import type { GridCell } from './grid-parts';
import { type CellText, cellAt, type Place, rowsIn } from './grid-selection';
import { askForLanguage, useAddedLanguages } from './language-dialog';
import { downloadTable, editRows, readIntoTable } from './table-actions';
import { TableToolbar } from './table-toolbar';
import { cellOfTerm, rowEdits, rowName, startingCell, WIDTHS } from './term-cells';
import { useRows } from './use-rows';

interface TermGridProps {
  /** Makes the table, with columns for these further languages. It is a new function when the table has changed. */
  readonly tableWith: (languages: readonly string[]) => TermTable;
  /** The kinds that a new row can have. */
  readonly kinds: readonly [RowKind, ...RowKind[]];
  /** More ways to add rows. */
  readonly addEntries?: (table: TermTable) => readonly MenuEntry[];
  /** Gives true if it has used text that was pasted into the first column. */
  readonly onPaste?: (table: TermTable, text: string) => boolean;
  readonly onDelete: (table: TermTable, rows: readonly Iri[]) => void;
  /** Whether several rows can be deleted at once. */
  readonly deletesSeveral?: boolean;
}

function showTerm(term: Iri | undefined): void {
  const { view, params } = currentRoute();
  if (view === 'model' && params.page && params.term !== term) show({ ...params, term }, { replace: true });
}

/** A table of terms or codes, with its toolbar. The inspector follows the active row. */
export function TermGrid({ tableWith, kinds, addEntries, onPaste, onDelete, deletesSeveral }: TermGridProps) {
  const [languages, setLanguages] = useState<readonly string[]>([]);
  const added = useAddedLanguages(({ tags }) => tags);
  const table = useMemo(() => tableWith(languages), [tableWith, languages]);
  const { columns, module, noun } = table;
  const isReadOnly = module !== undefined && module.kind !== 'drawn';

  // A language keeps its columns when its last text is removed, so that no column moves under the selection.
  const inUse = columns.flatMap((column) => ('language' in column ? column.language : []));
  const wanted = [...new Set([...languages, ...inUse, ...added])];
  if (wanted.length > languages.length) setLanguages(wanted);

  const [choice, setChoice] = useState<RowChoice>({
    search: '',
    missing: undefined,
    sort: { heading: headingOf(columns[0] ?? { field: 'name' }), isDescending: false },
  });
  const rows = useRows(table, choice);
  const [kind, setKind] = useState(kinds[0]);
  const editor = useRef<EditorHandle>(null);
  const term = useRoute(({ params }) => params.term);
  const [selection, setSelection] = useState(() => cellAt(startingCell(table, rows, term)));
  const [isPassing, setPassing] = useState(false);
  const activeTerm = rows[selection.active.row];

  const [followed, setFollowed] = useState(term);
  if (followed !== term) {
    setFollowed(term);
    const row = rows.indexOf(term ?? '');
    if (row >= 0 && term !== activeTerm) setSelection(cellAt({ ...selection.active, row }));
  }
  useEffect(() => {
    if (!isPassing) showTerm(activeTerm);
  }, [activeTerm, isPassing]);

  function choose(next: RowChoice) {
    setChoice(next);
    setSelection(cellAt({ ...selection.active, row: 0 }));
  }

  function cellOf({ row, column: at }: Place): GridCell {
    const iri = rows[row];
    const column = columns[at];
    if (iri && column) return cellOfTerm(table, iri, column);
    const what =
      noun === 'code' ? noun : KIND_TITLES[kind].replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase());
    return { text: '', placeholder: at === 0 ? `New ${what}…` : undefined };
  }

  function onEdit(cells: readonly CellText[], gesture: Gesture) {
    if (isReadOnly) return `${titleOf(module)} is read only.`;
    return editRows(table, rowEdits(table, rows, cells, kind), gesture);
  }

  function startRow(wanted: RowKind) {
    setKind(wanted);
    setSelection(cellAt({ row: rows.length, column: 0 }));
    editor.current?.focus();
  }

  const selected = rowsIn(selection).flatMap((row) => rows[row] ?? []);
  const { sort } = choice;
  const direction = sort.isDescending ? 'descending' : 'ascending';
  const addButton = (
    <Button variant="quiet" icon={Plus} onClick={kinds.length === 1 ? () => startRow(kind) : undefined}>
      Add
    </Button>
  );
  const addMenu = () => [
    ...kinds.map((each) => ({ label: KIND_TITLES[each], run: () => setTimeout(() => startRow(each)) })),
    ...(addEntries?.(table) ?? []),
  ];
  return (
    <>
      <TableToolbar
        table={table}
        isReadOnly={isReadOnly}
        choice={choice}
        onChoice={choose}
        onAddLanguage={askForLanguage}
        onDownload={(format) => downloadTable(table, rows, format)}
        onFile={(file) => readIntoTable(table, file)}
      >
        {!isReadOnly && (kinds.length === 1 ? addButton : <Menu entries={addMenu}>{addButton}</Menu>)}
      </TableToolbar>
      <Grid
        label={table.title}
        columns={columns.map((column) => {
          const heading = headingOf(column);
          return { heading, width: WIDTHS[column.field], sorted: heading === sort.heading ? direction : undefined };
        })}
        rowCount={rows.length + (isReadOnly ? 0 : 1)}
        rowName={(row) => rowName(table, rows[row])}
        cellOf={cellOf}
        isReadOnly={isReadOnly}
        selection={selection}
        handle={editor}
        onSelect={(next, passing) => {
          setSelection(next);
          setPassing(passing);
        }}
        onEdit={onEdit}
        onPaste={(text) => !isReadOnly && selection.active.column === 0 && (onPaste?.(table, text) ?? false)}
        onSort={(at) => {
          const heading = headingOf(columns[at] ?? { field: 'name' });
          choose({ ...choice, sort: { heading, isDescending: heading === sort.heading && !sort.isDescending } });
        }}
      />
      <div className="table-foot row">
        <span className="grow muted small truncate" role="status">
          {rows.length < table.rows.length && `${rows.length.toLocaleString('en')} of `}
          {counted(table.rows.length, noun)}
          {isReadOnly && ', read only'}
        </span>
        {!isReadOnly && (
          <Button
            variant="quiet"
            icon={Trash2}
            disabled={selected.length === 0 || (selected.length > 1 && !deletesSeveral)}
            onClick={() => onDelete(table, selected)}
          >
            Delete {selected.length > 1 && deletesSeveral ? counted(selected.length, noun) : noun}
          </Button>
        )}
      </div>
    </>
  );
}
