import { Ellipsis, Plus } from 'lucide-react';
import { type KeyboardEvent, useRef, useState } from 'react';
import { ok } from '../../../../base/result';
import { searchKey } from '../../../../base/wording';
import { moveDiagram, removeDiagram, renameDiagram } from '../../../../graphol/edit/diagram-list';
import type { Diagram } from '../../../../graphol/model';
import { notify } from '../../../store/notices';
import { undo, useProject } from '../../../store/project';
import { hrefOf, useRoute } from '../../../store/route';
import { IconButton } from '../../../ui/button';
import { SearchBox } from '../../../ui/fields';
import { ContextMenu, Menu, type MenuEntry } from '../../../ui/menu';
import { SeverityIcon } from '../../../ui/severity-icon';
import { Empty } from '../../../ui/workspace';
import { copyDiagram, createDiagram } from '../commands/model-actions';
import { useFaultyPlaces } from '../finding-places';
import { diagramAt, edit } from '../session';

const DRAGGED = 'application/x-railgraph-diagram';
const move = (id: string, to: number) => edit('Move diagram', (model) => ok(moveDiagram(model, id, to)));

function remove({ id, name }: Diagram): void {
  edit('Delete diagram', (model) => ok(removeDiagram(model, id)));
  notify(`Deleted “${name}”.`, { action: { label: 'Undo', run: undo } });
}

export function DiagramList() {
  const model = useProject((project) => project.model);
  const open = useRoute(({ params }) => diagramAt(model, params)?.id);

  const [query, setQuery] = useState('');
  /** One menu serves all the rows, of which there can be hundreds. */
  const pointed = useRef<Diagram>(undefined);
  const [renaming, setRenaming] = useState<string>();
  const faulty = new Set(useFaultyPlaces('error').map(({ diagram }) => diagram));
  const shown = model.diagrams.filter(({ name }) => searchKey(name).includes(searchKey(query.trim())));

  function entriesOf(diagram: Diagram | undefined): MenuEntry[] {
    if (!diagram) return [{ label: 'New diagram', run: createDiagram }];
    const { id } = diagram;
    const index = model.diagrams.indexOf(diagram);
    return [
      // Once the menu has closed, since it holds the focus until then.
      { label: 'Rename', keys: 'F2', run: () => setTimeout(() => setRenaming(id)) },
      { label: 'Duplicate', run: () => copyDiagram(diagram) },
      { label: 'Move up', keys: 'Alt+↑', disabled: index === 0, run: () => move(id, index - 1) },
      {
        label: 'Move down',
        keys: 'Alt+↓',
        disabled: index === model.diagrams.length - 1,
        run: () => move(id, index + 1),
      },
      'separator',
      { label: 'Delete', run: () => remove(diagram) },
    ];
  }

  function row(diagram: Diagram) {
    const { id, name } = diagram;
    const index = model.diagrams.indexOf(diagram);
    function onKeyDown(event: KeyboardEvent<HTMLElement>) {
      const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
      if (event.key === 'F2') setRenaming(id);
      if (!step) return;
      event.preventDefault();
      if (event.altKey) return void move(id, index + step);
      const next = event.currentTarget.closest('ul')?.querySelectorAll('a')[shown.indexOf(diagram) + step];
      next?.focus();
      next?.click();
    }
    if (renaming === id) {
      return (
        <li key={id}>
          <input
            // biome-ignore lint/a11y/noAutofocus: the field appears because the user asked to rename
            autoFocus
            className="input"
            aria-label="New name of the diagram"
            defaultValue={name}
            onFocus={({ target }) => target.select()}
            onKeyDown={({ key, currentTarget }) => {
              if (key === 'Escape') currentTarget.value = name;
              if (key === 'Enter' || key === 'Escape') currentTarget.blur();
            }}
            onBlur={({ target }) => {
              setRenaming(undefined);
              if (target.value !== name) edit('Rename diagram', (current) => renameDiagram(current, id, target.value));
            }}
          />
        </li>
      );
    }
    return (
      <li
        key={id}
        onContextMenu={() => {
          pointed.current = diagram;
        }}
        onDragOver={(event) => event.dataTransfer.types.includes(DRAGGED) && event.preventDefault()}
        onDrop={(event) => {
          if (!event.dataTransfer.types.includes(DRAGGED)) return;
          event.preventDefault();
          move(event.dataTransfer.getData(DRAGGED), index);
        }}
      >
        <a
          className="list-item"
          href={hrefOf('model', { diagram: id })}
          aria-current={id === open}
          title={name}
          ref={id === open ? reveal : undefined}
          onDoubleClick={() => setRenaming(id)}
          onKeyDown={onKeyDown}
          onDragStart={(event) => event.dataTransfer.setData(DRAGGED, id)}
        >
          <span className="grow truncate">{name}</span>
        </a>
        {faulty.has(id) && <SeverityIcon severity="error" />}
        {id === open && (
          <Menu entries={() => entriesOf(diagram)}>
            <IconButton icon={Ellipsis} label="Diagram actions" />
          </Menu>
        )}
      </li>
    );
  }

  return (
    <>
      <div className="toolbar">
        <SearchBox label="Find a diagram" value={query} onChange={setQuery} />
        <IconButton icon={Plus} label="New diagram" onClick={createDiagram} />
      </div>
      {shown.length === 0 && query && <Empty title="No diagram has that name">Look for it under Terms.</Empty>}
      <ContextMenu entries={() => entriesOf(pointed.current)}>
        <ul
          className="plain-list scroll diagram-list"
          aria-label="Diagrams"
          onContextMenuCapture={() => {
            pointed.current = undefined;
          }}
        >
          {shown.map(row)}
        </ul>
      </ContextMenu>
    </>
  );
}

const reveal = (element: HTMLElement | null) => void element?.scrollIntoView({ block: 'nearest' });
