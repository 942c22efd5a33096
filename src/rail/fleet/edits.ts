import { literal, type Term } from '../../rdf/term';
import { rdf, xsd } from '../../rdf/vocabulary';
import type { OwnKind } from '../extension/extension';
import { setClasses } from '../extension/set-classes';
import { type Draft, Refusal } from '../graph/draft';
import { createState, isSent, updateState, type When } from '../states/edits';
import type { Role } from '../time/roles';
import { cons, dul, era, rg, t } from '../vocabulary';
import { compositionsOf, type Slot, slotNodes } from './composition';
import { bareNumber, unitScheme } from './numbers';
import {
  allStock,
  guessVehicle,
  readStock,
  rivalsOf,
  STOCK_TYPES,
  type StockKind,
  stockKindOf,
  UNIT_NUMBERS,
  UNIT_TYPES,
  VEHICLE_NUMBERS,
} from './stock';

export const guessUnit = (text: string): StockKind => (unitScheme(text) === 'ilu' ? 'swap body' : 'container');

/** Sets a vehicle's or unit's kind and number, each in the terms that fit the other. */
export function identify(draft: Draft, id: Term, kind: StockKind, text: string | undefined): void {
  const number = bareNumber(text ?? '');
  if (readStock(draft, id).kind !== kind || draft.objects(id, rdf('type')).length === 0) {
    setClasses(draft, id, { railway: STOCK_TYPES[kind], rivals: rivalsOf(kind) });
  }
  for (const predicate of [...VEHICLE_NUMBERS, ...UNIT_NUMBERS]) draft.set(id, predicate, undefined);
  if (!(kind in UNIT_TYPES)) draft.setText(id, kind === 'wagon' ? t('uicWagonNumber') : era('vehicleNumber'), number);
  else if (!/^[A-Z]{4}\d+$/.test(number)) draft.setText(id, t('hasOtherCode'), text);
  else draft.setText(id, t(unitScheme(number) === 'ilu' ? 'hasILUcode' : 'hasBICCcode'), number);
}

/** For new stock: takes the text as its number, or as its name where it is none. */
export function identifyOrName(draft: Draft, id: Term, kind: StockKind, text: string): void {
  const numbered = kind in UNIT_TYPES || /^\d{11,}$/.test(bareNumber(text));
  identify(draft, id, kind, numbered ? text : undefined);
  if (!numbered) draft.setText(id, t('name'), text);
}

/** Gives stock exactly these own kinds. `plain` is its railway kind where they do not settle that. */
export function setStockKind(draft: Draft, id: Term, plain: StockKind, own: readonly OwnKind[]): void {
  const old = readStock(draft, id);
  const kind = own.map(({ base }) => stockKindOf(base)).find(Boolean) ?? plain;
  setClasses(draft, id, { own, railway: STOCK_TYPES[kind], rivals: rivalsOf(kind) });
  if (kind !== old.kind) identify(draft, id, kind, old.number);
}

/** For one edit: finds vehicles and units by number or name, and makes those that are new. */
export function stockFinder(draft: Draft): (text: string, kind: StockKind) => Term {
  const key = (isUnit: boolean, text: string) => `${isUnit} ${bareNumber(text)}`;
  const known = new Map(
    allStock(draft.graph).flatMap(({ id, isUnit, name, number }) =>
      [name, number].flatMap((text) => (text ? [[key(isUnit, text), id] as const] : [])),
    ),
  );
  return (text, kind) => {
    const isUnit = kind in UNIT_TYPES;
    const found = known.get(key(isUnit, text));
    if (found) return found;
    const id = draft.create(isUnit ? 'unit' : 'vehicle');
    identifyOrName(draft, id, kind, text);
    known.set(key(isUnit, text), id);
    return id;
  };
}

function writeSlots(draft: Draft, formation: Term, slots: readonly Slot[]): void {
  const vehicles = slots.flatMap((slot) => slot.vehicle ?? []);
  const twice = vehicles.find((vehicle, i) => vehicles.indexOf(vehicle) !== i);
  if (twice) throw new Refusal(`${readStock(draft, twice).label} is in the train already.`);
  const free = slotNodes(draft, formation);
  slots.forEach(({ vehicle, tractionRole, loadRole, reversed }, i) => {
    const at = free.findIndex((node) => draft.objects(node, rg('vehicle'))[0] === vehicle);
    const slot = (at < 0 ? undefined : free.splice(at, 1)[0]) ?? draft.create('slot', rg('Slot'));
    draft.add(formation, rg('hasSlot'), slot);
    draft.set(slot, rg('position'), literal(String(i + 1), xsd('integer')));
    draft.set(slot, rg('vehicle'), vehicle);
    draft.set(slot, rg('tractionRole'), tractionRole);
    draft.set(slot, rg('loadRole'), loadRole);
    draft.setFlag(slot, rg('reversed'), reversed || undefined);
  });
  for (const slot of free) draft.delete(slot);
}

/** A formation that another state shares, or that is a linked list, is left as it is, and a new one takes its place. */
export function editComposition(draft: Draft, state: Term, role: Role, slots: readonly Slot[]): void {
  const [old] = draft.objects(state, t('hasComposition'));
  const own =
    old !== undefined &&
    draft.references(old).length === 1 &&
    !draft.outgoing(old).has(cons('hasHeadRollingStock')) &&
    !draft.outgoing(old).has(cons('includesRollingStock'));
  const formation = own ? old : draft.create('formation', cons('Formation'));
  updateState(draft, state, { role, values: { [t('hasComposition')]: formation } });
  writeSlots(draft, formation, slots);
}

/** The train is formed like this from a time on. It replaces a composition of that role and time. */
export function setComposition(
  draft: Draft,
  train: Term,
  when: When & { readonly role: Role },
  slots: readonly Slot[],
): Term {
  const same = compositionsOf(draft, train).findLast(
    (each) => each.role === when.role && each.from?.ms === when.from.ms,
  );
  const issued = same ? draft.now : when.issued;
  const state =
    same && !isSent(draft, same.id) ? same.id : createState(draft, { ...when, issued, kind: 'composition' });
  draft.add(train, t('hasTrainState'), state);
  editComposition(draft, state, when.role, slots);
  return state;
}

export function addLoad(draft: Draft, wagon: Term, unit: Term, when: When & { readonly role: Role }): Term {
  const state = createState(draft, { ...when, kind: 'load' });
  draft.set(state, dul('isSettingFor'), [wagon, unit]);
  return state;
}

export function moveLoad(draft: Draft, state: Term, role: Role, wagon: Term, units: readonly Term[]): void {
  updateState(draft, state, { role });
  draft.link(state, dul('isSettingFor'), [wagon, ...units]);
}

/** `slots`, with the vehicles of these numbers or names coupled at the rear. A locomotive at the front leads. */
export function vehicleSlots(draft: Draft, numbers: readonly string[], slots: readonly Slot[]): Slot[] {
  const find = stockFinder(draft);
  const added = numbers.map((number, i): Slot => {
    const vehicle = find(number, guessVehicle(number));
    const leads = slots.length + i === 0 && readStock(draft, vehicle).kind === 'locomotive';
    return { vehicle, tractionRole: leads ? t('leadingLocomotiveRole') : undefined };
  });
  return [...slots, ...added];
}
