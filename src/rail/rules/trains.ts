import { error, warning } from '../../base/finding';
import { capital } from '../../base/wording';
import { hasVehicle, vehiclesIn } from '../fleet/composition';
import { loadLabel } from '../fleet/loads';
import { compositionsOfRun, loadsOfRun, mayHaveTrain, readTrain, readTrip, rowsWithoutWagon } from '../fleet/run-train';
import { stockText } from '../fleet/stock';
import { undeliveredLoads, undeliveredText } from '../fleet/undelivered';
import { linked } from '../graph/reader';
import { withReports } from '../journey/reports';
import { isRun, runLabel } from '../journey/run';
import { SIDES } from '../journey/schedule';
import { placeName } from '../places/place';
import { statesOfRun } from '../states/state';
import { momentText } from '../time/format';
import { t } from '../vocabulary';
import type { NodeCheck } from './rule';

export const checkLoadsOfRun: NodeCheck = (g, node, findings) => {
  if (!isRun(g, node) || !mayHaveTrain(g, node)) return;
  const trip = readTrip(g, node);
  const compositions = compositionsOfRun(g, trip);
  // A wagon may have had hundreds of loads with no tie, and none can be misplaced if it is there all the way.
  const comeAndGo = vehiclesIn(compositions).filter((wagon) => !compositions.every((each) => hasVehicle(each, wagon)));
  for (const load of loadsOfRun(g, trip, compositions, comeAndGo)) {
    const [row] = rowsWithoutWagon(compositions, load);
    if (row === undefined || !load.wagon) continue;
    const [from, to, without] = [load.fromRow, load.toRow, row].map((each) => placeName(g, trip.points[each]?.place));
    const message = `Run ${runLabel(trip.run)}: ${capital(loadLabel(load))} goes from ${from} to ${to} on ${stockText(load.wagon)}, but the train leaves ${without} without that wagon.`;
    findings.push(error('load-misplaced', load.id, message));
  }
};

/** A run that is cancelled wholly takes no load anywhere, and so leaves none on the way. */
export const checkDeliveries: NodeCheck = (g, node, findings) => {
  if (!isRun(g, node) || !mayHaveTrain(g, node)) return;
  const trip = readTrip(g, node);
  if (trip.run.cancelled || !trip.points.some((point) => point.cancelled)) return;
  for (const undelivered of undeliveredLoads(trip.points, readTrain(g, trip))) {
    const message = `Run ${runLabel(trip.run)}: ${undeliveredText(g, trip.points, undelivered)}`;
    findings.push(warning('load-undelivered', undelivered.load.id, message));
  }
};

const DEEDS = { arrival: 'arrived at', departure: 'left' };

/** The first actual time on a stretch that is cancelled. A train may still come to the stop that it is cancelled from. */
export const checkCancellation: NodeCheck = (g, node, findings) => {
  if (!isRun(g, node) || linked(g, node, t('hasTrainRunState')).length === 0) return;
  const { run, points } = readTrip(g, node);
  const from = run.cancelled ? 0 : points.findIndex((point) => point.cancelled);
  if (from < 0) return;
  const reported = withReports(g, points, statesOfRun(g, node)).slice(from);
  const [first] = reported.flatMap((point, i) =>
    SIDES.flatMap((side) => {
      const time = i > 0 || side === 'departure' ? point[side].Actual : undefined;
      return time ? [{ point, side, time }] : [];
    }),
  );
  if (!first) return;
  const { point, side, time } = first;
  const deed = `${point.pass ? 'passed' : DEEDS[side]} ${placeName(g, point.place)} at ${momentText(time, point.zone)}`;
  const message = run.cancelled
    ? `Run ${runLabel(run)} is cancelled, but it ${deed}.`
    : `Run ${runLabel(run)} is cancelled from ${placeName(g, points[from]?.place)}, but it ${deed}.`;
  findings.push(warning('cancellation-conflict', node, message));
};
