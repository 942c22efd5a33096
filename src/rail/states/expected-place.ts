import { SIDES, type Side } from '../journey/schedule';
import { expectedStays } from '../journey/stays';
import type { Row } from '../journey/view';

/** An arrival at a row of the timetable, or a departure from it. */
export interface RowEvent {
  readonly index: number;
  readonly side: Side;
}

/** The last thing that the train is expected to have done at `ms`. Undefined before it sets out. */
export function lastExpected(rows: readonly Row[], ms: number): RowEvent | undefined {
  const stays = expectedStays(rows);
  const events = rows.flatMap((row, index) =>
    SIDES.flatMap((side) => {
      const isCancelled = row.dropped || (row.cancelled && side === 'departure');
      const isTimed = row[side].Actual ?? row[side].Forecast ?? row[side].Planned;
      return isTimed && !isCancelled ? [{ index, side }] : [];
    }),
  );
  return events.findLast(({ index, side }) => (stays[index]?.[side].ms ?? Infinity) <= ms);
}
