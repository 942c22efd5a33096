// The days of a series that nobody has touched are not stored. Whoever wants to look at some gets a graph with those
// added, in which they are runs like any other. An edit that is worked out from that graph stores the days it touches.
import { byIdentity } from '../../base/memo';
import type { Change, Graph } from '../../rdf/graph';
import { type Term, type Triple, tripleKey } from '../../rdf/term';
import { type ComputedDay, computedDay } from './compute';
import { dayId, dayInIri, dayKey, type SeriesDay, type StoredDay, storedDays } from './day';
import { isDayOf, type Series, storedSeries } from './series';

interface Derivation {
  readonly stored: Graph;
  readonly days: ReadonlyMap<Term, ComputedDay>;
}

const derivations = new WeakMap<Graph, Derivation>();

/** The graph without its computed days. */
export const storedGraph = (graph: Graph): Graph => derivations.get(graph)?.stored ?? graph;

export const allSeries = (graph: Graph): readonly Series[] => storedSeries(storedGraph(graph));

const byId = byIdentity((all: readonly Series[]) => new Map(all.map((series) => [series.id, series])));

/** Undefined for a plain group of copies, and for anything else. */
export const seriesOf = (graph: Graph, id: Term | undefined): Series | undefined =>
  byId(allSeries(graph)).get(id ?? '');

const storedDaysIn = byIdentity((_: Graph) => new Map<Term, Map<string, StoredDay>>());

/** The days of a series that are stored, by their `dayKey`. */
export function storedDaysOf(graph: Graph, series: Term): ReadonlyMap<string, StoredDay> {
  const stored = storedGraph(graph);
  const known = storedDaysIn(stored);
  const days = known.get(series) ?? storedDays(stored, series);
  known.set(series, days);
  return days;
}

/** The run that is that day, whether stored or computed. */
export const runOfDay = (graph: Graph, day: SeriesDay): Term =>
  storedDaysOf(graph, day.series).get(dayKey(day))?.run ?? dayId(day);

export const isStoredDay = (graph: Graph, day: SeriesDay): boolean => storedDaysOf(graph, day.series).has(dayKey(day));

/** The computed day, if any, that has a node of this name. It need not be in the graph. */
export function computableDayOf(graph: Graph, node: Term | undefined): SeriesDay | undefined {
  const day = node === undefined ? undefined : dayInIri(node);
  const series = day && seriesOf(graph, day.series);
  return series && isDayOf(series, day) && !isStoredDay(graph, day) ? day : undefined;
}

/** The computed day in this graph that the node is, or is a part of. */
export function computedDayWith(graph: Graph, node: Term): ComputedDay | undefined {
  const derivation = derivations.get(graph);
  const day = derivation && derivation.stored.outgoing(node).size === 0 ? dayInIri(node) : undefined;
  return day && derivation?.days.get(dayId(day));
}

function computeAll(stored: Graph, days: readonly SeriesDay[]): Map<Term, ComputedDay> {
  const computed = days.flatMap((day) => {
    const series = seriesOf(stored, day.series);
    return series && isDayOf(series, day) && !isStoredDay(stored, day) ? [computedDay(stored, series, day)] : [];
  });
  return new Map(computed.map((day) => [day.id, day]));
}

const triplesOnlyIn = (days: Derivation['days'], others: Derivation['days']) =>
  [...days.values()].flatMap((day) => (others.get(day.id) === day ? [] : day.extended));

/** The graph of `next`, given that of `last`, at the cost of what differs between them. */
function follow(graph: Graph, last: Derivation, next: Derivation): Graph {
  const edit = last.stored.changeTo(next.stored);
  const gone = triplesOnlyIn(last.days, next.days).filter((triple) => !next.stored.has(...triple));
  return graph.apply({
    remove: [...edit.remove, ...gone],
    add: [...edit.add, ...triplesOnlyIn(next.days, last.days)],
  });
}

/** Adds computed days to one version of a graph after another. Asked the same twice, it gives the same graph. */
export function dayAdder(): (stored: Graph, days: readonly SeriesDay[]) => Graph {
  let last: (Derivation & { readonly graph: Graph; readonly asked: readonly SeriesDay[] }) | undefined;
  return (stored, asked) => {
    if (last?.stored === stored && last.asked === asked) return last.graph;
    const next = { stored, days: computeAll(stored, asked) };
    if (next.days.size === 0) return stored;
    const isNear = last && stored.size < 2 * last.stored.size && last.stored.size < 2 * stored.size;
    const graph =
      last && isNear
        ? follow(last.graph, last, next)
        : stored.apply({ remove: [], add: triplesOnlyIn(next.days, new Map()) });
    derivations.set(graph, next);
    last = { ...next, graph, asked };
    return graph;
  };
}

/** The graph with these days of its series added, where they are not stored. */
export const withDays = (graph: Graph, days: readonly SeriesDay[]): Graph => dayAdder()(storedGraph(graph), days);

/** The computed days in this graph that an edit touches. */
export function daysTouchedBy(graph: Graph, change: Change): ComputedDay[] {
  if (!derivations.has(graph)) return [];
  const nodes = new Set([...change.add, ...change.remove].flatMap(([subject, , object]) => [subject, object]));
  return [...new Set([...nodes].flatMap((node) => computedDayWith(graph, node) ?? []))];
}

/** An edit that was worked out from a graph with computed days, as an edit to the data. */
export function storedChange(graph: Graph, change: Change): Change {
  const touched = daysTouchedBy(graph, change);
  if (touched.length === 0) return change;
  const removed = new Set(change.remove.map(tripleKey));
  const kept = touched.flatMap(({ triples }) => triples.filter((triple) => !removed.has(tripleKey(triple))));
  const isStored = (triple: Triple) => storedGraph(graph).has(...triple);
  return { remove: change.remove.filter(isStored), add: [...kept, ...change.add] };
}
