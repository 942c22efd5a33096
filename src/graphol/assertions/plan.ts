import type { Iri, Term } from '../../rdf/term';

// A plan says what a diagram of individuals shows, and in which column and order. It has no coordinates yet.
// The individual in the middle is in column 0. Links and classes are in the odd columns on either side of it,
// and what the links lead to is in the even ones.

interface PartBase {
  /** Stays the same for as long as the part is drawn. */
  readonly id: string;
  readonly column: number;
  /** The id of the individual that brought it onto the diagram. The one in the middle has none. */
  readonly owner?: string;
}

export interface TermPart extends PartBase {
  /** An individual is drawn once. A class and a value are drawn again for each owner. */
  readonly kind: 'individual' | 'class' | 'value';
  readonly term: Term;
}

/** An assertion that its owner and one other part are related by a property. */
export interface LinkPart extends PartBase {
  readonly kind: 'link';
  readonly owner: string;
  readonly property: Iri;
  /** The id of the individual or value at its other end, which may be the owner again. */
  readonly other: string;
  /** Whether the owner is the subject. */
  readonly isOutgoing: boolean;
}

/** Room for a note on what is not drawn. It states nothing. */
export interface GapPart extends PartBase {
  readonly kind: 'gap';
  readonly owner: string;
  readonly text: string;
  /** Whether the owner is the subject of the links that it stands for. */
  readonly isOutgoing: boolean;
}

export type Part = TermPart | LinkPart | GapPart;

export interface Plan {
  /** Within a column, from top to bottom. */
  readonly parts: readonly Part[];
  /** What each individual, class and property is called. */
  readonly names: Readonly<Record<Term, string>>;
}
