import { pacer } from '../base/pace';

/** Work is counted in the tableau's steps, not in time, so that an answer is the same on every machine. */
const STEPS_A_QUESTION = 25_000_000;
const STEPS_IN_ALL = 150_000_000;

export const OUT_OF_BUDGET = 'the search ran out of its budget';

export class Budget {
  left: number;
  /** Lets other events through, and throws once the work is cancelled. */
  readonly pause: () => Promise<void>;

  constructor(
    signal?: AbortSignal,
    readonly perQuestion = STEPS_A_QUESTION,
    inAll = STEPS_IN_ALL,
  ) {
    this.left = inAll;
    this.pause = pacer(signal);
  }
}
