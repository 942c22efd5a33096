import { Ellipsis } from 'lucide-react';
import type { KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import { ok } from '../../../../base/result';
import { diagramNameFault, moveDiagram, renameDiagram } from '../../../../graphol/edit/diagram-list';
import type { Diagram } from '../../../../graphol/model';
import type { Module } from '../../../../project/project';
import { hrefOf } from '../../../store/route';
import { IconButton } from '../../../ui/button';
import { TextField } from '../../../ui/fields';
import { Menu, type MenuEntry } from '../../../ui/menu';
import { SeverityIcon } from '../../../ui/severity-icon';
import { deleteDiagram } from '../commands/deletion';
import { copyDiagram } from '../commands/model-actions';
import { diagramsOf, modelOf } from '../open-module';
import { edit } from '../session';
import { startRenaming, useList } from './state';

/** A diagram can be dropped only among those of its own module. */
const draggedType = ({ id }: Module) => `application/x-railgraph-diagram-${id}`;

const move = (module: Module, id: string, to: number) =>
  edit('Move diagram', (model) => ok(moveDiagram(model, id, to)), { module });

export function diagramEntries(module: Module, diagram: Diagram): MenuEntry[] {
  const diagrams = diagramsOf(module);
  const index = diagrams.indexOf(diagram);
  return [
    { label: 'Rename', keys: 'F2', run: () => startRenaming(module.id, diagram.id) },
    { label: 'Duplicate', run: () => copyDiagram(diagram, module) },
    { label: 'Move up', keys: 'Alt+↑', disabled: index === 0, run: () => move(module, diagram.id, index - 1) },
    {
      label: 'Move down',
      keys: 'Alt+↓',
      disabled: index === diagrams.length - 1,
      run: () => move(module, diagram.id, index + 1),
    },
    'separator',
    { label: 'Delete', run: () => deleteDiagram(module, diagram) },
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
  const isRenaming = useList(({ renaming }) => renaming?.module === module.id && renaming.diagram === id);
  const isEditable = module.kind === 'drawn';
  const index = () => diagramsOf(module).indexOf(diagram);
  function onKeyDown(event: KeyboardEvent<HTMLAnchorElement>) {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (event.key === 'F2' && isEditable) startRenaming(module.id, id);
    if (!step) return;
    event.preventDefault();
    if (event.altKey) return void move(module, id, index() + step);
    const links = [...(event.currentTarget.closest('.module-list')?.querySelectorAll('a') ?? [])];
    const next = links[links.indexOf(event.currentTarget) + step];
    next?.focus();
    next?.click();
  }
  if (isRenaming) return <NameField module={module} diagram={diagram} />;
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
        onDoubleClick={() => isEditable && startRenaming(module.id, id)}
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

function NameField({ module, diagram: { id, name } }: Pick<DiagramRowProps, 'module' | 'diagram'>) {
  const stop = () => useList.setState({ renaming: undefined });
  function onKeyDown(event: KeyboardEvent<HTMLElement>) {
    const { key, target, currentTarget } = event;
    const isRefused = target instanceof HTMLElement && target.ariaInvalid === 'true';
    if (key !== 'Escape' && (key !== 'Enter' || isRefused)) return;
    const list = currentTarget.parentElement;
    const index = [...(list?.children ?? [])].indexOf(currentTarget);
    flushSync(stop);
    list?.children[index]?.querySelector('a')?.focus();
    // Or Enter would go on to the link that has the focus now.
    event.preventDefault();
  }
  return (
    <li
      onFocus={({ target }) => target instanceof HTMLInputElement && target.select()}
      onBlur={stop}
      onKeyDown={onKeyDown}
    >
      <TextField
        autoFocus
        hideLabel
        label="New name of the diagram"
        value={name}
        check={(text) => diagramNameFault(modelOf(module), id, text)}
        onCommit={(text) => edit('Rename diagram', (model) => renameDiagram(model, id, text), { module })}
      />
    </li>
  );
}

const reveal = (element: HTMLElement | null) => void element?.scrollIntoView({ block: 'nearest' });
