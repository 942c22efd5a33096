import type { Term } from '../../rdf/term';
import { linked, type Reader } from '../graph/reader';
import { readStates, type State } from '../states/state';
import { isWithdrawn } from '../states/ties';
import { dul } from '../vocabulary';
import { type Goods, readGoods } from './goods';
import { readStock, type Stock } from './stock';

export interface Load extends State {
  readonly wagon: Stock | undefined;
  readonly units: readonly Stock[];
  readonly goods: Goods;
}

export function asLoad(g: Reader, state: State): Load {
  const stock = linked(g, state.id, dul('isSettingFor')).map((node) => readStock(g, node));
  const wagon = stock.find((each) => !each.isUnit);
  const units = stock.filter((each) => each.isUnit);
  return { ...state, wagon, units, goods: readGoods(g, state.id, wagon ? [...units, wagon] : units) };
}

/** The load states of a wagon or a load unit, in the order of time. Those that were withdrawn are left out. */
export const loadsOf = (g: Reader, stock: Term): Load[] =>
  readStates(g, linked(g, stock, dul('hasSetting')))
    .filter((state) => state.kind === 'load' && !isWithdrawn(g, state.id))
    .map((state) => asLoad(g, state));

/** When a load ends, given all those of its unit. Undefined for an interval with no end, which is incomplete. */
export function loadEnd(load: Load, all: readonly Load[]): number | undefined {
  if (load.lasts) return load.to?.ms;
  const next = all.find((other) => other.role === load.role && other.from && load.from && other.from.ms > load.from.ms);
  return next?.from?.ms ?? Number.POSITIVE_INFINITY;
}

/** For a sentence: "HLXU4691920", or "the load of 37 80 7898 062-0" where it has no unit. */
export const loadLabel = ({ units, wagon }: Load): string =>
  units.map(({ label }) => label).join(', ') || `the load of ${wagon?.label ?? 'an unknown wagon'}`;
