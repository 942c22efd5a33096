import type { Axiom } from '../../owl/axiom';
import type { Iri } from '../../rdf/term';
import type { Sketch } from '../draw/sketch';

/** One connected figure about one subject. Pages are filled with cards. */
export interface Card {
  readonly title: string;
  /** The term that it is about, where it is about one. */
  readonly iri?: Iri;
  /** The number of its nodes. */
  readonly size: number;
  /** Adds it to a page, and gives the node that it grows from. */
  readonly draw: (sketch: Sketch) => string;
  /** Its root is a class that is to be as tall as the rows beside it. */
  readonly rows?: boolean;
}

/** For each axiom that is drawn, what its figure says. */
export type Wordings = Map<Axiom, readonly Axiom[]>;

export const PAGE_SIZE = 60;
export const SUBJECT_FILL = '#dfe8fb';
