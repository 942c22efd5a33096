import type { Term } from '../../rdf/term';
import type { Draft } from '../graph/draft';
import { readFacts } from '../graph/facts';
import { linked } from '../graph/reader';
import type { Rows } from '../states/ties';
import { dul, rg, t } from '../vocabulary';
import { GOODS_TERMS } from './goods';
import { mayHaveTrain, readTrain, readTrip, type TiedComposition, type TiedLoad, type Trip } from './run-train';
import { copyToRows, followsPlan, keepNextRun, moveToRows, nextRunOfTrain, retire, tieTrain } from './tie-edits';

// What becomes of compositions and loads when runs are cut, joined or deleted.

const offset = ({ fromRow, toRow }: Rows, by: number): Rows => ({
  fromRow: Math.max(fromRow + by, 0),
  toRow: toRow + by,
});

/** Before `run` is ended at a row: `second`, which goes on from there, takes the train and what happens to it later. */
export function cutTrain(draft: Draft, run: Term, second: Term, row: number): void {
  if (!mayHaveTrain(draft, run)) return;
  const head = readTrip(draft, run);
  const { compositions, loads } = tieTrain(draft, head);
  draft.set(second, t('hasTrain'), draft.objects(run, t('hasTrain')));
  const tail = readTrip(draft, second);
  const isReplaced = (each: TiedComposition, i: number) =>
    compositions.slice(i + 1).some(({ role, fromRow }) => role === each.role && fromRow <= row);
  const goingOn = compositions.filter((each, i) => each.fromRow >= row || !isReplaced(each, i));
  for (const state of [...goingOn, ...loads].filter(({ toRow }) => toRow > row)) {
    if (state.fromRow >= row) {
      moveToRows(draft, tail, state, offset(state, -row));
      continue;
    }
    copyToRows(draft, tail, state, offset(state, -row));
    const toRow = state.kind === 'load' ? row : Infinity;
    if (state.toRow < Infinity) moveToRows(draft, head, state, { fromRow: state.fromRow, toRow });
  }
}

function joinCompositions(draft: Draft, joined: Trip, tail: readonly TiedComposition[], row: number): void {
  const head = readTrain(draft, joined).compositions;
  for (const each of tail) {
    const last = each.fromRow === 0 ? head.findLast(({ role }) => role === each.role) : undefined;
    const isInherited = each.tiedBy === 'earlier run';
    const isSame = last?.toRow === Infinity && JSON.stringify(last.slots) === JSON.stringify(each.slots);
    if (last?.fromRow === row && !isSame) retire(draft, joined.run.id, last);
    if (isInherited && !isSame) copyToRows(draft, joined, each, offset(each, row));
    if (isInherited) continue;
    if (isSame && followsPlan(draft, each)) {
      draft.delete(each.id);
      continue;
    }
    for (const train of draft.subjects(t('hasTrainState'), each.id)) draft.remove(train, t('hasTrainState'), each.id);
    if (joined.run.train) draft.add(joined.run.train, t('hasTrainState'), each.id);
    moveToRows(draft, joined, each, offset(each, row));
  }
}

/** A planned load that stays aboard where the runs meet becomes one load. */
function joinLoads(draft: Draft, joined: Trip, head: readonly TiedLoad[], tail: readonly TiedLoad[], row: number) {
  const factsOf = ({ id }: TiedLoad) =>
    JSON.stringify([linked(draft, id, dul('isSettingFor')), readFacts(draft, id, GOODS_TERMS)]);
  const arriving = new Set(head.filter((load) => load.toRow === row && followsPlan(draft, load)));
  for (const load of tail) {
    const mayGoOn = load.fromRow === 0 && followsPlan(draft, load);
    const same = mayGoOn ? [...arriving].find((each) => factsOf(each) === factsOf(load)) : undefined;
    if (same) {
      arriving.delete(same);
      draft.delete(load.id);
      moveToRows(draft, joined, same, { fromRow: same.fromRow, toRow: load.toRow + row });
    } else moveToRows(draft, joined, load, offset(load, row));
  }
}

/** Runs `extend`, which adds the timetable of `second` to that of `first`, and gives `first` the train of both. */
export function joiningTrains(draft: Draft, first: Term, second: Term, extend: () => void): void {
  const head = readTrip(draft, first);
  const tail = readTrip(draft, second);
  const { loads } = tieTrain(draft, head);
  const onward = tieTrain(draft, tail);
  if (nextRunOfTrain(draft, head.run)?.id !== second) {
    keepNextRun(draft, head);
    keepNextRun(draft, tail);
  }
  extend();
  if (!head.run.train) draft.set(first, t('hasTrain'), tail.run.train);
  const joined = readTrip(draft, first);
  const row = head.points.length - 1;
  joinCompositions(draft, joined, onward.compositions, row);
  joinLoads(draft, joined, loads, onward.loads, row);
}

/** Before a run is deleted: the states that go with it. The next run of its train stays formed as it is. */
export function releaseTrain(draft: Draft, run: Term): readonly Term[] {
  const states = draft.subjects(rg('duringRun'), run);
  if (states.length > 0) keepNextRun(draft, readTrip(draft, run));
  return states;
}
