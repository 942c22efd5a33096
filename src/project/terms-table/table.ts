import type { Statement, Statements } from '../../graphol/codes/statements';
import type { NamedKind } from '../../graphol/terms/usage';
import type { Axiom } from '../../owl/axiom';
import type { Prefixes } from '../../rdf/prefixes';
import type { Iri, Term } from '../../rdf/term';
import type { Module } from '../project';
import type { Column } from './columns';

/** RDF Schema has properties that are of none of OWL's kinds. */
export type RowKind = NamedKind | 'rdf-property';

/** What an edit does to the axioms behind a table. */
export interface Change {
  readonly removed?: readonly Axiom[];
  readonly added?: readonly Axiom[];
  /** Terms whose nodes go, since they get another kind. */
  readonly erased?: readonly Iri[];
  /** Each new axiom takes the place of the old one. */
  readonly replaced?: readonly (readonly [old: Axiom, next: Axiom])[];
}

export interface NewRow {
  readonly iri: Iri;
  readonly kind: RowKind;
  readonly hasParents: boolean;
}

/** A term's link to one of its parents, or a code's to a broader one. */
export interface Parent {
  readonly iri: Iri;
  readonly statement: Statement;
}

/** Terms as rows: those of a module, or the codes of one list. What differs between the two is in its functions. */
export interface TermTable {
  readonly title: string;
  readonly noun: 'term' | 'code';
  /** What holds its statements. Undefined for the project's data. */
  readonly module: Module | undefined;
  readonly statements: Statements;
  readonly rows: readonly Iri[];
  readonly columns: readonly Column[];
  readonly prefixes: Prefixes;
  /** Names in it need no prefix. */
  readonly namespace: Iri;
  /** Those whose terms are all among the candidates, so that any other name in one is a slip. */
  readonly knownNamespaces: readonly Iri[];
  /** What the name of a new row has before its code. */
  readonly codePrefix: string;
  /** That of a text which names none. */
  readonly language: string;
  /** A cell shows the first that has a text in its language. */
  readonly labelProperties: readonly Iri[];
  /** The rows, and the terms elsewhere that may be their parents. */
  readonly candidates: readonly Iri[];
  /** What it adds stays off the diagrams. */
  readonly isUndrawn: boolean;
  readonly kindsOf: (iri: Iri) => readonly RowKind[];
  readonly parentsOf: (iri: Iri) => readonly Parent[];
  /** Adds and removes parents of a row, which may be a new one. */
  readonly link: (row: NewRow, added: readonly Iri[], removed: readonly Parent[]) => Change;
  /** Why a row cannot be added, if it cannot. */
  readonly faultOfNew?: (iri: Iri) => string | undefined;
  readonly create: (rows: readonly NewRow[]) => Change;
  /** The axiom that gives a row a value. */
  readonly assert: (subject: Iri, property: Iri, value: Term) => Axiom;
}

export const KIND_TITLES: Readonly<Record<RowKind, string>> = {
  concept: 'Class',
  role: 'Property',
  attribute: 'Attribute',
  individual: 'Individual',
  'value-domain': 'Datatype',
  'annotation-property': 'Annotation property',
  'rdf-property': 'RDF property',
};
