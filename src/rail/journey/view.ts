import type { Term } from '../../rdf/term';
import { type Composition, compositionsOf } from '../fleet/composition';
import { type Load, loadEnd, loadsOf } from '../fleet/loads';
import type { Reader } from '../graph/reader';
import { cachedView } from '../graph/tracker';
import { placeName } from '../places/place';
import { areAlike, type State, startOf, statesOfRun, statesOfTrain } from '../states/state';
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
export interface RunView extends Run {
  readonly timetable: Timetable | undefined;
  readonly rows: readonly Row[];
  readonly versions: readonly Term[];
  readonly locked: boolean;
  /** Of the run, of its train about that time, and of the loads on its wagons. */
  readonly states: readonly State[];
  readonly compositions: readonly Composition[];
  readonly loads: readonly Load[];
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
  const compositions = compositionsOf(g, run.train).filter(relevant);
  const wagons = new Set(compositions.flatMap(({ slots }) => slots.flatMap((slot) => slot.vehicle ?? [])));
  const loads = [...wagons]
    .flatMap((wagon) => loadsOf(g, wagon))
    .filter((load) => {
      const until = loadEnd(load, load.units[0] ? loadsOf(g, load.units[0].id) : []);
      return startOf(load) <= end && (until ?? startOf(load)) >= start - (until === undefined ? 24 * HOUR : 0);
    });
  return {
    ...run,
    timetable,
    rows,
    compositions,
    loads,
    versions: versionsOf(g, journeyOf(g, id)),
    locked: run.schedule !== undefined && isLocked(g, run.schedule),
    states: [...own, ...statesOfTrain(g, run.train).filter(relevant), ...loads].sort((a, b) => startOf(a) - startOf(b)),
    span: times.length > 0 ? [start, end] : undefined,
  };
}

export const runView = cachedView(readRunView);
