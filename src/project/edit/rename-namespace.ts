import { ok, type Result, refuse } from '../../base/result';
import { isValidIri, namespaceOf } from '../../graphol/iri';
import { amend } from '../../graphol/optional';
import { datatypeOf, type Iri, isIri, isLiteral } from '../../rdf/term';
import { rdf } from '../../rdf/vocabulary';
import { factsIn, outlineOf, triplesOf } from '../module-content';
import type { ModuleGraph } from '../modules';
import type { DrawnModule, Module, Project } from '../project';
import { setModuleIri } from './module-edits';
import { type RenamePlan, readOnlyOwner, renameEverywhere } from './rename';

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
  const plan = renameEverywhere(
    project,
    graph,
    module,
    new Map(terms.map((iri) => [iri, to + iri.slice(from.length)])),
  );
  const withoutEnding = (namespace: Iri) => namespace.replace(/[#/]$/, '');
  let renamed: Project = {
    ...plan.project,
    modules: plan.project.modules.map((each) => withNamespace(each, from, to)),
  };
  for (const each of renamed.modules) {
    const iri = each.kind === 'drawn' ? each.model.iri : undefined;
    if (iri !== from && iri !== withoutEnding(from)) continue;
    renamed = setModuleIri(renamed, each.id, iri === from ? to : withoutEnding(to));
  }
  return ok({ ...plan, project: renamed });
}

function withNamespace(module: Module, from: Iri, to: Iri): Module {
  if (module.kind !== 'drawn') return module;
  const entries = Object.entries(module.model.prefixes);
  if (module.namespace !== from && !entries.some(([, base]) => base === from)) return module;
  const prefixes = Object.fromEntries(entries.map(([name, base]) => [name, base === from ? to : base]));
  const namespace = module.namespace === from ? to : module.namespace;
  return amend(module, { model: { ...module.model, prefixes }, namespace });
}
