import type { Graph } from '../../rdf/graph';
import { literal, type Term } from '../../rdf/term';
import { xsd } from '../../rdf/vocabulary';
import { copyOwnFacts, hasOwnFacts, mergeOwnFacts } from '../extension/copy';
import { cutTrain, joiningTrains } from '../fleet/cut-and-join';
import { followsPlan } from '../fleet/tie-edits';
import { type Draft, Refusal } from '../graph/draft';
import { linked, one } from '../graph/reader';
import { placeName } from '../places/place';
import { setStateTime } from '../states/edits';
import { statesOfRun, statesOfTrain } from '../states/state';
import { momentText } from '../time/format';
import { DAY, dateAt, HOUR, type Time } from '../time/stamp';
import { rg, t } from '../vocabulary';
import { type Keep, shiftedPoints } from './clock-shift';
import { detached, keepPoints, reversePoints } from './point-edits';
import { allRuns, isLocked, journeyOf, type Run, readRun, runsOfTrain, scheduleOf, versionsOf } from './run';
import { addRun, addService, cancelRun, deleteRun, ensureStop, timetableOf } from './run-edits';
import { readEnd } from './schedule';
import { servicesAt } from './services';
import { type Point, plannedAt, type Timetable } from './timetable';
import { type Span, spansOf } from './write-sections';
import { editTimetable, pointsOf } from './write-timetable';

/** Gives each section of `run` the companies that `source` has between the same points; `at` maps an index into `source`. */
function copyCompanies(draft: Draft, source: Timetable, run: Term, at: (index: number) => number): void {
  const [sources, target] = [spansOf(source), timetableOf(draft, run)];
  const spans = target ? spansOf(target) : [];
  for (const predicate of [t('hasRU'), t('hasIM')]) {
    const within = (all: typeof spans, a: number, b: number) =>
      all
        .filter(({ from, to }) => from <= Math.min(a, b) && Math.max(a, b) <= to)
        .map(({ id }) => one(draft, id, predicate))
        .findLast(Boolean);
    for (const { id, from, to } of spans) {
      const company = within(sources, at(from), at(to));
      if (company && company !== within(spans, from, to)) draft.set(id, predicate, company);
    }
  }
}

function copyServices(draft: Draft, source: Timetable, run: Term, at: (index: number) => number): void {
  pointsOf(draft, run).forEach((_, index) => {
    for (const { id } of servicesAt(draft, source.stops[at(index)])) {
      for (const type of draft.objects(id, t('hasServiceType')))
        copyOwnFacts(draft, id, addService(draft, run, index, type));
    }
  });
}

/** Gives the sections and stops of `run` the user's own facts of those that `source` has at the same points. */
function copyOwnFactsOfParts(draft: Draft, source: Timetable, run: Term, at: (index: number) => number): void {
  const sections = spansOf(source).filter(({ id }) => id !== source.schedule.id && hasOwnFacts(draft, id));
  const stops = source.stops.map((stop) => (stop !== undefined && hasOwnFacts(draft, stop) ? stop : undefined));
  const target = sections.length > 0 || stops.some(Boolean) ? timetableOf(draft, run) : undefined;
  if (!target) return;
  const spans = spansOf(target);
  for (const { id, from, to } of sections) {
    const isSame = (span: Span) =>
      Math.min(at(span.from), at(span.to)) === from && Math.max(at(span.from), at(span.to)) === to;
    const copy = spans.findLast(isSame)?.id;
    // A run of two places has no section, and its schedule takes the part of one.
    copyOwnFacts(draft, id, copy);
  }
  target.points.forEach(({ pass }, index) => {
    const stop = stops[at(index)];
    if (stop && !pass) copyOwnFacts(draft, stop, ensureStop(draft, run, index));
  });
}

/**
 * A new run with these points, and the numbers, companies and services of `run`, and what the user's own terms say of
 * it and its parts. The train and the states are not copied.
 */
export function copyRun(draft: Draft, run: Term, points: readonly Point[], at = (index: number) => index): Term {
  const [{ numbers, date, kind, lead }, source] = [readRun(draft, run), timetableOf(draft, run)];
  const copy = addRun(draft, { numbers, date, kind, lead });
  editTimetable(draft, copy, () => detached(points).map((point) => ({ ...point, cancelled: undefined })));
  if (source) {
    copyCompanies(draft, source, copy, at);
    copyServices(draft, source, copy, at);
    copyOwnFactsOfParts(draft, source, copy, at);
    copyOwnFacts(draft, source.schedule.id, scheduleOf(draft, copy));
  }
  copyOwnFacts(draft, journeyOf(draft, run), journeyOf(draft, copy));
  copyOwnFacts(draft, run, copy);
  return copy;
}

export const duplicateRun = (draft: Draft, run: Term): Term => copyRun(draft, run, pointsOf(draft, run));

/** A new run the other way, which leaves an hour after this one arrives. */
export function reverseRun(draft: Draft, run: Term): Term {
  const points = pointsOf(draft, run);
  const arrival = plannedAt(points.at(-1), 'arrival');
  return copyRun(draft, run, reversePoints(points, arrival && arrival.ms + HOUR), (index) => points.length - 1 - index);
}

/** Retimes a whole run. Its planned states move with it, and those of its train if no other run has the train. */
export function moveRun(draft: Draft, run: Term, move: (points: readonly Point[]) => readonly Point[]): void {
  const { departure, train } = readRun(draft, run);
  editTimetable(draft, run, move);
  const by = (readRun(draft, run).departure?.ms ?? 0) - (departure?.ms ?? 0);
  if (!departure || by === 0) return;
  const ownTrain = train !== undefined && runsOfTrain(draft, train).length === 1 ? train : undefined;
  const moved = (time: Time | undefined) => time && { ms: time.ms + by, offset: time.offset };
  for (const state of [...statesOfRun(draft, run), ...statesOfTrain(draft, ownTrain)]) {
    const from = moved(state.from);
    // Compositions have followed their calls already.
    if (from && state.kind !== 'composition' && followsPlan(draft, state)) {
      setStateTime(draft, state.id, { from, to: moved(state.to) });
    }
  }
}

export function shiftRun(draft: Draft, run: Term, by: number, keep: Keep = 'clock times'): void {
  const { departure, date } = readRun(draft, run);
  moveRun(draft, run, (points) => shiftedPoints(points, by, keep));
  if (!departure && date)
    draft.set(
      run,
      t('trainDepartureDate'),
      literal(dateAt(Date.parse(date) + Math.trunc(by / DAY) * DAY), xsd('date')),
    );
}

/** Ends the run at a stop, and gives a new run that goes on from there with the same train. */
export function cutRun(draft: Draft, run: Term, index: number): Term {
  const points = pointsOf(draft, run);
  if (index <= 0 || index >= points.length - 1 || points[index]?.pass)
    throw new Refusal('A run is cut at a stop on its way.');
  const second = copyRun(
    draft,
    run,
    keepPoints(points, (i) => i >= index),
    (i) => i + index,
  );
  for (const { id } of servicesAt(draft, timetableOf(draft, second)?.stops[0])) draft.delete(id);
  cutTrain(draft, run, second, index);
  const leaves = plannedAt(points[index], 'departure')?.ms ?? Number.POSITIVE_INFINITY;
  for (const { id, from, values } of statesOfRun(draft, run)) {
    const arrives =
      values[t('atOperationalLocation')] === points[index]?.place && values[rg('event')] === rg('Arrival');
    const behind = points.slice(0, index).some((point) => point.place === values[t('atOperationalLocation')]);
    if (from && from.ms >= leaves && !arrives && !behind && !values[t('hasJourney')])
      draft.link(id, t('isStateOfTrainRun'), [second]);
  }
  editTimetable(draft, run, (all) => keepPoints(all, (i) => i <= index));
  return second;
}

/** Goes on from where `first` ends along `second`, whose times stay as they are. An issued `second` is kept, as cancelled. */
export function joinRuns(draft: Draft, first: Term, second: Term): void {
  const [head, source] = [pointsOf(draft, first), timetableOf(draft, second)];
  const [end, [start, ...tail]] = [head.at(-1), detached(source?.points ?? [])];
  if (!end || !start || !source || first === second || head.length < 2 || tail.length === 0)
    throw new Refusal('Both runs need a timetable to be joined.');
  if (end.place !== start.place) {
    throw new Refusal(
      `One run ends at ${placeName(draft, end.place)}, and the other starts at ${placeName(draft, start.place)}.`,
    );
  }
  const [arrival, departure] = [end.arrival.Planned, start.departure.Planned];
  if (arrival && departure && departure.ms < arrival.ms) {
    throw new Refusal(
      `The second run leaves at ${momentText(departure, end.zone)}, before the first arrives at ${momentText(arrival, end.zone)}. Shift it first.`,
    );
  }
  const meeting = { ...end, pass: false, departure: start.departure, platform: end.platform ?? start.platform };
  joiningTrains(draft, first, second, () =>
    editTimetable(draft, first, () => [...head.slice(0, -1), meeting, ...tail]),
  );
  const at = (index: number) => index - head.length + 1;
  copyCompanies(draft, source, first, at);
  copyOwnFactsOfParts(draft, source, first, at);
  mergeOwnFacts(draft, first, second);
  if (versionsOf(draft, journeyOf(draft, second)).some((version) => isLocked(draft, version))) {
    copyServices(draft, source, first, at);
    cancelRun(draft, second, true);
    return;
  }
  copyServices(draft, source, first, at);
  for (const state of linked(draft, second, t('hasTrainRunState'))) draft.link(state, t('isStateOfTrainRun'), [first]);
  for (const message of draft.subjects(t('hasReferenceObject'), second))
    draft.set(message, t('hasReferenceObject'), first);
  for (const number of draft.objects(second, t('hasOTN'))) {
    if (!readRun(draft, first).numbers.includes(readRun(draft, second).numbers[0] ?? ''))
      draft.add(first, t('hasOTN'), number);
  }
  for (const leg of draft.subjects(rg('onRun'), second)) draft.set(leg, rg('onRun'), first);
  deleteRun(draft, second);
}

/** The runs that leave the place where this one ends, after it has arrived. */
export function runsToJoin(graph: Graph, run: Run): Run[] {
  const end = run.schedule && readEnd(graph, run.schedule, 'arrival').place;
  const startsThere = ({ schedule }: Run) => schedule && readEnd(graph, schedule, 'departure').place === end;
  const leavesLater = ({ departure }: Run) => !departure || !run.arrival || departure.ms >= run.arrival.ms;
  return allRuns(graph).filter((other) => other.id !== run.id && startsThere(other) && leavesLater(other));
}
