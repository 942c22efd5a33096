import { useId, useLayoutEffect } from 'react';
import { create } from 'zustand';
import type { SeriesDay } from '../../rail/series/day';
import { allSeries, computableDayOf, dayAdder } from '../../rail/series/derived';
import { daysBetweenMoments, runToShow, seriesAt } from '../../rail/series/listing';
import type { Graph } from '../../rdf/graph';
import type { Term } from '../../rdf/term';
import type { Route } from '../store/route';
import { today } from './today';

/** Which days of the series a part of the screen needs as runs. */
export interface DaysWanted {
  /** Those under way between these two moments. */
  readonly span?: readonly [from: number, until: number] | undefined;
  /** Of those, only the ones that touch this place. */
  readonly place?: Term | undefined;
  /** These, whenever they run. */
  readonly runs?: readonly (Term | undefined)[];
}

/** Each is a `DaysWanted` as JSON, so that equal ones count once. */
type Wishes = Readonly<Record<string, string>>;

export const useWishes = create<Wishes>(() => ({}));

/** While the component is shown, these days are in the graph that `useData` gives. */
export function useDaysShown(wanted: DaysWanted | undefined): void {
  const id = useId();
  const text = wanted && JSON.stringify(wanted);
  useLayoutEffect(() => {
    if (!text) return;
    useWishes.setState({ [id]: text });
    return () => useWishes.setState(({ [id]: _, ...others }) => others, true);
  }, [id, text]);
}

/** What the address says of the open run: its IRI, or nothing for whichever comes first. Undefined where none is open. */
export const openRunIn = ({ view, params }: Route): string | undefined =>
  view === 'journeys' && !params.list ? (params.run ?? '') : undefined;

function daysFor(stored: Graph, { span, place, runs = [] }: DaysWanted): SeriesDay[] {
  const named = runs.flatMap((run) => computableDayOf(stored, run ?? undefined) ?? []);
  const among = place === undefined ? allSeries(stored) : seriesAt(stored, place);
  return span ? [...named, ...daysBetweenMoments(stored, ...span, among)] : named;
}

const withComputed = dayAdder();
let last: { readonly stored: Graph; readonly open: string | undefined; readonly wishes: Wishes; readonly graph: Graph };

/** One graph serves the whole screen, since the cached views follow one graph at a time. */
export function withShownDays(stored: Graph, open: string | undefined, wishes: Wishes): Graph {
  if (allSeries(stored).length === 0) return stored;
  if (last?.stored === stored && last.open === open && last.wishes === wishes) return last.graph;
  const run = open === undefined ? undefined : runToShow(stored, open, today());
  const wanted = [...new Set(Object.values(wishes))].map((text): DaysWanted => JSON.parse(text));
  const days = [{ runs: [run] }, ...wanted].flatMap((each) => daysFor(stored, each));
  last = { stored, open, wishes, graph: withComputed(stored, days) };
  return last.graph;
}
