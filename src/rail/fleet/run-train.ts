import { addTo } from '../../base/memo';
import { compareText, type Term } from '../../rdf/term';
import { linked, type Reader } from '../graph/reader';
import { withReports } from '../journey/reports';
import { type Run, readRun, runsOfTrain } from '../journey/run';
import { expectedStays, plannedStays, type Stay } from '../journey/stays';
import { type Point, readTimetable } from '../journey/timetable';
import { hasSeriesDate } from '../series/day';
import { isSent } from '../states/edits';
import { isReport, readStates, type State, startOf, statesOfRun, statesOfTrain } from '../states/state';
import { isWithdrawn, type Rows, tiedRows, tiedRun } from '../states/ties';
import { BY_TRUST, type Role } from '../time/roles';
import { DAY } from '../time/stamp';
import { dul, rg, t } from '../vocabulary';
import { stopAfter, stopBefore, timesAtCalls } from './call-times';
import { asComposition, type Composition, hasVehicle, trainsWith, vehiclesIn } from './composition';
import { asLoad, type Load, loadEnd, loadsOf } from './loads';

// Reads which compositions and loads hold between which calls of a run: by their ties, else by their times.

export interface Tied extends State, Rows {
  /** Where its rows come from. A train that makes several runs goes on as an earlier run left it. */
  readonly tiedBy: 'calls' | 'times' | 'earlier run';
}
export interface TiedComposition extends Composition, Tied {}
export interface TiedLoad extends Load, Tied {}

/** A run with its current timetable. */
export interface Trip {
  readonly run: Run;
  readonly points: readonly Point[];
}

export interface RunTrain {
  /** In the order of their rows, then of their times. */
  readonly compositions: readonly TiedComposition[];
  readonly loads: readonly TiedLoad[];
}

export const tripOf = (g: Reader, run: Run): Trip => ({
  run,
  points: run.schedule === undefined ? [] : readTimetable(g, run.schedule).points,
});

export const readTrip = (g: Reader, run: Term): Trip => tripOf(g, readRun(g, run));

/** The order in which a train makes its runs. Those with no time come last. */
export const byDeparture = (a: Pick<Run, 'id' | 'departure'>, b: Pick<Run, 'id' | 'departure'>): number =>
  (a.departure?.ms ?? Number.MAX_SAFE_INTEGER) - (b.departure?.ms ?? Number.MAX_SAFE_INTEGER) ||
  compareText(a.id, b.id);

const byRow = (a: Tied, b: Tied) => a.fromRow - b.fromRow || startOf(a) - startOf(b) || a.issued - b.issued || 0;

/** The times to hold a state's moment against: a report goes by how the train ran, unless it gives a planned time. */
function staysFor(g: Reader, { run, points }: Trip, state: State, ms: number): readonly Stay[] {
  const planned = plannedStays(points);
  if (!isReport(state) || planned.some(({ arrival, departure }) => arrival.ms === ms || departure.ms === ms))
    return planned;
  return expectedStays(withReports(g, points, statesOfRun(g, run.id)));
}

/** A plan that was sent keeps the times that it was sent with, so it is given those of its calls here. */
export function byCalls(g: Reader, { run, points }: Trip, state: State): Tied | undefined {
  const rows = tiedRun(g, state.id) === run.id ? tiedRows(g, state.id, points) : undefined;
  if (!rows) return undefined;
  const isFrozen = state.role === 'Planned' && isSent(g, state.id);
  const toRow = state.kind === 'load' ? Math.min(rows.toRow, points.length - 1) : rows.toRow;
  return {
    ...state,
    ...(isFrozen && timesAtCalls(state, plannedStays(points), rows)),
    ...rows,
    toRow,
    tiedBy: 'calls',
  };
}

/** A plan takes effect at the next stop. A report says how the train has been since its last. */
function compositionByTimes(g: Reader, trip: Trip, state: State): Tied {
  const { points } = trip;
  const stays = staysFor(g, trip, state, startOf(state));
  const findStop = isReport(state) || stays.length === 0 ? stopBefore : stopAfter;
  const end = state.to ? stopAfter(points, staysFor(g, trip, state, state.to.ms), state.to.ms) : Infinity;
  const toRow = end > 0 && end >= points.length - 1 ? Infinity : end;
  return { ...state, fromRow: findStop(points, stays, startOf(state)), toRow, tiedBy: 'times' };
}

/**
 * The last of these compositions of one role before the run. The days of a series neither inherit nor hand on, since
 * what one has must not depend on which others are stored or computed.
 */
function inherited(g: Reader, run: Run, states: readonly State[]): Tied[] {
  if (hasSeriesDate(g, run.id)) return [];
  const tiedTo = new Map<Term | undefined, State[]>();
  for (const state of states) {
    if (!state.to || state.to.ms > (run.departure?.ms ?? Infinity)) addTo(tiedTo, tiedRun(g, state.id), state);
  }
  const previous = [...tiedTo.keys()]
    .flatMap((id) => (id === undefined || hasSeriesDate(g, id) ? [] : [readRun(g, id)]))
    .sort(byDeparture)
    .findLast((other) => byDeparture(other, run) < 0);
  const trip = previous && tripOf(g, previous);
  const tied = trip && tiedTo.get(trip.run.id)?.flatMap((state) => byCalls(g, trip, state) ?? []);
  const candidates = [tied?.sort(byRow).at(-1), tiedTo.get(undefined)?.at(-1)].filter((state) => !!state);
  const last = candidates.sort((a, b) => startOf(a) - startOf(b)).at(-1);
  return last ? [{ ...last, fromRow: 0, toRow: Infinity, tiedBy: 'earlier run' }] : [];
}

/** A composition with no tie is of the train's first run that has not ended by then, else of its last. */
function homeFinder(g: Reader, run: Run): (ms: number) => 'earlier' | 'this' | 'later' {
  const ids = run.train === undefined ? [] : g.subjects(t('hasTrain'), run.train);
  // A train may make hundreds of runs, so each is read only when the answer needs it.
  const read = new Map<Term, Run>();
  const anyRun = (fits: (other: Run) => boolean) =>
    ids.some((id) => {
      const other = read.get(id) ?? readRun(g, id);
      read.set(id, other);
      return fits(other);
    });
  return (ms) => {
    const isEarlier = (other: Run) => byDeparture(other, run) < 0 && ms < (other.arrival?.ms ?? -Infinity);
    const isLater = (other: Run) => byDeparture(other, run) > 0 && other.departure !== undefined;
    if (ms < (run.departure?.ms ?? Infinity) && anyRun(isEarlier)) return 'earlier';
    return ms >= (run.arrival?.ms ?? Infinity) && anyRun(isLater) ? 'later' : 'this';
  };
}

export function compositionsOfRun(g: Reader, trip: Trip): TiedComposition[] {
  const { run, points } = trip;
  const states = statesOfTrain(g, run.train).filter(({ id, kind }) => kind === 'composition' && !isWithdrawn(g, id));
  if (states.length === 0) return [];
  const homeAt = homeFinder(g, run);
  const own: Tied[] = [];
  const others = new Map<Role, State[]>();
  for (const state of states) {
    const tied = tiedRun(g, state.id);
    const home = tied ?? homeAt(startOf(state));
    if (tied === run.id || home === 'this') own.push(byCalls(g, trip, state) ?? compositionByTimes(g, trip, state));
    else if (home !== 'later') addTo(others, state.role, state);
  }
  for (const { role, fromRow } of own) if (fromRow === 0) others.delete(role);
  const all = [...[...others.values()].flatMap((alike) => inherited(g, run, alike)), ...own.sort(byRow)];

  // A train whose only plan begins on its way to the second place was formed that way when it set out.
  const [first] = all;
  const isLate = first?.tiedBy === 'times' && startOf(first) < (points[1]?.arrival.Planned?.ms ?? -Infinity);
  if (isLate) all[0] = { ...first, fromRow: 0 };
  return all.map((state) => asComposition(g, state));
}

/** How the train leaves a row: by the actual composition, else the forecast, else the plan. */
export function formedFrom<C extends Tied>(compositions: readonly C[], row: number): C | undefined {
  for (const role of BY_TRUST) {
    const begun = compositions.filter((each) => each.role === role && each.fromRow <= row);
    const holding = begun.findLast((each, i) => (each.lasts ? row < each.toRow : i === begun.length - 1));
    if (holding) return holding;
  }
  return undefined;
}

/** The rows that the train leaves with a load, though it is known to be without the load's wagon. */
export function rowsWithoutWagon(compositions: readonly TiedComposition[], load: TiedLoad): number[] {
  return rowsOf(load).filter((row) => {
    const formed = formedFrom(compositions, row);
    return formed && load.wagon && !hasVehicle(formed, load.wagon.id);
  });
}

const rowsOf = ({ fromRow, toRow }: Rows) => Array.from({ length: toRow - fromRow }, (_, i) => fromRow + i);

/** The time that a load with no tie is taken to end at, or to last beyond. */
const endOf = (g: Reader, load: Load): number =>
  loadEnd(load, load.lasts ? [] : loadsOf(g, (load.units[0] ?? load.wagon)?.id ?? '')) ?? startOf(load) + DAY;

/** The runs that are under way while a load with no tie lasts, and whose train ever has its wagon. */
export function runsDuring(g: Reader, load: Load): Run[] {
  const end = endOf(g, load);
  return (load.wagon ? trainsWith(g, load.wagon.id) : [])
    .flatMap((train) => runsOfTrain(g, train))
    .map((run) => readRun(g, run))
    .filter(({ departure, arrival }) => departure && arrival && departure.ms < end && startOf(load) < arrival.ms)
    .sort(byDeparture);
}

/** A load is aboard on each section that it overlaps in time. Undefined if there is none. */
export function loadByTimes(
  g: Reader,
  trip: Trip,
  compositions: readonly TiedComposition[],
  load: Load,
): TiedLoad | undefined {
  const { run, points } = trip;
  const start = startOf(load);
  const end = endOf(g, load);
  const stays = staysFor(g, trip, load, start);
  const fromRow = stopBefore(points, stays, start);
  const toRow = stopAfter(points, staysFor(g, trip, load, end), end);
  const isOutside = end <= (stays[0]?.departure.ms ?? -Infinity) || start >= (stays.at(-1)?.arrival.ms ?? Infinity);
  if (isOutside) return undefined;
  const whole: TiedLoad = { ...load, fromRow, toRow: Math.max(fromRow, toRow), tiedBy: 'times' };
  const without = rowsWithoutWagon(compositions, whole);
  if (without.length === 0) return whole;

  // A load that has no end, or whose wagon is in another run meanwhile, joins and leaves the train with its wagon.
  const staysOnWagon = !load.lasts || runsDuring(g, load).some(({ id }) => id !== run.id);
  if (!staysOnWagon) return whole;
  const aboard = rowsOf(whole).filter((row) => !without.includes(row));
  return aboard[0] === undefined ? undefined : { ...whole, fromRow: aboard[0], toRow: Math.max(...aboard) + 1 };
}

/** The loads that are tied to the run, and those with no tie that are on these wagons meanwhile. */
export function loadsOfRun(
  g: Reader,
  trip: Trip,
  compositions: readonly TiedComposition[],
  wagons = vehiclesIn(compositions),
): TiedLoad[] {
  const untied = wagons
    .flatMap((wagon) => linked(g, wagon, dul('hasSetting')))
    .filter((state) => tiedRun(g, state) === undefined);
  return readStates(g, new Set([...g.subjects(rg('duringRun'), trip.run.id), ...untied]))
    .filter(({ id, kind }) => kind === 'load' && !isWithdrawn(g, id))
    .flatMap((state) => {
      const tied = byCalls(g, trip, state);
      const load = asLoad(g, state);
      return tied ? { ...load, ...tied } : (loadByTimes(g, trip, compositions, load) ?? []);
    })
    .sort(byRow);
}

/** A test that reads no timetable. */
export const mayHaveTrain = (g: Reader, run: Term): boolean =>
  g.outgoing(run).has(t('hasTrain')) || g.subjects(rg('duringRun'), run).length > 0;

export function readTrain(g: Reader, trip: Trip): RunTrain {
  const compositions = compositionsOfRun(g, trip);
  return { compositions, loads: loadsOfRun(g, trip, compositions) };
}
