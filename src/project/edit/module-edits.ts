import { ok, type Result, refuse } from '../../base/result';
import { searchKey } from '../../base/wording';
import { setOntologyIri } from '../../graphol/edit/terms';
import { defaultNamespace, isValidIri } from '../../graphol/iri';
import { emptyModel, type Model } from '../../graphol/model';
import { amend } from '../../graphol/optional';
import { rg, t } from '../../rail/vocabulary';
import { isPrefixName, type Prefixes, standardPrefixes } from '../../rdf/prefixes';
import type { Iri } from '../../rdf/term';
import { outlineOf, prefixesIn } from '../module-content';
import { type ModuleGraph, moduleGraph, type ResolvedImport } from '../modules';
import {
  blankProject,
  type DrawnModule,
  freeModuleId,
  type Module,
  ownModules,
  type Project,
  titleOf,
  withModule,
  withNewModule,
} from '../project';
import type { Plan } from './plan';
import { usageIn } from './usage';

/** A namespace that was set to that of the default prefix follows it. */
export function withModel(module: DrawnModule, model: Model): DrawnModule {
  if (model === module.model) return module;
  const follows = module.namespace === defaultNamespace(module.model);
  return { ...module, model, ...(follows && { namespace: defaultNamespace(model) }) };
}

/** Why a module cannot be called so. `id` is the module that is being renamed. */
export function moduleNameFault({ modules }: Project, name: string, id?: string): string | undefined {
  if (name.trim() === '') return 'A module needs a name.';
  const others = ownModules({ modules }).filter((module) => module.id !== id);
  return others.some((module) => titleOf(module) === name.trim()) ? 'Another module has that name.' : undefined;
}

export function moduleIriFault({ modules }: Project, iri: string, id?: string): string | undefined {
  if (!isValidIri(iri)) return 'A full IRI, such as https://example.org/depot';
  const other = moduleGraph(modules).answerTo({ iri });
  return other && other.id !== id ? `${titleOf(other)} has that IRI.` : undefined;
}

/** Beside the project's data, and named after the module. */
export function suggestedIri({ base }: Project, name: string): Iri {
  const slug = searchKey(name)
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '');
  return base.replace(/#$/, '/') + slug;
}

/** An empty module with one diagram. */
export function addModule(project: Project, name: string, iri: Iri): Result<{ project: Project; module: DrawnModule }> {
  const fault = moduleNameFault(project, name) ?? moduleIriFault(project, iri);
  if (fault) return refuse(fault);
  const namespace = defaultNamespace({ iri, prefixes: {} });
  const model = { ...emptyModel(), name: name.trim(), iri, prefixes: { ...standardPrefixes, '': namespace } };
  const module: DrawnModule = {
    id: freeModuleId(ownModules(project)),
    kind: 'drawn',
    name: name.trim(),
    namespace,
    model,
  };
  return ok({ project: { ...project, modules: withNewModule(project.modules, module) }, module });
}

export function renameModule(project: Project, module: Module, name: string): Result<Project> {
  const fault = moduleNameFault(project, name, module.id);
  return fault ? refuse(fault) : ok(withModule(project, { ...module, name: name.trim() }));
}

/** The modules that import it go on doing so. One that is read only cannot change, so the old IRI stays an alias. */
export function setModuleIri(project: Project, id: string, iri: Iri | undefined): Project {
  const graph = moduleGraph(project.modules);
  const module = graph.byId(id);
  if (module?.kind !== 'drawn' || module.model.iri === iri) return project;
  // An import of its version IRI still finds it.
  const isStale = (entry: ResolvedImport) => entry.module === module && entry.iri !== module.model.version;
  const importsOf = (importer: Module) => graph.importsOf(importer).filter(isStale);
  const unchangeable = graph.importersOf(module).filter(({ kind }) => kind !== 'drawn' || !iri);
  const aliases = new Set([...(module.aliases ?? []), ...unchangeable.flatMap(importsOf).map((entry) => entry.iri)]);
  const follow = (other: Module): Module => {
    if (other === module) return amend(withModel(module, setOntologyIri(module.model, iri)), { aliases: [...aliases] });
    if (other.kind !== 'drawn' || !iri || importsOf(other).length === 0) return other;
    const resolved = graph.importsOf(other);
    const imports = other.model.imports.map((entry, at) => (resolved[at] && isStale(resolved[at]) ? { iri } : entry));
    return { ...other, model: { ...other.model, imports } };
  };
  return { ...project, modules: project.modules.map(follow) };
}

export function planModuleIri(project: Project, id: string, iri: Iri | undefined): Result<Plan> {
  const fault = iri && moduleIriFault(project, iri, id);
  if (fault) return refuse(fault);
  const graph = moduleGraph(project.modules);
  const next = setModuleIri(project, id, iri);
  const importers = project.modules.flatMap((module) => (module.id === id ? graph.importersOf(module) : []));
  const effects = importers.map((other) =>
    next.modules.includes(other)
      ? `${titleOf(other)} keeps its import as it is.`
      : `The import in ${titleOf(other)} follows.`,
  );
  return ok({ project: next, effects, cautions: [] });
}

export function withImportOfIri(module: DrawnModule, iri: Iri): DrawnModule {
  const { imports } = module.model;
  if (imports.some((entry) => entry.iri === iri)) return module;
  return { ...module, model: { ...module.model, imports: [...imports, { iri }] } };
}

/** The module with an import of the other, and with a prefix for that one's terms if it had none. */
export function withImport(module: DrawnModule, other: Module, graph: ModuleGraph): Result<DrawnModule> {
  const { iri } = outlineOf(other);
  if (!iri) return refuse(`${titleOf(other)} has no IRI, so it cannot be imported.`);
  const importing = withImportOfIri(module, iri);
  const { prefixes } = module.model;
  const offered = Object.entries(other === graph.railway ? { t: t(), rg: rg() } : ownPrefix(other, graph));
  const wanted = offered.filter(([name, base]) => !(name in prefixes) && !Object.values(prefixes).includes(base));
  return ok({ ...importing, model: { ...importing.model, prefixes: { ...prefixes, ...Object.fromEntries(wanted) } } });
}

/** The prefix that a module has for its own namespace, else one made of its title. */
function ownPrefix(module: Module, graph: ModuleGraph): Prefixes {
  const namespace = graph.namespaceOf(module);
  const [stated] = Object.entries(prefixesIn(module)).find(([name, base]) => name && base === namespace) ?? [];
  const name =
    stated ??
    titleOf(module)
      .toLowerCase()
      .replace(/[^a-z\d]+/g, '');
  return name && isPrefixName(name) ? { [name]: namespace } : {};
}

/** The file that it came from is left as it is. */
export function planModuleRemoval(project: Project, graph: ModuleGraph, module: Module): Result<Plan> {
  if (module.kind === 'bundled') return refuse('The railway model is always there.');
  const others = project.modules.filter((other) => other !== module);
  const modules = others.some(({ kind }) => kind !== 'bundled') ? others : blankProject().modules;
  const isOwn = (iri: Iri) => graph.ownerOf(iri, module) === module;
  // The data that a stand-in described goes back under the bundled model.
  const terms = graph.standIns.includes(module) ? [] : [...outlineOf(module).declares.keys()].filter(isOwn);
  const usage = usageIn(project.data, new Set(terms));
  const cautions = [
    ...graph.importersOf(module).map((other) => `${titleOf(other)} imports it, and will miss that import.`),
    ...(usage ? [`Its terms have ${usage} in the data. These stay, and nothing will check them.`] : []),
  ];
  const effects =
    module === graph.railway && graph.standIns.length === 1 ? ['The bundled railway model takes its place.'] : [];
  return ok({ project: { ...project, modules }, effects, cautions });
}
