import type { Term } from '../../rdf/term';
import { linked, type Reader } from '../graph/reader';
import { readStates, type State } from '../states/state';
import { dul } from '../vocabulary';
import { readStock, type Stock } from './stock';

export interface Load extends State {
  readonly wagon: Stock | undefined;
  readonly units: readonly Stock[];
}

export function asLoad(g: Reader, state: State): Load {
  const stock = linked(g, state.id, dul('isSettingFor')).map((node) => readStock(g, node));
  return { ...state, wagon: stock.find((each) => !each.isUnit), units: stock.filter((each) => each.isUnit) };
}

/** The load states of a wagon or a load unit, in the order of time. */
export const loadsOf = (g: Reader, stock: Term): Load[] =>
  readStates(g, linked(g, stock, dul('hasSetting')))
    .filter((state) => state.kind === 'load')
    .map((state) => asLoad(g, state));

/** When a load ends, given all those of its unit. Undefined for an interval with no end, which is incomplete. */
export function loadEnd(load: Load, all: readonly Load[]): number | undefined {
  if (load.lasts) return load.to?.ms;
  const next = all.find((other) => other.role === load.role && other.from && load.from && other.from.ms > load.from.ms);
  return next?.from?.ms ?? Number.POSITIVE_INFINITY;
}
