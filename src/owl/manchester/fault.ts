import type { EntityKind } from '../axiom';

/** Offsets in a text. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A name that no term has, with the kinds of term that could stand in its place. */
export interface UnknownName {
  readonly name: string;
  readonly kinds: readonly EntityKind[];
}

/** Why a text cannot be read, and where. */
export class TextFault extends Error {
  override readonly name = 'TextFault';
  readonly from: number;
  readonly to: number;

  constructor(
    reason: string,
    { from, to }: Span,
    readonly unknown?: UnknownName,
  ) {
    super(reason);
    this.from = from;
    this.to = to;
  }
}

/** The user's words in a message, cut short if they are many. */
export const quoted = (text: string): string =>
  `“${text.length > 60 ? `${text.slice(0, 57)}…` : text}”`.replace(/\s+/g, ' ');
