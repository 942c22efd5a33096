import { compareText, type Iri, type Term } from '../../rdf/term';
import { ownKindText } from '../extension/kinds';
import { membersOf, nameOf, type Reader, textOf, typesOf } from '../graph/reader';
import { cachedList, cachedView } from '../graph/tracker';
import { cons, era, t, typo } from '../vocabulary';
import { bareNumber, type RidCode, vehicleNumberText } from './numbers';

export const VEHICLE_TYPES = { locomotive: typo('Locomotive'), wagon: t('Wagon'), coach: typo('Coach') };
export const UNIT_TYPES = { container: t('Container'), 'swap body': t('SwapBody'), trailer: t('Trailer') };
export const STOCK_TYPES = { ...VEHICLE_TYPES, ...UNIT_TYPES };
export type StockKind = keyof typeof STOCK_TYPES;

export const RID_TERMS: Record<RidCode, Iri> = {
  unNumber: t('hasRID_UN_Number'),
  ridClass: t('hasRID_class'),
  hazard: t('hasKemlerCode'),
};
export const VEHICLE_NUMBERS = [t('uicWagonNumber'), era('vehicleNumber')];
export const UNIT_NUMBERS = [t('hasBICCcode'), t('hasILUcode'), t('hasOtherCode')];

/** A vehicle or a load unit. */
export interface Stock extends Readonly<Record<RidCode, string | undefined>> {
  readonly id: Term;
  readonly kind: StockKind;
  /** Its own kind, such as "cold wagon", else `kind`. */
  readonly noun: string;
  readonly isUnit: boolean;
  readonly number: string | undefined;
  readonly name: string | undefined;
  /** Its number as it is painted on it, else its name. */
  readonly label: string;
  readonly sizeAndType: string | undefined;
}

const OTHER_TYPES: readonly (readonly [Iri, StockKind])[] = [
  [t('ITU'), 'container'],
  [typo('Wagon'), 'wagon'],
  ...['SlaveLocomotive', 'MotorCar', 'RailCar', 'Trainset'].map((name) => [typo(name), 'locomotive'] as const),
];
const KINDS = new Map([
  ...Object.entries(STOCK_TYPES).map(([kind, type]) => [type, kind as StockKind] as const),
  ...OTHER_TYPES,
]);

/** Undefined for a class that leaves the kind open, such as that of all vehicles or all load units. */
export const stockKindOf = (type: Iri): StockKind | undefined => (type === t('ITU') ? undefined : KINDS.get(type));

/** The classes that stock of this kind cannot be of. */
export const rivalsOf = (kind: StockKind): Iri[] =>
  [...KINDS.keys()].filter((type) => (stockKindOf(type) ?? kind) !== kind);

/** What a number says of its bearer: type codes from 90 up are traction, and 50 to 79 coaches. */
export function guessVehicle(text: string): StockKind {
  const number = bareNumber(text);
  if (!/^\d{12}$/.test(number)) return /^\d{11,}$/.test(number) ? 'wagon' : 'locomotive';
  return number >= '90' ? 'locomotive' : number >= '50' && number < '80' ? 'coach' : 'wagon';
}

export function readStock(g: Reader, id: Term): Stock {
  const first = (predicates: readonly Iri[]) => predicates.map((predicate) => textOf(g, id, predicate)).find(Boolean);
  const [code, evn, name] = [first(UNIT_NUMBERS), first(VEHICLE_NUMBERS), nameOf(g, id)];
  const types = typesOf(g, id);
  const kind =
    [...KINDS].find(([type]) => types.includes(type))?.[1] ??
    (code ? 'container' : evn && bareNumber(evn).length === 12 ? guessVehicle(evn) : 'wagon');
  return {
    id,
    kind,
    noun: ownKindText(g, id) ?? kind,
    name,
    isUnit: kind in UNIT_TYPES,
    number: code ?? evn,
    label: code ?? (evn && vehicleNumberText(evn)) ?? name ?? 'without a number',
    sizeAndType: textOf(g, id, t('sizeAndTypeCode')),
    unNumber: textOf(g, id, RID_TERMS.unNumber),
    ridClass: textOf(g, id, RID_TERMS.ridClass),
    hazard: textOf(g, id, RID_TERMS.hazard),
  };
}

/** "wagon 31 80 4952 001-4". */
export const stockText = (stock: Stock): string => `${stock.noun} ${stock.label}`;

const stockIds = (g: Reader) => membersOf(g, ...KINDS.keys(), cons('Vehicle'), era('Vehicle'));
export const stockOf = cachedView(readStock);
export const allStock = cachedList(stockIds, stockOf, (a, b) => compareText(a.label, b.label));

export const stockMatches = (stock: Stock, text: string): boolean =>
  bareNumber(`${stock.label}|${stock.name ?? ''}`).includes(bareNumber(text));
