import type { Iri, Term } from '../../rdf/term';
import { flagOf, type Reader, textOf } from '../graph/reader';
import { rg } from '../vocabulary';
import { RID_CODES } from './numbers';
import type { Stock } from './stock';

export const DANGER_TERMS = {
  unNumber: rg('unNumber'),
  ridClass: rg('ridClass'),
  packingGroup: rg('packingGroup'),
  hazard: rg('hazardNumber'),
};
export type DangerCode = keyof typeof DANGER_TERMS;
export const DANGER_CODES = Object.keys(DANGER_TERMS) as DangerCode[];
export type Danger = Readonly<Partial<Record<DangerCode, string | undefined>>>;

export const DANGER_FORMS = {
  ...RID_CODES,
  packingGroup: { name: 'packing group', shape: /^I{1,3}$/, form: 'I, II or III' },
};

export const GOODS_TERMS: readonly Iri[] = [rg('loadMass'), rg('notDangerous'), ...Object.values(DANGER_TERMS)];

/** What a load holds on one trip. */
export interface Goods extends Danger {
  /** In tonnes, as it is written. */
  readonly mass: string | undefined;
  /** The unit or wagon whose codes these are, where the load has none of its own. */
  readonly statedOn?: Stock | undefined;
}

export const isDangerous = (danger: Danger): boolean => DANGER_CODES.some((code) => danger[code]);

/** `stock` is the load's units, then its wagon. */
export function readGoods(g: Reader, load: Term, stock: readonly Stock[]): Goods {
  const mass = textOf(g, load, rg('loadMass'));
  const own: Danger = Object.fromEntries(DANGER_CODES.map((code) => [code, textOf(g, load, DANGER_TERMS[code])]));
  const statedOn = isDangerous(own) || flagOf(g, load, rg('notDangerous')) ? undefined : stock.find(isDangerous);
  if (!statedOn) return { ...own, mass };
  const { unNumber, ridClass, hazard } = statedOn;
  return { unNumber, ridClass, hazard, mass, statedOn };
}

/** "24 t, UN 1203, class 3, packing group II, hazard 33", or nothing. */
export const goodsText = ({ mass, unNumber, ridClass, packingGroup, hazard }: Danger & Partial<Goods>): string =>
  [
    mass && `${mass} t`,
    unNumber && `UN ${unNumber}`,
    ridClass && `class ${ridClass}`,
    packingGroup && `packing group ${packingGroup}`,
    hazard && `hazard ${hazard}`,
  ]
    .filter(Boolean)
    .join(', ');
