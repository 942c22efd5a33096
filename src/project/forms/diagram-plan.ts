import { addTo } from '../../base/memo';
import { counted } from '../../base/wording';
import type { GapPart, LinkPart, Part, Plan } from '../../graphol/assertions/plan';
import { shorten } from '../../graphol/notation/text';
import { isLiteral, type Term, tripleKey } from '../../rdf/term';
import { nameIn } from '../names';
import { type Direction, type LinkGroup, linkGroupsOf, type Sources, tripleOf } from './links';
import { type Branch, isMembership, type Neighbourhood, type Step } from './unfolding';

/** Links of an unfolded individual that are not drawn. */
export interface Gap {
  readonly count: number;
  /** It draws more of them. */
  readonly step: Step;
}

export interface DiagramPlan extends Plan {
  /** How many links of each individual on the diagram are not drawn. */
  readonly hidden: ReadonlyMap<Term, number>;
  /** By the id of their part. */
  readonly gaps: ReadonlyMap<string, Gap>;
}

const LONGEST_PROPERTY = 24;

export const individualId = (individual: Term): string => `individual ${individual}`;

const groupKey = (individual: Term, direction: Direction, property: Term) => `${direction} ${individual} ${property}`;

/** Counts the links of a group that are not drawn, without going through them: a hub has very many. */
function hiddenCounter({ triples }: Neighbourhood): (group: LinkGroup) => number {
  const drawn = new Map<string, number>();
  const add = (key: string) => drawn.set(key, (drawn.get(key) ?? 0) + 1);
  for (const [subject, property, object] of triples.values()) {
    add(groupKey(subject, 'out', property));
    if (object !== subject) add(groupKey(object, 'in', property));
  }
  return ({ individual, direction, property, others }) =>
    others.length - (drawn.get(groupKey(individual, direction, property)) ?? 0);
}

/** Moves links between the same two individuals next to the first of them, so that no other line runs in between. */
function withParallelLinksTogether(parts: readonly Part[]): Part[] {
  const endsOf = ({ column, owner, other }: LinkPart) => `${column} ${owner} ${other}`;
  const bundles = new Map<string, Part[]>();
  for (const part of parts) addTo(bundles, part.kind === 'link' ? endsOf(part) : part.id, part);
  return [...bundles.values()].flat();
}

/** Sets the neighbourhood out as a tree: what points at the centre grows to the left, and the rest to the right. */
export function planOf(neighbourhood: Neighbourhood, sources: Sources): DiagramPlan {
  const { centre, reachedBy, branches } = neighbourhood;
  const { data, schema } = sources;
  const hiddenIn = hiddenCounter(neighbourhood);
  const sumHidden = (groups: readonly LinkGroup[]) => groups.reduce((sum, group) => sum + hiddenIn(group), 0);
  const parts: Part[] = [];
  const names = new Map<Term, string>();
  const hidden = new Map<Term, number>();
  const gaps = new Map<string, Gap>();

  /** The id of an individual, the column next to it that a branch goes in, and which way that is. */
  interface Fork {
    readonly owner: string;
    readonly column: number;
    readonly outwards: number;
  }

  function addLink({ owner, column, outwards }: Fork, group: LinkGroup, other: Term): void {
    const triple = tripleOf(group, other);
    // Quoted, so that no value can make it the id of another part.
    const id = `link ${JSON.stringify(tripleKey(triple))}`;
    if (isMembership(triple)) {
      names.set(other, nameIn([schema, data], other));
      parts.push({ kind: 'class', id, column, owner, term: other });
      return;
    }
    const { property } = group;
    const otherId = isLiteral(other) ? `${id} value` : individualId(other);
    names.set(property, nameIn([schema, data], property));
    parts.push({ kind: 'link', id, column, owner, property, other: otherId, isOutgoing: group.direction === 'out' });

    const first = reachedBy.get(other);
    if (isLiteral(other)) parts.push({ kind: 'value', id: otherId, column: column + outwards, owner, term: other });
    else if (first && tripleKey(first) === tripleKey(triple)) addIndividual(other, column + outwards, owner);
  }

  function addGap({ owner, column }: Fork, key: string, text: string, gap: Gap): void {
    if (gap.count === 0) return;
    const part: GapPart = {
      kind: 'gap',
      id: `gap ${key}`,
      column,
      owner,
      text,
      isOutgoing: gap.step.direction === 'out',
    };
    parts.push(part);
    gaps.set(part.id, gap);
  }

  function addBranch(fork: Fork, { group, drawn, isBegun }: Branch): void {
    const { individual, direction, property } = group;
    for (const other of drawn) addLink(fork, group, other);
    if (!isBegun) return;
    const count = hiddenIn(group);
    const name = shorten(nameIn([schema, data], property), LONGEST_PROPERTY);
    const step: Step = { kind: 'more', individual, direction, property };
    addGap(fork, groupKey(individual, direction, property), `${count.toLocaleString('en')} more: ${name}`, {
      count,
      step,
    });
  }

  function addIndividual(individual: Term, column: number, owner?: string): void {
    const id = individualId(individual);
    const all = branches.get(individual);
    parts.push({ kind: 'individual', id, column, term: individual, ...(owner && { owner }) });
    names.set(individual, nameIn([data, schema], individual));
    hidden.set(individual, sumHidden(all?.map(({ group }) => group) ?? linkGroupsOf(individual, sources)));

    for (const direction of ['out', 'in'] as const) {
      const outwards = Math.sign(column) || (direction === 'out' ? 1 : -1);
      const fork = { owner: id, column: column + outwards, outwards };
      const facing = (all ?? []).filter(({ group }) => group.direction === direction);
      for (const branch of facing) addBranch(fork, branch);

      const count = sumHidden(facing.filter(({ isBegun }) => !isBegun).map(({ group }) => group));
      const text =
        direction === 'out' ? `${counted(count, 'more link')} from it` : `${counted(count, 'more link')} to it`;
      addGap(fork, `${direction} ${individual}`, text, { count, step: { kind: 'properties', individual, direction } });
    }
  }

  addIndividual(centre, 0);
  return { parts: withParallelLinksTogether(parts), names: Object.fromEntries(names), hidden, gaps };
}
