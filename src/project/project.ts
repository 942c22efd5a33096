import type { Origin } from '../base/finding';
import { type Diagram, emptyModel, isEmptyModel, type Model } from '../graphol/model';
import { Graph } from '../rdf/graph';
import type { Prefixes } from '../rdf/prefixes';
import type { Iri, Triple } from '../rdf/term';
import type { Format } from './formats';

/** The file that a part of the project came from, and that Ctrl+S writes it to. */
export interface SourceFile {
  /** Without its folder. */
  readonly name: string;
  readonly format: Format;
  /** The app keeps the file's handle under this, outside the project. A project file leaves it out. */
  readonly key?: string;
  /** The file held both a module and data. */
  readonly mixed?: true;
}

/** RDF as it was read, with no diagrams. */
export interface Attachment {
  readonly name: string;
  /** The ontology's IRI and version IRI, by which an `owl:imports` finds it. */
  readonly iris: readonly Iri[];
  readonly prefixes: Prefixes;
  readonly triples: readonly Triple[];
}

export interface Shapes extends Attachment {
  /** Left out where the shapes are in the file of a module or of the data, and are saved with that. */
  readonly file?: SourceFile;
}

interface ModuleFields {
  /** Stays the same whatever happens to the ontology's IRI. */
  readonly id: string;
  /** What the user called it, in place of its file's name. */
  readonly name?: string;
  readonly file?: SourceFile;
  /** More IRIs that it answers to as an import, by the word of a catalog or of the user. */
  readonly aliases?: readonly Iri[];
  /** Where new terms go, if that is not to be worked out from its terms. */
  readonly namespace?: Iri;
  /** It was given as an ontology to check against, so the other modules are checked with it, imported or not. */
  readonly forAll?: true;
}

/** Editable. */
export interface DrawnModule extends ModuleFields {
  readonly kind: 'drawn';
  readonly model: Model;
}

/** Read only, until it is drawn. */
export interface AttachedModule extends ModuleFields {
  readonly kind: 'attached';
  readonly attachment: Attachment;
}

/** A reference to the railway model, never a copy. */
export interface BundledModule extends ModuleFields {
  readonly kind: 'bundled';
  /** What it says, once `withRailway` has loaded it. This is never part of a project. */
  readonly attachment?: Attachment;
}

/** One ontology. */
export type Module = DrawnModule | AttachedModule | BundledModule;

/** Immutable. An edit makes a new project, in which what did not change keeps its identity. */
export interface Project {
  readonly name: string;
  /** New runs, places and so on get their IRIs under this. */
  readonly base: Iri;
  /** The time zone of new places. */
  readonly zone: string;
  readonly modules: readonly Module[];
  readonly data: Graph;
  /** Left out where the data came from no RDF file, or from several. */
  readonly dataFile?: SourceFile;
  /** For writing the data; each module has its own. */
  readonly prefixes: Prefixes;
  readonly shapes: readonly Shapes[];
}

/** All of a project that is plain JSON. */
export type ProjectHead = Omit<Project, 'data'>;

export const UNTITLED = 'Untitled';

export const RAILWAY: BundledModule = { id: 'railway', kind: 'bundled' };

/** Something to draw on from the start. Its namespace is set, so that a borrowed first term does not decide it. */
function starter(): DrawnModule {
  const model = emptyModel();
  return { id: 'm1', kind: 'drawn', model, namespace: model.prefixes[''] ?? '' };
}

export const blankProject = (zone = 'UTC'): Project => ({
  name: UNTITLED,
  base: 'https://example.org/rail/',
  zone,
  modules: [starter(), RAILWAY],
  data: Graph.empty,
  prefixes: {},
  shapes: [],
});

/** The module that a project starts with, for as long as nothing is put in it. It makes way for the first other one. */
export function isUnused(module: Module): boolean {
  if (module.kind !== 'drawn' || module.file || module.name || !isEmptyModel(module.model)) return false;
  const { iri, version, imports, annotations } = module.model;
  return iri === emptyModel().iri && !version && imports.length === 0 && annotations.length === 0;
}

/** The modules that the user opened or made. */
export const ownModules = ({ modules }: Pick<Project, 'modules'>): Module[] =>
  modules.filter((module) => module.kind !== 'bundled' && !isUnused(module));

export const isBlankProject = (project: Project): boolean =>
  ownModules(project).length === 0 && project.data.size === 0 && project.shapes.length === 0;

export const baseName = (path: string): string => path.replace(/^.*[\\/]/, '');

export const stem = (path: string): string => baseName(path).replace(/(?<=.)\.\w+$/, '');

/** What a module is called in lists and messages. */
export function titleOf(module: Module): string {
  if (module.kind === 'bundled') return 'Railway model';
  if (module.name) return module.name;
  if (module.file) return stem(module.file.name);
  return module.kind === 'drawn' ? module.model.name : stem(module.attachment.name);
}

/** The module with that id. An address that names none, or one that is gone, means the first. */
export const moduleAt = (modules: readonly Module[], id: string | undefined): Module =>
  modules.find((module) => module.id === id) ?? modules.find(({ kind }) => kind === 'drawn') ?? modules[0] ?? RAILWAY;

export function diagramOf(modules: readonly Module[], origin: Origin): Diagram | undefined {
  const module = moduleAt(modules, origin.module);
  return module.kind === 'drawn' ? module.model.diagrams.find(({ id }) => id === origin.diagram) : undefined;
}

/** The project with this version of one of its modules. */
export const withModule = (project: Project, module: Module): Project => ({
  ...project,
  modules: project.modules.map((each) => (each.id === module.id ? module : each)),
});

export function freeModuleId(modules: readonly Module[]): string {
  const numbers = modules.map(({ id }) => Number(id.slice(1)) || 0);
  return `m${Math.max(0, ...numbers) + 1}`;
}

/** The modules with one more, which goes before the railway model. */
export function withNewModule(modules: readonly Module[], module: Module): Module[] {
  return [...ownModules({ modules }), module, ...modules.filter(({ kind }) => kind === 'bundled')];
}
