import type { Annotation, Axiom, EntityKind, Facet, Literal, OntologyHeader } from '../owl/axiom';
import { type Prefixes, standardPrefixes } from '../rdf/prefixes';
import type { Iri, Triple } from '../rdf/term';

// Plain, immutable JSON: an optional field is left out, never set to undefined. Coordinates are whole numbers.

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** `x` and `y` are the centre; y grows downwards. */
export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

export type TermKind = 'concept' | 'role' | 'attribute' | 'individual' | 'value-domain';
export type RestrictionKind = 'domain-restriction' | 'range-restriction';
export type OperatorKind =
  | 'intersection'
  | 'union'
  | 'disjoint-union'
  | 'complement'
  | 'enumeration'
  | 'role-inverse'
  | 'role-chain'
  | 'datatype-restriction'
  | 'has-key'
  | 'property-assertion';

export type Quantifier =
  | { readonly kind: 'exists' | 'forall' | 'self' }
  | { readonly kind: 'between'; readonly min?: number; readonly max?: number }
  | { readonly kind: 'exactly'; readonly count: number };

/** What a node says, apart from where and how it is drawn. */
export type NodeContent =
  | { readonly kind: TermKind; readonly iri: Iri }
  | { readonly kind: RestrictionKind; readonly quantifier: Quantifier }
  | { readonly kind: 'literal'; readonly value: Literal }
  | ({ readonly kind: 'facet' } & Facet)
  /** `inputs` holds edge ids in operand order; input edges that it omits follow in the diagram's order. */
  | { readonly kind: OperatorKind; readonly inputs?: readonly string[] };

export type NodeKind = NodeContent['kind'];

export type DiagramNode = NodeContent &
  Box & {
    /** Unique among the diagram's nodes and edges. */
    readonly id: string;
    /** `#rrggbb`, where it is not the kind's own fill. */
    readonly color?: string;
    /** The label's centre from the node's, where it is not the kind's own place. */
    readonly labelOffset?: Point;
    readonly fontSize?: number;
  };

export type TermNode = DiagramNode & { readonly kind: TermKind };

export type EdgeKind = 'inclusion' | 'equivalence' | 'input' | 'membership' | 'same' | 'different';

export interface DiagramEdge {
  readonly id: string;
  readonly kind: EdgeKind;
  readonly source: string;
  readonly target: string;
  readonly bends?: readonly Point[];
  /** Where the line aims, from the node's centre. */
  readonly sourceAnchor?: Point;
  readonly targetAnchor?: Point;
  /** On the axiom that the edge states. */
  readonly annotations?: readonly Annotation[];
}

export interface Diagram {
  /** Stays the same when the diagram is renamed or moved. */
  readonly id: string;
  readonly name: string;
  /** An introduction, shown beside the diagram. */
  readonly description?: string;
  readonly nodes: readonly DiagramNode[];
  readonly edges: readonly DiagramEdge[];
}

export const FLAGS = [
  'functional',
  'inverseFunctional',
  'symmetric',
  'asymmetric',
  'reflexive',
  'irreflexive',
  'transitive',
] as const;
export type Flag = (typeof FLAGS)[number];

/** Shared by all the nodes of one IRI. A term that no node shows gives no axiom. */
export interface TermFacts {
  readonly flags?: readonly Flag[];
  readonly annotations?: readonly Annotation[];
}

export interface Import {
  readonly iri: Iri;
  readonly version?: Iri;
  /** Where Eddy looks for it. Never fetched. */
  readonly location?: string;
  readonly local?: boolean;
}

export interface SourceAxiom {
  readonly axiom: Axiom;
  /** The triples that stated it, if it came from RDF. */
  readonly triples?: readonly Triple[];
}

/** It stands in for what its figure says (`drawnAs`, or else itself) for as long as the diagrams say all of that. */
export interface DrawnAxiom extends SourceAxiom {
  readonly drawnAs?: readonly Axiom[];
}

/** What an opened OWL ontology said, so that an export loses and invents nothing. */
export interface Source {
  /** The header as it was read, with the triples to write while it stays the same. */
  readonly header?: OntologyHeader & { readonly triples: readonly Triple[] };
  /** Only those that the diagrams alone would not give back exactly. */
  readonly drawn: readonly DrawnAxiom[];
  /** Axioms that have no figure. */
  readonly kept: readonly SourceAxiom[];
  /** Triples that are no axiom. */
  readonly rest: readonly Triple[];
  /** Terms that are drawn, but that the ontology did not declare. */
  readonly undeclared: readonly { readonly entity: EntityKind; readonly iri: Iri }[];
}

/** Eddy's project settings, kept to be written back. */
export interface EddySettings {
  readonly attributes: Readonly<Record<string, string>>;
  readonly datatypes: readonly Iri[];
  readonly languages: readonly string[];
  readonly facets: readonly Iri[];
  readonly annotationProperties: readonly Iri[];
}

export interface Model {
  readonly name: string;
  /** Left out for an anonymous ontology. */
  readonly iri?: Iri;
  readonly version?: Iri;
  /** The language of new labels and comments. */
  readonly language: string;
  readonly imports: readonly Import[];
  readonly annotations: readonly Annotation[];
  readonly prefixes: Prefixes;
  readonly terms: Readonly<Record<Iri, TermFacts>>;
  readonly diagrams: readonly Diagram[];
  readonly source?: Source;
  readonly eddy?: EddySettings;
}

export const emptyModel = (): Model => ({
  name: 'Untitled',
  iri: 'https://example.org/ontology',
  language: 'en',
  imports: [],
  annotations: [],
  prefixes: { ...standardPrefixes, '': 'https://example.org/ontology#' },
  terms: {},
  diagrams: [{ id: 'd1', name: 'Diagram 1', nodes: [], edges: [] }],
});

/** Nothing is drawn or kept in it. */
export const isEmptyModel = (model: Model): boolean =>
  !model.source && model.diagrams.every((diagram) => diagram.nodes.length === 0);

export const isTermNode = (node: DiagramNode): node is TermNode => 'iri' in node;
