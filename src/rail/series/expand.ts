import type { Graph } from '../../rdf/graph';
import type { Term, Triple } from '../../rdf/term';
import { addDays } from '../time/stamp';
import { t } from '../vocabulary';
import { ALL_DAYS, type Days, isWithin } from './calendar';
import { computeDay, dayTriples } from './compute';
import { dayId, type SeriesDay, type StoredDay } from './day';
import { allSeries, isStoredDay, seriesOf, storedDaysOf, storedGraph } from './derived';
import { daysUntilDeparture } from './pattern';
import { daysOf, isDayOf, patternOn, type Series } from './series';

/** The date on which the run sets out, which may be after the midnight that ends its day in the calendar. */
export function departureDate(series: Series, day: SeriesDay): string {
  const days = daysUntilDeparture(patternOn(series, day.date), day.later);
  return days === 0 ? day.date : addDays(day.date, days);
}

/** The days of every series that are not stored, and that set out within these days. */
export function computableDays(graph: Graph, within: Days = ALL_DAYS): SeriesDay[] {
  return allSeries(graph).flatMap((series) =>
    daysOf(series).filter((day) => !isStoredDay(graph, day) && isWithin(departureDate(series, day), within)),
  );
}

/** The number of timetable rows in these days, which is what computing them costs. */
export function callsIn(graph: Graph, days: readonly SeriesDay[]): number {
  let calls = 0;
  for (const day of days) {
    const series = seriesOf(graph, day.series);
    calls += series ? patternOn(series, day.date).calls.length : 0;
  }
  return calls;
}

/** The triples that the data would hold if these days were stored. */
export const triplesOfDays = (graph: Graph, days: readonly SeriesDay[]): Triple[] =>
  days.flatMap((day) => {
    const series = seriesOf(graph, day.series);
    return series ? dayTriples(storedGraph(graph), series, day) : [];
  });

function linkCount(graph: Graph, node: Term): number {
  const links = [...graph.outgoing(node).values(), ...graph.incoming(node).values()];
  return links.reduce((count, terms) => count + terms.length, 0);
}

/** The triples of a stored day, if the series would compute exactly those, and nothing more is said of its nodes. */
function triplesIfComputable(graph: Graph, series: Series, day: StoredDay): readonly Triple[] {
  if (day.run !== dayId(day) || !isDayOf(series, day)) return [];
  if (graph.subjects(t('isStateOfTrainRun'), day.run).length > 0) return [];
  const { triples, extended } = computeDay(graph, series, day);
  if (!extended.every((triple) => graph.has(...triple))) return [];
  const ends = extended.flatMap(([subject, , object]) => [subject, object]).filter((term) => term.startsWith(day.run));
  const links = [...new Set(ends)].reduce((count, node) => count + linkCount(graph, node), 0);
  return links === ends.length ? triples : [];
}

/** The triples of those stored days that need not be stored: among these, or else among all. */
export function needlessTriples(graph: Graph, among?: readonly StoredDay[]): Triple[] {
  const days = among ?? allSeries(graph).flatMap(({ id }) => [...storedDaysOf(graph, id).values()]);
  return days.flatMap((day) => {
    const series = seriesOf(graph, day.series);
    return series ? triplesIfComputable(storedGraph(graph), series, day) : [];
  });
}
