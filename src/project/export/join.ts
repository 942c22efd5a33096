import { counted } from '../../base/wording';
import { modelOntology } from '../../graphol/export';
import type { Import, Model } from '../../graphol/model';
import type { Ontology } from '../../owl/axiom';
import { readOntology } from '../../owl/rdf/from-rdf';
import type { Triple } from '../../rdf/term';
import { triplesOf } from '../module-content';
import type { ModuleGraph } from '../modules';
import { contextOf, drawModule } from '../open/draw-module';
import { type Module, titleOf } from '../project';
import { mergeModels } from './merge-models';

// Several modules as one ontology, for the formats that have room for one header. The first module gives that.

/** What the modules import from outside themselves. */
function outerImports(modules: readonly Module[], graph: ModuleGraph): Import[] {
  const all = modules.flatMap(graph.importsOf);
  const outer = all.filter(({ module }) => modules.length === 1 || !module || !modules.includes(module));
  const distinct = outer.filter((entry, index) => outer.findIndex(({ iri }) => iri === entry.iri) === index);
  return distinct.map(({ module: _, ...entry }) => entry);
}

function lostHeaders([first, ...others]: readonly Module[]): string[] {
  if (!first || others.length === 0) return [];
  const titles = others.map(titleOf).join(', ');
  return [
    `The IRI and annotations of ${titles}, and the imports between the modules: ${others.length + 1} modules are joined into one, under the header of ${titleOf(first)}.`,
  ];
}

/** With every code on a diagram, since a `.graphol` file holds nothing else. */
export async function joinedModel(
  modules: readonly Module[],
  graph: ModuleGraph,
): Promise<{ model: Model; leftOut: string[] }> {
  const { withCodesDrawn } = await import('../../graphol/codes/draw-lists');
  const models: Model[] = [];
  for (const module of modules) models.push(await withCodesDrawn((await drawModule(module, graph)).model));
  const model = models.reduce(mergeModels);
  if (modules.length === 1) return { model, leftOut: [] };
  return { model: { ...model, imports: outerImports(modules, graph) }, leftOut: lostHeaders(modules) };
}

function ontologyIn(triples: readonly Triple[], context: readonly Triple[]) {
  const { header, axioms, rest } = readOntology(triples, context);
  return { ontology: { ...header, axioms: axioms.map(({ axiom }) => axiom) }, rest };
}

/** `triples` are those of the data and the shapes, which join in as far as OWL can say them. */
export async function joinedOntology(
  modules: readonly Module[],
  graph: ModuleGraph,
  triples: readonly Triple[],
): Promise<{ ontology: Ontology; leftOut: string[] }> {
  const parts: { readonly ontology: Ontology; readonly rest: readonly Triple[] }[] = [];
  for (const module of modules) {
    if (module.kind !== 'drawn') parts.push(ontologyIn(triplesOf(module), await contextOf(module, graph)));
    else parts.push({ ontology: modelOntology(module.model), rest: module.model.source?.rest ?? [] });
  }
  const loose = ontologyIn(triples, triples.length > 0 ? modules.flatMap(triplesOf) : []);
  const all = [...parts, loose];
  const ontology = {
    ...(parts[0] ?? loose).ontology,
    ...(modules.length > 1 && { imports: outerImports(modules, graph).map(({ iri }) => iri) }),
    axioms: all.flatMap((part) => part.ontology.axioms),
  };
  const notOwl = all.flatMap(({ rest }) => rest).length;
  const unsaid = notOwl > 0 ? [`${counted(notOwl, 'triple')} that no OWL axiom states`] : [];
  return { ontology, leftOut: [...lostHeaders(modules), ...unsaid] };
}
