import { addTo } from '../../base/memo';
import type { Term } from '../../rdf/term';
import type { Reader } from '../graph/reader';
import { withReports } from '../journey/reports';
import { expectedStays, plannedStays, withinStay } from '../journey/stays';
import type { Point } from '../journey/timetable';
import { inForce, startOf, statesOfRun } from '../states/state';
import { tiedRun } from '../states/ties';
import { BY_TRUST } from '../time/roles';
import type { Time } from '../time/stamp';
import { timesAtCalls } from './call-times';
import { hasVehicle } from './composition';
import { type Load, loadsOf } from './loads';
import { byCalls, readTrip, type Tied, type TiedComposition, type TiedLoad } from './run-train';
import type { Stock } from './stock';
import { undeliveredLoads } from './undelivered';

// How a train is formed and loaded at a moment, which goes by where it then is.

/** A run whose rows have the times that were reported. */
interface Progress {
  readonly rows: readonly Point[];
  readonly compositions: readonly TiedComposition[];
  readonly loads: readonly TiedLoad[];
}

/** The states, with the times at which the train is really at their calls. Those of calls that are cancelled never begin. */
export function asRun<S extends Tied>(rows: readonly Point[], states: readonly S[]): S[] {
  const planned = plannedStays(rows);
  const expected = expectedStays(rows);
  const last = rows.length - 1;
  const cancelledFrom = rows.findIndex((row) => row.cancelled);
  // The train is still changed as it arrives at the stop that it is cancelled from, but it takes no load from there.
  const begins = ({ kind, fromRow }: S) => (kind === 'load' ? fromRow < cancelledFrom : fromRow <= cancelledFrom);
  const reached = states.filter((state) => cancelledFrom < 0 || begins(state));
  return reached.map((state) => {
    const plan = timesAtCalls(state, planned, state);
    const real = timesAtCalls(state, expected, state);
    // A time of the state's own counts as far as the train is at the call then.
    const timeOf = (end: 'from' | 'to', row: number): Time | undefined => {
      const [own, time] = [state[end], real[end]];
      if (!own || !time) return own ?? time;
      return own.ms === plan[end]?.ms && row > 0 ? time : { ...time, ms: withinStay(expected, row, own.ms) };
    };
    const isOpen = !state.to && state.toRow >= last && state.tiedBy !== 'calls';
    const to = isOpen ? undefined : timeOf('to', Math.min(state.toRow, last));
    return { ...state, from: timeOf('from', state.fromRow), to, lasts: to !== undefined };
  });
}

export const formedAt = ({ rows, compositions }: Progress, ms: number): TiedComposition | undefined =>
  inForce(asRun(rows, compositions), ms);

export interface Carried {
  /** Undefined for goods that are in the wagon itself. */
  readonly unit: Stock | undefined;
  readonly wagon: Stock;
  readonly load: Load;
}

/** The loads, those that are tied with the times at which they are really aboard their runs. */
export const loadsAsRun = (g: Reader, loads: readonly Load[]): Load[] =>
  loads.map((load) => {
    const run = tiedRun(g, load.id);
    if (run === undefined) return load;
    const trip = readTrip(g, run);
    const tied = byCalls(g, trip, load);
    const [timed] = tied ? asRun(withReports(g, trip.points, statesOfRun(g, run)), [tied]) : [];
    return { ...load, ...timed };
  });

/** What the train carries at `ms`. A unit that is actually elsewhere is not here, whatever was planned. */
export function carriedAt(g: Reader, run: Progress, ms: number): Carried[] {
  const formed = formedAt(run, ms);
  // A load whose stop is cancelled is never unloaded.
  const undelivered = new Set(undeliveredLoads(run.rows, run).map(({ load }) => load.id));
  const here = asRun(run.rows, run.loads)
    .map((load) => (undelivered.has(load.id) ? { ...load, to: undefined, lasts: false } : load))
    .sort((a, b) => startOf(a) - startOf(b));
  const isElsewhere = (unit: Term, { role }: Load) => {
    const surer = loadsOf(g, unit).filter(
      (load) => BY_TRUST.indexOf(load.role) < BY_TRUST.indexOf(role) && !here.some(({ id }) => id === load.id),
    );
    return inForce(loadsAsRun(g, surer), ms) !== undefined;
  };
  const byHolder = new Map<Term | undefined, Load[]>();
  for (const load of here) {
    for (const holder of load.units.length > 0 ? load.units : [load.wagon]) addTo(byHolder, holder?.id, load);
  }
  return [...byHolder].flatMap(([holder, loads]) => {
    const unit = loads[0]?.units.find(({ id }) => id === holder);
    const load = inForce(loads, ms);
    const wagon = load?.wagon;
    if (!wagon || (formed && !hasVehicle(formed, wagon.id)) || (unit && isElsewhere(unit.id, load))) return [];
    // A wagon may hold several goods at once, each as a load of its own.
    const together = unit ? [load] : loads.filter((each) => each.role === load.role && inForce([each], ms));
    return together.map((each) => ({ unit, wagon, load: each }));
  });
}
