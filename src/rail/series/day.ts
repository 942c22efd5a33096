import type { Term } from '../../rdf/term';
import { one, type Reader, textOf } from '../graph/reader';
import { isDate } from '../time/stamp';
import { rg } from '../vocabulary';

/** One run of a series. Most series have one a day. */
export interface SeriesDay {
  readonly series: Term;
  /** Its day in the calendar. */
  readonly date: string;
  /** How long after the first run of that day it leaves, in milliseconds. */
  readonly later: number;
}

/** `2027-03-08`, or `2027-03-08_1800` for the run half an hour after the first. */
export const dayKey = ({ date, later }: Omit<SeriesDay, 'series'>): string =>
  later === 0 ? date : `${date}_${later / 1000}`;

/** The IRI of the run where it is computed. Those of its parts start with it. */
export const dayId = (day: SeriesDay): Term => `${day.series}-${dayKey(day)}`;

/** The day that the IRI of a computed run, or of a part of one, was made from. Any other IRI may happen to fit. */
export function dayInIri(iri: Term): SeriesDay | undefined {
  const [, series, date = '', seconds = 0] = /^(.+)-(\d{4}-\d\d-\d\d)(?:_(\d+))?(?:-|$)/.exec(iri) ?? [];
  return series && isDate(date) ? { series, date, later: Number(seconds) * 1000 } : undefined;
}

/** The day of a series that a run is. A run in a plain group of copies is none. */
export function dayOfRun(g: Reader, run: Term): SeriesDay | undefined {
  const [series, date] = [one(g, run, rg('series')), textOf(g, run, rg('seriesDate'))];
  if (series === undefined || !date || !isDate(date) || !g.outgoing(series).has(rg('hasPattern'))) return undefined;
  return { series, date, later: (Number(textOf(g, run, rg('seriesOffset'))) || 0) * 1000 };
}

export const hasSeriesDate = (g: Reader, run: Term): boolean => g.outgoing(run).has(rg('seriesDate'));

export const seriesMembers = (g: Reader, series: Term | undefined): readonly Term[] =>
  series === undefined ? [] : g.subjects(rg('series'), series);

export interface StoredDay extends SeriesDay {
  readonly run: Term;
}

/** The runs of a series that the graph holds, by their `dayKey`. */
export function storedDays(g: Reader, series: Term): Map<string, StoredDay> {
  const days = seriesMembers(g, series).flatMap((run) => {
    const day = dayOfRun(g, run);
    return day ? [{ ...day, run }] : [];
  });
  return new Map(days.map((day) => [dayKey(day), day]));
}
