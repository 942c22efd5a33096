// A train whose first departure has moved is no longer found by it. It is still the same train where it would
// otherwise be under way twice at once between the same places.
import { HOUR } from '../../time/stamp';

/** From the first departure to the last arrival, in milliseconds. */
export interface Underway {
  readonly from: number;
  readonly to: number;
}

/** Beyond this, a departure is nearer to that of another day. */
const MAX_MOVE = 12 * HOUR;

export const underway = (times: readonly number[]): Underway => ({ from: Math.min(...times), to: Math.max(...times) });

export const leavesNear = (a: Underway, b: Underway): boolean => Math.abs(a.from - b.from) < MAX_MOVE;

export const isRetimed = (a: Underway, b: Underway): boolean => leavesNear(a, b) && a.from <= b.to && b.from <= a.to;
