import type { Iri, Term } from '../../rdf/term';
import { flagOf, isA, linked, one, type Reader, textOf, union } from '../graph/reader';
import { type State, statesOfTrain } from '../states/state';
import { cons, rg, t } from '../vocabulary';

export interface Slot {
  readonly vehicle: Term | undefined;
  readonly tractionRole?: Iri | undefined;
  readonly loadRole?: Iri | undefined;
  readonly reversed?: boolean | undefined;
}

export interface Composition extends State {
  /** From the front. */
  readonly slots: readonly Slot[];
}

export function slotNodes(g: Reader, formation: Term): Term[] {
  const position = (slot: Term) => Number(textOf(g, slot, rg('position')) ?? Number.MAX_SAFE_INTEGER);
  return g.objects(formation, rg('hasSlot')).toSorted((a, b) => position(a) - position(b));
}

/** Reads slots, or the consist ontology's linked list; rakes give their vehicles in either form. */
export function readSlots(g: Reader, formation: Term, seen = new Set<Term>()): Slot[] {
  if (seen.has(formation)) return [];
  seen.add(formation);
  const slots: Slot[] = slotNodes(g, formation).map((slot) => ({
    vehicle: one(g, slot, rg('vehicle')),
    tractionRole: one(g, slot, rg('tractionRole')),
    loadRole: one(g, slot, rg('loadRole')),
    reversed: flagOf(g, slot, rg('reversed')),
  }));
  return (slots.length > 0 ? slots : listed(g, formation)).flatMap((slot) =>
    slot.vehicle !== undefined && isRake(g, slot.vehicle) ? readSlots(g, slot.vehicle, seen) : [slot],
  );
}

const isRake = (g: Reader, node: Term) =>
  [rg('hasSlot'), cons('hasHeadRollingStock'), cons('includesRollingStock')].some((p) => linked(g, node, p).length > 0);

function listed(g: Reader, formation: Term): Slot[] {
  const members = linked(g, formation, cons('includesRollingStock'));
  const heads = members.filter((member) => g.subjects(cons('hasNextRollingStock'), member).length === 0);
  const order = new Set<Term>();
  for (const head of [...g.objects(formation, cons('hasHeadRollingStock')), ...heads, ...members]) {
    let node: Term | undefined = head;
    for (; node !== undefined && !order.has(node); node = one(g, node, cons('hasNextRollingStock'))) order.add(node);
  }
  return [...order].filter((node) => !isA(g, node, 'https://w3id.org/list#EmptyList')).map((vehicle) => ({ vehicle }));
}

export function asComposition<S extends State>(g: Reader, state: S): S & Composition {
  const formation = state.values[t('hasComposition')];
  return { ...state, slots: formation === undefined ? [] : readSlots(g, formation) };
}

export const hasVehicle = ({ slots }: Pick<Composition, 'slots'>, vehicle: Term | undefined): boolean =>
  slots.some((slot) => slot.vehicle === vehicle);

/** Each vehicle that is in any of them, once. */
export const vehiclesIn = (compositions: readonly Composition[]): Term[] => [
  ...new Set(compositions.flatMap(({ slots }) => slots.flatMap((slot) => slot.vehicle ?? []))),
];

export const compositionsOf = (g: Reader, train: Term | undefined): Composition[] =>
  statesOfTrain(g, train)
    .filter((state) => state.kind === 'composition')
    .map((state) => asComposition(g, state));

/** The trains that a vehicle is ever part of. */
export function trainsWith(g: Reader, vehicle: Term): Term[] {
  const holders = new Set([vehicle]);
  const upwards = [rg('vehicle'), rg('hasSlot'), cons('hasHeadRollingStock'), cons('hasNextRollingStock')];
  for (const node of holders) {
    const above = upwards.map((p) => g.subjects(p, node)).reduce(union, linked(g, node, cons('partOfFormation')));
    for (const holder of above) holders.add(holder);
  }
  const states = [...holders].flatMap((node) => g.subjects(t('hasComposition'), node));
  return [...new Set(states.flatMap((state) => g.subjects(t('hasTrainState'), state)))];
}
