import { emptyModel, isEmptyModel, type Model } from '../graphol/model';
import { Graph } from '../rdf/graph';
import type { Prefixes } from '../rdf/prefixes';
import type { Iri, Triple } from '../rdf/term';

/** A file that the project reads and never edits. */
export interface Attachment {
  readonly name: string;
  /** The ontology's IRI and version IRI, by which an `owl:imports` finds it. */
  readonly iris: readonly Iri[];
  readonly prefixes: Prefixes;
  readonly triples: readonly Triple[];
}

/** Immutable. An edit makes a new project, in which what did not change keeps its identity. */
export interface Project {
  readonly name: string;
  /** New runs, places and so on get their IRIs under this. */
  readonly base: Iri;
  /** The time zone of new places. */
  readonly zone: string;
  readonly model: Model;
  readonly data: Graph;
  /** For writing the data; the model has its own. */
  readonly prefixes: Prefixes;
  /** Ontologies that are reasoned over together with the model. */
  readonly imports: readonly Attachment[];
  readonly shapes: readonly Attachment[];
}

/** All of a project that is plain JSON. */
export type ProjectHead = Omit<Project, 'data'>;

export const UNTITLED = 'Untitled';

export const blankProject = (zone = 'UTC'): Project => ({
  name: UNTITLED,
  base: 'https://example.org/rail/',
  zone,
  model: emptyModel(),
  data: Graph.empty,
  prefixes: {},
  imports: [],
  shapes: [],
});

export const isBlankProject = (project: Project): boolean =>
  isEmptyModel(project.model) && project.data.size + project.imports.length + project.shapes.length === 0;
