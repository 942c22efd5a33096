import { byIdentity } from '../../base/memo';
import type { Graph } from '../../rdf/graph';
import { rowsBefore } from '../journey/align';
import type { Side } from '../journey/schedule';
import { unclearTime } from './clocks';
import { patternAsRun } from './compute';
import type { SeriesDay } from './day';
import { type Merged, mergeChange, type PatternChange } from './merge';
import type { Clocks, Pattern } from './pattern';
import { CLOCK_CHOICES, type ClockChoice } from './series';

/**
 * On a night when a time is skipped or repeated, a stored day may have been worked out by another choice, or for another
 * zone. A time that any choice gives is the series' time and not the day's own, and becomes that of the present choice.
 */
export function withSeriesClocks(
  graph: Graph,
  own: Pattern,
  pattern: Pattern,
  day: SeriesDay,
  choice?: ClockChoice,
): Pattern {
  if (!unclearTime(graph, pattern, day)) return own;
  const present = patternAsRun(graph, pattern, day, choice);
  const readings = [pattern, ...CLOCK_CHOICES.map((each) => patternAsRun(graph, pattern, day, each))];
  const rows = rowsBefore(pattern.calls, own.calls);
  const calls = own.calls.map((call, at) => {
    const row = rows[at] ?? -1;
    const clocks = (side: Side): Clocks => {
      const wanted = present.calls[row]?.[side].Planned;
      const isOfSeries = readings.some(({ calls: all }) => all[row]?.[side].Planned === call[side].Planned);
      return isOfSeries && wanted !== undefined ? { ...call[side], Planned: wanted } : call[side];
    };
    return { ...call, arrival: clocks('arrival'), departure: clocks('departure') };
  });
  return { ...own, calls };
}

/** Gives what a stored day becomes when its series' pattern changes. It compares with the patterns as runs read back. */
export function changeFollower(graph: Graph, choice: ClockChoice | undefined) {
  const onPlainDays = byIdentity((_: Pattern): { pattern?: Pattern } => ({}));
  const asRun = (pattern: Pattern, day: SeriesDay) => {
    if (unclearTime(graph, pattern, day)) return patternAsRun(graph, pattern, day, choice);
    const known = onPlainDays(pattern);
    known.pattern ??= patternAsRun(graph, pattern, day, choice);
    return known.pattern;
  };
  return (own: Pattern, day: SeriesDay, { before, after }: PatternChange): Merged => {
    if (before === after) return { pattern: own, isPartial: false };
    const mine = withSeriesClocks(graph, own, before, day, choice);
    return { ...mergeChange(mine, { before: asRun(before, day), after: asRun(after, day) }), isResolved: true };
  };
}
