// The package's public interface, shipped as it stands as `index.d.ts`. Programs rely on it: it may grow, never change.

declare const opaque: unique symbol;

/** Ontologies, data and shapes, opened together. It never changes, and only these functions can read it. */
export interface Project {
  readonly [opaque]: true;
  /** What was assumed or left out in reading the files. */
  readonly notes: readonly string[];
}

export interface InputFile {
  /** For messages. The format is found by content. */
  readonly name: string;
  readonly content: string | Uint8Array;
  /** What an RDF file is for, where its content should not decide. */
  readonly role?: 'ontology' | 'shapes';
}

/** How to read spreadsheets, GTFS feeds and TAF messages; each is a flag of `railgraph convert` too. */
export interface OpenOptions {
  readonly date?: string;
  /** `FIRST..LAST`, each as `YYYY-MM-DD`: only the runs that leave on those days, from files of any format. */
  readonly days?: string;
  readonly trips?: readonly string[];
  readonly routes?: readonly string[];
  readonly zone?: string;
  readonly dateOrder?: 'day-first' | 'month-first';
  readonly decimal?: 'point' | 'comma';
  readonly clockChange?: 'earlier' | 'later' | 'running-times';
  readonly skipBadRows?: boolean;
}

export interface Finding {
  readonly rule: string;
  readonly severity: 'error' | 'warning' | 'info';
  /** An IRI, or a blank node as `_:label`. */
  readonly focus: string;
  readonly message: string;
  /** The axioms that cause it, in functional syntax. */
  readonly because?: readonly string[];
}

export interface Report {
  /** No finding is an error. */
  readonly conforms: boolean;
  readonly findings: readonly Finding[];
}

export type TextFormat = 'ttl' | 'jsonld' | 'rdf' | 'nt' | 'ofn' | 'owx' | 'omn' | 'graphol' | 'railgraph' | 'csv';

export interface CheckOptions {
  /** With `false`, the railway model is left out, as by `--no-railway`. */
  readonly railway?: boolean;
}

export interface ExportOptions {
  /** The IRI or the file name of the one module to write, as `--module` takes it. */
  readonly module?: string;
}

export interface Exported<Content> {
  readonly content: Content;
  /** What the format cannot hold. */
  readonly leftOut: readonly string[];
}

/** Rejects with an error named `InputError`, whose message gives the file, the place and the cause. */
export declare function open(files: readonly InputFile[], options?: OpenOptions): Promise<Project>;

/** Every check that applies, as `railgraph check --json` prints it. */
export declare function check(project: Project, options?: CheckOptions): Promise<Report>;

export declare function exportAs<F extends TextFormat | 'xlsx'>(
  project: Project,
  format: F,
  options?: ExportOptions,
): Promise<Exported<F extends 'xlsx' ? Uint8Array : string>>;
