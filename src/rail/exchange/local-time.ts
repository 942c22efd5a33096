import type { Time } from '../time/stamp';
import type { Resolved } from '../time/zone';
import { type ImportOptions, Question } from './source';

/** A time that a clock change skips or repeats is asked about, never guessed. */
export function settled(resolved: Resolved, { clockChange }: ImportOptions, what: string): Time {
  if (resolved.kind === 'exact') return resolved.times[0];
  // As the first time of a series that keeps its running times.
  if (clockChange === 'running-times') return resolved.times[resolved.kind === 'repeated' ? 0 : 1];
  if (clockChange) return resolved.times[clockChange === 'earlier' ? 0 : 1];
  const fate = resolved.kind === 'repeated' ? 'comes twice' : 'does not exist';
  throw new Question(
    'clockChange',
    `${what} ${fate}, since the clocks change. Is the earlier or the later moment meant?`,
  );
}
