import { ok, type Result, refuse } from '../../base/result';
import { DAY, MINUTE } from '../time/stamp';
import { parseClock, parseDuration } from '../time/typed-time';
import { clockMark } from './pattern-triples';
import type { Interval } from './series';

/** An interval as it is typed: "every 30 minutes until 22:00". */
export interface IntervalTexts {
  readonly every: string;
  readonly until: string;
}

/** `first` is the clock time at which the day's first run leaves. */
export function intervalTexts(interval: Interval | undefined, first: number): IntervalTexts {
  if (!interval) return { every: '60', until: '' };
  const { every, count } = interval;
  return {
    every: every % MINUTE === 0 ? String(every / MINUTE) : `${every / 1000}s`,
    until: clockMark(first + every * (count - 1)),
  };
}

/** An end before the first run is on the next day. */
export function readInterval(texts: IntervalTexts, first: number): Result<Interval> {
  const every = parseDuration(texts.every) ?? 0;
  if (every <= 0) return refuse('Type the minutes between two runs, like 30.');
  if (texts.until.trim() === '') return refuse('Type the time of the last departure, like 22:00.');
  const clock = parseClock(texts.until);
  if (!clock.ok) return clock;
  const { ms, day = ms < first % DAY ? 1 : 0 } = clock.value;
  const count = Math.floor((ms + day * DAY - first) / every) + 1;
  return count > 1 ? ok({ every, count }) : refuse(`No second run leaves by ${texts.until.trim()}.`);
}
