/** An RDF triple. This layer is below `rdf`, so it spells the type out. */
type Statement = readonly [subject: string, predicate: string, object: string];

export type Severity = 'error' | 'warning' | 'info';

/** Nodes and edges of one diagram, by id. */
export interface Origin {
  /** Each module numbers its diagrams alike. It is left out where one model alone is in question. */
  readonly module?: string;
  readonly diagram: string;
  readonly items: readonly string[];
}

/** One axiom of an explanation. */
export interface Cause {
  /** In functional syntax, with full IRIs. */
  readonly axiom: string;
  readonly sentence: string;
  /** Empty when the axiom is not drawn. */
  readonly origins: readonly Origin[];
}

/** What every check returns. Plain data, so that it crosses from the worker. */
export interface Finding {
  readonly rule: string;
  readonly severity: Severity;
  readonly focus: string;
  readonly message: string;
  /** The module that it is about, for a finding on one as a whole. */
  readonly module?: string;
  /** Where on the diagrams, for a finding on the model. */
  readonly origins?: readonly Origin[];
  readonly because?: readonly Cause[];
  /** The two runs that it is between, for a finding on a pair. */
  readonly runs?: readonly [string, string];
  /** For one on a computed day of a series: every date of that series on which it holds. */
  readonly dates?: readonly string[];
  /** The focus of the finding that this one only follows from. */
  readonly follows?: string;
  /** An edit to the data that mends it, where one is obvious. */
  readonly fix?: { readonly label: string; readonly change: Record<'remove' | 'add', readonly Statement[]> };
}

const finding =
  (severity: Severity) =>
  (rule: string, focus: string, message: string): Finding => ({ rule, severity, focus, message });

export const error = finding('error');
export const warning = finding('warning');
export const info = finding('info');
