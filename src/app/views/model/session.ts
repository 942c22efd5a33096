import { useMemo } from 'react';
import { create } from 'zustand';
import type { Origin } from '../../../base/finding';
import { ok, type Result } from '../../../base/result';
import { withDiagram } from '../../../graphol/edit/diagram-list';
import type { Drawn } from '../../../graphol/edit/items';
import type { Diagram, DiagramNode, EdgeKind, Model, NodeKind, Point } from '../../../graphol/model';
import type { NameStyle } from '../../../graphol/names';
import { placesOf } from '../../../graphol/terms/usage';
import { wiringOf } from '../../../graphol/wiring';
import type { Iri } from '../../../rdf/term';
import { preference } from '../../store/preferences';
import { currentProject, editModel, useProject } from '../../store/project';
import { currentRoute, navigate, type Params, useRoute } from '../../store/route';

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
  return selectionOn(diagramAt(currentProject().model, params), params.items);
}

export function useSelection(): Selection {
  const params = useRoute((route) => route.params);
  const diagram = useProject(({ model }) => diagramAt(model, params));
  return useMemo(() => selectionOn(diagram, params.items), [diagram, params.items]);
}

export const select = (items: readonly string[]): void =>
  navigate('model', { diagram: currentSelection().diagram?.id, items: items.join(',') }, { replace: true });

export const paramsOf = ({ diagram, items }: Origin): Params => ({ diagram, items: items.join(',') });

export const goTo = (origin: Origin): void => navigate('model', paramsOf(origin));

/** On the diagram that is open if the term is on it, else on the first that shows it. */
export function termParams(model: Model, iri: Iri): Params {
  const open = diagramAt(model, currentRoute().params)?.id;
  const places = placesOf(model, iri);
  const place = places.find(({ diagram }) => diagram === open) ?? places[0];
  return { diagram: open, ...(place && paramsOf(place)), term: iri };
}

export const goToTerm = (iri: Iri): void => navigate('model', termParams(currentProject().model, iri));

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

/** One undo step, after which each diagram is still seen from where it was. */
export function edit(label: string, change: (model: Model) => Result<Model>, gesture?: string): boolean {
  const apply = (model: Model) => {
    const result = change(model);
    for (const next of result.ok ? result.value.diagrams : []) {
      const before = model.diagrams.find(({ id }) => id === next.id);
      if (before) lineages.set(next, lineageOf(before));
    }
    return result;
  };
  return editModel(label, apply, gesture ? { gesture } : {});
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
  const done = edit(label, onModel, gesture);
  if (done && items) select(items);
  return done;
}
