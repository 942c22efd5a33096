import type { Term } from '../../rdf/term';
import { type RunTrain, readTrain } from '../fleet/run-train';
import type { Reader } from '../graph/reader';
import { cachedView } from '../graph/tracker';
import { placeName } from '../places/place';
import { areAlike, type State, startOf, statesOfRun, statesOfTrain } from '../states/state';
import { isWithdrawn, tiedRun } from '../states/ties';
import { HOUR } from '../time/stamp';
import { type ReportedPoint, withReports } from './reports';
import { isLocked, journeyOf, type Run, readRun, runsOfTrain, versionsOf } from './run';
import { SIDES } from './schedule';
import { type Service, servicesAt } from './services';
import { readTimetable, type Timetable } from './timetable';

export interface Row extends ReportedPoint {
  readonly name: string;
  readonly services: readonly Service[];
  /** The train does not come here, because it is cancelled from an earlier stop or wholly. */
  readonly dropped: boolean;
}

/** All that the screens show of one run. */
export interface RunView extends Run, RunTrain {
  readonly timetable: Timetable | undefined;
  readonly rows: readonly Row[];
  readonly versions: readonly Term[];
  readonly locked: boolean;
  /** Of the run, of its train about that time, and of the loads on its wagons. */
  readonly states: readonly State[];
  /** From its earliest time to its latest, of any role. */
  readonly span: readonly [number, number] | undefined;
}

function readRunView(g: Reader, id: Term): RunView {
  const run = readRun(g, id);
  const timetable = run.schedule === undefined ? undefined : readTimetable(g, run.schedule);
  const own = statesOfRun(g, id);
  const cut = timetable?.points.findIndex((point) => point.cancelled) ?? -1;
  const rows = withReports(g, timetable?.points ?? [], own).map((point, i) => ({
    ...point,
    name: placeName(g, point.place),
    services: servicesAt(g, timetable?.stops[i]),
    dropped: run.cancelled || (cut >= 0 && i > cut),
  }));
  const times = rows.flatMap((row) => SIDES.flatMap((side) => Object.values(row[side]).map((time) => time.ms)));
  const [start, end] = times.length > 0 ? [Math.min(...times), Math.max(...times)] : [-Infinity, Infinity];
  const shared = run.train !== undefined && runsOfTrain(g, run.train).length > 1;
  // Of a train that makes other runs too: the states about this one, and the last of each kind before it.
  const relevant = (state: State, i: number, all: readonly State[]) =>
    !shared ||
    (startOf(state) <= end && !all.slice(i + 1).some((next) => areAlike(state, next) && startOf(next) < start - HOUR));
  const { compositions, loads } = readTrain(g, { run, points: timetable?.points ?? [] });
  const isListed = (state: State) =>
    state.kind !== 'composition' || (isWithdrawn(g, state.id) && tiedRun(g, state.id) === id);
  const ofTrain = statesOfTrain(g, run.train).filter(isListed).filter(relevant);
  return {
    ...run,
    timetable,
    rows,
    compositions,
    loads,
    versions: versionsOf(g, journeyOf(g, id)),
    locked: run.schedule !== undefined && isLocked(g, run.schedule),
    states: [...own, ...ofTrain, ...compositions, ...loads].sort((a, b) => startOf(a) - startOf(b)),
    span: times.length > 0 ? [start, end] : undefined,
  };
}

export const runView = cachedView(readRunView);
