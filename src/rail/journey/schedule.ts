import type { Term } from '../../rdf/term';
import { flagOf, linked, one, type Reader, typesOf } from '../graph/reader';
import { type Times, timesOf } from '../time/roles';
import { t } from '../vocabulary';

/** One end of a section. */
export interface End {
  readonly place: Term | undefined;
  readonly times: Times;
  /** Whether the train stands there; undefined where the data does not say. */
  readonly stands: boolean | undefined;
}

/** A schedule, or a section of one. */
export interface Section {
  readonly id: Term;
  readonly departure: End;
  readonly arrival: End;
  /** In travel order, or as near to it as a broken chain allows. */
  readonly parts: readonly Section[];
  readonly stops: readonly Term[];
  /** The parts are exactly one chain. */
  readonly chained: boolean;
}

export const SIDES = ['arrival', 'departure'] as const;
export type Side = (typeof SIDES)[number];

export const SIDE_TERMS = {
  departure: { place: t('hasOrigin'), time: t('hasDepartureTime'), flag: t('startsAtOrigin'), bound: 'hasEnd' },
  arrival: {
    place: t('hasDestination'),
    time: t('hasArrivalTime'),
    flag: t('stopsAtDestination'),
    bound: 'hasBeginning',
  },
} as const;

export const isStop = (g: Reader, node: Term): boolean =>
  g.outgoing(node).has(t('hasOperationalLocation')) || typesOf(g, node).includes(t('StaticSection'));

export function readEnd(g: Reader, section: Term, side: Side): End {
  const terms = SIDE_TERMS[side];
  const [place, stands] = [one(g, section, terms.place), flagOf(g, section, terms.flag)];
  return { place, stands, times: timesOf(g, g.objects(section, terms.time)) };
}

export const MAX_DEPTH = 500;

/** Reads any data: a part that is met twice is left out the second time, and its parent is not `chained`. */
export function readSection(g: Reader, id: Term, seen = new Set([id]), depth = 0): Section {
  const all = linked(g, id, t('hasSchedulePart'));
  const stops = all.filter((part) => isStop(g, part));
  const isStopHere = new Set(stops);
  const ids = all.filter((part) => !isStopHere.has(part) && !seen.has(part) && depth < MAX_DEPTH);
  for (const part of ids) seen.add(part);
  const parts = ids.map((part) => readSection(g, part, seen, depth + 1));
  const chain = ids.length + stops.length === all.length ? followChain(g, parts) : undefined;
  const [departure, arrival] = [readEnd(g, id, 'departure'), readEnd(g, id, 'arrival')];
  return { id, departure, arrival, stops, parts: chain ?? guessOrder(parts, departure.place), chained: !!chain };
}

function followChain(g: Reader, parts: readonly Section[]): Section[] | undefined {
  if (parts.length === 0) return [];
  const left = new Map(parts.map((part) => [part.id, part]));
  const chain: Section[] = [];
  let part = parts.find(({ id }) => linked(g, id, t('previousSection')).length === 0);
  while (part) {
    chain.push(part);
    left.delete(part.id);
    const next = linked(g, part.id, t('nextSection'));
    part = left.get(next[0] ?? '');
    if (next.length !== (part ? 1 : 0)) return undefined;
    if (part && linked(g, part.id, t('previousSection')).length > 1) return undefined;
  }
  return left.size === 0 ? chain : undefined;
}

/** By time where every part has one, else from place to place. */
function guessOrder(parts: readonly Section[], origin: Term | undefined): Section[] {
  const leaves = (part: Section) => part.departure.times.Planned?.ms ?? Number.NaN;
  if (!parts.map(leaves).some(Number.isNaN)) return parts.toSorted((a, b) => leaves(a) - leaves(b));
  const [left, order] = [[...parts], [] as Section[]];
  while (left.length > 0) {
    const here = order.at(-1)?.arrival.place ?? origin;
    order.push(
      ...left.splice(
        Math.max(
          0,
          left.findIndex((part) => part.departure.place === here),
        ),
        1,
      ),
    );
  }
  return order;
}

export function* sectionsIn(section: Section): Generator<Section> {
  yield section;
  for (const part of section.parts) yield* sectionsIn(part);
}

/** Where sections meet: those that arrive and those that depart there, outermost first. */
export interface Joint extends Readonly<Record<Side, readonly Section[]>> {
  /** How deep in the nesting: 0 between the schedule's own parts, and at its ends. */
  readonly depth: number;
}

export function jointsOf(schedule: Section): Joint[] {
  const edge = (section: Section | undefined, at: 0 | -1): Section[] =>
    section ? [section, ...edge(section.parts.at(at), at)] : [];
  const joints: Joint[] = [{ arrival: [], departure: edge(schedule, 0), depth: 0 }];
  const visit = ({ parts }: Section, depth: number) =>
    parts.forEach((part, i) => {
      if (i > 0) joints.push({ arrival: edge(parts[i - 1], -1), departure: edge(part, 0), depth });
      visit(part, depth + 1);
    });
  visit(schedule, 0);
  joints.push({ arrival: edge(schedule, -1), departure: [], depth: 0 });
  return joints;
}
