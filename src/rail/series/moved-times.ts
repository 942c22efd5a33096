import { rowsBefore } from '../journey/align';
import { SIDES, type Side } from '../journey/schedule';
import type { PatternChange } from './merge';
import type { Pattern, PatternCall } from './pattern';

/** A planned time that an edit to one day gives another value. */
export interface MovedTime {
  readonly call: PatternCall;
  readonly side: Side;
  readonly clock: number;
  /** Undefined where the day had no time there. */
  readonly old: number | undefined;
  /** What the series has there. */
  readonly ofSeries: number | undefined;
}

export function movedTimes(series: Pattern, { before, after }: PatternChange): MovedTime[] {
  const rows = rowsBefore(before.calls, after.calls);
  const seriesRows = rowsBefore(series.calls, before.calls);
  return after.calls.flatMap((call, at) => {
    const row = rows[at] ?? -1;
    return SIDES.flatMap((side) => {
      const clock = call[side].Planned;
      const old = before.calls[row]?.[side].Planned;
      const ofSeries = series.calls[seriesRows[row] ?? -1]?.[side].Planned;
      return clock === undefined || clock === old ? [] : [{ call, side, clock, old, ofSeries }];
    });
  });
}

/** One time that was typed. A pass has it on both sides. */
export const isOneTime = (moved: readonly MovedTime[]): boolean =>
  moved.every(({ call }) => call === moved[0]?.call) && (moved.length === 1 || !!moved[0]?.call.pass);

/** The change as it is for the series, where several times moved together: each moves by as much as it did on that day. */
export function withSameMoves({ before, after }: PatternChange, moved: readonly MovedTime[]): PatternChange {
  const calls = after.calls.map((call) => {
    const clocks = (side: Side) => {
      const { clock, old, ofSeries } = moved.find((each) => each.call === call && each.side === side) ?? {};
      const isKnown = clock !== undefined && old !== undefined && ofSeries !== undefined;
      return isKnown ? { ...call[side], Planned: ofSeries + clock - old } : call[side];
    };
    return { ...call, arrival: clocks('arrival'), departure: clocks('departure') };
  });
  return { before, after: { ...after, calls } };
}
