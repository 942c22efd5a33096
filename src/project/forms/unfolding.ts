import { compareText, type Iri, isLiteral, type Term, type Triple, tripleKey } from '../../rdf/term';
import { owl, rdf } from '../../rdf/vocabulary';
import { nameIn } from '../names';
import { byName } from './class-list';
import { type Direction, inReadingOrder, type LinkGroup, linkGroupsOf, type Sources, tripleOf } from './links';

// What a diagram of an individual shows is kept as the steps that the user took, and worked out again from the data
// after each edit. Steps are taken in order, so a new one only adds to what the earlier ones drew.

/** A request to draw more of the links of an individual that is on the diagram. */
export type Step = { readonly individual: Term; readonly direction: Direction } & (
  | { readonly kind: 'properties' }
  | { readonly kind: 'more'; readonly property: Iri }
  | { readonly kind: 'link'; readonly property: Iri; readonly other: Term }
);

/** A `properties` step draws this many links of each property, for so many properties. */
export const FIRST_LINKS = 4;
export const PROPERTIES_A_STEP = 20;
/** A `more` step draws this many. */
export const MORE_LINKS = 20;
/** Beyond this, a diagram is neither readable nor quick to lay out. */
export const MOST_LINKS = 300;

/** One group of an individual's links, and those of them that it brought onto the diagram. */
export interface Branch {
  readonly group: LinkGroup;
  /** In the order that they were drawn. */
  readonly drawn: Term[];
  /** Whether a `properties` step has come to it. */
  isBegun: boolean;
}

export interface Neighbourhood {
  readonly centre: Term;
  /** Each individual that is drawn, with the link that first led to it. */
  readonly reachedBy: ReadonlyMap<Term, Triple | undefined>;
  /** The links of each individual that is unfolded: classes, values, links from it, links to it. */
  readonly branches: ReadonlyMap<Term, readonly Branch[]>;
  /** What is drawn, by `tripleKey`. */
  readonly triples: ReadonlyMap<string, Triple>;
  /** Steps that did nothing, since their individual is not on the diagram. */
  readonly waiting: readonly Step[];
}

export const unfoldingSteps = (individual: Term): Step[] => [
  { kind: 'properties', individual, direction: 'out' },
  { kind: 'properties', individual, direction: 'in' },
];

export const isMembership = ([, property, object]: Triple): boolean => property === rdf('type') && !isLiteral(object);

function rankOf({ direction, property, others: [first = ''] }: LinkGroup): number {
  if (direction === 'in') return 4;
  if (property === rdf('type')) return 0;
  if (property === owl('sameAs') || property === owl('differentFrom')) return 3;
  return isLiteral(first) ? 1 : 2;
}

function branchesOf(individual: Term, sources: Sources): Branch[] {
  return linkGroupsOf(individual, sources)
    .map((group) => ({ group, rank: rankOf(group), name: nameIn([sources.schema, sources.data], group.property) }))
    .sort((a, b) => a.rank - b.rank || byName(a, b) || compareText(a.group.property, b.group.property))
    .map(({ group }) => ({ group, drawn: [], isBegun: false }));
}

/** What is drawn around `centre` after these steps. The centre itself is always unfolded. */
export function neighbourhoodOf(centre: Term, steps: readonly Step[], sources: Sources): Neighbourhood {
  const reachedBy = new Map<Term, Triple | undefined>([[centre, undefined]]);
  const branches = new Map<Term, Branch[]>();
  const triples = new Map<string, Triple>();

  function draw(branch: Branch, other: Term): void {
    const triple = tripleOf(branch.group, other);
    if (triples.size >= MOST_LINKS || triples.has(tripleKey(triple))) return;
    triples.set(tripleKey(triple), triple);
    branch.drawn.push(other);
    if (!isLiteral(other) && !isMembership(triple) && !reachedBy.has(other)) reachedBy.set(other, triple);
  }

  /** Draws the next `count` links, and one more if that is the last: "1 more" would take its room anyway. */
  function drawNext(branch: Branch, count: number): void {
    const next: Term[] = [];
    for (const other of inReadingOrder(branch.group.others)) {
      if (!triples.has(tripleKey(tripleOf(branch.group, other)))) next.push(other);
      if (next.length > count + 1) break;
    }
    for (const other of next.length > count + 1 ? next.slice(0, count) : next) draw(branch, other);
  }

  function begin(branch: Branch): void {
    branch.isBegun = true;
    drawNext(branch, FIRST_LINKS);
  }

  function take(step: Step): void {
    const all = branches.get(step.individual) ?? branchesOf(step.individual, sources);
    branches.set(step.individual, all);
    const facing = all.filter(({ group }) => group.direction === step.direction);
    if (step.kind === 'properties') {
      const next = facing.filter(({ isBegun }) => !isBegun).slice(0, PROPERTIES_A_STEP);
      for (const branch of next) if (triples.size < MOST_LINKS) begin(branch);
      return;
    }
    const branch = facing.find(({ group }) => group.property === step.property);
    if (!branch) return;
    if (step.kind === 'more') drawNext(branch, MORE_LINKS);
    else if (branch.group.others.includes(step.other)) draw(branch, step.other);
  }

  // After an edit, a step's individual may only be reached by a later step, so each time the first that can go goes.
  const waiting = [...unfoldingSteps(centre), ...steps];
  for (;;) {
    const next = waiting.findIndex(({ individual }) => reachedBy.has(individual));
    if (next < 0) return { centre, reachedBy, branches, triples, waiting };
    waiting.splice(next, 1).forEach(take);
  }
}

/** The steps without those of this individual, and of whatever leaves the diagram when it is folded. */
export function folded(centre: Term, steps: readonly Step[], individual: Term, sources: Sources): Step[] {
  const others = steps.filter((step) => step.individual !== individual);
  const { waiting } = neighbourhoodOf(centre, others, sources);
  return others.filter((step) => !waiting.includes(step));
}

/** Each link of the individual that is not drawn, as the step that would draw it. */
export function* hiddenLinks(
  individual: Term,
  { triples }: Neighbourhood,
  sources: Sources,
): Generator<Step & { readonly kind: 'link' }> {
  for (const { group } of branchesOf(individual, sources)) {
    const { direction, property } = group;
    for (const other of inReadingOrder(group.others)) {
      if (!triples.has(tripleKey(tripleOf(group, other))))
        yield { kind: 'link', individual, direction, property, other };
    }
  }
}
