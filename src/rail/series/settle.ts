import type { Change, Graph } from '../../rdf/graph';
import { isLiteral, type Term, type Triple } from '../../rdf/term';
import { t } from '../vocabulary';
import { dayId, dayInIri, dayKey, type SeriesDay } from './day';
import { allSeries, seriesOf, storedDaysOf } from './derived';
import { needlessTriples, triplesOfDays } from './expand';
import { isDayOf } from './series';

/** The computed days that the graph names, or names a part of, without holding their plan. */
function daysNamed(graph: Graph): SeriesDay[] {
  const days = new Map<Term, SeriesDay>();
  const look = (node: Term) => {
    const day = isLiteral(node) ? undefined : dayInIri(node);
    if (day) days.set(dayId(day), day);
  };
  for (const [subject, links] of graph.nodes()) {
    look(subject);
    for (const objects of links.values()) objects.forEach(look);
  }
  return [...days].flatMap(([id, day]) => {
    const series = seriesOf(graph, day.series);
    const run = series && (storedDaysOf(graph, series.id).get(dayKey(day))?.run ?? id);
    const hasPlan = graph.objects(graph.object(id, t('hasPlannedJourney')) ?? '', t('hasJourneySchedule')).length > 0;
    return series && run === id && isDayOf(series, day) && !hasPlan ? [day] : [];
  });
}

/** The triples of the days that `graph` stores and `before` did not, where their series computes just those. */
export function needlessNews(graph: Graph, before: Graph): Triple[] {
  const arrived = allSeries(graph)
    .flatMap(({ id }) => [...storedDaysOf(graph, id).values()])
    .filter(({ run }) => before.outgoing(run).size === 0);
  return needlessTriples(graph, arrived);
}

/**
 * For data that has come in as triples, making `graph` of `before`. A day that it speaks of is stored, so that no link
 * leads nowhere, and a day that it brings just as its series computes it is not.
 */
export function settleDays(graph: Graph, before: Graph): Change {
  if (allSeries(graph).length === 0) return { add: [], remove: [] };
  return { add: triplesOfDays(graph, daysNamed(graph)), remove: needlessNews(graph, before) };
}
