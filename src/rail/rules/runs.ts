import { error, warning } from '../../base/finding';
import { capital } from '../../base/wording';
import { literal, type Term } from '../../rdf/term';
import { xsd } from '../../rdf/vocabulary';
import { hasVehicle, trainsWith } from '../fleet/composition';
import { loadEnd, loadsOf } from '../fleet/loads';
import {
  byCalls,
  compositionsOfRun,
  formedFrom,
  readTrip,
  type TiedComposition,
  type Trip,
  tripOf,
} from '../fleet/run-train';
import { readStock, stockText } from '../fleet/stock';
import { linked, nameOf } from '../graph/reader';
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
import { actualSpans, mayHaveReports } from './actual-spans';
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
function legsWith(trip: Trip, compositions: readonly TiedComposition[], vehicle: Term): Leg[] {
  const stays = plannedStays(trip.points);
  return legsOf(trip).flatMap((leg) => {
    const formed = formedFrom(compositions, leg.row);
    if (!formed || !hasVehicle(formed, vehicle)) return [];
    const next = formedFrom(compositions, leg.row + 1);
    if (!next || hasVehicle(next, vehicle)) return [leg];
    return [{ ...leg, until: Math.min(leg.until, withinStay(stays, leg.row + 1, startOf(next))) }];
  });
}

type Clash = [Use<Run>, Use<Run>];

interface Overlap {
  readonly runs: [Term, Term];
  readonly message: string;
}

/** Once for each pair of runs: by their plans, else by their actual times. `what` begins the sentence. */
function overlaps(what: string, planned: readonly Clash[], actual: readonly Clash[]): Overlap[] {
  const keyOf = (clash: Clash) =>
    clash
      .map(({ by }) => by.id)
      .sort()
      .join(' ');
  const plannedKeys = new Set(planned.map(keyOf));
  const onlyActual = actual.filter((clash) => !plannedKeys.has(keyOf(clash)));
  return [...planned, ...onlyActual].map((clash) => {
    const [first, second] = clash;
    const when = momentText(second.from);
    const labels = `${runLabel(first.by)} and ${runLabel(second.by)}`;
    const message = onlyActual.includes(clash)
      ? `${what} is in two runs at ${when}, by their actual times: ${labels}.`
      : `${what} is in two runs at ${when}: ${labels}.`;
    return { runs: [first.by.id, second.by.id], message };
  });
}

export const checkTrain: NodeCheck = (g, node, findings) => {
  if (g.subjects(t('hasTrain'), node).length < 2) return;
  const runs = runsOfTrain(g, node).map((run) => readRun(g, run));
  const spans = runs.flatMap((by) =>
    by.departure && by.arrival && !by.cancelled ? [{ by, from: by.departure, until: by.arrival.ms }] : [],
  );
  // Only the runs whose ends overlap are read in full, for a cancellation on the way.
  const close = new Set(clashes(spans).flatMap((pair) => pair.map((use) => use.by)));
  const planned = clashes([...close].flatMap((run) => legsOf(tripOf(g, run))));
  const reported = runs.filter((run) => mayHaveReports(g, run));
  const actual = clashes(reported.flatMap((run) => actualSpans(g, tripOf(g, run), () => true)));
  for (const overlap of overlaps(nameOf(g, node) ?? 'One train', planned, actual))
    findings.push({ ...error('train-overlap', overlap.runs[1], overlap.message), runs: overlap.runs });
};

export const checkVehicle: NodeCheck = (g, node, findings) => {
  const listed = [cons('hasNextRollingStock'), cons('hasHeadRollingStock')].flatMap((link) => g.subjects(link, node));
  if (g.subjects(rg('vehicle'), node).length + listed.length + linked(g, node, cons('partOfFormation')).length === 0)
    return;
  const trains = trainsWith(g, node);
  if (trains.length < 2) return;
  const runs = trains.flatMap((train) => runsOfTrain(g, train));
  const planned: Use<Run>[] = [];
  const actual: Use<Run>[] = [];
  for (const run of runs) {
    const trip = readTrip(g, run);
    const compositions = compositionsOfRun(g, trip);
    const isCoupled = (row: number) => hasVehicle(formedFrom(compositions, row) ?? { slots: [] }, node);
    planned.push(...legsWith(trip, compositions, node));
    actual.push(...actualSpans(g, trip, isCoupled));
  }
  const betweenTrains = (uses: readonly Use<Run>[]) => clashes(uses).filter(([a, b]) => a.by.train !== b.by.train);
  const vehicle = capital(stockText(readStock(g, node)));
  for (const overlap of overlaps(vehicle, betweenTrains(planned), betweenTrains(actual)))
    findings.push({ ...error('train-overlap', node, overlap.message), runs: overlap.runs });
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
