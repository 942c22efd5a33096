import type { Term } from '../../rdf/term';
import type { Draft } from '../graph/draft';
import { inOrder, type PlannedTrain, readPlannedTrain, writePlannedTrain } from './planned-train';
import { readTrip } from './run-train';

/** How much of the planned train a copy of a run takes. */
export type TrainToCopy = 'no train' | 'vehicles' | 'vehicles and loads';

/** The same vehicles and loads between the same places, the other way. The vehicles keep their order from the front. */
function reversed({ compositions, loads }: PlannedTrain, last: number): PlannedTrain {
  const onSections = compositions.filter(({ from }) => from < last);
  return inOrder({
    compositions: onSections.map((each, i) => ({ ...each, from: last - (onSections[i + 1]?.from ?? last) })),
    loads: loads.map((load) => ({ ...load, from: last - load.to, to: last - load.from })),
  });
}

/** Gives `copy`, which calls at the places of `run` in the same or the opposite order, a train of its own like that one. */
export function copyTrain(draft: Draft, run: Term, copy: Term, what: TrainToCopy, way: 'same' | 'opposite'): void {
  if (what === 'no train') return;
  const planned = readPlannedTrain(draft, run);
  const train = what === 'vehicles' ? { ...planned, loads: [] } : planned;
  writePlannedTrain(draft, copy, way === 'same' ? train : reversed(train, readTrip(draft, run).points.length - 1));
}
