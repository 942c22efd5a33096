import { ok, type Result, refuse } from '../../base/result';
import type { Diagram, Model } from '../model';
import { amend } from '../optional';
import type { Patch } from './patch';

export function freeName(diagrams: readonly Diagram[], wanted: string): string {
  const taken = new Set(diagrams.map(({ name }) => name));
  let name = wanted;
  for (let copy = 2; taken.has(name); copy++) name = `${wanted} (${copy})`;
  return name;
}

export function withDiagram(model: Model, id: string, edit: (diagram: Diagram) => Result<Diagram>): Result<Model> {
  const diagram = model.diagrams.find((each) => each.id === id);
  if (!diagram) return refuse('That diagram is gone.');
  const result = edit(diagram);
  if (!result.ok) return result;
  if (result.value === diagram) return ok(model);
  return ok({ ...model, diagrams: model.diagrams.map((each) => (each === diagram ? result.value : each)) });
}

/** An empty diagram at the end, or a copy after its original. */
export function addDiagram(model: Model, original?: Diagram): { model: Model; id: string } {
  const { diagrams } = model;
  const id = `d${Math.max(0, ...diagrams.map((diagram) => Number(diagram.id.slice(1)) || 0)) + 1}`;
  const name = freeName(diagrams, original?.name ?? `Diagram ${diagrams.length + 1}`);
  const at = original ? diagrams.indexOf(original) + 1 : diagrams.length;
  return {
    id,
    model: { ...model, diagrams: diagrams.toSpliced(at, 0, { nodes: [], edges: [], ...original, id, name }) },
  };
}

/** These nodes and edges on a diagram of their own. It takes the place of a model's one empty diagram. */
export function withNewDiagram(model: Model, name: string, drawing: Patch): { model: Model; id: string } {
  const [only, ...more] = model.diagrams;
  const isBare = only && more.length === 0 && only.nodes.length === 0 && !only.description;
  const others = isBare ? [] : model.diagrams;
  const { id } = addDiagram({ ...model, diagrams: others });
  const diagram = { id, name: freeName(others, name), nodes: drawing.nodes, edges: drawing.edges };
  return { id, model: { ...model, diagrams: [...others, diagram] } };
}

export function diagramNameFault(model: Model, id: string, name: string): string | undefined {
  if (name.trim() === '') return 'A diagram needs a name.';
  const taken = model.diagrams.some((other) => other.id !== id && other.name === name.trim());
  return taken ? 'Another diagram has that name.' : undefined;
}

export function renameDiagram(model: Model, id: string, name: string): Result<Model> {
  const fault = diagramNameFault(model, id, name);
  return fault ? refuse(fault) : withDiagram(model, id, (diagram) => ok({ ...diagram, name: name.trim() }));
}

export const describeDiagram = (model: Model, id: string, text: string): Result<Model> =>
  withDiagram(model, id, (diagram) => ok(amend(diagram, { description: text.trim() || undefined })));

export function moveDiagram(model: Model, id: string, to: number): Model {
  const from = model.diagrams.findIndex((diagram) => diagram.id === id);
  const diagram = model.diagrams[from];
  if (!diagram || to === from || !model.diagrams[to]) return model;
  return { ...model, diagrams: model.diagrams.toSpliced(from, 1).toSpliced(to, 0, diagram) };
}

export const removeDiagram = (model: Model, id: string): Model => ({
  ...model,
  diagrams: model.diagrams.filter((diagram) => diagram.id !== id),
});
