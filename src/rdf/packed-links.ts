import { type Iri, isLiteral, type Term, type Triple } from './term';

/** A node's neighbours by predicate. Each list is sorted, so nothing depends on the order that triples came in. */
export interface Links extends Iterable<readonly [Iri, readonly Term[]]> {
  readonly size: number;
  get(predicate: Iri): readonly Term[] | undefined;
  has(predicate: Iri): boolean;
  keys(): Iterable<Iri>;
  values(): Iterable<readonly Term[]>;
}

/** The nodes of one kind have the same predicates, so they share one index of them: a fifth of the memory of a map each. */
class PackedLinks implements Links {
  constructor(
    private readonly slots: ReadonlyMap<Iri, number>,
    private readonly predicates: readonly Iri[],
    private readonly lists: readonly (readonly Term[])[],
  ) {}

  get size(): number {
    return this.lists.length;
  }

  get(predicate: Iri): readonly Term[] | undefined {
    const slot = this.slots.get(predicate);
    return slot === undefined ? undefined : this.lists[slot];
  }

  has(predicate: Iri): boolean {
    return this.slots.has(predicate);
  }

  keys(): Iterable<Iri> {
    return this.predicates;
  }

  values(): Iterable<readonly Term[]> {
    return this.lists;
  }

  [Symbol.iterator]() {
    return this.lists.map((list, slot) => [this.predicates[slot] ?? '', list] as const).values();
  }
}

/** A sequence of predicates, and the sequences that go on from it. */
interface Kind {
  readonly next: Map<Iri, Kind>;
  shared?: { readonly slots: Map<Iri, number>; readonly predicates: Iri[] };
}

const STRETCH = 10_000;

export const sortedOnce = (terms: Term[]): Term[] => terms.sort().filter((term, i) => term !== terms[i - 1]);

/** Indexes many triples at once by their subjects (`from` 0) or their objects (`from` 2), a stretch at a time. */
export class Packer {
  /** Until a node is packed, the place of its first triple. */
  private readonly nodes = new Map<Term, number | Links>();
  /** Each node's triples are chained through one typed array, which leaves the collector nothing to copy. */
  private readonly following: Int32Array;
  private readonly root: Kind = { next: new Map() };
  private readonly marks = new Map<Iri, { first: number; list: Term[] }>();

  constructor(
    private readonly triples: readonly Triple[],
    private readonly from: 0 | 2,
  ) {
    this.following = new Int32Array(triples.length);
  }

  /** Yields between stretches, and returns the index. */
  *steps(): Generator<void, Map<Term, Links>> {
    for (let end = this.triples.length; end > 0; end -= STRETCH) yield this.chain(Math.max(0, end - STRETCH), end);
    const waiting = this.nodes.entries();
    while (this.packSome(waiting)) yield;
    return this.nodes as Map<Term, Links>;
  }

  private chain(start: number, end: number): void {
    const { triples, from, nodes, following } = this;
    for (let at = end - 1; at >= start; at--) {
      const node = (triples[at] as Triple)[from];
      if (isLiteral(node)) continue;
      following[at] = (nodes.get(node) as number | undefined) ?? -1;
      // A subject's triples mostly stand together, and then need one look-up.
      for (; at > start && (triples[at - 1] as Triple)[from] === node; at--) following[at - 1] = at;
      nodes.set(node, at);
    }
  }

  private packSome(waiting: Iterator<[Term, number | Links]>): boolean {
    for (let count = 0; count < STRETCH / 4; count++) {
      const { done, value } = waiting.next();
      if (done) return false;
      this.nodes.set(value[0], this.pack(value[1] as number));
    }
    return true;
  }

  private pack(first: number): Links {
    const { triples, from, following, marks } = this;
    const [predicates, lists]: [Iri[], Term[][]] = [[], []];
    let kind = this.root;
    for (let at = first; at >= 0; at = following[at] ?? -1) {
      const triple = triples[at] as Triple;
      const predicate = triple[1];
      const other = from === 0 ? triple[2] : triple[0];
      const mark = marks.get(predicate);
      if (mark?.first === first) {
        mark.list.push(other);
        continue;
      }
      const list = [other];
      if (mark) {
        mark.first = first;
        mark.list = list;
      } else marks.set(predicate, { first, list });
      predicates.push(predicate);
      lists.push(list);
      if (!kind.next.has(predicate)) kind.next.set(predicate, { next: new Map() });
      kind = kind.next.get(predicate) ?? kind;
    }
    kind.shared ??= { predicates, slots: new Map(predicates.map((each, slot) => [each, slot])) };
    return new PackedLinks(
      kind.shared.slots,
      kind.shared.predicates,
      lists.map((list) => (list.length > 1 ? sortedOnce(list) : list)),
    );
  }
}
