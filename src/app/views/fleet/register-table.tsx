import { useVirtualizer } from '@tanstack/react-virtual';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { useMemo, useRef, useState } from 'react';
import { alphabet } from '../../../base/alphabet';
import type { Entry, Register, RegisterRows } from '../../../rail/fleet/registers';
import { useFindings } from '../../checks/findings';
import { hrefOf } from '../../store/route';
import { SeverityIcon } from '../../ui/severity-icon';

const ROW_HEIGHT = 32;
const COLUMN_WIDTH = 105;

/** Sorts by any column, with empty cells last, and renders only the rows near the view. */
export function RegisterTable({ register, headings, entries }: RegisterRows & { readonly register: Register }) {
  const [{ column, sign }, setOrder] = useState({ column: 0, sign: 1 });
  const findings = useFindings();
  const sorted = useMemo(() => {
    const cell = ({ cells }: Entry) => cells[column] ?? '';
    return entries.toSorted((a, b) => +!cell(a) - +!cell(b) || sign * alphabet.compare(cell(a), cell(b)));
  }, [entries, column, sign]);
  const scroller = useRef<HTMLDivElement>(null);
  const virtual = useVirtualizer({
    count: sorted.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 30,
    useFlushSync: false,
  });
  const items = virtual.getVirtualItems();
  const [first, end] = [items[0]?.index ?? 0, (items.at(-1)?.index ?? -1) + 1];
  // The built-in columns fit the window, and the table scrolls sideways for the user's own.
  const minWidth = headings.length > register.headings.length ? headings.length * COLUMN_WIDTH : undefined;
  const Arrow = sign > 0 ? ArrowUp : ArrowDown;
  return (
    <div className="scroll" ref={scroller}>
      <table className="table register" aria-label={register.label} style={{ minWidth }}>
        <thead>
          <tr>
            {headings.map((heading, i) => (
              <th key={heading} aria-sort={i !== column ? undefined : sign > 0 ? 'ascending' : 'descending'}>
                <button type="button" onClick={() => setOrder({ column: i, sign: i === column ? -sign : 1 })}>
                  <span className="truncate" title={heading}>
                    {heading}
                  </span>
                  {i === column && <Arrow aria-hidden />}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {first > 0 && <tr style={{ height: first * ROW_HEIGHT }} />}
          {sorted.slice(first, end).map(({ id, cells: [name, ...others] }) => {
            const finding = findings.find(({ focus }) => focus === id);
            return (
              <tr key={id}>
                <td title={finding?.message}>
                  <a className="row" href={hrefOf('fleet', { list: register.list, item: id })}>
                    <span className="truncate">{name}</span>
                    {finding && <SeverityIcon severity={finding.severity} />}
                  </a>
                </td>
                {others.map((text, i) => (
                  <td key={headings[i + 1]} className="truncate" title={text}>
                    {text}
                  </td>
                ))}
              </tr>
            );
          })}
          {end < sorted.length && <tr style={{ height: (sorted.length - end) * ROW_HEIGHT }} />}
        </tbody>
      </table>
    </div>
  );
}
