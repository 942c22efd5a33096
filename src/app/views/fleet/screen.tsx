import { ClipboardPaste, Container, Plus, Table2 } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import { counted } from '../../../base/wording';
import {
  findEntries,
  REGISTERS,
  type Register,
  type RegisterRows,
  TYPES,
  tableOf,
  UNITS,
  VEHICLES,
} from '../../../rail/fleet/registers';
import { useData } from '../../railway/editing';
import { ListSwitch } from '../../railway/list-switch';
import { hrefOf, useRoute } from '../../store/route';
import { Button, IconButton } from '../../ui/button';
import { SearchBox } from '../../ui/fields';
import { VirtualList } from '../../ui/virtual-list';
import { Empty, Workspace } from '../../ui/workspace';
import { askForEntry, askForRows, pasteRows } from './adding';
import { show } from './address';
import { RegisterTable } from './register-table';
import { StockScreen } from './stock-screen';
import { TypeScreen } from './type-screen';

function Overview({ register, headings, entries, total }: RegisterRows & { register: Register; total: number }) {
  const { noun, label } = register;
  useEffect(() => {
    const paste = ({ target, clipboardData }: ClipboardEvent) => {
      const text = clipboardData?.getData('text/plain');
      const isTyping = target instanceof Element && target.closest('input, textarea, [role=dialog]');
      if (text?.trim() && !isTyping) void pasteRows(register, text);
    };
    addEventListener('paste', paste);
    return () => removeEventListener('paste', paste);
  }, [register]);
  const actions = (
    <>
      <Button icon={ClipboardPaste} onClick={() => askForRows(register)}>
        Paste rows
      </Button>
      <Button variant="primary" icon={Plus} onClick={() => askForEntry(register)}>
        Add a {noun}
      </Button>
    </>
  );
  if (total === 0) {
    return (
      <Empty icon={Container} title={`No ${noun}s yet`} actions={actions}>
        {register === UNITS
          ? 'Containers, swap bodies and trailers are kept here, with their dangerous goods and their history.'
          : 'Runs need no fleet. Give a vehicle a type, and each run is checked against its speed, gauge, power and authorisation.'}
      </Empty>
    );
  }
  return (
    <>
      <div className="toolbar">
        <h2>{label}</h2>
        <span className="grow muted">
          {(entries.length < total ? `${entries.length} of ` : '') + counted(total, noun)}
        </span>
        {actions}
      </div>
      <RegisterTable key={label} register={register} headings={headings} entries={entries} />
    </>
  );
}

export function Screen() {
  const [data, { params }] = [useData(), useRoute()];
  const register = REGISTERS.find(({ list }) => list === params.list) ?? VEHICLES;
  const [filters, setFilters] = useState<Readonly<Record<string, string>>>({});
  const text = filters[register.label] ?? '';
  const { headings, entries: all } = useMemo(() => tableOf(data, register), [register, data]);
  const entries = useMemo(() => findEntries(all, text), [all, text]);
  const item = all.find(({ id }) => id === params.item)?.id;
  const { list, noun } = register;
  return (
    <Workspace
      list={
        <>
          <ListSwitch lists={REGISTERS} current={list} onChange={(next) => show({ list: next })} />
          <div className="toolbar tight">
            <SearchBox
              label="Filter"
              value={text}
              onChange={(next) => setFilters({ ...filters, [register.label]: next })}
            />
            <IconButton icon={Table2} label="Show the table" aria-pressed={!item} onClick={() => show({ list })} />
            <IconButton icon={Plus} label={`New ${noun}`} onClick={() => askForEntry(register)} />
          </div>
          <VirtualList
            label={register.label}
            items={entries}
            keyOf={({ id }) => id}
            reveal={entries.findIndex(({ id }) => id === item)}
          >
            {({ id, cells }) => (
              <a className="list-item" href={hrefOf('fleet', { list, item: id })} aria-current={id === item}>
                <span className="truncate">{cells[0]}</span>
              </a>
            )}
          </VirtualList>
        </>
      }
    >
      {!item ? (
        <Overview register={register} headings={headings} entries={entries} total={all.length} />
      ) : register === TYPES ? (
        <TypeScreen key={item} id={item} />
      ) : (
        <StockScreen key={item} id={item} />
      )}
    </Workspace>
  );
}
