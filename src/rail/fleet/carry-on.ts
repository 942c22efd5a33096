import type { Term } from '../../rdf/term';
import type { Reader } from '../graph/reader';
import { isSent } from '../states/edits';
import { hasVehicle, type Slot } from './composition';
import type { RunTrain, TiedComposition } from './run-train';

// Each composition lists the whole train, but what a user means by a later one is its difference from the one before:
// "leave that wagon here". So an edit goes on from each composition to the next, and keeps that difference.

type Slots = readonly Slot[];

const slotOf = (slots: Slots, vehicle: Term | undefined) =>
  vehicle === undefined ? undefined : slots.find((slot) => slot.vehicle === vehicle);

const hasSameRole = (a: Slot, b: Slot) => a.tractionRole === b.tractionRole && a.loadRole === b.loadRole;
const hasSameDirection = (a: Slot, b: Slot) => !a.reversed === !b.reversed;

const areSame = (a: Slots, b: Slots) =>
  a.length === b.length &&
  a.every((slot, i) => {
    const other = b[i];
    return other && slot.vehicle === other.vehicle && hasSameRole(slot, other) && hasSameDirection(slot, other);
  });

/** The slots whose vehicles are among `others` too. */
const sharedWith = (slots: Slots, others: Slots) => slots.filter(({ vehicle }) => slotOf(others, vehicle));

/** Of the vehicles that both have. */
function hasSameOrder(a: Slots, b: Slots): boolean {
  const inB = sharedWith(b, a);
  return sharedWith(a, b).every(({ vehicle }, i) => vehicle === inB[i]?.vehicle);
}

/** A role or a direction that the later stop changed stays as it is. */
function withNewFacts(slot: Slot, before: Slot | undefined, after: Slot | undefined): Slot {
  if (!before || !after) return slot;
  const { tractionRole, loadRole } = hasSameRole(slot, before) ? after : slot;
  const { reversed } = hasSameDirection(slot, before) ? after : slot;
  return { ...slot, tractionRole, loadRole, reversed };
}

/** Puts the vehicles that `order` has into its order. The others keep their positions. */
function inOrderOf(slots: Slots, order: Slots): Slots {
  const queue = order.flatMap(({ vehicle }) => slotOf(slots, vehicle) ?? []);
  return slots.map((slot) => (slotOf(order, slot.vehicle) ? (queue.shift() ?? slot) : slot));
}

/** Behind the nearest vehicle that is ahead of it in `order`, else before the nearest behind it, else at the rear. */
function withCoupled(slots: Slots, slot: Slot, order: Slots): Slots {
  const at = order.indexOf(slot);
  const positionOf = (neighbour: Slot) => slots.findIndex(({ vehicle }) => vehicle === neighbour.vehicle);
  const ahead = sharedWith(order.slice(0, at), slots).at(-1);
  if (ahead) return slots.toSpliced(positionOf(ahead) + 1, 0, slot);
  const [behind] = sharedWith(order.slice(at + 1), slots);
  return slots.toSpliced(behind ? positionOf(behind) : slots.length, 0, slot);
}

/** How the train leaves a stop, where it used to come as `before` and leave as `later`, and now comes as `after`. */
function carriedOn(before: Slots, after: Slots, later: Slots): Slots {
  const kept = later
    .filter(({ vehicle }) => !slotOf(before, vehicle) || slotOf(after, vehicle))
    .map((slot) => withNewFacts(slot, slotOf(before, slot.vehicle), slotOf(after, slot.vehicle)));
  const ordered = hasSameOrder(before, later) ? inOrderOf(kept, sharedWith(after, before)) : kept;
  const coupled = after.filter(({ vehicle }) => vehicle && !slotOf(before, vehicle) && !slotOf(later, vehicle));
  return coupled.reduce((slots, slot) => withCoupled(slots, slot, after), ordered);
}

export interface SlotChange {
  readonly composition: TiedComposition;
  readonly slots: Slots;
}

/** What an edit to one composition does to those after it. */
export interface LaterChanges {
  readonly changes: readonly SlotChange[];
  /** The composition at which the edit ends, because a message carries it. */
  readonly sent: TiedComposition | undefined;
  /** Those that keep an order of their own, though the edit moves or couples a vehicle. */
  readonly inOwnOrder: readonly TiedComposition[];
}

export function laterChanges(g: Reader, { compositions }: RunTrain, edit: SlotChange): LaterChanges {
  const { role, fromRow } = edit.composition;
  const alike = compositions.filter((each) => each.role === role && each.fromRow > fromRow);
  // Of several at one row, the last counts.
  const later = new Map(alike.map((each) => [each.fromRow, each])).values();

  const changes: SlotChange[] = [];
  const inOwnOrder: TiedComposition[] = [];
  for (const composition of later) {
    const previous = changes.at(-1) ?? edit;
    const before = previous.composition.slots;
    const slots = carriedOn(before, previous.slots, composition.slots);
    const movesOrCouples =
      slots.some(({ vehicle }) => !hasVehicle(composition, vehicle)) || !hasSameOrder(before, previous.slots);
    if (movesOrCouples && !hasSameOrder(before, composition.slots)) inOwnOrder.push(composition);

    if (areSame(slots, composition.slots)) break;
    if (isSent(g, composition.id)) return { changes, sent: composition, inOwnOrder };
    changes.push({ composition, slots });
  }
  return { changes, sent: undefined, inOwnOrder };
}
