import { ok, type Result, refuse } from '../../base/result';
import { isValidIri, namespaceOf } from '../../graphol/iri';
import { amend } from '../../graphol/optional';
import type { Prefixes } from '../../rdf/prefixes';
import { datatypeOf, type Iri, isIri, isLiteral } from '../../rdf/term';
import { rdf } from '../../rdf/vocabulary';
import { factsIn, outlineOf, triplesOf } from '../module-content';
import type { ModuleGraph } from '../modules';
import { type DrawnModule, type Module, type Project, titleOf } from '../project';
import { moduleIriFault, setModuleIri } from './module-edits';
import { kindClash, type RenamePlan, readOnlyOwner, renameEverywhere } from './rename';

/**
 * The terms in a namespace: those of the drawn modules, and the classes and properties of the data.
 * An individual of the data that only shares the namespace is none of them.
 */
export function termsUnder({ modules, data }: Project, namespace: Iri): Iri[] {
  const drawn = modules.filter(({ kind }) => kind === 'drawn');
  const iris = new Set(
    drawn.flatMap((module) => [...outlineOf(module).declares.keys(), ...Object.keys(factsIn(module))]),
  );
  for (const triple of drawn.flatMap(triplesOf)) {
    for (const term of triple) iris.add(isLiteral(term) ? datatypeOf(term) : term);
  }
  for (const [, links] of data.nodes()) {
    for (const predicate of links.keys()) iris.add(predicate);
    for (const type of links.get(rdf('type')) ?? []) iris.add(type);
  }
  const ontologies = drawn.flatMap((module) => [
    ...outlineOf(module).iris,
    ...outlineOf(module).imports.map(({ iri }) => iri),
  ]);
  return [...iris].filter((iri) => isIri(iri) && namespaceOf(iri) === namespace && !ontologies.includes(iri));
}

/** Prefixes follow, and so does the IRI of a module that is named after the namespace. */
export function planNamespaceRename(
  project: Project,
  graph: ModuleGraph,
  module: DrawnModule,
  from: Iri,
  to: Iri,
): Result<RenamePlan> {
  if (!isValidIri(from) || !isValidIri(to)) return refuse('Both namespaces must be full IRIs.');
  const terms = from === to ? [] : termsUnder(project, from);
  const fault = terms.map((iri) => readOnlyOwner(graph, module, iri)).find(Boolean);
  if (fault) return refuse(fault);
  const names = new Map(terms.map((iri) => [iri, to + iri.slice(from.length)]));
  const taken = [...names].filter(([, iri]) => graph.inForce.some((each) => outlineOf(each).declares.has(iri)));
  const clash = taken.map(([before, after]) => kindClash(graph, before, after)).find(Boolean);
  if (clash) return refuse(clash);
  const plan = renameEverywhere(project, graph, module, names);
  const effects = [...plan.effects];
  const sharers =
    from === to ? [] : graph.claimantsOf(`${to}x`).filter((each) => !graph.claimantsOf(`${from}x`).includes(each));
  const cautions = sharers.map(
    (each) => `That is the namespace of ${titleOf(each)}, so the two modules will share it.`,
  );
  const withoutEnding = (namespace: Iri) => namespace.replace(/[#/]$/, '');
  let renamed: Project = {
    ...plan.project,
    modules: plan.project.modules.map((each) => withNamespace(each, from, to)),
    shapes: plan.project.shapes.map((each) =>
      project.shapes.includes(each) ? each : { ...each, prefixes: followed(each.prefixes, from, to) },
    ),
  };
  for (const each of renamed.modules) {
    const iri = each.kind === 'drawn' ? each.model.iri : undefined;
    if (from === to || (iri !== from && iri !== withoutEnding(from))) continue;
    const next = iri === from ? to : withoutEnding(to);
    const isTaken = moduleIriFault(renamed, next, each.id) !== undefined;
    if (!isTaken) renamed = setModuleIri(renamed, each.id, next);
    effects.push(isTaken ? `${titleOf(each)} keeps its IRI.` : `The IRI of ${titleOf(each)} becomes ${next}`);
  }
  for (const [at, each] of renamed.modules.entries()) {
    const isUntold = each.id !== module.id && plan.project.modules[at] === project.modules[at];
    if (isUntold && each !== project.modules[at]) effects.push(`In ${titleOf(each)}, a prefix or an import follows.`);
  }
  return ok({ ...plan, project: renamed, effects, cautions: [...plan.cautions, ...cautions] });
}

const followed = (prefixes: Prefixes, from: Iri, to: Iri): Prefixes =>
  Object.fromEntries(Object.entries(prefixes).map(([name, base]) => [name, base === from ? to : base]));

function withNamespace(module: Module, from: Iri, to: Iri): Module {
  if (module.kind !== 'drawn') return module;
  if (module.namespace !== from && !Object.values(module.model.prefixes).includes(from)) return module;
  const prefixes = followed(module.model.prefixes, from, to);
  const namespace = module.namespace === from ? to : module.namespace;
  return amend(module, { model: { ...module.model, prefixes }, namespace });
}
