import type { Graph } from '../../rdf/graph';
import type { Term } from '../../rdf/term';
import { type Draft, Refusal } from '../graph/draft';
import { runOf, runsOfTrain } from '../journey/run';
import { plannedAt } from '../journey/timetable';
import type { RunView } from '../journey/view';
import { startOf } from '../states/state';
import type { Role } from '../time/roles';
import type { Composition } from './composition';
import { addLoad } from './edits';
import { type Load, loadsOf } from './loads';
import { allStock } from './stock';

/** Whether an earlier run of the same train set out with this composition, which then stays that run's. */
export function isInherited(graph: Graph, { train, departure }: RunView, composition: Composition): boolean {
  if (!train || !departure) return false;
  return runsOfTrain(graph, train).some((other) => {
    const left = runOf(graph, other).departure?.ms ?? Infinity;
    return startOf(composition) <= left && left < departure.ms;
  });
}

/** The loads while a composition holds. A unit's actual load hides its others. */
export function loadsDuring(run: RunView, composition: Composition | undefined): Load[] {
  const start = composition ? startOf(composition) : 0;
  const next = run.compositions.find((other) => other.role === composition?.role && startOf(other) > start);
  const loads = run.loads.filter(
    (load) => (load.to?.ms ?? Infinity) > start && (!next || startOf(load) < startOf(next)),
  );
  const actual = new Set(loads.filter(({ role }) => role === 'Actual').map(({ units }) => units[0]?.id));
  return loads.filter(({ role, units }) => role === 'Actual' || !actual.has(units[0]?.id));
}

/** Rows of the timetable; the run's own ends where they are not given. */
export interface Stretch {
  readonly from?: number;
  readonly to?: number;
  readonly role: Role;
}

const timesOf = ({ rows }: RunView, stretch: Stretch) => ({
  from: plannedAt(rows[stretch.from ?? 0], 'departure'),
  to: plannedAt(rows.at(stretch.to ?? -1), 'arrival'),
});

export function loadForStretch(draft: Draft, run: RunView, stretch: Stretch, wagon: Term, unit: Term): void {
  const { from, to } = timesOf(run, stretch);
  if (!from || !to) throw new Refusal('Both ends of the stretch need a time in the timetable.');
  addLoad(draft, wagon, unit, { from, to, role: stretch.role });
}

const MAX_UNUSED = 40;

/** The units that are not aboard on a stretch: those `called` for, those of the run, and some that were never loaded. */
export function waitingUnits(graph: Graph, run: RunView, stretch: Stretch, called: readonly Term[]): Term[] {
  const { from: start, to: end } = timesOf(run, stretch);
  const isOnStretch = ({ role, from, to }: Load) =>
    role === stretch.role && (from?.ms ?? 0) < (end?.ms ?? 0) && (to?.ms ?? Infinity) > (start?.ms ?? 0);
  const unitsOf = (loads: readonly Load[]) => loads.flatMap(({ units }) => units.map(({ id }) => id));
  const aboard = new Set(unitsOf(run.loads.filter(isOnStretch)));
  const unused = allStock(graph)
    .filter(({ id, isUnit }) => isUnit && loadsOf(graph, id).length === 0)
    .slice(0, MAX_UNUSED)
    .map(({ id }) => id);
  const candidates = new Set([...called, ...unitsOf(run.loads), ...unused]);
  return [...candidates].filter((id) => !aboard.has(id) && graph.outgoing(id).size > 0);
}
