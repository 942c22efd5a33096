import './grid.css';
import { useVirtualizer } from '@tanstack/react-virtual';
import {
  type ClipboardEvent,
  type KeyboardEvent,
  type MouseEvent,
  type RefObject,
  useLayoutEffect,
  useRef,
} from 'react';
import { readBlock, writeBlock } from '../../../../project/terms-table/cell-block';
import { notify } from '../../../store/notices';
import { CellEditor, type EditorHandle } from './cell-editor';
import { CellContent, type GridCell, type GridColumn, Heading } from './grid-parts';
import {
  afterKey,
  type CellText,
  cellAt,
  type GridSelection,
  isSelected,
  type Place,
  pastedCells,
  placesIn,
  within,
} from './grid-selection';

export type Gesture = 'type' | 'paste' | 'clear';

interface GridProps {
  readonly label: string;
  readonly columns: readonly GridColumn[];
  readonly rowCount: number;
  readonly rowName: (row: number) => string;
  readonly cellOf: (place: Place) => GridCell;
  readonly isReadOnly: boolean;
  readonly selection: GridSelection;
  /** `isPassing` while a key is held down. It is called again once the key is let go. */
  readonly onSelect: (selection: GridSelection, isPassing: boolean) => void;
  /** One undo step. Pasted cells may lie below the last row. Gives the reason if it is refused. */
  readonly onEdit: (cells: readonly CellText[], gesture: Gesture) => string | undefined;
  /** Gives true if it has used the pasted text itself. */
  readonly onPaste?: (text: string) => boolean;
  readonly onSort?: (column: number) => void;
  readonly handle?: RefObject<EditorHandle | null>;
}

const ROW_HEIGHT = 28;

export const cellLabel = (heading: string, rowName: string): string => `${heading} of ${rowName}`;

/** Cells that are edited as in a spreadsheet. Only the rows near the view are rendered. */
export function Grid(props: GridProps) {
  const { label, columns, rowCount, rowName, cellOf, isReadOnly, onSelect, onSort } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const ownHandle = useRef<EditorHandle>(null);
  const editor = props.handle ?? ownHandle;
  const hasFocus = useRef(false);
  const isPassing = useRef(false);
  const isDragging = useRef(false);
  const rows = useVirtualizer({
    count: rowCount,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: ROW_HEIGHT,
    overscan: 12,
    useFlushSync: false,
  });
  const last = { row: rowCount - 1, column: columns.length - 1 };
  const selection = {
    ...props.selection,
    active: within(props.selection.active, last),
    far: within(props.selection.far, last),
  };
  const { active, far } = selection;
  const leftOf = (column: number) => columns.slice(0, column).reduce((sum, { width }) => sum + width, 0);

  // The headings and the first column stay in place, so a cell has to come clear of them.
  const [top, left, right, fixedWidth] = [far.row * ROW_HEIGHT, leftOf(far.column), leftOf(far.column + 1), leftOf(1)];
  useLayoutEffect(() => {
    const view = scroller.current;
    if (!view) return;
    view.scrollTop = Math.min(top, Math.max(view.scrollTop, top + 2 * ROW_HEIGHT - view.clientHeight));
    view.scrollLeft = Math.min(left - fixedWidth, Math.max(view.scrollLeft, right - view.clientWidth));
  }, [top, left, right, fixedWidth]);

  function edit(cells: readonly CellText[], gesture: Gesture) {
    const problem = props.onEdit(cells, gesture);
    if (problem) notify(problem);
  }
  const fill = (text: string, gesture: Gesture) => edit(pastedCells(selection, [[text]]), gesture);
  const toggled = (place: Place) => (cellOf(place).text ? '' : 'yes');

  function onKey(event: KeyboardEvent, hasCommitted: boolean) {
    const { key } = event;
    const next = afterKey(event, selection, last, hasCommitted);
    if (next) {
      isPassing.current = event.repeat;
      onSelect(next, event.repeat);
    } else if (key === 'Delete' || key === 'Backspace') fill('', 'clear');
    else if (key === ' ' && cellOf(active).isTickBox) fill(toggled(active), 'paste');
    else return;
    event.preventDefault();
  }

  function onCopy(event: ClipboardEvent) {
    const block = placesIn(selection).map((row) => row.map((place) => cellOf(place).text));
    const isOneLine = block.flat().length === 1 && !/^"|[\t\n]/.test(block.join());
    event.clipboardData.setData('text/plain', isOneLine ? block.join() : writeBlock(block));
    if (event.type === 'cut') fill('', 'clear');
  }

  function onPaste(text: string) {
    if (text === '' || props.onPaste?.(text)) return;
    const cells = pastedCells(selection, readBlock(text));
    const inside = cells.filter(({ column }) => column <= last.column);
    const isTooWide = cells.some((cell) => cell.column > last.column && cell.text !== '');
    if (isTooWide) notify('The pasted cells reach past the last column, so nothing was pasted.');
    else edit(inside, 'paste');
  }

  function onClipboard(event: ClipboardEvent) {
    event.preventDefault();
    if (event.type === 'paste') onPaste(event.clipboardData.getData('text/plain'));
    else onCopy(event);
  }

  function onPress(event: MouseEvent, place: Place) {
    event.preventDefault();
    const canLeave = editor.current?.commit() ?? true;
    editor.current?.focus();
    if (!canLeave || event.button !== 0) return;
    isDragging.current = true;
    addEventListener('mouseup', () => (isDragging.current = false), { once: true });
    onSelect(event.shiftKey ? { active, far: place } : cellAt(place), false);
    const isOnBox = event.target instanceof Element && event.target.closest('.grid-tick');
    if (isOnBox && !event.shiftKey) edit([{ ...place, text: toggled(place) }], 'paste');
  }

  const activeLabel = cellLabel(columns[active.column]?.heading ?? '', rowName(active.row));
  return (
    <div className="scroll grid" ref={scroller}>
      <table
        // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: a grid is a table whose cells can be selected
        role="grid"
        aria-label={label}
        aria-rowcount={rowCount + 1}
        aria-multiselectable
        aria-readonly={isReadOnly}
        style={{ width: leftOf(columns.length), height: rows.getTotalSize() }}
      >
        <thead>
          <tr aria-rowindex={1}>
            {columns.map((column, at) => (
              <Heading key={column.heading} column={column} onSort={onSort && (() => onSort(at))} />
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.getVirtualItems().map(({ index: row, start }) => (
            <tr key={row} aria-rowindex={row + 2} style={{ top: start }}>
              {columns.map(({ heading, width }, column) => {
                const place = { row, column };
                const cell = cellOf(place);
                return (
                  // biome-ignore lint/a11y/useAriaPropsSupportedByRole: in a grid it is a gridcell
                  <td
                    key={heading}
                    style={{ width }}
                    title={cell.text.length * 7 > width ? cell.text : undefined}
                    aria-selected={isSelected(selection, place)}
                    data-active={row === active.row && column === active.column}
                    onMouseDown={(event) => onPress(event, place)}
                    onMouseEnter={() => isDragging.current && onSelect({ active, far: place }, false)}
                    onDoubleClick={() => !cell.isTickBox && editor.current?.open()}
                  >
                    <CellContent cell={cell} />
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
      {rowCount > 0 && (
        <CellEditor
          key={`${active.row} ${activeLabel}`}
          label={activeLabel}
          value={cellOf(active).text}
          isReadOnly={isReadOnly}
          box={{
            top: (active.row + 1) * ROW_HEIGHT,
            left: leftOf(active.column),
            width: columns[active.column]?.width,
          }}
          handle={editor}
          hasFocus={hasFocus}
          onCommit={(text) => props.onEdit([{ ...active, text }], 'type')}
          onKey={onKey}
          onKeyUp={() => {
            if (isPassing.current) onSelect(selection, false);
            isPassing.current = false;
          }}
          onClipboard={onClipboard}
        />
      )}
    </div>
  );
}
