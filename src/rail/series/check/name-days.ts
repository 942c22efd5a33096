import type { Finding } from '../../../base/finding';
import { addTo, byIdentity } from '../../../base/memo';
import type { Graph } from '../../../rdf/graph';
import { compareText, type Term } from '../../../rdf/term';
import { withoutDates } from '../../time/format';
import { datesText } from '../calendar';
import { originOf } from '../clocks';
import { dayId, dayKey, type SeriesDay } from '../day';
import { computableDayOf, seriesOf } from '../derived';
import { departureDate } from '../expand';
import { periodOn } from '../series';
import type { AlikeDays } from './alike-days';
import { type Meeting, meetingKey } from './meetings';

const keysIn = byIdentity(({ days }: AlikeDays) => new Set(days.map(dayKey)));

interface Placed {
  readonly day: SeriesDay;
  readonly group: AlikeDays;
}

interface Repeated {
  readonly finding: Finding;
  readonly day: SeriesDay;
  readonly dates: Iterable<string>;
}

function datesOfPair(a: Placed, b: Placed, meetings: ReadonlyMap<string, Meeting>): Iterable<string> {
  const meetingOf = (first: Placed, second: Placed) =>
    meetings.get(meetingKey(first.group, second.group, originOf(second.day) - originOf(first.day)));
  return meetingOf(a, b)?.dates[0] ?? meetingOf(b, a)?.dates[1] ?? [a.day.date];
}

/** What a message says on every day, and on every run of an interval. */
function gistOf({ message }: Finding, { day, group: { series } }: Placed): string {
  // A finding of a shape names the node, whose IRI has the day in it.
  const undated = withoutDates(message).replaceAll(`-${dayKey(day)}`, '');
  return series.interval ? undated.replace(/\d\d:\d\d/g, '') : undated;
}

function joined(repeats: readonly Repeated[]): Finding[] {
  const [first] = repeats.toSorted((a, b) => compareText(dayKey(a.day), dayKey(b.day)));
  if (!first) return [];
  const dates = [...new Set(repeats.flatMap((repeat) => [...repeat.dates]))].sort();
  // A fix names the triples of one day, which is not stored.
  const { fix: _, ...finding } = first.finding;
  if (dates.length < 2) return [finding];
  return [{ ...finding, dates, message: `${finding.message} This holds on ${datesText(dates)}.` }];
}

/** Makes one finding of those that are the same on several computed days, and names in it all the days they stand for. */
export function nameDays(
  graph: Graph,
  findings: readonly Finding[],
  groups: readonly AlikeDays[],
  meetings: ReadonlyMap<string, Meeting> = new Map(),
): Finding[] {
  if (groups.length === 0) return [...findings];
  const bySeries = new Map<Term, AlikeDays[]>();
  for (const group of groups) addTo(bySeries, group.series.id, group);
  const place = (node: Term): Placed | undefined => {
    const day = computableDayOf(graph, node);
    const group = day && bySeries.get(day.series)?.find((each) => keysIn(each).has(dayKey(day)));
    return group && { day, group };
  };

  const single: Finding[] = [];
  const repeated = new Map<string, Repeated[]>();
  for (const finding of findings) {
    const [a, b] = (finding.runs ?? [finding.focus]).map(place);
    if (!a || (finding.runs && !b)) {
      single.push(finding);
      continue;
    }
    const days = b ? [...datesOfPair(a, b, meetings)].map((date) => ({ ...a.day, date })) : a.group.days;
    const dates = days.map((day) => departureDate(a.group.series, day));
    const key = [finding.rule, a.day.series, b?.day.series, gistOf(finding, a)].join(' ');
    addTo(repeated, key, { finding, day: a.day, dates });
  }
  return [...single, ...[...repeated.values()].flatMap(joined)];
}

/** A finding on one run that names several days, pointed at the same part of another of those days. */
export function onDayOf(graph: Graph, finding: Finding, run: Term): Finding {
  const [found, shown] = [finding.focus, run].map((node) => (finding.dates ? computableDayOf(graph, node) : undefined));
  const series = seriesOf(graph, found?.series);
  if (
    !series ||
    !found ||
    shown?.series !== series.id ||
    finding.runs ||
    !finding.dates?.includes(departureDate(series, shown))
  )
    return finding;
  const isSamePattern = periodOn(series, found.date) === periodOn(series, shown.date);
  return isSamePattern ? { ...finding, focus: finding.focus.replace(dayId(found), () => run) } : finding;
}
