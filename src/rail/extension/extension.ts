import { type Iri, lexicalOf, literal, type Term, type Triple } from '../../rdf/term';
import type { Reader } from '../graph/reader';
import type { Choice } from '../states/kinds';

// An extension is what the user's own ontologies add to the railway model, reduced to what forms and tables need.
// `describe.ts` works it out from the ontologies' triples, and `graph.ts` lays it over the data. All other code
// finds it in the graph that it reads anyway, so cached views and rules notice when it changes.

/** The things that have a form of their own. */
export type Family = 'run' | 'place' | 'vehicle' | 'unit' | 'company' | 'state' | 'line' | 'type';

/** A subclass that an operator can pick. */
export interface OwnKind {
  readonly id: Iri;
  /** No other kind of its family has it. */
  readonly label: string;
  readonly definition?: string | undefined;
  readonly family: Family;
  /** The most specific class of its family that it falls under. */
  readonly base: Iri;
}

export interface TextRange {
  readonly type: 'text';
  readonly datatype: Iri;
  readonly pattern?: string | undefined;
  readonly minLength?: number | undefined;
  readonly maxLength?: number | undefined;
}

export interface NumberRange {
  readonly type: 'number';
  readonly datatype: Iri;
  readonly whole: boolean;
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly above?: number | undefined;
  readonly below?: number | undefined;
}

export interface LinkRange {
  readonly type: 'link';
  /** What the ontologies themselves name. */
  readonly choices: readonly Choice[];
  /** The members of these classes in the data can be picked too, and the concepts of these schemes. */
  readonly classes: readonly Iri[];
  readonly schemes: readonly Iri[];
  readonly isCodeList: boolean;
  /** What a name that is not known makes, where it makes anything. */
  readonly makes?: { readonly type: Iri; readonly noun: string; readonly family?: Family | undefined } | undefined;
}

/** The values that a field takes. Those of the type `kept` are shown, and cannot be typed. */
export type Range =
  | TextRange
  | NumberRange
  | LinkRange
  | { readonly type: 'flag' | 'date' | 'clock' | 'kept' }
  | { readonly type: 'moment'; readonly datatype: Iri }
  | { readonly type: 'choice'; readonly choices: readonly Choice[] };

/** A property, on the classes for which it takes the same values. A restriction can give it a second entry. */
export interface OwnField {
  readonly id: Iri;
  /** No other property in the same form or table has it. */
  readonly label: string;
  readonly definition?: string | undefined;
  readonly classes: readonly Iri[];
  readonly families: readonly Family[];
  readonly range: Range;
  readonly single: boolean;
  /** Two things with the same value are the same thing. */
  readonly identifies: boolean;
}

export interface Extension {
  /** For each own class that falls under a railway class: all the own and railway classes above it. */
  readonly superclasses: Readonly<Record<Iri, readonly Iri[]>>;
  /** For each own property that falls under railway properties: those. */
  readonly superproperties: Readonly<Record<Iri, readonly Iri[]>>;
  /** In the order of their labels, like `fields`. */
  readonly kinds: readonly OwnKind[];
  readonly fields: readonly OwnField[];
  /** Further values for the railway model's code lists, by their class. */
  readonly codes: Readonly<Record<Iri, readonly Choice[]>>;
}

export const NO_EXTENSION: Extension = { superclasses: {}, superproperties: {}, kinds: [], fields: [], codes: {} };

/** The subject and the predicate of the triple that holds the extension. */
export const HOLDER = 'urn:railgraph:extension';

/** It is one literal, so that no walk through the data can come upon a part of it and take that for data. */
export const extensionTriple = (extension: Extension): Triple => [HOLDER, HOLDER, literal(JSON.stringify(extension))];

let last: { readonly term: Term; readonly extension: Extension } | undefined;

export function extensionOf(g: Reader): Extension {
  const [term] = g.objects(HOLDER, HOLDER);
  if (term === undefined) return NO_EXTENSION;
  if (last?.term !== term) last = { term, extension: JSON.parse(lexicalOf(term)) };
  return last.extension;
}
