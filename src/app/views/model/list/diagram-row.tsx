import { Ellipsis } from 'lucide-react';
import type { KeyboardEvent } from 'react';
import { create } from 'zustand';
import { ok } from '../../../../base/result';
import { moveDiagram, removeDiagram, renameDiagram } from '../../../../graphol/edit/diagram-list';
import type { Diagram } from '../../../../graphol/model';
import type { Module } from '../../../../project/project';
import { notify } from '../../../store/notices';
import { undo } from '../../../store/project';
import { hrefOf } from '../../../store/route';
import { IconButton } from '../../../ui/button';
import { Menu, type MenuEntry } from '../../../ui/menu';
import { SeverityIcon } from '../../../ui/severity-icon';
import { copyDiagram } from '../commands/model-actions';
import { diagramsOf } from '../open-module';
import { edit } from '../session';

const useRenaming = create<{ diagram?: Diagram | undefined }>(() => ({}));
const startRenaming = (diagram: Diagram) => useRenaming.setState({ diagram });

/** A diagram can be dropped only among those of its own module. */
const draggedType = ({ id }: Module) => `application/x-railgraph-diagram-${id}`;

const move = (module: Module, id: string, to: number) =>
  edit('Move diagram', (model) => ok(moveDiagram(model, id, to)), { module });

function remove(module: Module, { id, name }: Diagram): void {
  if (edit('Delete diagram', (model) => ok(removeDiagram(model, id)), { module }))
    notify(`Deleted “${name}”.`, { action: { label: 'Undo', run: undo } });
}

export function diagramEntries(module: Module, diagram: Diagram): MenuEntry[] {
  const diagrams = diagramsOf(module);
  const index = diagrams.indexOf(diagram);
  return [
    // Once the menu has closed, since it holds the focus until then.
    { label: 'Rename', keys: 'F2', run: () => setTimeout(() => startRenaming(diagram)) },
    { label: 'Duplicate', run: () => copyDiagram(diagram, module) },
    { label: 'Move up', keys: 'Alt+↑', disabled: index === 0, run: () => move(module, diagram.id, index - 1) },
    {
      label: 'Move down',
      keys: 'Alt+↓',
      disabled: index === diagrams.length - 1,
      run: () => move(module, diagram.id, index + 1),
    },
    'separator',
    { label: 'Delete', run: () => remove(module, diagram) },
  ];
}

interface DiagramRowProps {
  readonly module: Module;
  readonly diagram: Diagram;
  readonly isOpen: boolean;
  readonly isFaulty: boolean;
  readonly onContextMenu: () => void;
}

export function DiagramRow({ module, diagram, isOpen, isFaulty, onContextMenu }: DiagramRowProps) {
  const { id, name } = diagram;
  const isRenaming = useRenaming((renaming) => renaming.diagram === diagram);
  const isEditable = module.kind === 'drawn';
  const index = () => diagramsOf(module).indexOf(diagram);
  function onKeyDown(event: KeyboardEvent<HTMLAnchorElement>) {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (event.key === 'F2' && isEditable) startRenaming(diagram);
    if (!step) return;
    event.preventDefault();
    if (event.altKey) return void move(module, id, index() + step);
    const links = [...(event.currentTarget.closest('.module-list')?.querySelectorAll('a') ?? [])];
    const next = links[links.indexOf(event.currentTarget) + step];
    next?.focus();
    next?.click();
  }
  if (isRenaming) {
    return (
      <li>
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
            useRenaming.setState({ diagram: undefined });
            if (target.value !== name)
              edit('Rename diagram', (model) => renameDiagram(model, id, target.value), { module });
          }}
        />
      </li>
    );
  }
  return (
    <li
      onContextMenu={onContextMenu}
      onDragOver={(event) => event.dataTransfer.types.includes(draggedType(module)) && event.preventDefault()}
      onDrop={(event) => {
        if (!event.dataTransfer.types.includes(draggedType(module))) return;
        event.preventDefault();
        move(module, event.dataTransfer.getData(draggedType(module)), index());
      }}
    >
      <a
        className="list-item"
        href={hrefOf('model', { module: module.id, diagram: id })}
        aria-current={isOpen}
        title={name}
        ref={isOpen ? reveal : undefined}
        onDoubleClick={() => isEditable && startRenaming(diagram)}
        onKeyDown={onKeyDown}
        onDragStart={(event) => isEditable && event.dataTransfer.setData(draggedType(module), id)}
      >
        <span className="grow truncate">{name}</span>
      </a>
      {isFaulty && <SeverityIcon severity="error" />}
      {isOpen && isEditable && (
        <Menu entries={() => diagramEntries(module, diagram)}>
          <IconButton icon={Ellipsis} label="Diagram actions" />
        </Menu>
      )}
    </li>
  );
}

const reveal = (element: HTMLElement | null) => void element?.scrollIntoView({ block: 'nearest' });
