import { capital } from '../../base/wording';
import type { Term } from '../../rdf/term';
import type { Draft } from '../graph/draft';
import { readRun } from '../journey/run';
import { isStopRow, plannedStays, type Stay, withinStay } from '../journey/stays';
import type { Point } from '../journey/timetable';
import { placeName } from '../places/place';
import { type Rows, writeTie } from '../states/ties';
import type { Time } from '../time/stamp';
import { timesAtCalls } from './call-times';
import { loadLabel } from './loads';
import { mayHaveTrain, type RunTrain, readTrain, readTrip, type Tied, type TiedLoad, type Trip } from './run-train';
import { followsPlan, keepInherited, keepNextRun, nextRunOfTrain, retimeState, retire, tieTrain } from './tie-edits';
import { undeliveredLoads, undeliveredText } from './undelivered';

// Keeps each composition and load at its calls while a timetable is edited, and derives its times again.

type Points = readonly Point[];

/** Where what happened at a call that is taken away happens instead. With "nowhere", its loads are removed. */
export type Instead = 'next stop' | 'stop before' | 'nowhere';

/**
 * For each row of `before`, the row of the same call in `after`. A call is known by its key and its place, else by its
 * place, as when rows are pasted or imported, else by its key, as when it is given another place.
 */
function sameCalls(before: Points, after: Points): (number | undefined)[] {
  const rows: (number | undefined)[] = before.map(() => undefined);
  const taken = new Set<number>();
  const match = (isSame: (point: Point, old: Point, row: number) => boolean) =>
    before.forEach((old, row) => {
      const found = rows[row] ?? after.findIndex((point, i) => !taken.has(i) && isSame(point, old, row));
      if (found < 0) return;
      rows[row] = found;
      taken.add(found);
    });
  match((point, old, row) => point.key === row && point.place === old.place);
  match((point, old) => point.place === old.place);
  match((point, _, row) => point.key === row);
  return rows;
}

/** The same, but a stop that becomes a pass is gone too. */
const keptCalls = (before: Points, after: Points) =>
  sameCalls(before, after).map((row, old) =>
    row !== undefined && (isStopRow(after, row) || !isStopRow(before, old)) ? row : undefined,
  );

/** Stops that an edit takes away, and the compositions and loads that begin or end there. */
export interface Losing extends RunTrain {
  readonly rows: readonly number[];
}

export function statesLosingCalls(train: RunTrain, before: Points, after: Points): Losing {
  const kept = keptCalls(before, after);
  const isGone = (row: number) => kept[row] === undefined;
  const compositions = train.compositions.filter(({ fromRow }) => fromRow > 0 && isGone(fromRow));
  const loads = train.loads.filter(({ fromRow, toRow }) => isGone(fromRow) || isGone(toRow));
  const used = [
    ...compositions.map(({ fromRow }) => fromRow),
    ...loads.flatMap(({ fromRow, toRow }) => [fromRow, toRow]),
  ];
  return { compositions, loads, rows: [...new Set(used)].filter(isGone).sort((a, b) => a - b) };
}

/** For each row of `before`, the row of `after` that does its work. */
export function standIns(before: Points, after: Points, instead: Instead): number[] {
  const kept = keptCalls(before, after);
  const isStop = (row: number | undefined) => row !== undefined && isStopRow(after, row);
  return kept.map((row, old) => {
    if (row !== undefined) return row;
    const previous = kept.slice(0, old).findLast(isStop);
    const next = kept.slice(old).find(isStop);
    if (previous === undefined) return old === before.length - 1 ? after.length - 1 : 0;
    return instead === 'stop before' ? previous : (next ?? after.length - 1);
  });
}

/** The new rows of each state. One that is not in the map no longer holds anywhere. */
function newRows({ compositions, loads }: RunTrain, rows: readonly number[]): Map<Term, Rows> {
  const moved = new Map<Term, Rows>();
  const rowFor = (old: number) => rows[old] ?? Infinity;
  for (const load of loads) {
    const ends = [rowFor(load.fromRow), rowFor(load.toRow)];
    const isLeft = ends[0] !== ends[1] || load.fromRow === load.toRow;
    if (isLeft) moved.set(load.id, { fromRow: Math.min(...ends), toRow: Math.max(...ends) });
  }
  for (const each of compositions.filter(({ tiedBy }) => tiedBy === 'calls')) {
    const rivals = compositions.filter(({ role, fromRow }) => role === each.role && fromRow !== each.fromRow);
    const hasRivalAt = (row: number, after: number) =>
      rivals.some(({ fromRow }) => fromRow > after && rowFor(fromRow) === row);
    // A train that is given a new first place sets out from there as it did from the old one.
    const fromRow = each.fromRow === 0 && !hasRivalAt(0, 0) ? 0 : rowFor(each.fromRow);
    const toRow = rowFor(each.toRow);
    if (!hasRivalAt(fromRow, each.fromRow) && fromRow < toRow) moved.set(each.id, { fromRow, toRow });
  }
  return moved;
}

/** The times of a state at its new rows. One that lay some way into a stop, or beyond an end of the run, stays so. */
function followedTimes(state: Tied, rows: Rows, before: readonly Stay[], after: readonly Stay[]) {
  const old = timesAtCalls(state, before, state);
  const next = timesAtCalls(state, after, rows);
  const follow = (end: 'from' | 'to', oldRow: number, row: number): Time | undefined => {
    const [own, was, time] = [state[end], old[end], next[end]];
    if (!own || !was || !time || own.ms === was.ms) return time;
    const isInStay = withinStay(before, Math.min(oldRow, before.length - 1), own.ms) === own.ms;
    const ms = withinStay(after, Math.min(row, after.length - 1), time.ms + own.ms - was.ms);
    return isInStay ? { ms, offset: time.offset } : time;
  };
  return { from: follow('from', state.fromRow, rows.fromRow), to: follow('to', state.toRow, rows.toRow) };
}

function noteLoad(draft: Draft, load: TiedLoad, rows: Rows | undefined, before: Points, after: Points): void {
  const label = capital(loadLabel(load));
  const ends = (points: Points, { fromRow, toRow }: Rows) => [fromRow, toRow].map((row) => points[row]?.place);
  const [from, to] = (rows ? ends(after, rows) : ends(before, load)).map((place) => placeName(draft, place));
  if (!rows) draft.note(`${label} is no longer carried from ${from} to ${to}.`);
  else if (ends(before, load).join() !== ends(after, rows).join())
    draft.note(`${label} now goes from ${from} to ${to}.`);
}

function noteComposition(draft: Draft, state: Tied, rows: Rows | undefined, before: Points, after: Points): void {
  const [was, place] = [before[state.fromRow]?.place, rows && after[rows.fromRow]?.place];
  if (!rows) draft.note(`The train is no longer formed as it was from ${placeName(draft, was)}.`);
  else if (state.fromRow > 0 && was !== place)
    draft.note(`The train is now changed at ${placeName(draft, place)} instead of ${placeName(draft, was)}.`);
}

/** Each composition lists the whole train, so two that change places give other trains than before. */
function noteNewOrder(draft: Draft, compositions: readonly Tied[], moved: Map<Term, Rows>, after: Points): void {
  const rows = compositions.flatMap(({ id }) => moved.get(id)?.fromRow ?? []);
  const early = rows.findIndex((row, i) => row < (rows[i - 1] ?? 0));
  if (early < 0) return;
  const [first, second] = [rows[early], rows[early - 1]].map((row) => placeName(draft, after[row ?? 0]?.place));
  draft.note(`The train is now formed at ${first} before it is at ${second}. Check its vehicles.`);
}

/** Moves the states of `train` from the rows of `trip` to those of `after`. `rows` has the new row for each old one. */
function moveTrain(draft: Draft, trip: Trip, train: RunTrain, after: Points, rows: readonly number[]): void {
  const moved = newRows(train, rows);
  const [oldStays, stays] = [plannedStays(trip.points), plannedStays(after)];
  const move = (state: Tied) => {
    const next = moved.get(state.id);
    if (!next) return retire(draft, trip.run.id, state);
    writeTie(draft, state.id, trip.run.id, after, next);
    if (followsPlan(draft, state)) retimeState(draft, state.id, followedTimes(state, next, oldStays, stays));
  };
  for (const each of train.compositions.filter(({ tiedBy }) => tiedBy === 'calls')) {
    noteComposition(draft, each, moved.get(each.id), trip.points, after);
    move(each);
  }
  noteNewOrder(draft, train.compositions, moved, after);
  for (const load of train.loads.filter(({ tiedBy }) => tiedBy === 'calls')) {
    noteLoad(draft, load, moved.get(load.id), trip.points, after);
    move(load);
  }
}

/** Before an edit to `after` takes stops away: moves what happens at them as the user chose. */
export function vacateCalls(draft: Draft, run: Term, after: Points, instead: Instead): void {
  // The edit itself moves all that is left to the next stop.
  if (instead === 'next stop') return;
  const trip = readTrip(draft, run);
  const train = tieTrain(draft, trip);
  if (instead === 'nowhere') {
    for (const load of statesLosingCalls(train, trip.points, after).loads) {
      noteLoad(draft, load, undefined, trip.points, after);
      retire(draft, run, load);
    }
    return;
  }
  const kept = keptCalls(trip.points, after);
  const rows = standIns(trip.points, after, instead).map((row, old) => (kept.includes(row) ? kept.indexOf(row) : old));
  moveTrain(draft, trip, train, trip.points, rows);
}

/** Where a run is moved past another of its train, each of those concerned stays formed as it is. */
function keepOrderOfRuns(draft: Draft, trip: Trip, after: Points): void {
  const moved = { ...trip, run: { ...trip.run, departure: after[0]?.departure.Planned } };
  if (nextRunOfTrain(draft, trip.run)?.id === nextRunOfTrain(draft, moved.run)?.id) return;
  keepNextRun(draft, trip);
  keepNextRun(draft, moved);
  keepInherited(draft, trip);
}

/** Names the loads that an edit leaves short of their stops, or short of them at another place than before. */
function noteUndelivered(draft: Draft, before: Points, train: RunTrain, trip: Trip): void {
  if (!trip.points.some((point) => point.cancelled)) return;
  const textsOf = (points: Points, each: RunTrain) =>
    undeliveredLoads(points, each).map((undelivered) => undeliveredText(draft, points, undelivered));
  const known = textsOf(before, train);
  for (const text of textsOf(trip.points, readTrain(draft, trip))) if (!known.includes(text)) draft.note(text);
}

/** Runs `write`, which changes a run's timetable from `before` to `after`, and takes its train and loads along. */
export function keepingTrain(draft: Draft, run: Term, before: Points, after: Points, write: () => void): void {
  if (before.length === 0 || !mayHaveTrain(draft, run)) {
    write();
    return;
  }
  const trip = { run: readRun(draft, run), points: before };
  tieTrain(draft, trip);
  keepOrderOfRuns(draft, trip, after);
  const train = readTrain(draft, trip);
  write();
  const written = readTrip(draft, run);
  moveTrain(draft, trip, train, written.points, standIns(before, after, 'next stop'));
  noteUndelivered(draft, before, train, written);
}
