import { useMemo } from 'react';
import { create } from 'zustand';
import type { Origin } from '../../../base/finding';
import { ok, type Result, refuse } from '../../../base/result';
import { listed } from '../../../base/wording';
import { withDiagram } from '../../../graphol/edit/diagram-list';
import type { Drawn } from '../../../graphol/edit/items';
import { settleTerms } from '../../../graphol/edit/settle-terms';
import type { Diagram, DiagramNode, EdgeKind, Model, NodeKind, Point } from '../../../graphol/model';
import type { NameStyle } from '../../../graphol/names';
import { drawnTerms, placesOf } from '../../../graphol/terms/usage';
import { wiringOf } from '../../../graphol/wiring';
import { lostTerms } from '../../../project/edit/delete-term';
import { withModel } from '../../../project/edit/module-edits';
import { newPun } from '../../../project/edit/puns';
import { triplesNaming, usageIn } from '../../../project/edit/usage';
import { outlineOf } from '../../../project/module-content';
import { type DrawnModule, type Module, type Project, titleOf, withModule } from '../../../project/project';
import { localName } from '../../../rdf/prefixes';
import type { Iri } from '../../../rdf/term';
import { notify } from '../../store/notices';
import { preference } from '../../store/preferences';
import { currentProject, editProject, undo } from '../../store/project';
import { currentRoute, hrefOf, navigate, type Params, useRoute } from '../../store/route';
import {
  currentGraph,
  currentModel,
  currentModule,
  diagramsOf,
  isReadOnly,
  loadRailway,
  modelOf,
  useModel,
} from './open-module';

interface EditorState {
  /** What the next click or drag on the canvas draws. */
  readonly tool?: NodeKind | EdgeKind | undefined;
  /** The node whose name is being typed. A new one is not in the diagram until it has a name. */
  readonly naming?: { readonly node: DiagramNode; readonly isNew: boolean } | undefined;
  readonly simple: boolean;
  readonly style: NameStyle;
}

const storedStyle = preference('model.names');

export const useEditor = create<EditorState>(() => {
  const [by, language] = (storedStyle.read() ?? '').split(' ');
  return {
    simple: false,
    style: { by: by === 'label' || by === 'prefixed' ? by : 'name', ...(language && { language }) },
  };
});

export function setNameStyle(style: NameStyle): void {
  storedStyle.write(`${style.by} ${style.language ?? ''}`);
  useEditor.setState({ style });
}

export interface Selection {
  readonly diagram: Diagram | undefined;
  /** Only those that are on the diagram. */
  readonly items: readonly string[];
}

export const diagramAt = (model: Model, params: Params): Diagram | undefined =>
  model.diagrams.find(({ id }) => id === params.diagram) ?? model.diagrams[0];

function selectionOn(diagram: Diagram | undefined, items = ''): Selection {
  const wiring = diagram && wiringOf(diagram);
  return {
    diagram,
    items: [...new Set(items.split(','))].filter((id) => id && (wiring?.node(id) ?? wiring?.edge(id))),
  };
}

export function currentSelection(): Selection {
  const { params } = currentRoute();
  return selectionOn(diagramAt(currentModel(), params), params.items);
}

export function useSelection(): Selection {
  const params = useRoute((route) => route.params);
  const diagram = diagramAt(useModel(), params);
  return useMemo(() => selectionOn(diagram, params.items), [diagram, params.items]);
}

/** The address's `page` that shows the modules and their imports in place of a diagram. */
export const IMPORT_MAP = 'imports';

/** An address in the open module, unless it names another. */
const inOpenModule = (params: Params): Params => ({ ...params, module: params.module ?? currentModule().id });

export const show = (params: Params, options?: { replace?: boolean }): void =>
  navigate('model', inOpenModule(params), options);

export const select = (items: readonly string[]): void =>
  show({ diagram: currentSelection().diagram?.id, items: items.join(',') }, { replace: true });

export const paramsOf = ({ module, diagram, items }: Origin): Params => ({ module, diagram, items: items.join(',') });

export const goTo = (origin: Origin): void => show(paramsOf(origin));

/** In the open module: on the diagram that is open if the term is on it, else on the first that shows it. */
function termParams(iri: Iri): Params {
  const model = currentModel();
  const open = diagramAt(model, currentRoute().params)?.id;
  const places = placesOf(model, iri);
  const place = places.find(({ diagram }) => diagram === open) ?? places[0];
  return { diagram: open, ...(place && paramsOf(place)), term: iri };
}

export const goToTerm = (iri: Iri): void => show(termParams(iri));

/** In the module that owns the term, on the diagram that joins most to it. Undefined if no module has it. */
export function definitionParams(iri: Iri, user?: Module): Params | undefined {
  const graph = currentGraph();
  const owner = graph.ownerOf(iri, user) ?? graph.all.find((module) => outlineOf(module).declares.has(iri));
  if (!owner) return undefined;
  const diagrams = diagramsOf(owner);
  const edgesAt = ({ diagram: id, items }: Origin) => {
    const diagram = diagrams.find((each) => each.id === id);
    return diagram ? items.flatMap((item) => wiringOf(diagram).edgesAt(item)).length : 0;
  };
  const places = diagrams.length > 0 ? placesOf(modelOf(owner), iri) : [];
  const [place] = places.sort((a, b) => edgesAt(b) - edgesAt(a));
  return { ...(place && paramsOf(place)), module: owner.id, term: iri };
}

export async function goToDefinition(iri: Iri, user?: Module, options?: { replace?: boolean }): Promise<void> {
  if ((currentGraph().ownerOf(iri, user)?.kind ?? 'bundled') === 'bundled') await loadRailway();
  const params = definitionParams(iri, user);
  if (!params) notify(`No module has ${localName(iri)}.`);
  show(params ?? {}, options);
}

/** What stays the same through all the edits of one diagram, and is new when another file is opened. */
interface Lineage {
  viewport?: Point & { readonly zoom: number };
}

const lineages = new WeakMap<Diagram, Lineage>();

export function lineageOf(diagram: Diagram): Lineage {
  const lineage = lineages.get(diagram) ?? {};
  lineages.set(diagram, lineage);
  return lineage;
}

function keepViewpoints(before: Project, after: Project): void {
  for (const module of after.modules) {
    const old = before.modules.find(({ id }) => id === module.id);
    if (module === old || module.kind !== 'drawn' || old?.kind !== 'drawn') continue;
    for (const next of module.model.diagrams) {
      const diagram = old.model.diagrams.find(({ id }) => id === next.id);
      if (diagram) lineages.set(next, lineageOf(diagram));
    }
  }
}

/** One undo step over any of the modules, after which each diagram is still seen from where it was. */
export function editModules(label: string, change: (project: Project) => Result<Project>, gesture?: string): boolean {
  const apply = (project: Project) => {
    const result = change(project);
    if (result.ok) keepViewpoints(project, result.value);
    return result;
  };
  const { view, params } = currentRoute();
  const here = view === 'model' ? { ...params, diagram: currentSelection().diagram?.id } : {};
  return editProject(label, apply, { gesture, place: hrefOf('model', inOpenModule(here)) });
}

const readOnlyNote = (module: Module) =>
  module.kind === 'bundled'
    ? 'The railway model is read only. Select a class and extend it, in a module of your own.'
    : `${titleOf(module)} is read only until you make it editable.`;

/** Whether the open module is read only, which it then says. */
export function refusesEdits(): boolean {
  if (isReadOnly()) notify(readOnlyNote(currentModule()));
  return isReadOnly();
}

interface EditOptions {
  readonly gesture?: string | undefined;
  readonly module?: Module;
}

/**
 * One undo step in a module, by default the open one. It asks before one IRI names terms of two kinds, and says so if the
 * data uses a term that it takes away.
 */
export function edit(label: string, change: (model: Model) => Result<Model>, options: EditOptions = {}): boolean {
  const { gesture, module: wanted = currentModule() } = options;
  // The caller may hold a version from before a field's text was committed.
  const module = currentProject().modules.find(({ id }) => id === wanted.id) ?? wanted;
  const result = module.kind === 'drawn' ? change(module.model) : refuse(readOnlyNote(module));
  if (!result.ok) notify(result.reason);
  if (!result.ok || module.kind !== 'drawn') return false;

  const model = result.value === module.model ? module.model : settleTerms(module.model, result.value);
  const pun = newPun(currentGraph(), module, model);
  if (!pun) return replaceModel(label, module, model, gesture);
  const share = () => {
    if (currentProject().modules.includes(module)) replaceModel(label, module, model, gesture);
    else notify('The module changed in the meantime. Try again.');
  };
  notify(pun.message, pun.isLegal ? { action: { label: 'Share the name', run: share } } : {});
  return false;
}

function replaceModel(label: string, module: DrawnModule, model: Model, gesture: string | undefined): boolean {
  const next = withModel(module, model);
  const lost = currentProject().data.size > 0 ? lostTerms(currentGraph(), module, next) : [];
  if (!editModules(label, (project) => ok(next === module ? project : withModule(project, next)), gesture))
    return false;

  const described = model.terms === module.model.terms ? [] : Object.keys(module.model.terms);
  const gone = described.filter((iri) => drawnTerms(module.model).has(iri) && !outlineOf(next).declares.has(iri));
  if (gone.length > 0) {
    notify(`${titleOf(module)} no longer has ${listed(gone.map(localName))}, whose annotations and flags went too.`, {
      action: { label: 'Undo', run: undo },
    });
  }
  const usage = usageIn(currentProject().data, new Set(lost));
  if (usage) {
    const named = new Set(triplesNaming(currentProject().data, new Set(lost)).flat());
    const used = lost.filter((iri) => named.has(iri) || lost.length === 1).map(localName);
    notify(`${titleOf(module)} no longer has ${listed(used)}, with ${usage} in the data. The data is not changed.`, {
      tone: 'lasting',
      action: { label: 'Undo', run: undo },
    });
  }
  return true;
}

interface DrawOptions {
  readonly gesture?: string;
  /** More of the same step, on the model as a whole. */
  readonly also?: (model: Model) => Model;
}

/** Edits the open diagram, and selects what the edit names. */
export function draw(
  label: string,
  change: (diagram: Diagram) => Diagram | Drawn | Result<Diagram | Drawn>,
  { gesture, also }: DrawOptions = {},
): boolean {
  let items: readonly string[] | undefined;
  const onDiagram = (diagram: Diagram): Result<Diagram> => {
    const given = change(diagram);
    const result = 'ok' in given ? given : ok(given);
    if (!result.ok) return result;
    if ('items' in result.value) items = result.value.items;
    return ok('items' in result.value ? result.value.diagram : result.value);
  };
  const onModel = (model: Model) => {
    const result = withDiagram(model, currentSelection().diagram?.id ?? '', onDiagram);
    return result.ok && also ? ok(also(result.value)) : result;
  };
  const done = edit(label, onModel, { gesture });
  if (done && items) select(items);
  return done;
}
