// The project and a file may both store one day of a series. All their triples together would give that run two
// timetables, so one side's plan is taken whole. The reports of both are kept.

import { isDeepEqual } from '../../../base/deep-equal';
import type { Graph } from '../../../rdf/graph';
import type { Term, Triple } from '../../../rdf/term';
import { rdf } from '../../../rdf/vocabulary';
import type { Draft } from '../../graph/draft';
import { one, type Reader } from '../../graph/reader';
import { rowsBefore } from '../../journey/align';
import { isLocked, journeyOf, scheduleOf, versionsOf } from '../../journey/run';
import { SIDES } from '../../journey/schedule';
import type { Point } from '../../journey/timetable';
import { editTimetable, pointsOf } from '../../journey/write-timetable';
import { patternAsRun } from '../../series/compute';
import type { StoredDay } from '../../series/day';
import { isReportedOn } from '../../series/reported';
import { applyPattern, patternOfRun } from '../../series/run-pattern';
import { patternOn, readSeries, type Series } from '../../series/series';
import { rg, t } from '../../vocabulary';
import { planNodes, reportsOn, withParts } from './day-nodes';

/** A day that both store, under the same IRI. */
export interface DayMerge {
  /** Whose plan the day has afterwards. */
  readonly plan: 'same' | 'file' | 'project';
  /** The file has other values for a report that both have. */
  readonly correctsReports: boolean;
  /** The project's triples that go. */
  readonly removed: readonly Triple[];
  /** The file's triples that are not taken. */
  readonly skipped: readonly Triple[];
  /** What is left to do once the triples are merged. */
  readonly finish: (draft: Draft) => void;
}

const triplesAbout = (g: Graph, nodes: Iterable<Term>) => [...nodes].flatMap((node) => g.about(node));
const holdersOf = (g: Reader, run: Term) => [run, ...g.objects(run, t('hasTrain'))];

/** The nodes of the plan that a message, a report or anything else outside it names. */
function namedFromOutside(g: Graph, run: Term, plan: ReadonlySet<Term>): Term[] {
  const holders = holdersOf(g, run);
  const isOutside = (subject: Term) => !plan.has(subject) && !holders.includes(subject);
  return [...plan].filter((node) => [...g.incoming(node).values()].flat().some(isOutside));
}

/** The triples of `loser` that give way to the plan of `winner`. What others name stays, apart from the run. */
function overruled(loser: Graph, winner: Graph, run: Term): Triple[] {
  const plan = planNodes(loser, run);
  const named = namedFromOutside(loser, run, plan).filter((node) => winner.outgoing(node).size === 0);
  const kept = withParts(loser, named);
  const addsUp = (predicate: Term) => predicate === rdf('type') || predicate === t('hasTrainRunState');
  const isRestated = ([subject, predicate]: Triple) =>
    subject === run && !addsUp(predicate) && winner.outgoing(run).has(predicate);
  return [
    ...triplesAbout(loser, plan).filter(([node, predicate]) => !kept.has(node) || predicate === rg('duringRun')),
    ...triplesAbout(loser, holdersOf(loser, run)).filter((triple) => plan.has(triple[2]) || isRestated(triple)),
  ].filter((triple) => !winner.has(...triple));
}

/** What the project says of the reports that the file has too, where the file says otherwise. */
function correctedReports(project: Graph, file: Graph, run: Term): Triple[] {
  const shared = reportsOn(project, run).filter((state) => file.outgoing(state).size > 0);
  const nodes = withParts(project, shared);
  const isReplaced = ([node, predicate]: Triple) =>
    file.outgoing(node).size === 0 || file.outgoing(node).has(predicate);
  return triplesAbout(project, nodes).filter((triple) => isReplaced(triple) && !file.has(...triple));
}

/** Actual and forecast times may stand in a timetable, and must not go with its plan. */
function keepReportedTimes(draft: Draft, run: Term, from: readonly Point[]): void {
  const points = pointsOf(draft, run);
  const rows = rowsBefore(from, points);
  const filled = points.map((point, row) => {
    const [arrival, departure] = SIDES.map((side) => {
      const { Actual, Forecast } = from[rows[row] ?? -1]?.[side] ?? {};
      return { ...(Actual && { Actual }), ...(Forecast && { Forecast }), ...point[side] };
    });
    return { ...point, arrival: arrival ?? {}, departure: departure ?? {} };
  });
  if (!isDeepEqual(filled, points)) editTimetable(draft, run, () => filled);
}

/** Whether `later` has issued the timetable that `earlier` has, and gone on from it. */
function continues(later: Graph, earlier: Graph, run: Term): boolean {
  const past = versionsOf(later, journeyOf(later, run)).slice(0, -1);
  return past.includes(scheduleOf(earlier, run) ?? '');
}

/** Whether the project's plan has been issued, sent or reported on, so that it can only be revised. */
function isOnRecord(project: Graph, run: Term): boolean {
  const schedule = scheduleOf(project, run);
  if (schedule !== undefined && isLocked(project, schedule)) return true;
  return namedFromOutside(project, run, planNodes(project, run)).length > 0;
}

/** Whether the stored day has just the plan that this version of its series gives. */
export const followsSeries = (g: Graph, series: Series, day: StoredDay): boolean =>
  isDeepEqual(patternOfRun(g, day.run, day), patternAsRun(g, patternOn(series, day.date), day, series.clockChange));

/** The file's plan counts, unless it is merely that of its series, or older than the project's plan or its reports. */
export function mergeDay(project: Graph, file: Graph, day: StoredDay): DayMerge {
  const { run } = day;
  const corrected = correctedReports(project, file, run);
  const base = { correctsReports: corrected.length > 0, removed: corrected, skipped: [], finish: () => undefined };
  if (one(file, run, t('hasPlannedJourney')) === undefined) return { ...base, plan: 'same' };

  const own = patternOfRun(project, run, day);
  const theirs = patternOfRun(file, run, day);
  const isSame = isDeepEqual(own, theirs);
  const onlyAdds = triplesAbout(project, planNodes(project, run)).every((triple) => file.has(...triple));
  if (isSame && onlyAdds) return { ...base, plan: 'same' };

  const series = readSeries(file, day.series);
  const isUntouched = followsSeries(file, series, day);
  const isNewer = continues(file, project, run);
  const hasRunSince =
    reportsOn(project, run).some((state) => file.outgoing(state).size === 0) && isReportedOn(project, run);
  const keepsOwn = !isNewer && (isSame || isUntouched || hasRunSince || continues(project, file, run));
  const plan = isSame ? 'same' : keepsOwn ? 'project' : 'file';
  const takesNodes = !keepsOwn && (isNewer || !isOnRecord(project, run));
  const finish = (draft: Draft) => {
    applyPattern(draft, run, keepsOwn ? own : theirs, day, series.clockChange);
    keepReportedTimes(draft, run, pointsOf(takesNodes ? project : file, run));
  };
  return takesNodes
    ? { ...base, plan, finish, removed: [...corrected, ...overruled(project, file, run)] }
    : { ...base, plan, finish, skipped: overruled(file, project, run) };
}
