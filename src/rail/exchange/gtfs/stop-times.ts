import { Refusal } from '../../graph/draft';
import type { Interval } from '../../series/series';
import { MINUTE } from '../../time/stamp';
import type { FeedRow } from './feed';

export interface StopTime {
  readonly row: FeedRow;
  /** Milliseconds since noon minus twelve hours of the service day. */
  readonly arrival: number;
  readonly departure: number;
  readonly estimated: boolean;
}

function spanIn(row: FeedRow, column: string): number | undefined {
  if (row(column) === '') return undefined;
  const [, hours, minutes, seconds = 0] = /^(\d{1,3}):([0-5]\d)(?::([0-5]\d))?$/.exec(row(column)) ?? [];
  if (hours === undefined) throw new Refusal(`In ${row.where}, “${row(column)}” is not a time.`);
  return ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
}

/** A trip's stops in order. One with no times gets its share of the way between its neighbours, by distance if that is given. */
export function stopTimesOf(rows: readonly FeedRow[]): StopTime[] {
  const unordered = rows.find((row) => !/^\d+$/.test(row('stop_sequence')));
  if (unordered)
    throw new Refusal(`In ${unordered.where}, “${unordered('stop_sequence')}” is not a stop sequence number.`);
  if (rows.length < 2) throw new Refusal('It has fewer than two stops.');
  const measured = rows.every((row) => row('shape_dist_traveled') !== '');
  const stops = rows
    .toSorted((a, b) => Number(a('stop_sequence')) - Number(b('stop_sequence')))
    .map((row, index) => {
      const [arrival, departure] = [spanIn(row, 'arrival_time'), spanIn(row, 'departure_time')];
      return {
        row,
        arrival: arrival ?? departure,
        departure: departure ?? arrival,
        way: measured ? Number(row('shape_dist_traveled')) : index,
      };
    });
  return stops.map(({ row, arrival, departure, way }, index) => {
    if (arrival !== undefined && departure !== undefined) return { row, arrival, departure, estimated: false };
    const from = stops.findLast((stop, at) => at < index && stop.departure !== undefined);
    const to = stops.find((stop, at) => at > index && stop.arrival !== undefined);
    if (from?.departure === undefined || to?.arrival === undefined)
      throw new Refusal(`In ${row.where}, its first or last stop has no time.`);
    const share = (to.arrival - from.departure) * ((way - from.way) / (to.way - from.way) || 0);
    const time = Math.min(to.arrival, from.departure + Math.round(share / MINUTE) * MINUTE);
    return { row, arrival: time, departure: time, estimated: true };
  });
}

/** Runs of a trip at even intervals. */
export interface Headway extends Interval {
  /** How much later than the trip's stop times the first of them is. */
  readonly shift: number;
}

/** One for each row of `frequencies`. A trip that has none runs once, at its stop times. */
export function headwaysOf(frequencies: readonly FeedRow[], firstDeparture: number): Headway[] {
  if (frequencies.length === 0) return [{ shift: 0, every: 0, count: 1 }];
  return frequencies.flatMap((row) => {
    const [start, end, every] = [
      spanIn(row, 'start_time'),
      spanIn(row, 'end_time'),
      Number(row('headway_secs')) * 1000,
    ];
    if (start === undefined || end === undefined || !(every >= 10_000))
      throw new Refusal(`In ${row.where}, a start, an end and a headway of 10 seconds or more are needed.`);
    const count = Math.ceil((end - start) / every);
    return count > 0 ? { shift: start - firstDeparture, every, count } : [];
  });
}
