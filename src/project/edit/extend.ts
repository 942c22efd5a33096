import type { Origin } from '../../base/finding';
import { ok, type Result, refuse } from '../../base/result';
import { capital } from '../../base/wording';
import { Sketch } from '../../graphol/draw/sketch';
import { withNewDiagram } from '../../graphol/edit/diagram-list';
import { setAnnotations } from '../../graphol/edit/terms';
import { typedIri } from '../../graphol/names';
import { wordsOf } from '../../rail/graph/reader';
import { localName } from '../../rdf/prefixes';
import { type Iri, tagged } from '../../rdf/term';
import { rdfs } from '../../rdf/vocabulary';
import { outlineOf } from '../module-content';
import { moduleGraph } from '../modules';
import { type Project, titleOf, withModule } from '../project';
import { withImport } from './module-edits';

export interface Extension {
  /** The class to extend, and the id of its module. */
  readonly parent: Iri;
  readonly lender: string;
  /** The new class as the user typed it, such as "cold wagon". */
  readonly name: string;
  /** The id of the module that gets it. */
  readonly into: string;
}

const ROW_HEIGHT = 140;

/** A subclass on a diagram of its own, labelled for the operators, in a module that then imports the parent's. */
export function extendClass(
  project: Project,
  { parent, lender, name, into }: Extension,
): Result<{ project: Project; origin: Origin }> {
  const graph = moduleGraph(project.modules);
  const module = graph.byId(into);
  const owner = graph.byId(lender)?.kind === 'bundled' ? graph.railway : graph.byId(lender);
  if (module?.kind !== 'drawn' || !owner) return refuse('That module is gone.');
  const text = name.trim();
  const typed = typedIri(text.includes(':') ? text : capital(text), {
    ...module.model,
    namespace: graph.namespaceOf(module),
  });
  if (!typed.ok) return typed;
  const iri = typed.value;
  if (iri === parent || outlineOf(module).declares.has(iri))
    return refuse(`${titleOf(module)} has ${localName(iri)} already.`);
  const importing = graph.closureOf(module).includes(owner) ? ok(module) : withImport(module, owner, graph);
  if (!importing.ok) return importing;

  const sketch = new Sketch({ id: '', name: '', nodes: [], edges: [] });
  const above = sketch.node({ kind: 'concept', iri: parent }, { x: 0, y: -ROW_HEIGHT });
  const below = sketch.node({ kind: 'concept', iri }, { x: 0, y: 0 });
  sketch.edge('inclusion', below, above);

  const label = text.includes(' ') ? text : wordsOf(iri);
  const drawn = withNewDiagram(importing.value.model, capital(label), sketch.diagram());
  const model = setAnnotations(drawn.model, iri, [
    { property: rdfs('label'), value: tagged(label, drawn.model.language) },
  ]);
  const origin = { module: into, diagram: drawn.id, items: [below] };
  return ok({ project: withModule(project, { ...importing.value, model }), origin });
}
