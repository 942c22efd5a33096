import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactNode, useCallback, useEffect, useRef } from 'react';

interface VirtualListProps<T> {
  readonly label: string;
  readonly items: readonly T[];
  readonly keyOf: (item: T, index: number) => string;
  /** A first guess, in pixels; rows are measured. */
  readonly rowHeight?: number;
  /** The index of a row to keep in view. */
  readonly reveal?: number;
  readonly children: (item: T, index: number) => ReactNode;
}

/** Fills its flex parent, and renders only the rows near the view. */
export function VirtualList<T>({ label, items, keyOf, rowHeight = 28, reveal = -1, children }: VirtualListProps<T>) {
  const scroller = useRef<HTMLDivElement>(null);
  // Heights are remembered by key, so that they stay with their rows when others are put in between.
  const getItemKey = useCallback((index: number) => keyOf(items[index] as T, index), [items, keyOf]);
  const rows = useVirtualizer({
    count: items.length,
    getItemKey,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 30,
    useFlushSync: false,
  });
  useEffect(() => {
    if (reveal >= 0) rows.scrollToIndex(reveal);
  }, [reveal, rows]);
  return (
    <div className="scroll virtual-list" ref={scroller}>
      <ul className="plain-list" aria-label={label} style={{ height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ index, start }) => {
          const item = items[index] as T;
          return (
            <li
              key={keyOf(item, index)}
              data-index={index}
              ref={rows.measureElement}
              style={{ translate: `0 ${start}px` }}
            >
              {children(item, index)}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
