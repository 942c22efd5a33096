import { type KeyboardEvent, useRef } from 'react';
import { flushSync } from 'react-dom';

/** Spreadsheet keys for a table whose cells are inputs with `data-row` and `data-column`. */
export function useGridKeys() {
  const table = useRef<HTMLTableElement>(null);
  /** Where a run of Tabs began: Enter goes back to that column, one row down. */
  const home = useRef<string>(undefined);
  const cells = () => [...(table.current?.querySelectorAll<HTMLInputElement>('input[data-row]') ?? [])];
  const inRow = (row: number) => cells().filter((cell) => cell.dataset.row === String(row));

  function focusCell(row: number, column = 'place'): void {
    flushSync(() => undefined);
    const own = inRow(row);
    const other = column.replace(/arrival|departure/, (side) => (side === 'arrival' ? 'departure' : 'arrival'));
    (
      own.find((cell) => cell.dataset.column === column) ??
      own.find((cell) => cell.dataset.column === other) ??
      own[0]
    )?.focus();
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const { key, shiftKey, currentTarget: cell } = event;
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const [row, column, adding] = [Number(cell.dataset.row), cell.dataset.column, cell.dataset.adding === 'true'];
    const whole =
      cell.dataset.typing !== 'true' && cell.selectionStart === 0 && cell.selectionEnd === cell.value.length;
    const across =
      key === 'Tab' ? (shiftKey ? -1 : 1) : whole && !shiftKey ? { ArrowLeft: -1, ArrowRight: 1 }[key] : undefined;
    const down = key === 'Enter' ? (shiftKey ? -1 : 1) : { ArrowUp: -1, ArrowDown: 1 }[key];
    if (!across && !down) return;
    // What was typed may have added a row, or changed the cells of this one.
    flushSync(() => undefined);
    if (document.querySelector('.dialog')) {
      event.preventDefault();
      return;
    }
    const added = adding && inRow(row).length > 1;
    if (across || (added && key === 'Enter')) {
      const all = cells();
      const at = all.findIndex(({ dataset }) => dataset.row === String(row) && dataset.column === column);
      const next = at < 0 ? inRow(row + 1)[0] : all[at + (across ?? 1)];
      if (!next) return;
      home.current = key === 'Tab' || added ? (home.current ?? column) : undefined;
      next.focus();
    } else {
      const rows = cells().map(({ dataset }) => Number(dataset.row));
      const next = down === 1 ? rows.find((other) => other > row) : rows.findLast((other) => other < row);
      focusCell(next ?? row, (key === 'Enter' && home.current) || column);
      home.current = undefined;
    }
    event.preventDefault();
  }

  const forgetHome = () => {
    home.current = undefined;
  };
  return { table, focusCell, onKeyDown, forgetHome };
}

export type Grid = ReturnType<typeof useGridKeys>;

export const cellProps = (grid: Grid, row: number, column: string) => ({
  className: 'cell',
  'data-row': row,
  'data-column': column,
  onKeyDown: grid.onKeyDown,
});
