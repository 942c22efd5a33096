import { error, type Finding, warning } from '../../base/finding';
import { capital } from '../../base/wording';
import { literal, type Term } from '../../rdf/term';
import { xsd } from '../../rdf/vocabulary';
import { hasVehicle, trainsWith } from '../fleet/composition';
import { loadEnd, loadsOf } from '../fleet/loads';
import { byCalls, compositionsOfRun, formedFrom, readTrip, type Trip, tripOf } from '../fleet/run-train';
import { readStock, stockText } from '../fleet/stock';
import { linked, nameOf, type Reader } from '../graph/reader';
import { withReports } from '../journey/reports';
import { isRun, type Run, readRun, runLabel, runsOfTrain, statedDate } from '../journey/run';
import { plannedStays, withinStay } from '../journey/stays';
import { plannedAt, readTimetable } from '../journey/timetable';
import { isSent } from '../states/edits';
import { startOf, statesOfRun } from '../states/state';
import { tiedRun } from '../states/ties';
import { dayText, momentText } from '../time/format';
import { ROLES } from '../time/roles';
import type { Time } from '../time/stamp';
import { localDate } from '../time/zone';
import { cons, dul, rg, t } from '../vocabulary';
import { withValue } from './describe';
import type { NodeCheck } from './rule';
import { backwardSteps, backwardText } from './schedule';

export const checkRun: NodeCheck = (g, node, findings) => {
  if (!isRun(g, node)) return;
  const run = readRun(g, node);
  const [stated, date] = [statedDate(g, node), run.departure && localDate(run.departure, run.zone)];
  if (stated && date && stated !== date && g.objects(node, t('trainDepartureDate')).length === 1) {
    const finding = warning(
      'departure-date',
      node,
      `Run ${run.title} is dated ${dayText(stated)}, but is planned to leave on ${dayText(date)}.`,
    );
    findings.push(
      withValue(g, finding, `Date it ${dayText(date)}`, [node, t('trainDepartureDate'), literal(date, xsd('date'))]),
    );
  }
  const states = statesOfRun(g, node).filter((state) => state.kind === 'location' && state.role === 'Actual');
  if (states.length < 2 || run.schedule === undefined) return;
  const points = withReports(g, readTimetable(g, run.schedule).points, states);
  for (const step of backwardSteps(points, 'Actual')) {
    const report = points[step.index]?.reports[step.side].Actual;
    if (report) findings.push(error('time-order', report.id, backwardText(g, step)));
  }
};

interface Use<T> {
  readonly by: T;
  readonly from: Time;
  readonly until: number;
}

/** Each use that begins while one by something else lasts, once for each pair. Uses that only touch do not overlap. */
function clashes<T extends { readonly id: Term }>(uses: readonly Use<T>[]): [Use<T>, Use<T>][] {
  const pairs = new Map<string, [Use<T>, Use<T>]>();
  let longest: Use<T> | undefined;
  for (const use of uses.toSorted((a, b) => a.from.ms - b.from.ms || a.until - b.until)) {
    if (longest && longest.by.id !== use.by.id && use.from.ms < longest.until) {
      const key = [longest.by.id, use.by.id].sort().join(' ');
      if (!pairs.has(key)) pairs.set(key, [longest, use]);
    }
    if (!longest || use.until > longest.until) longest = use;
  }
  return [...pairs.values()];
}

interface Leg extends Use<Run> {
  readonly row: number;
}

/** From each point to the next departure, as far as the train runs. */
function legsOf({ run, points }: Trip): Leg[] {
  const timed = (run.cancelled ? [] : points)
    .slice(0, points.findIndex((point) => point.cancelled) + 1 || undefined)
    .flatMap((point, row) => (plannedAt(point, 'departure') ? [{ point, row }] : []));
  return timed.flatMap(({ point, row }, i) => {
    const from = plannedAt(point, 'departure');
    const until = plannedAt(timed[i + 1]?.point, i + 2 < timed.length ? 'departure' : 'arrival')?.ms;
    return from && until !== undefined ? [{ by: run, row, from, until }] : [];
  });
}

/** The legs on which a run has a vehicle. One that is left behind is free from the time that the train is formed without it. */
function legsWith(g: Reader, trip: Trip, vehicle: Term): Leg[] {
  const compositions = compositionsOfRun(g, trip);
  const stays = plannedStays(trip.points);
  return legsOf(trip).flatMap((leg) => {
    const formed = formedFrom(compositions, leg.row);
    if (!formed || !hasVehicle(formed, vehicle)) return [];
    const next = formedFrom(compositions, leg.row + 1);
    if (!next || hasVehicle(next, vehicle)) return [leg];
    return [{ ...leg, until: Math.min(leg.until, withinStay(stays, leg.row + 1, startOf(next))) }];
  });
}

const betweenRuns = (finding: Finding, [first, second]: [Use<Run>, Use<Run>]): Finding => ({
  ...finding,
  runs: [first.by.id, second.by.id],
});

const twoRuns = (what: string, [first, second]: [Use<Run>, Use<Run>]) =>
  `${what} is in two runs at ${momentText(second.from)}: ${runLabel(first.by)} and ${runLabel(second.by)}.`;

export const checkTrain: NodeCheck = (g, node, findings) => {
  if (g.subjects(t('hasTrain'), node).length < 2) return;
  const runs = runsOfTrain(g, node).map((run) => readRun(g, run));
  const spans = runs.flatMap((by) =>
    by.departure && by.arrival && !by.cancelled ? [{ by, from: by.departure, until: by.arrival.ms }] : [],
  );
  // Only the runs whose ends overlap are read in full, for a cancellation on the way.
  const close = new Set(clashes(spans).flatMap((pair) => pair.map((use) => use.by)));
  for (const pair of clashes([...close].flatMap((run) => legsOf(tripOf(g, run))))) {
    findings.push(
      betweenRuns(error('train-overlap', pair[1].by.id, twoRuns(nameOf(g, node) ?? 'One train', pair)), pair),
    );
  }
};

export const checkVehicle: NodeCheck = (g, node, findings) => {
  const listed = [cons('hasNextRollingStock'), cons('hasHeadRollingStock')].flatMap((link) => g.subjects(link, node));
  if (g.subjects(rg('vehicle'), node).length + listed.length + linked(g, node, cons('partOfFormation')).length === 0)
    return;
  const trains = trainsWith(g, node);
  if (trains.length < 2) return;
  const runs = trains.flatMap((train) => runsOfTrain(g, train));
  const uses = runs.flatMap((run) => legsWith(g, readTrip(g, run), node));
  for (const pair of clashes(uses)) {
    if (pair[0].by.train !== pair[1].by.train)
      findings.push(
        betweenRuns(error('train-overlap', node, twoRuns(capital(stockText(readStock(g, node))), pair)), pair),
      );
  }
};

export const checkLoadUnit: NodeCheck = (g, node, findings) => {
  if (linked(g, node, dul('hasSetting')).length < 2 || !readStock(g, node).isUnit) return;
  // A plan that was sent keeps its old times, and counts with those of its calls.
  const loads = loadsOf(g, node).map((load) => {
    const run = isSent(g, load.id) ? tiedRun(g, load.id) : undefined;
    return run === undefined ? load : { ...load, ...byCalls(g, readTrip(g, run), load) };
  });
  for (const role of ROLES) {
    const uses = loads.flatMap((load) => {
      const until = load.role === role ? loadEnd(load, loads) : undefined;
      const by = load.wagon && { ...load.wagon, run: tiedRun(g, load.id) };
      return by && load.from && until !== undefined ? [{ by, from: load.from, until }] : [];
    });
    for (const [first, second] of clashes(uses)) {
      const unit = capital(stockText(readStock(g, node)));
      const message = `${unit} is on two wagons at ${momentText(second.from)}: ${first.by.label} and ${second.by.label}.`;
      const finding = error('load-overlap', node, message);
      findings.push(first.by.run && second.by.run ? { ...finding, runs: [first.by.run, second.by.run] } : finding);
    }
  }
};
