import { compareText, type Iri, isLiteral, type Term, type Triple } from './term';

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

export const sortedOnce = (terms: Term[]): Term[] => terms.sort(compareText).filter((term, i) => term !== terms[i - 1]);

/** Indexes many triples at once by their subjects (`from` 0) or their objects (`from` 2). */
export function packLinks(triples: readonly Triple[], from: 0 | 2): Map<Term, Links> {
  // Each node's triples are chained through one typed array, which leaves the collector nothing to copy.
  const firsts = new Map<Term, number | Links>();
  const following = new Int32Array(triples.length);
  for (let at = triples.length - 1; at >= 0; at--) {
    const node = (triples[at] as Triple)[from];
    if (isLiteral(node)) continue;
    following[at] = (firsts.get(node) as number | undefined) ?? -1;
    firsts.set(node, at);
  }
  const root: Kind = { next: new Map() };
  const marks = new Map<Iri, { node: Term; list: Term[] }>();
  const [predicates, lists]: [Iri[], Term[][]] = [[], []];
  firsts.forEach((first, node) => {
    let kind = root;
    let count = 0;
    for (let at = first as number; at >= 0; at = following[at] ?? -1) {
      const triple = triples[at] as Triple;
      const [predicate, other] = [triple[1], from === 0 ? triple[2] : triple[0]];
      let mark = marks.get(predicate);
      if (mark?.node === node) {
        mark.list.push(other);
        continue;
      }
      if (!mark) {
        mark = { node, list: [] };
        marks.set(predicate, mark);
      }
      mark.node = node;
      mark.list = [other];
      predicates[count] = predicate;
      lists[count++] = mark.list;
      if (!kind.next.has(predicate)) kind.next.set(predicate, { next: new Map() });
      kind = kind.next.get(predicate) ?? kind;
    }
    kind.shared ??= {
      predicates: predicates.slice(0, count),
      slots: new Map(predicates.slice(0, count).map((each, slot) => [each, slot])),
    };
    const own = lists.slice(0, count).map((list) => (list.length > 1 ? sortedOnce(list) : list));
    firsts.set(node, new PackedLinks(kind.shared.slots, kind.shared.predicates, own));
  });
  return firsts as Map<Term, Links>;
}
