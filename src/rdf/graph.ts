import { LayeredMap } from './layered-map';
import { type Links, Packer, sortedOnce } from './packed-links';
import { type Iri, isLiteral, type Term, type Triple } from './term';

/** An edit to a graph. Removals apply first. */
export interface Change {
  readonly remove: readonly Triple[];
  readonly add: readonly Triple[];
}

export type { Links };

/** From this many triples on, adding packs and sorts; below, each term is put in its place. */
const MANY = 500;
const NO_TERMS: readonly Term[] = [];
const NO_LINKS: Links = new Map();

/** An immutable set of triples. A node's links keep their identity until an edit touches them. */
export class Graph {
  static readonly empty = new Graph(new LayeredMap(), new LayeredMap(), 0);

  private constructor(
    private readonly bySubject: LayeredMap<Links>,
    private readonly byObject: LayeredMap<Links>,
    readonly size: number,
  ) {}

  static of(triples: readonly Triple[]): Graph {
    return Graph.empty.apply({ remove: [], add: triples });
  }

  /** The same as `of`, awaiting `pause` as it goes, so that a large graph does not hold up the page. */
  static async paced(triples: readonly Triple[], pause: () => Promise<void>): Promise<Graph> {
    const steps = Graph.empty.addMany(triples);
    for (let step = steps.next(); ; step = steps.next()) {
      if (step.done) return step.value;
      await pause();
    }
  }

  apply(change: Change): Graph {
    if (change.add.length === 0 && change.remove.length === 0) return this;
    if (change.add.length >= MANY) {
      const steps = this.apply({ remove: change.remove, add: [] }).addMany(change.add);
      for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
    }
    const forward = reindex(this.bySubject, change, 0, 2);
    return new Graph(forward.index, reindex(this.byObject, change, 2, 0).index, this.size + forward.growth);
  }

  private *addMany(triples: readonly Triple[]): Generator<void, Graph> {
    const forward = yield* new Packer(triples, 0).steps();
    const backward = yield* new Packer(triples, 2).steps();
    const replaced = this.size === 0 ? 0 : absorb(forward, this.bySubject);
    if (this.size > 0) absorb(backward, this.byObject);
    let size = this.size - replaced;
    for (const links of forward.values()) size += countOf(links);
    return new Graph(this.bySubject.with(forward), this.byObject.with(backward), size);
  }

  outgoing(subject: Term): Links {
    return this.bySubject.get(subject) ?? NO_LINKS;
  }

  /** Literals are not indexed, and have no incoming links. */
  incoming(object: Term): Links {
    return this.byObject.get(object) ?? NO_LINKS;
  }

  objects(subject: Term, predicate: Iri): readonly Term[] {
    return this.outgoing(subject).get(predicate) ?? NO_TERMS;
  }

  object(subject: Term, predicate: Iri): Term | undefined {
    return this.objects(subject, predicate)[0];
  }

  subjects(predicate: Iri, object: Term): readonly Term[] {
    return this.incoming(object).get(predicate) ?? NO_TERMS;
  }

  has(subject: Term, predicate: Iri, object: Term): boolean {
    return this.objects(subject, predicate).includes(object);
  }

  /** Every subject with its links, in no set order. */
  nodes(): Iterable<[Term, Links]> {
    return this.bySubject.entries();
  }

  /** Every subject, and every object that is not a literal, once each. */
  *terms(): Generator<Term> {
    for (const [subject] of this.bySubject.entries()) yield subject;
    for (const [object] of this.byObject.entries()) if (!this.bySubject.get(object)) yield object;
  }

  /** The triples with this subject. */
  about(subject: Term): Triple[] {
    const triples: Triple[] = [];
    for (const [predicate, objects] of this.outgoing(subject)) {
      for (const object of objects) triples.push([subject, predicate, object]);
    }
    return triples;
  }

  /** Every triple, in no set order. */
  triples(): Triple[] {
    return Array.from(this.nodes()).flatMap(([subject]) => this.about(subject));
  }

  /** The least change that turns this graph into `next`; quick when one was made from the other. */
  changeTo(next: Graph): Change {
    const subjects = this === next ? [] : [...this.bySubject.keysApartFrom(next.bySubject)];
    const only = (a: Graph, b: Graph) => subjects.flatMap((s) => a.about(s).filter((triple) => !b.has(...triple)));
    return { remove: only(this, next), add: only(next, this) };
  }
}

function countOf(links: Links): number {
  let count = 0;
  for (const terms of links.values()) count += terms.length;
  return count;
}

/** Adds to each node what it had before, and gives the number of links that those nodes had. */
function absorb(added: Map<Term, Links>, index: LayeredMap<Links>): number {
  let had = 0;
  for (const [node, links] of added) {
    const before = index.get(node);
    if (!before) continue;
    const both = new Map(before);
    for (const [predicate, terms] of links) both.set(predicate, sortedOnce(terms.concat(before.get(predicate) ?? [])));
    added.set(node, both);
    had += countOf(before);
  }
  return had;
}

function reindex(index: LayeredMap<Links>, change: Change, from: 0 | 2, to: 0 | 2) {
  const drafts = new Map<Term, Map<Iri, Term[]>>();
  let growth = 0;
  const draft = (node: Term, predicate: Iri): Term[] => {
    let links = drafts.get(node);
    if (!links) {
      links = new Map();
      drafts.set(node, links);
    }
    let terms = links.get(predicate);
    if (!terms) {
      terms = index.get(node)?.get(predicate)?.slice() ?? [];
      links.set(predicate, terms);
      growth -= terms.length;
    }
    return terms;
  };
  for (const triple of change.remove) {
    if (isLiteral(triple[from])) continue;
    const terms = draft(triple[from], triple[1]);
    const at = positionIn(terms, triple[to]);
    if (terms[at] === triple[to]) terms.splice(at, 1);
  }
  for (const triple of change.add) {
    if (isLiteral(triple[from])) continue;
    const terms = draft(triple[from], triple[1]);
    const at = positionIn(terms, triple[to]);
    if (terms[at] !== triple[to]) terms.splice(at, 0, triple[to]);
  }

  const changed = new Map<Term, Links | undefined>();
  for (const [node, edited] of drafts) {
    const before = index.get(node);
    const links: Map<Iri, readonly Term[]> = before ? new Map(before) : edited;
    for (const [predicate, terms] of edited) {
      growth += terms.length;
      if (terms.length > 0) links.set(predicate, terms);
      else links.delete(predicate);
    }
    changed.set(node, links.size > 0 ? links : undefined);
  }
  return { index: index.with(changed), growth };
}

/** Where the term is, or belongs, in a sorted list. */
function positionIn(terms: readonly Term[], term: Term): number {
  let [low, high] = [0, terms.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((terms[middle] ?? term) < term) low = middle + 1;
    else high = middle;
  }
  return low;
}
