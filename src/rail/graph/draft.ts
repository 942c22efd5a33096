import { hash } from '../../base/hash';
import { ok, type Result, refuse } from '../../base/result';
import type { Change, Graph, Links } from '../../rdf/graph';
import { type Iri, isLiteral, literal, type Term, type Triple } from '../../rdf/term';
import { rdf, xsd } from '../../rdf/vocabulary';
import { stampLiteral, type Time, utcNow } from '../time/stamp';
import { rg, t, time } from '../vocabulary';
import { INVERSES, linked, type Reader, textOf, union } from './reader';

/** Ends an edit with nothing changed. Its message is for the user. */
export class Refusal extends Error {}

export interface DraftOptions {
  /** New IRIs start with this. */
  readonly base: Iri;
  /** The same seed and the same edit give the same IRIs, so that a file opened twice adds nothing. */
  readonly seed?: string;
  readonly now?: Time;
}

/** An edit in progress, which reads as the graph would after it. */
export class Draft implements Reader {
  readonly now: Time;
  private readonly edited = new Map<Term, Map<Iri, readonly Term[]>>();
  /** For each object, the subjects that were given a link to it. */
  private readonly gained = new Map<Term, Set<Term>>();
  private readonly base: Iri;
  private readonly scope: string;
  private minted = 0;

  constructor(
    readonly graph: Graph,
    { base, seed = String(crypto.getRandomValues(new Uint32Array(4))), now = utcNow() }: DraftOptions,
  ) {
    this.base = base;
    this.scope = hash(seed).slice(2);
    this.now = { ms: now.ms - (now.ms % 1000), offset: now.offset };
  }

  outgoing(node: Term): Links {
    return this.edited.get(node) ?? this.graph.outgoing(node);
  }

  objects(node: Term, predicate: Iri): readonly Term[] {
    return this.outgoing(node).get(predicate) ?? [];
  }

  subjects(predicate: Iri, object: Term): readonly Term[] {
    const all = union(this.graph.subjects(predicate, object), [...(this.gained.get(object) ?? [])]);
    return all.filter((subject) => this.objects(subject, predicate).includes(object));
  }

  /** The triples that point at a node. */
  references(node: Term): Triple[] {
    const subjects = new Set([...[...this.graph.incoming(node).values()].flat(), ...(this.gained.get(node) ?? [])]);
    return [...subjects].flatMap((subject) =>
      [...this.outgoing(subject)].flatMap(([predicate, objects]): Triple[] =>
        objects.includes(node) ? [[subject, predicate, node]] : [],
      ),
    );
  }

  /** Makes these the only values. */
  set(node: Term, predicate: Iri, value: Term | undefined | readonly Term[]): void {
    const values = typeof value === 'string' ? [value] : [...new Set(value)].sort();
    const links = this.edited.get(node) ?? new Map(this.graph.outgoing(node));
    this.edited.set(node, links);
    if (values.length > 0) links.set(predicate, values);
    else links.delete(predicate);
    for (const object of values) {
      if (!isLiteral(object)) this.gained.set(object, (this.gained.get(object) ?? new Set()).add(node));
    }
  }

  add(node: Term, predicate: Iri, value: Term): void {
    this.set(node, predicate, [...this.objects(node, predicate), value]);
  }

  remove(node: Term, predicate: Iri, value: Term): void {
    this.set(
      node,
      predicate,
      this.objects(node, predicate).filter((other) => other !== value),
    );
  }

  /** Like `set`, but a link that the data holds the other way round stays so, or goes. */
  link(node: Term, predicate: Iri, values: readonly Term[]): void {
    const [before, inverse] = [linked(this, node, predicate), INVERSES.get(predicate)];
    const kept = this.objects(node, predicate).filter((value) => values.includes(value));
    this.set(node, predicate, [...kept, ...values.filter((value) => !before.includes(value))]);
    for (const value of before) if (inverse && !values.includes(value)) this.remove(value, inverse, node);
  }

  /** Empty text removes the value. */
  setText(node: Term, predicate: Iri, text: string | undefined): void {
    const wanted = text?.trim() || undefined;
    if (wanted !== textOf(this, node, predicate)) this.set(node, predicate, wanted && literal(wanted));
  }

  setFlag(node: Term, predicate: Iri, flag: boolean | undefined): void {
    this.set(node, predicate, flag === undefined ? undefined : literal(String(flag), xsd('boolean')));
  }

  /** A new node, whose IRI says nothing that a renaming could make untrue. */
  create(noun: string, ...types: readonly Iri[]): Term {
    const node = `${this.base}${noun}-${this.scope}${(this.minted++).toString(36).padStart(2, '0')}`;
    this.set(node, rdf('type'), types);
    return node;
  }

  instant(moment: Time, role?: Iri): Term {
    const node = this.create('time', t('OperationalInstant'));
    this.set(node, time('inXSDDateTimeStamp'), stampLiteral(moment));
    this.set(node, rg('timeRole'), role);
    return node;
  }

  /** Removes a node and every link to it, and then the times and numbers that nothing else uses. */
  delete(node: Term): void {
    const parts = [...this.outgoing(node)].flatMap(([predicate, objects]) => (OWNED.has(predicate) ? objects : []));
    for (const triple of this.references(node)) this.remove(...triple);
    this.edited.set(node, new Map());
    for (const part of parts) this.release(part);
  }

  /** Deletes a node if nothing points at it any more. */
  release(node: Term | undefined): void {
    if (node !== undefined && this.references(node).length === 0) this.delete(node);
  }

  change(): Change {
    const [add, remove]: [Triple[], Triple[]] = [[], []];
    const only = (node: Term, a: Links, b: Links, into: Triple[]) => {
      for (const [predicate, objects] of a) {
        for (const object of objects) if (!b.get(predicate)?.includes(object)) into.push([node, predicate, object]);
      }
    };
    for (const [node, links] of this.edited) {
      only(node, links, this.graph.outgoing(node), add);
      only(node, this.graph.outgoing(node), links, remove);
    }
    return { add, remove };
  }
}

const OWNED = new Set([
  ...[
    'hasDepartureTime',
    'hasArrivalTime',
    'atTime',
    'hasBeginning',
    'hasEnd',
    'hasOperationalInstant',
    'hasOperationalInterval',
    'hasOTN',
    'referenceOTN',
    'hasComposition',
    'hasImageContent',
  ].map((name) => t(name)),
  rg('hasSlot'),
  rg('image'),
  rg('series'),
]);

/** Runs edits as one change. */
export function edit(graph: Graph, options: DraftOptions, work: (draft: Draft) => unknown): Result<Change> {
  const draft = new Draft(graph, options);
  try {
    work(draft);
  } catch (failure) {
    if (failure instanceof Refusal) return refuse(failure.message);
    throw failure;
  }
  return ok(draft.change());
}
