import { ok, type Result, refuse } from '../../base/result';
import { counted } from '../../base/wording';
import { deriveAxioms } from '../../graphol/axioms/derive';
import { fullKey } from '../../graphol/axioms/said';
import { liftDefinition } from '../../graphol/edit/definition';
import { withNewDiagram } from '../../graphol/edit/diagram-list';
import { isTermNode, type Model } from '../../graphol/model';
import { present } from '../../graphol/optional';
import { axiomsAbout, placesOf } from '../../graphol/terms/usage';
import { localName } from '../../rdf/prefixes';
import type { Iri } from '../../rdf/term';
import { outlineOf } from '../module-content';
import { type ModuleGraph, moduleGraph } from '../modules';
import { type DrawnModule, type Module, type Project, titleOf, withModule } from '../project';
import { withImport } from './module-edits';
import { kindClash, type RenamePlan, renameEverywhere } from './rename';

export interface Move {
  readonly iri: Iri;
  readonly from: DrawnModule;
  readonly to: DrawnModule;
  /** The figures of the axioms that start with the term go along. */
  readonly withAxioms: boolean;
}

export interface MovePlan extends RenamePlan {
  /** The term's IRI afterwards. */
  readonly iri: Iri;
}

const axiomKeys = (model: Model): string[] =>
  deriveAxioms(model).axioms.flatMap(({ axiom }) => (axiom.kind === 'Declaration' ? [] : fullKey(axiom)));

/** Its labels, other annotations and flags go from one model to the other. */
function movedFacts(from: Model, to: Model, iri: Iri): [Model, Model] {
  const { [iri]: moved = {}, ...others } = from.terms;
  const there = to.terms[iri] ?? {};
  const annotations = [...(there.annotations ?? []), ...(moved.annotations ?? [])];
  const facts = present({ flags: [...new Set([...(there.flags ?? []), ...(moved.flags ?? [])])], annotations });
  return [
    { ...from, terms: others },
    { ...to, terms: { ...to.terms, [iri]: facts } },
  ];
}

/**
 * A term belongs to the module whose namespace it is in, so moving it renames it, in the data and the shapes too.
 * The modules together say the same as before, and each imports what it now borrows.
 */
export function planMove(project: Project, graph: ModuleGraph, { iri, from, to, withAxioms }: Move): Result<MovePlan> {
  if (graph.ownerOf(iri, from) !== from) return refuse(`${localName(iri)} is not a term of ${titleOf(from)}.`);
  if (placesOf(from.model, iri).length === 0) return refuse(`Draw ${localName(iri)} on a diagram first.`);
  if (!to.model.iri) return refuse(`${titleOf(to)} has no IRI, so it cannot be imported.`);
  const next = graph.namespaceOf(to) + localName(iri);
  const clash = kindClash(graph, iri, next);
  if (clash) return refuse(clash);
  const renaming = renameEverywhere(project, graph, from, new Map(next === iri ? [] : [[iri, next]]));
  const [source, target] = [from, to].map(({ id }) => renaming.project.modules.find((module) => module.id === id));
  if (source?.kind !== 'drawn' || target?.kind !== 'drawn') return refuse('That module is gone.');

  const { rest, drawing, axioms } = liftDefinition(source.model, next, withAxioms);
  const [left, grown] = movedFacts(rest, withNewDiagram(target.model, localName(next), drawing).model, next);
  let moved = withModule(withModule(renaming.project, { ...source, model: left }), { ...target, model: grown });

  const lenders = drawing.nodes
    .filter(isTermNode)
    .flatMap((node) => (node.iri === next ? [] : (graph.ownerOf(node.iri, from) ?? [])));
  const borrowers = moved.modules.filter((module) => outlineOf(module).declares.has(next));
  const needs = [
    ...lenders.map((lender) => [to, lender] as const),
    ...borrowers.map((module) => [module, to] as const),
  ];
  const imports: string[] = [];
  for (const [importer, imported] of needs) {
    const importing = withNeededImport(moved, importer, imported);
    if (importing !== moved) imports.push(`${titleOf(importer)} now imports ${titleOf(imported)}.`);
    moved = importing;
  }

  const staying = axiomsAbout(left, next).length;
  const effects = [
    ...(next === iri ? [] : [`Its IRI becomes ${next}`]),
    `${titleOf(to)} gets a diagram with the term, its annotations and ${counted(axioms.length, 'axiom')}.`,
    ...(staying > 0 ? [`${titleOf(from)} keeps ${counted(staying, 'axiom')} with it, and borrows it.`] : []),
    ...imports,
    ...renaming.effects,
  ];
  const kept = new Set([left, grown].flatMap(axiomKeys));
  const reworded = [source.model, target.model].flatMap(axiomKeys).filter((key) => !kept.has(key)).length;
  const cautions =
    reworded > 0 ? [`${counted(reworded, 'axiom')} will be written in another form, without annotations.`] : [];
  return ok({ ...renaming, project: moved, effects, cautions: [...renaming.cautions, ...cautions], iri: next });
}

function withNeededImport(project: Project, importer: Module, imported: Module): Project {
  const graph = moduleGraph(project.modules);
  const module = graph.byId(importer.id);
  const other = graph.byId(imported.id);
  if (module?.kind !== 'drawn' || !other || graph.closureOf(module).includes(other)) return project;
  const importing = withImport(module, other, graph);
  return importing.ok ? withModule(project, importing.value) : project;
}
