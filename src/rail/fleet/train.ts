import type { Graph } from '../../rdf/graph';
import type { Term } from '../../rdf/term';
import type { Rows } from '../states/ties';
import type { Role } from '../time/roles';
import { loadsOf } from './loads';
import type { RunTrain, TiedComposition, TiedLoad } from './run-train';
import { allStock } from './stock';

// What the Train tab shows.

export const overlap = (a: Rows, b: Rows): boolean => a.fromRow < b.toRow && b.fromRow < a.toRow;

/** From its own row to that of the next composition of its role. */
export function rowsHeldBy({ compositions }: RunTrain, { role, fromRow, toRow }: TiedComposition): Rows {
  const next = compositions.find((other) => other.role === role && other.fromRow > fromRow);
  return { fromRow, toRow: Math.min(toRow, next?.fromRow ?? Infinity) };
}

/** The loads while a composition holds. A unit's actual load hides its others on the same stretch. */
export function loadsDuring(train: RunTrain, composition: TiedComposition | undefined): TiedLoad[] {
  const loads = train.loads.filter((load) => !composition || overlap(load, rowsHeldBy(train, composition)));
  const holderOf = ({ units, wagon }: TiedLoad) => (units[0] ?? wagon)?.id;
  const isHidden = (load: TiedLoad) =>
    loads.some((other) => other.role === 'Actual' && holderOf(other) === holderOf(load) && overlap(other, load));
  return loads.filter((load) => load.role === 'Actual' || !isHidden(load));
}

/** Rows of the timetable. Where one is not given, it is as far as the wagon goes. */
export interface Stretch {
  readonly from?: number;
  readonly to?: number;
  readonly role: Role;
}

const MAX_UNUSED = 40;

/** The units that are not aboard on a stretch: those `called` for, those of the run, and some that were never loaded. */
export function waitingUnits(graph: Graph, train: RunTrain, stretch: Stretch, called: readonly Term[]): Term[] {
  const rows = { fromRow: stretch.from ?? 0, toRow: stretch.to ?? Infinity };
  const unitsOf = (loads: readonly TiedLoad[]) => loads.flatMap(({ units }) => units.map(({ id }) => id));
  const aboard = new Set(unitsOf(train.loads.filter((load) => load.role === stretch.role && overlap(load, rows))));
  const unused = allStock(graph)
    .filter(({ id, isUnit }) => isUnit && loadsOf(graph, id).length === 0)
    .slice(0, MAX_UNUSED)
    .map(({ id }) => id);
  const candidates = new Set([...called, ...unitsOf(train.loads), ...unused]);
  return [...candidates].filter((id) => !aboard.has(id) && graph.outgoing(id).size > 0);
}
