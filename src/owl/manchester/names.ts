import type { Iri, Term } from '../../rdf/term';
import type { EntityKind } from '../axiom';
import type { Entity } from '../signature';
import type { Span } from './fault';

/** A name as it was written: `Wagon`, `ex:Wagon`, `<https://…>` or `'goods wagon'`. */
export interface Name extends Span {
  readonly text: string;
}

/** Says what names stand for. Each method but the first throws a `TextFault` where it cannot. */
export interface NameReader {
  /** The kinds of term that are known by this name. */
  kindsOf(name: Name): readonly EntityKind[];
  /** The term of one of these kinds. There are several only where the text around it leaves the kind open. */
  entity(name: Name, kinds: readonly EntityKind[]): Entity;
  /** Where any IRI may stand, as in the value of an annotation. */
  iri(name: Name): Iri;
  /** For a name that starts with `_:`. */
  blank(name: Name): Term;
}

/** Spells a term so that the matching `NameReader` finds it again. It has no kind where any IRI may stand. */
export type NameWriter = (iri: Iri, kind?: EntityKind) => string;
