import { addTo, byIdentity } from '../../../base/memo';
import type { Graph } from '../../../rdf/graph';
import { allTypes } from '../../fleet/vehicle-type';
import { zoneOf } from '../../places/place';
import { addDays } from '../../time/stamp';
import { clockStates, isChanging } from '../clocks';
import { dayKey, type SeriesDay } from '../day';
import { allSeries, storedDaysOf } from '../derived';
import type { Pattern } from '../pattern';
import { daysOf, type Period, periodOn, type Series } from '../series';

/** Computed days of one series of which no rule can tell one from another. */
export interface AlikeDays {
  readonly series: Series;
  readonly pattern: Pattern;
  /** The first of them. */
  readonly sample: SeriesDay;
  readonly days: readonly SeriesDay[];
}

/** The dates on which an authorisation begins to hold, or has ceased to. */
function authorisationChanges(graph: Graph): string[] {
  const authorisations = allTypes(graph).flatMap((type) => type.authorisations);
  return [...new Set(authorisations.flatMap(({ from, until }) => [from ?? [], until ? addDays(until, 1) : []].flat()))];
}

const hasVehicles = ({ trainSet, train }: Pattern) => trainSet !== undefined || train.compositions.length > 0;

function groupDays(graph: Graph, series: Series, changes: readonly string[]): AlikeDays[] {
  const stored = storedDaysOf(graph, series.id);
  const clockStateIn = byIdentity(({ pattern }: Period) => clockStates(graph, pattern));
  const groups = new Map<string, SeriesDay[]>();
  for (const day of daysOf(series)) {
    if (stored.has(dayKey(day))) continue;
    const period = periodOn(series, day.date);
    const clocks = clockStateIn(period)(day);
    // On the night of a clock change, it strikes each run of an interval at another point of its way.
    const turn = isChanging(clocks) ? day.later : 0;
    const epoch = hasVehicles(period.pattern) ? changes.filter((date) => date <= day.date).length : 0;
    addTo(groups, `${period.from} ${clocks} ${turn} ${epoch}`, day);
  }
  return [...groups.values()].flatMap((days) => {
    const [sample] = days;
    return sample ? [{ series, pattern: periodOn(series, sample.date).pattern, sample, days }] : [];
  });
}

const lastGroups = byIdentity((_: Series): { inputs?: string; groups?: AlikeDays[] } => ({}));

/** The computed days of every series, in groups. A group keeps its identity until something that sets it apart changes. */
export function alikeDays(graph: Graph): AlikeDays[] {
  const all = allSeries(graph);
  const changes = all.some(({ periods }) => periods.some(({ pattern }) => hasVehicles(pattern)))
    ? authorisationChanges(graph)
    : [];
  return all.flatMap((series) => {
    const zones = series.periods.flatMap(({ pattern }) => pattern.calls.map(({ place }) => zoneOf(graph, place)));
    const inputs = [...zones, ...changes, ...storedDaysOf(graph, series.id).keys()].join();
    const last = lastGroups(series);
    if (last.inputs !== inputs) Object.assign(last, { inputs, groups: groupDays(graph, series, changes) });
    return last.groups ?? [];
  });
}
