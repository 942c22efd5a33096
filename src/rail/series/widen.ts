import { isDeepEqual } from '../../base/deep-equal';
import type { Graph } from '../../rdf/graph';
import { isLiteral, type Term } from '../../rdf/term';
import { type Draft, Refusal } from '../graph/draft';
import { membersOf, nameOf } from '../graph/reader';
import { placeName } from '../places/place';
import { DAY } from '../time/stamp';
import { t } from '../vocabulary';
import { ALL_DAYS } from './calendar';
import { changeDays, fromDayOn, noteOutcome } from './change-days';
import { clocksChangeUnder } from './clocks';
import { dayOfRun, type SeriesDay } from './day';
import { changeFollower } from './follow-change';
import { mergeChange, type PatternChange, shiftIn } from './merge';
import { isOneTime, type MovedTime, movedTimes, withSameMoves } from './moved-times';
import { daysUntilDeparture, termsIn } from './pattern';
import { clockMark } from './pattern-triples';
import { patternOfRun } from './run-pattern';
import { patternOn, readSeries } from './series';

/** The days that an edit to one day of a series is for. */
export type Scope = 'day' | 'onward' | 'series';

/** An edit to what is planned for one day of a series. */
export interface DayEdit extends PatternChange {
  readonly day: SeriesDay;
  readonly run: Term;
  /** The graph after the edit, which has any place, company or vehicle that it made. */
  readonly edited: Graph;
}

/** What an edit did to the plan of a run, if that is a day of a series. Undefined for a report, a booking and the like. */
export function dayEditBetween(graph: Graph, edited: Graph, run: Term): DayEdit | undefined {
  const day = dayOfRun(graph, run);
  if (!day || !isDeepEqual(day, dayOfRun(edited, run))) return undefined;
  // Cutting and joining are about particular runs.
  if (membersOf(graph, t('TrainRun')).length !== membersOf(edited, t('TrainRun')).length) return undefined;
  const [before, after] = [patternOfRun(graph, run, day), patternOfRun(edited, run, day)];
  return isDeepEqual(before, after) ? undefined : { day, run, before, after, edited };
}

/** Copies the things that the edit made and the pattern names. */
function bringAlong(draft: Draft, { after, edited }: DayEdit): void {
  const terms = new Set(termsIn({ ...after, trainSet: undefined }));
  for (const term of terms) {
    if (isLiteral(term) || draft.outgoing(term).size > 0) continue;
    for (const [predicate, objects] of edited.outgoing(term)) {
      draft.set(term, predicate, objects);
      for (const object of objects) terms.add(object);
    }
  }
}

/** Where the edit named the day's own train, the series gets a train of that name which belongs to no day. */
function trainSetFor(draft: Draft, { after: { trainSet }, edited }: DayEdit): Term | undefined {
  if (trainSet === undefined || nameOf(draft, trainSet)) return trainSet;
  const train = draft.create('train', t('Train'));
  draft.setText(train, t('name'), nameOf(edited, trainSet));
  return train;
}

function refuseIfUnfit(draft: Draft, edit: DayEdit, moved: readonly MovedTime[]): void {
  if (Math.abs(shiftIn(edit)) >= DAY)
    throw new Refusal('A series is not shifted by a day or more. Change its calendar instead.');
  if (moved.length > 0 && clocksChangeUnder(draft, edit.before, edit.day))
    throw new Refusal(
      'The clocks change under this run, so its times do not fit other days. Change them on another day of the series.',
    );
}

/** One typed time counts as it is, which is a larger step for the other days than it looked on this one. */
function noteOwnTime(draft: Draft, moved: MovedTime | undefined): void {
  if (moved?.ofSeries === undefined || moved.ofSeries === moved.old || moved.ofSeries === moved.clock) return;
  const [place, was, now] = [placeName(draft, moved.call.place), clockMark(moved.ofSeries), clockMark(moved.clock)];
  draft.note(`This day had a time of its own at ${place}: on the others, ${was} has become ${now}.`);
}

/** Makes the edit to more days than its own. The draft must be of the stored graph from before the edit. */
export function widenEdit(draft: Draft, edit: DayEdit, scope: Exclude<Scope, 'day'>): void {
  const { day, before } = edit;
  const series = readSeries(draft, day.series);
  const old = patternOn(series, day.date);
  const moved = movedTimes(old, edit);
  refuseIfUnfit(draft, edit, moved);
  bringAlong(draft, edit);
  const change = { before, after: { ...edit.after, trainSet: trainSetFor(draft, edit) } };
  const isTaken = isOneTime(moved) || shiftIn(change) !== 0;
  const own = mergeChange(old, isTaken ? change : withSameMoves(change, moved), true);

  const follow = changeFollower(draft.graph.apply(draft.change()), series.clockChange);
  const outcome = changeDays(draft, series.id, scope === 'series' ? ALL_DAYS : fromDayOn(day.date), {
    pattern: (pattern) => (pattern === old ? own : mergeChange(pattern, { before: old, after: own.pattern })),
    day: (mine, stored, was, next) =>
      stored.run === edit.run
        ? { pattern: change.after, isPartial: false, isResolved: true }
        : follow(mine, stored, { before: was, after: next }),
  });
  noteOutcome(draft, 'changed', outcome);
  if (isOneTime(moved)) noteOwnTime(draft, moved[0]);
  if (own.isPartial) draft.note('Part of the change is to something that only this day has, and reaches no other.');
  if (daysUntilDeparture(own.pattern) !== daysUntilDeparture(old))
    draft.note(
      'The train now sets out on the other side of midnight. The list and the calendar keep it under the same days.',
    );
}
