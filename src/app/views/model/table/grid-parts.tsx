import { ArrowDown, ArrowUp, Square, SquareCheck } from 'lucide-react';

export interface GridColumn {
  readonly heading: string;
  readonly width: number;
  readonly sorted?: 'ascending' | 'descending' | undefined;
}

export interface GridCell {
  readonly text: string;
  /** Shown while it has no text. */
  readonly placeholder?: string | undefined;
  /** Values that it also holds, and does not edit. */
  readonly others?: readonly string[];
  /** It says "yes" or nothing, and is shown as a box to tick. */
  readonly isTickBox?: boolean;
  readonly isMuted?: boolean;
}

export function CellContent({ cell }: { readonly cell: GridCell }) {
  const { text, placeholder, others = [], isTickBox } = cell;
  if (isTickBox) {
    const Box = text ? SquareCheck : Square;
    return (
      <Box className="grid-tick" data-ticked={text !== ''} role="img" aria-hidden={false} aria-label={text || 'no'} />
    );
  }
  return (
    <>
      <span className={text === '' || cell.isMuted ? 'truncate muted' : 'truncate'}>{text || placeholder}</span>
      {others.length > 0 && (
        <span className="badge" title={`Also: ${others.join('; ')}`}>
          +{others.length}
        </span>
      )}
    </>
  );
}

export function Heading({
  column,
  onSort,
}: {
  readonly column: GridColumn;
  readonly onSort: (() => void) | undefined;
}) {
  const Arrow = column.sorted === 'ascending' ? ArrowUp : ArrowDown;
  return (
    <th scope="col" aria-sort={column.sorted} style={{ width: column.width }}>
      {onSort ? (
        <button type="button" title={`Sort by ${column.heading}`} onClick={onSort}>
          <span className="truncate">{column.heading}</span>
          {column.sorted && <Arrow aria-hidden />}
        </button>
      ) : (
        <span>{column.heading}</span>
      )}
    </th>
  );
}
