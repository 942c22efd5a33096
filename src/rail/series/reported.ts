import type { Term } from '../../rdf/term';
import type { Reader } from '../graph/reader';
import { readRun, runsOfTrain } from '../journey/run';
import { SIDES } from '../journey/schedule';
import { readTimetable } from '../journey/timetable';
import { isReport, readStates, type State, startOf, statesOfRun, statesOfTrain } from '../states/state';
import { rg, t } from '../vocabulary';

/** Whether anything actual or forecast is recorded of the run, its train or its loads, or a message is about it. */
export function isReportedOn(g: Reader, id: Term): boolean {
  if (g.subjects(t('hasReferenceObject'), id).length > 0) return true;
  if ([...statesOfRun(g, id), ...readStates(g, g.subjects(rg('duringRun'), id))].some(isReport)) return true;

  const { train, schedule, departure, arrival } = readRun(g, id);
  const isOnlyRun = train !== undefined && runsOfTrain(g, train).length === 1;
  const isDuring = (state: State) =>
    (departure?.ms ?? Infinity) <= startOf(state) && startOf(state) <= (arrival?.ms ?? -Infinity);
  if (statesOfTrain(g, train).some((state) => isReport(state) && (isOnlyRun || isDuring(state)))) return true;

  const points = schedule === undefined ? [] : readTimetable(g, schedule).points;
  return points.some((point) => SIDES.some((side) => point[side].Actual ?? point[side].Forecast));
}
