import { hash } from '../../base/hash';
import { ok, type Result, refuse } from '../../base/result';
import type { Change, Graph, Links } from '../../rdf/graph';
import { type Iri, isLiteral, literal, type Term, type Triple } from '../../rdf/term';
import { rdf, xsd } from '../../rdf/vocabulary';
import { extensionOf } from '../extension/extension';
import { type Subproperties, subpropertiesOf } from '../extension/subproperties';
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
  /** What the user should be told of the edit, such as what it changes beyond what was asked. */
  readonly notes: string[] = [];
  private readonly edited = new Map<Term, Map<Iri, readonly Term[]>>();
  /** For each object, the subjects that were given a link to it. */
  private readonly gained = new Map<Term, Set<Term>>();
  private readonly subproperties: Subproperties;
  /** Each node and subproperty, joined by a space, that stated the only value of a railway property. */
  private readonly soleSources = new Set<string>();
  private readonly base: Iri;
  private readonly scope: string;
  private minted = 0;

  constructor(
    readonly graph: Graph,
    { base, seed = String(crypto.getRandomValues(new Uint32Array(4))), now = utcNow() }: DraftOptions,
  ) {
    this.base = base;
    this.subproperties = subpropertiesOf(extensionOf(graph));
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

  note(sentence: string): void {
    if (!this.notes.includes(sentence)) this.notes.push(sentence);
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

  /**
   * Makes these the only values. A value that a subproperty stated goes there too, and where it was the only one,
   * the subproperty states the one that replaces it.
   */
  set(node: Term, predicate: Iri, value: Term | undefined | readonly Term[]): void {
    const values = typeof value === 'string' ? [value] : [...new Set(value)].sort();
    for (const own of this.subproperties.below(predicate)) {
      const key = `${node} ${own}`;
      const stated = this.objects(node, own);
      const hadOneAtMost = this.objects(node, predicate).length <= 1;
      const isSoleSource = hadOneAtMost && (stated.length === 1 || this.soleSources.has(key));
      this.set(
        node,
        own,
        isSoleSource && values.length === 1 ? values : stated.filter((each) => values.includes(each)),
      );
      if (isSoleSource && values.length === 0) this.soleSources.add(key);
    }
    const before = this.objects(node, predicate);
    this.write(node, predicate, values);
    for (const parent of this.subproperties.above(predicate)) {
      const stays = (each: Term) =>
        !before.includes(each) || this.subproperties.implies(this.outgoing(node), parent, each);
      this.write(node, parent, union(this.objects(node, parent).filter(stays), values));
      this.soleSources.delete(`${node} ${predicate}`);
    }
  }

  private write(node: Term, predicate: Iri, values: readonly Term[]): void {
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
    const node = this.create(moment.isStamp ? 'stamp' : 'time', t('OperationalInstant'));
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

  /** The edit to the data. It adds nothing that a subproperty implies. */
  change(): Change {
    const add: Triple[] = [];
    const remove: Triple[] = [];
    const states = (links: Links, predicate: Iri, object: Term) =>
      links.get(predicate)?.includes(object) && !this.subproperties.implies(links, predicate, object);
    for (const [node, after] of this.edited) {
      const before = this.graph.outgoing(node);
      for (const [predicate, objects] of after) {
        for (const object of objects) {
          const isNew = !states(before, predicate, object) && !this.subproperties.implies(after, predicate, object);
          if (isNew) add.push([node, predicate, object]);
        }
      }
      for (const [predicate, objects] of before) {
        for (const object of objects)
          if (!after.get(predicate)?.includes(object)) remove.push([node, predicate, object]);
      }
    }
    return { add, remove };
  }
}

/** A change that was worked out from the graph's triples, as an edit to the data, where subproperties may state them. */
export function asStated(graph: Graph, change: Change): Change {
  if (subpropertiesOf(extensionOf(graph)).isEmpty) return change;
  const draft = new Draft(graph, { base: rg(), seed: '' });
  for (const triple of change.remove) draft.remove(...triple);
  for (const triple of change.add) draft.add(...triple);
  return draft.change();
}

/** Whether `Draft.instant` made this node from a clock reading. Its name tells, so that no time needs a triple for it. */
export const isClockInstant = (node: Term | undefined): boolean => /time-[0-9a-z]{14,}$/.test(node ?? '');

/** Each leads to a node that is a part of its subject. */
export const OWNED: ReadonlySet<Iri> = new Set([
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
