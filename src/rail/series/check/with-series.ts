import { type Finding, warning } from '../../../base/finding';
import type { Graph } from '../../../rdf/graph';
import { literal } from '../../../rdf/term';
import { withFix } from '../../rules/describe';
import { rg } from '../../vocabulary';
import { unclearText, unclearTime } from '../clocks';
import { dayId, type SeriesDay } from '../day';
import { dayAdder } from '../derived';
import { seriesLabel } from '../names';
import { type AlikeDays, alikeDays } from './alike-days';
import { meetingsAmong } from './meetings';
import { nameDays } from './name-days';

/** One for each series that has a time which a clock change skips or repeats, and has not been told what to do then. */
function openClockChanges(graph: Graph, groups: readonly AlikeDays[]): Finding[] {
  const found = new Map<string, Finding>();
  for (const { series, pattern, sample } of groups) {
    const unclear = series.clockChange || found.has(series.id) ? undefined : unclearTime(graph, pattern, sample);
    if (!unclear) continue;
    const message = `Series ${seriesLabel(graph, series)}: ${unclearText(graph, unclear)} Choose in its calendar what the train does then.`;
    const keep = [series.id, rg('clockChange'), literal('running times')] as const;
    found.set(series.id, withFix(warning('clock-change', series.id, message), 'Keep the running times', [], [keep]));
  }
  return [...found.values()];
}

const namesOf = (days: readonly SeriesDay[]) => [...new Set(days.map(dayId))].join();

/** Makes a check of runs cover series too. It is shown one of the days that are alike, and those that could meet. */
export function withSeries(check: (graph: Graph) => Finding[]): (stored: Graph) => Finding[] {
  const withComputed = dayAdder();
  let meeting: readonly SeriesDay[] = [];
  return (stored) => {
    const groups = alikeDays(stored);
    if (groups.length === 0) return check(stored);
    const samples = groups.map(({ sample }) => sample);
    // The days that met last time are kept in, since taking them out and putting them back would cost every cached view.
    const sampled = withComputed(stored, [...samples, ...meeting]);
    const { meetings, days } = meetingsAmong(sampled, groups);
    const graph = namesOf(days) === namesOf(meeting) ? sampled : withComputed(stored, [...samples, ...days]);
    meeting = days;
    return [...nameDays(stored, check(graph), groups, meetings), ...openClockChanges(stored, groups)];
  };
}
