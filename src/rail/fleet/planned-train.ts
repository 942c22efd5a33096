import type { Term } from '../../rdf/term';
import type { Draft } from '../graph/draft';
import type { Facts } from '../graph/facts';
import type { Reader } from '../graph/reader';

/** How a train is planned to be formed and loaded, apart from any run. `from` and `to` are rows of a timetable. */
export interface PlannedTrain {
  /** In the order of their rows, one a row at most. */
  readonly compositions: readonly PlannedComposition[];
  /** In an order that depends on nothing but what they say. */
  readonly loads: readonly PlannedLoad[];
}

export interface PlannedComposition {
  readonly from: number;
  readonly facts: Facts;
  /** From the front: each position's vehicle, roles and direction. */
  readonly slots: readonly Facts[];
}

export interface PlannedLoad {
  readonly from: number;
  readonly to: number;
  /** Its wagon, its units and its goods. */
  readonly facts: Facts;
}

export const NO_TRAIN: PlannedTrain = { compositions: [], loads: [] };

export function readPlannedTrain(_g: Reader, _run: Term): PlannedTrain {
  return NO_TRAIN;
}

export function writePlannedTrain(_draft: Draft, _run: Term, _train: PlannedTrain): void {}
