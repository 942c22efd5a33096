import { isStopRow, type Stay } from '../journey/stays';
import type { Point } from '../journey/timetable';
import type { State } from '../states/state';
import type { Rows } from '../states/ties';
import type { Interval } from '../time/stamp';

// From the calls of a composition or a load to its times, and back.

/** A load holds from a departure to an arrival. The train is formed as it sets out, and changed as it arrives. */
export function timesAtCalls(
  { kind, lasts }: Pick<State, 'kind' | 'lasts'>,
  stays: readonly Stay[],
  { fromRow, toRow }: Rows,
): Interval {
  const from = stays[fromRow]?.[kind === 'load' || fromRow === 0 ? 'departure' : 'arrival'];
  const to = kind === 'load' || lasts ? stays[Math.min(toRow, stays.length - 1)]?.arrival : undefined;
  return { from, to: from && to && to.ms < from.ms ? from : to };
}

/** The stop at which the train stands at `ms`, else the one that it left last, else the first. */
export function stopBefore(points: readonly Point[], stays: readonly Stay[], ms: number): number {
  const row = stays.findLastIndex(({ arrival }, i) => isStopRow(points, i) && arrival.ms <= ms);
  return Math.max(row, 0);
}

/** The stop at which the train stands at `ms`, else the next one, else the last. */
export function stopAfter(points: readonly Point[], stays: readonly Stay[], ms: number): number {
  const row = stays.findIndex(({ departure }, i) => isStopRow(points, i) && ms <= departure.ms);
  return row < 0 ? Math.max(points.length - 1, 0) : row;
}
