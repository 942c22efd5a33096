export interface Place {
  readonly row: number;
  readonly column: number;
}

/** `active` is the cell that typing goes to, and `far` the opposite corner of the selected block. */
export interface GridSelection {
  readonly active: Place;
  readonly far: Place;
  /** The column in which a run of Tab presses began, to which Enter returns. */
  readonly tabbedFrom?: number;
}

export interface CellText extends Place {
  readonly text: string;
}

export const cellAt = (place: Place): GridSelection => ({ active: place, far: place });

export const within = ({ row, column }: Place, last: Place): Place => ({
  row: Math.max(0, Math.min(row, last.row)),
  column: Math.max(0, Math.min(column, last.column)),
});

const between = (a: number, b: number) => Array.from({ length: Math.abs(a - b) + 1 }, (_, at) => Math.min(a, b) + at);

export const rowsIn = ({ active, far }: GridSelection): number[] => between(active.row, far.row);

export const placesIn = (selection: GridSelection): Place[][] =>
  rowsIn(selection).map((row) =>
    between(selection.active.column, selection.far.column).map((column) => ({ row, column })),
  );

export const isSelected = ({ active, far }: GridSelection, { row, column }: Place): boolean =>
  (row - active.row) * (row - far.row) <= 0 && (column - active.column) * (column - far.column) <= 0;

const PAGE = 20;

/** Where a key leads from a cell, if it is one that moves. With `jumps`, an arrow goes all the way. */
function moved(key: string, jumps: boolean, { row, column }: Place, last: Place): Place | undefined {
  const targets: Readonly<Record<string, Place>> = {
    ArrowUp: { row: jumps ? 0 : row - 1, column },
    ArrowDown: { row: jumps ? last.row : row + 1, column },
    ArrowLeft: { row, column: jumps ? 0 : column - 1 },
    ArrowRight: { row, column: jumps ? last.column : column + 1 },
    PageUp: { row: row - PAGE, column },
    PageDown: { row: row + PAGE, column },
    Home: { row: jumps ? 0 : row, column: 0 },
    End: { row: jumps ? last.row : row, column: last.column },
  };
  return targets[key];
}

type Keystroke = Pick<KeyboardEvent, 'key' | 'shiftKey' | 'ctrlKey' | 'metaKey'>;

/** The selection that a key makes, if any. `hasCommitted` is true where the key has just ended the typing in a cell. */
export function afterKey(
  { key, shiftKey, ctrlKey, metaKey }: Keystroke,
  { active, far, tabbedFrom = active.column }: GridSelection,
  last: Place,
  hasCommitted: boolean,
): GridSelection | undefined {
  const isCommand = ctrlKey || metaKey;
  const step = shiftKey ? -1 : 1;
  // What was just committed may have added a row, which is not counted yet.
  const reach = hasCommitted ? { ...last, row: last.row + 1 } : last;
  const cellNear = (place: Place) => cellAt(within(place, reach));

  if (key === 'Escape') return cellAt(active);
  if (key === 'a' && isCommand) return { active: { row: 0, column: 0 }, far: last };
  if (key === 'Enter') return cellNear({ row: active.row + step, column: tabbedFrom });
  if (key === 'Tab') {
    const isAtEdge = active.column === (shiftKey ? 0 : last.column);
    if (!isAtEdge) return { ...cellAt({ ...active, column: active.column + step }), tabbedFrom };
    // With nothing typed, the focus leaves the grid.
    return hasCommitted ? cellNear({ row: active.row + step, column: last.column - active.column }) : undefined;
  }
  const target = moved(key, isCommand, shiftKey ? far : active, last);
  if (!target) return undefined;
  return shiftKey ? { active, far: within(target, last) } : cellNear(target);
}

/** One value fills the selection. A block goes to the selection's first corner, and keeps its size. */
export function pastedCells(selection: GridSelection, block: readonly (readonly string[])[]): CellText[] {
  const places = placesIn(selection).flat();
  const [corner = selection.active] = places;
  const [only, ...more] = block.flat();
  if (only !== undefined && more.length === 0) return places.map((place) => ({ ...place, text: only }));
  return block.flatMap((texts, down) =>
    texts.map((text, across) => ({ row: corner.row + down, column: corner.column + across, text })),
  );
}
