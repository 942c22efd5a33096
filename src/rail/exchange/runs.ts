import { addTo } from '../../base/memo';
import type { Term } from '../../rdf/term';
import type { Draft } from '../graph/draft';
import type { Reader } from '../graph/reader';
import { allRuns, readRun, scheduleOf } from '../journey/run';
import { addRun, type RunFacts, type RunRow, timetableOf } from '../journey/run-edits';
import type { Point } from '../journey/timetable';
import { editTimetable } from '../journey/write-timetable';
import { zoneOf } from '../places/place';
import { datesText, isWithin } from '../series/calendar';
import { clockResolver } from '../series/clocks';
import { dayId, dayOfRun, type SeriesDay } from '../series/day';
import { allSeries, isStoredDay } from '../series/derived';
import { daysOf, patternOn, type Series } from '../series/series';
import { storeAsComputed } from '../series/store-day';
import type { Time } from '../time/stamp';
import { addDays } from '../time/stamp';
import { localDate } from '../time/zone';
import { t } from '../vocabulary';
import type { Intake } from './intake';
import { byLabel, patternLabel, trainNote } from './series/known-series';
import { isRetimed, leavesNear, type Underway, underway } from './series/retimed';

export interface Call extends RunRow {
  readonly arrival?: Time | undefined;
  readonly departure?: Time | undefined;
}

export interface IncomingRun extends RunFacts {
  readonly rows: readonly Call[];
  /** What more to say of the run, once it is new or changed. */
  readonly finish?: (run: Term) => void;
  /** What to say of the run even where its timetable is there already. */
  readonly describe?: ((run: Term) => void) | undefined;
}

type Calls = readonly (Omit<Call, 'place'> & { readonly place: Term | undefined })[];

/** What a run is known by: its reference number, else its name. */
export const labelOf = ({ numbers, name }: Pick<RunFacts, 'numbers' | 'name'>): string => numbers?.[0] ?? name ?? '';

const ends = (calls: Calls) => `${calls[0]?.place} ${calls[0]?.departure?.ms} ${calls.at(-1)?.place}`;
const timetable = (calls: Calls) =>
  `${calls.map(({ place, arrival, departure, pass, platform }) => [place, arrival?.ms, departure?.ms, !!pass, platform])}`;
const identity = (run: RunFacts, calls: Calls) => `${labelOf(run)} ${ends(calls)}`;
const content = (run: RunFacts, calls: Calls) => `${labelOf(run)} ${timetable(calls)}`;

const route = (run: RunFacts, calls: Calls) => `${labelOf(run)} ${calls[0]?.place} ${calls.at(-1)?.place}`;
const underwayOf = (calls: Calls) =>
  underway(calls.flatMap(({ arrival, departure }) => [arrival?.ms ?? [], departure?.ms ?? []].flat()));

/** What a run is compared by. */
interface Signs {
  readonly identity: string;
  readonly content: string;
  readonly route: string;
  readonly underway: Underway;
}

const signsOf = (run: RunFacts, calls: Calls): Signs => ({
  identity: identity(run, calls),
  content: content(run, calls),
  route: route(run, calls),
  underway: underwayOf(calls),
});

interface KnownRun extends Signs {
  readonly id: Term;
  readonly isOfSeries: boolean;
}

const plannedCalls = (draft: Draft, run: Term): Calls =>
  (timetableOf(draft, run)?.points ?? []).map((point) => ({
    ...point,
    arrival: point.arrival.Planned,
    departure: point.departure.Planned,
  }));

/** Whether the two have the same ends and first departure. */
export const isSameRun = (draft: Draft, run: Term, { rows }: IncomingRun): boolean =>
  ends(plannedCalls(draft, run)) === ends(rows);

export const hasTimetable = (draft: Draft, run: Term, { rows }: IncomingRun): boolean =>
  timetable(plannedCalls(draft, run)) === timetable(rows);

/** Gives a run the incoming timetable, as a new version if it was issued. */
export function retime(intake: Intake, run: Term, incoming: IncomingRun): void {
  if (hasTimetable(intake.draft, run, incoming)) return;
  editTimetable(intake.draft, run, (points) => revised(intake, points, incoming.rows));
}

/** The local date of the first departure. */
export function leavingDate(g: Reader, { rows: [first], date }: IncomingRun): string | undefined {
  return first?.departure ? localDate(first.departure, zoneOf(g, first.place)) : date;
}

/** The days of series that are not stored, and that may be among the incoming runs. */
function computedDaysAmong({ draft }: Intake, incoming: readonly IncomingRun[]) {
  const known = byLabel(allSeries(draft.graph));
  const days = new Map<Term, { series: Series; day: SeriesDay }>();
  for (const run of incoming) {
    const date = leavingDate(draft, run);
    if (!date) continue;
    const near = { first: addDays(date, -2), last: addDays(date, 1) };
    for (const series of known.get(labelOf(run)) ?? [])
      for (const day of daysOf(series, near)) days.set(dayId(day), { series, day });
  }
  return [...days]
    .filter(([, { day }]) => !isStoredDay(draft.graph, day))
    .map(([id, { series, day }]) => {
      const pattern = patternOn(series, day.date);
      const resolve = clockResolver(draft, pattern, day, series.clockChange);
      const calls = pattern.calls.map((call) => {
        const timeOf = (clock: number | undefined) => (clock === undefined ? undefined : resolve(call, clock));
        return { ...call, arrival: timeOf(call.arrival.Planned), departure: timeOf(call.departure.Planned) };
      });
      const run = { numbers: [patternLabel(pattern)] };
      const store = () => storeAsComputed(draft, series, day);
      return { id, ...signsOf(run, calls), isOfSeries: true, store };
    });
}

/** Gives the runs with the same number and ends that leave within half a day of a run. */
function neighbourFinder<Run extends Signs>(runs: readonly Run[]): (run: Signs) => Run[] {
  const byRoute = new Map<string, Run[]>();
  for (const run of runs) addTo(byRoute, run.route, run);
  return (run) => (byRoute.get(run.route) ?? []).filter((other) => leavesNear(other.underway, run.underway));
}

/**
 * For a run that matches none by its first departure, finds the days of series that it may be meant to replace. It
 * `isSure` where there is one run on each side, and both would be under way at once.
 */
function movedDayFinder({ datedRuns }: Intake, known: readonly KnownRun[], incoming: readonly Signs[]) {
  const [knownNear, incomingNear] = [neighbourFinder(known), neighbourFinder(incoming)];
  const given = new Set(incoming.map((run) => run.identity));
  return (run: Signs): { readonly id: Term; readonly isSure: boolean } | undefined => {
    const near = knownNear(run);
    const day = near.find(({ id, identity, isOfSeries }) => isOfSeries && !given.has(identity) && !datedRuns.has(id));
    if (!day) return undefined;
    const isOnlyPair = near.length === 1 && incomingNear(day).length === 1;
    return { id: day.id, isSure: isOnlyPair && isRetimed(day.underway, run.underway) };
  };
}

/** `sentence` is given the dates of one train's runs. */
function noteByTrain(intake: Intake, runs: readonly IncomingRun[], sentence: (days: string) => string): void {
  const byTrain = new Map<string, string[]>();
  for (const run of runs) addTo(byTrain, labelOf(run), leavingDate(intake.draft, run) ?? '');
  for (const [label, dates] of byTrain) intake.notes.push(...trainNote(label, [sentence(datesText(dates))]));
}

/**
 * Adds the runs that are not there yet, stored or as days of a series. One that is there, with the same number, first
 * departure and ends but other times or stops, takes the new timetable, as a new version if it was issued. So does
 * a day of a series whose first departure has moved. Gives the run that stands for each incoming one.
 */
export function takeRuns(intake: Intake, offered: readonly IncomingRun[]): Map<IncomingRun, Term> {
  const { draft, days } = intake;
  const incoming = offered.filter((run) => !days || isWithin(leavingDate(draft, run) ?? '', days));
  const labels = new Set(incoming.map(labelOf));
  const stored = [...allRuns(draft.graph), ...[...intake.datedRuns].map((id) => readRun(draft, id))]
    .filter((run) => labels.has(labelOf(run)))
    .map((run) => {
      const calls = plannedCalls(draft, run.id);
      return { id: run.id, ...signsOf(run, calls), isOfSeries: !!dayOfRun(draft, run.id) };
    });
  const computed = new Map(computedDaysAmong(intake, incoming).map((day) => [day.id, day]));
  const existing = [...computed.values(), ...stored];
  const ensureStored = (run: Term) => {
    if (draft.outgoing(run).size === 0) computed.get(run)?.store();
    return run;
  };
  const seen = new Map(existing.map((run) => [run.content, run.id]));
  const arriving = new Set(incoming.map((run) => content(run, run.rows)));
  const outdated = new Map(
    existing
      .filter((run) => !arriving.has(run.content) && !intake.datedRuns.has(run.id))
      .map((run) => [run.identity, run.id]),
  );
  const movedDay = movedDayFinder(
    intake,
    existing,
    incoming.map((run) => signsOf(run, run.rows)),
  );
  const retimed: IncomingRun[] = [];
  const doubled: IncomingRun[] = [];
  const taken = new Map<IncomingRun, Term>();
  // A run that the file itself repeats is left out whole, and so does not write over the first.
  const described = new Set<Term>();
  for (const run of incoming) {
    const same = seen.get(content(run, run.rows));
    if (same) {
      intake.known++;
      if (!described.has(same)) run.describe?.(ensureStored(same));
      described.add(same);
      taken.set(run, same);
      if (draft.outgoing(same).size > 0) intake.datedRuns.add(same);
      continue;
    }
    const matched = outdated.get(identity(run, run.rows));
    const moved = matched ? undefined : movedDay(signsOf(run, run.rows));
    if (moved) (moved.isSure ? retimed : doubled).push(run);
    const old = moved?.isSure ? moved.id : matched;
    outdated.delete(identity(run, run.rows));
    if (old) retime(intake, ensureStored(old), run);
    const id = old ?? addImportedRun(intake, run);
    seen.set(content(run, run.rows), id);
    described.add(id);
    taken.set(run, id);
    intake.datedRuns.add(id);
    run.finish?.(id);
    run.describe?.(id);
    intake.count(old ? 'changed run' : 'run');
  }
  noteByTrain(intake, retimed, (dates) => `It leaves at another time than its series on ${dates}.`);
  noteByTrain(
    intake,
    doubled,
    (dates) =>
      `It is added on ${dates}, where its series runs too, at another time. If it replaces that run, delete that one.`,
  );
  return taken;
}

/** Without a time of creation, so that the same file always gives the same triples. */
export function addImportedRun({ draft }: Intake, facts: RunFacts): Term {
  const run = addRun(draft, facts);
  const schedule = scheduleOf(draft, run);
  if (schedule) draft.set(schedule, t('createdAt'), undefined);
  return run;
}

/** Points that stay keep their nodes, and with them their services and other times. */
function revised({ draft }: Intake, points: readonly Point[], calls: readonly Call[]): Point[] {
  let from = 0;
  return calls.map(({ place, arrival, departure, pass = false, platform }) => {
    const at = points.findIndex((point, index) => index >= from && point.place === place);
    const old = points[at];
    from = Math.max(from, at + 1);
    const times = (side: 'arrival' | 'departure', time: Time | undefined) => {
      const { Planned: planned, ...others } = old?.[side] ?? {};
      return time ? { ...others, Planned: planned?.ms === time.ms ? planned : time } : others;
    };
    const depth = old?.pass === pass ? old.depth : Number(pass);
    return {
      ...old,
      place,
      pass,
      platform,
      depth,
      zone: zoneOf(draft, place),
      arrival: times('arrival', arrival),
      departure: times('departure', departure),
    };
  });
}
