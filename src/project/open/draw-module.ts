import type { Model } from '../../graphol/model';
import { present } from '../../graphol/optional';
import { readOntology } from '../../owl/rdf/from-rdf';
import type { Triple } from '../../rdf/term';
import { rdf, rdfs } from '../../rdf/vocabulary';
import { railwayDiagrams, withRailway } from '../bundled';
import { outlineOf, prefixesIn, triplesOf } from '../module-content';
import type { ModuleGraph } from '../modules';
import { type DrawnModule, type Module, titleOf } from '../project';

/** What the other modules say of the kinds of their terms. RDF spells a borrowed property alike, whatever its kind. */
export async function contextOf(module: Module, graph: ModuleGraph): Promise<Triple[]> {
  const imported = graph.closureOf(module);
  const others = graph.inForce.filter((other) => other.kind !== 'bundled' || imported.includes(other));
  return kindTriples((await withRailway(others)).filter(({ id }) => id !== module.id));
}

export const kindTriples = (modules: readonly Module[]): Triple[] =>
  modules.flatMap((module) => triplesOf(module).filter(([, p]) => p === rdf('type') || p === rdfs('range')));

/** The module with this model in place of its triples. It goes on answering to the same names. */
export function drawnAs(module: Module, model: Model): DrawnModule {
  const { id, name, file, namespace, forAll } = module;
  const drawn: DrawnModule = { id, kind: 'drawn', model, ...present({ file, namespace, forAll }) };
  const aliases = [
    ...(module.aliases ?? []),
    ...outlineOf(module).iris.filter((iri) => !outlineOf(drawn).iris.includes(iri)),
  ];
  const title = name ?? (file ? undefined : titleOf(module));
  return { ...drawn, ...present({ name: title, aliases }) };
}

/** The module with diagrams, which are laid out now if it has none. */
export async function drawModule(
  module: Module,
  graph: ModuleGraph,
  onProgress?: (done: number, total: number) => void,
): Promise<DrawnModule> {
  if (module.kind === 'bundled') return drawnAs(module, await railwayDiagrams());
  if (module.kind === 'drawn' && (module.model.diagrams.length > 0 || !module.model.source)) return module;
  const { drawWithListsFolded } = await import('../../graphol/codes/draw-lists');
  const opened = { ...readOntology(triplesOf(module), await contextOf(module, graph)), prefixes: prefixesIn(module) };
  return drawnAs(module, await drawWithListsFolded(opened, onProgress));
}
