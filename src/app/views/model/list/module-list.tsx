import { ChevronDown, ChevronRight, Ellipsis, PackagePlus, Plus } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { searchKey } from '../../../../base/wording';
import type { Diagram } from '../../../../graphol/model';
import { ownFiles } from '../../../../project/own-files';
import { type Module, titleOf } from '../../../../project/project';
import { useMarks } from '../../../files/save/marks';
import { currentProject } from '../../../store/project';
import { useRoute } from '../../../store/route';
import { IconButton } from '../../../ui/button';
import { SearchBox } from '../../../ui/fields';
import { ContextMenu, Menu, type MenuEntry } from '../../../ui/menu';
import { SeverityIcon } from '../../../ui/severity-icon';
import { Empty } from '../../../ui/workspace';
import { createDiagram } from '../commands/model-actions';
import { useFaultyPlaces } from '../finding-places';
import { moduleEntries } from '../modules/module-actions';
import { askForModule } from '../modules/new-module';
import { roleOf } from '../modules/role';
import { diagramsOf, loadRailway, useGraph, useModule } from '../open-module';
import { show, useSelection } from '../session';
import { DiagramRow, diagramEntries } from './diagram-row';
import { useList } from './state';

/** Up to this many diagrams in all, every module of the user's starts unfolded. */
const FEW_DIAGRAMS = 24;

/** The ids of the modules that differ from the files that they were opened from or saved to. */
function useChangedModules(): string[] {
  const { saved, unchanged } = useMarks();
  return ownFiles(currentProject()).flatMap(({ key, module }) =>
    module && saved.has(key) && !unchanged.includes(key) ? [module.id] : [],
  );
}

/** The modules, each with its diagrams. */
export function ModuleList() {
  const graph = useGraph();
  const open = useModule();
  const { diagram: openDiagram } = useSelection();
  const showsPage = useRoute(({ params }) => params.page !== undefined);
  const changed = useChangedModules();
  const faulty = useFaultyPlaces('error');
  const [query, setQuery] = useState('');
  const [toggled, setToggled] = useState<Readonly<Record<string, boolean>>>({});
  /** One menu serves all the rows, of which there can be hundreds. */
  const pointed = useRef<{ module: Module; diagram?: Diagram }>(undefined);
  // A module that is gone to shows its diagrams, though it was folded by hand before.
  useEffect(() => setToggled(({ [open.id]: _, ...others }) => others), [open.id]);

  const renaming = useList((state) => state.renaming);
  // The diagram that is being named must be in sight.
  useEffect(() => {
    if (!renaming) return;
    setQuery('');
    setToggled((folds) => ({ ...folds, [renaming.module]: true }));
  }, [renaming]);

  const wanted = searchKey(query.trim());
  const matches = (name: string) => searchKey(name).includes(wanted);
  const areFew =
    graph.all.flatMap((module) => (module.kind === 'drawn' ? module.model.diagrams : [])).length <= FEW_DIAGRAMS;
  const groups = graph.all
    .map((module) => ({
      module,
      diagrams: diagramsOf(module).filter(({ name }) => matches(name) || matches(titleOf(module))),
      isUnfolded: wanted !== '' || (toggled[module.id] ?? (module === open || (areFew && module.kind === 'drawn'))),
    }))
    .filter(({ module, diagrams }) => diagrams.length > 0 || matches(titleOf(module)));

  function toggle(module: Module, unfold: boolean) {
    if (module.kind === 'bundled') loadRailway();
    setToggled({ ...toggled, [module.id]: unfold });
  }
  function contextEntries(): MenuEntry[] {
    const { module, diagram } = pointed.current ?? {};
    if (module?.kind === 'drawn' && diagram) return diagramEntries(module, diagram);
    if (module) return moduleEntries(module);
    return [
      { label: 'New diagram', run: createDiagram },
      { label: 'New module…', run: askForModule },
    ];
  }
  const isFaulty = (module: Module, diagram?: Diagram) =>
    faulty.some((place) => place.module === module.id && (!diagram || place.diagram === diagram.id));

  return (
    <>
      <div className="toolbar">
        <SearchBox
          label="Find a diagram"
          placeholder="Find"
          value={query}
          onChange={(text) => {
            loadRailway();
            setQuery(text);
          }}
        />
        <IconButton icon={Plus} label="New diagram" disabled={open.kind !== 'drawn'} onClick={createDiagram} />
        <IconButton icon={PackagePlus} label="New module" onClick={askForModule} />
      </div>
      {groups.length === 0 && <Empty title="No diagram has that name">Look for it under Terms.</Empty>}
      <ContextMenu entries={contextEntries}>
        <ul
          className="plain-list scroll module-list"
          aria-label="Modules"
          onContextMenuCapture={() => {
            pointed.current = undefined;
          }}
        >
          {groups.map(({ module, diagrams, isUnfolded }) => {
            const title = titleOf(module);
            const role = roleOf(module, graph);
            const point = (diagram?: Diagram) => () => {
              pointed.current = { module, ...(diagram && { diagram }) };
            };
            return (
              <li key={module.id}>
                {/* biome-ignore lint/a11y/noStaticElementInteractions: the row's button opens the same menu */}
                <div className="module-row" onContextMenu={point()}>
                  {module.kind === 'attached' ? (
                    <span className="twisty" />
                  ) : (
                    <button
                      type="button"
                      className="twisty"
                      aria-label={`${isUnfolded ? 'Collapse' : 'Expand'} ${title}`}
                      onClick={() => toggle(module, !isUnfolded)}
                    >
                      {isUnfolded ? <ChevronDown aria-hidden /> : <ChevronRight aria-hidden />}
                    </button>
                  )}
                  <button
                    type="button"
                    className="list-item"
                    title={module.file?.name ?? title}
                    aria-current={module === open && (showsPage || !openDiagram || !isUnfolded)}
                    onClick={() => show({ module: module.id })}
                  >
                    <span className="grow">
                      <strong className="truncate">{title}</strong>
                      {role && <span className="muted small truncate">{role}</span>}
                    </span>
                    {changed.includes(module.id) && (
                      <span
                        className="changed-mark"
                        role="img"
                        aria-label="changed"
                        title="Changed since its file was saved"
                      />
                    )}
                    {!isUnfolded && isFaulty(module) && <SeverityIcon severity="error" />}
                  </button>
                  <Menu entries={() => moduleEntries(module)}>
                    <IconButton icon={Ellipsis} label={`Actions for ${title}`} />
                  </Menu>
                </div>
                {isUnfolded && diagrams.length > 0 && (
                  <ul className="plain-list diagram-list" aria-label={`Diagrams of ${title}`}>
                    {diagrams.map((diagram) => (
                      <DiagramRow
                        key={diagram.id}
                        module={module}
                        diagram={diagram}
                        isOpen={module === open && diagram === openDiagram && !showsPage}
                        isFaulty={isFaulty(module, diagram)}
                        onContextMenu={point(diagram)}
                      />
                    ))}
                  </ul>
                )}
              </li>
            );
          })}
        </ul>
      </ContextMenu>
    </>
  );
}
