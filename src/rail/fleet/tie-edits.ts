import type { Term } from '../../rdf/term';
import type { Draft } from '../graph/draft';
import { readFacts, writeFacts } from '../graph/facts';
import { linked } from '../graph/reader';
import { readRun, runsOfTrain } from '../journey/run';
import { plannedStays } from '../journey/stays';
import { ensureTrain, isSent, setStateTime } from '../states/edits';
import { STATE_KINDS } from '../states/kinds';
import { readStates, type State, statesOfTrain } from '../states/state';
import { type Rows, tiedRun, withdraw, writeTie } from '../states/ties';
import type { Role } from '../time/roles';
import type { Interval } from '../time/stamp';
import { dul, t } from '../vocabulary';
import { timesAtCalls } from './call-times';
import { hasVehicle } from './composition';
import { GOODS_TERMS } from './goods';
import {
  byDeparture,
  compositionsOfRun,
  loadByTimes,
  type RunTrain,
  readTrain,
  runsDuring,
  type TiedLoad,
  type Trip,
  tripOf,
} from './run-train';

/** Its times are derived from its calls. Those of any other role, and those that were sent, are records. */
export const followsPlan = (draft: Draft, { id, role }: State): boolean => role === 'Planned' && !isSent(draft, id);

/** Writes nothing where the state has these times already. */
export function retimeState(draft: Draft, id: Term, { from, to }: Interval): void {
  const [old] = readStates(draft, [id]);
  if (!old || !from || (old.from?.ms === from.ms && old.to?.ms === to?.ms)) return;
  const issued = Number.isFinite(old.issued) ? { ms: old.issued, offset: 0 } : undefined;
  setStateTime(draft, id, { from, to: to && to.ms < from.ms ? from : to, issued });
}

/** Ties a state to these rows. A plan takes their times. */
export function moveToRows(draft: Draft, { run, points }: Trip, state: State, rows: Rows): void {
  writeTie(draft, state.id, run.id, points, rows);
  if (followsPlan(draft, state)) retimeState(draft, state.id, timesAtCalls(state, plannedStays(points), rows));
}

/** A composition with no vehicles yet, or a load with no wagon. */
export function addTiedState(draft: Draft, trip: Trip, kind: 'composition' | 'load', role: Role, rows: Rows): Term {
  const state = draft.create('state', STATE_KINDS[kind].type);
  draft.set(state, t('hasTemporalRole'), t(role));
  if (kind === 'composition') draft.add(ensureTrain(draft, trip.run.id), t('hasTrainState'), state);
  writeTie(draft, state, trip.run.id, trip.points, rows);
  retimeState(draft, state, timesAtCalls({ kind, lasts: rows.toRow < Infinity }, plannedStays(trip.points), rows));
  return state;
}

const COPIED = [t('hasComposition'), t('compositionValidationPassed'), ...GOODS_TERMS];

/** A state that says the same at other rows, or in another run. */
export function copyToRows(draft: Draft, trip: Trip, { id, kind, role }: State, rows: Rows): Term {
  const copy = addTiedState(draft, trip, kind === 'load' ? kind : 'composition', role, rows);
  writeFacts(draft, copy, readFacts(draft, id, COPIED), COPIED);
  draft.set(copy, dul('isSettingFor'), linked(draft, id, dul('isSettingFor')));
  return copy;
}

/** Takes a state out of a run. A plan is deleted, and a record is withdrawn. */
export function retire(draft: Draft, run: Term, state: State): void {
  if (followsPlan(draft, state)) draft.delete(state.id);
  else withdraw(draft, state.id, run);
}

/** For all runs of the train at once, since moving one would change which of them an untied composition is of. */
function tieCompositions(draft: Draft, train: Term): void {
  const trips = runsOfTrain(draft, train).map((run) => tripOf(draft, readRun(draft, run)));
  const found = trips.map((trip) => ({ trip, compositions: compositionsOfRun(draft, trip) }));
  for (const { trip, compositions } of found.filter((each) => plannedStays(each.trip.points).length > 0)) {
    compositions.forEach((each, i) => {
      if (each.tiedBy === 'times') writeTie(draft, each.id, trip.run.id, trip.points, each);
      // Two plans at one call are about to have one time, which would no longer say which of them counts.
      const replaces = (later: State & Rows) => later.role === 'Planned' && later.fromRow === each.fromRow;
      if (each.role === 'Planned' && compositions.slice(i + 1).some(replaces)) withdraw(draft, each.id, trip.run.id);
    });
  }
}

/** A load that lasts through several runs becomes one load for each. */
function tieLoad(draft: Draft, trip: Trip, load: TiedLoad): void {
  const others = tiedRun(draft, load.id) ? [] : runsDuring(draft, load).filter(({ id }) => id !== trip.run.id);
  const rides = others.flatMap((run) => {
    const other = tripOf(draft, run);
    const compositions = compositionsOfRun(draft, other);
    const hasWagon = compositions.some((each) => hasVehicle(each, load.wagon?.id));
    const rows = hasWagon ? loadByTimes(draft, other, compositions, load) : undefined;
    return rows ? [{ other, rows }] : [];
  });
  for (const { other, rows } of rides) copyToRows(draft, other, load, rows);
  if (rides.length > 0) moveToRows(draft, trip, load, load);
  else writeTie(draft, load.id, trip.run.id, trip.points, load);
}

/** Stores the calls of the states that are tied only by their times, and gives the run's train. */
export function tieTrain(draft: Draft, trip: Trip): RunTrain {
  const { train } = trip.run;
  const found = readTrain(draft, trip);
  if (plannedStays(trip.points).length === 0) return found;
  const hasUntied =
    found.compositions.some(({ tiedBy }) => tiedBy === 'times') ||
    statesOfTrain(draft, train).some(({ id, kind }) => kind === 'composition' && !tiedRun(draft, id));
  const loads = found.loads.filter(({ tiedBy }) => tiedBy === 'times');
  if (train && hasUntied) tieCompositions(draft, train);
  for (const load of loads) tieLoad(draft, trip, load);
  return hasUntied || loads.length > 0 ? readTrain(draft, trip) : found;
}

/** Gives a run compositions of its own for those that it has from an earlier run. */
export function keepInherited(draft: Draft, trip: Trip): void {
  for (const each of compositionsOfRun(draft, trip))
    if (each.tiedBy === 'earlier run') copyToRows(draft, trip, each, each);
}

/** The run that the train makes after one that leaves at this time. */
export function nextRunOfTrain(draft: Draft, run: Trip['run']): Trip['run'] | undefined {
  return (run.train === undefined ? [] : runsOfTrain(draft, run.train))
    .filter((id) => id !== run.id)
    .map((id) => readRun(draft, id))
    .sort(byDeparture)
    .find((other) => byDeparture(run, other) < 0);
}

/** Before a run leaves its train: the next one stays formed as it is. */
export function keepNextRun(draft: Draft, trip: Trip): void {
  const next = nextRunOfTrain(draft, trip.run);
  if (next) keepInherited(draft, tripOf(draft, next));
}
