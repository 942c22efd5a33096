import type { XmlElement } from '../../rdf/xml';
import type { Feed } from './gtfs/feed';
import type { Layout, Sheet } from './tables/layout';

/** Timetables and lists that are not RDF, read but not yet understood. */
export type Source =
  | { readonly kind: 'sheets'; readonly sheets: readonly Sheet[] }
  | { readonly kind: 'gtfs'; readonly feed: Feed; readonly notes: readonly string[] }
  | { readonly kind: 'taf'; readonly messages: readonly XmlElement[] };

export interface ImportOptions {
  /** `YYYY-MM-DD`: the day to take from a feed or a path's calendar, and the day of rows that have none. */
  readonly date?: string | undefined;
  /** `FIRST..LAST`: only the runs that leave on those days, and the period of a table that gives weekdays alone. */
  readonly days?: string | undefined;
  readonly trips?: readonly string[] | undefined;
  readonly routes?: readonly string[] | undefined;
  /** For places that have no time zone. */
  readonly zone?: string | undefined;
  readonly dateOrder?: 'day-first' | 'month-first' | undefined;
  /** Which of the two moments a time means that a clock change repeats or skips. A series can keep its running times. */
  readonly clockChange?: 'earlier' | 'later' | 'running-times' | undefined;
  readonly decimal?: 'point' | 'comma' | undefined;
  /** In place of the guess, by the sheet's title. */
  readonly layouts?: Readonly<Record<string, Layout>> | undefined;
}

/** What a file leaves open, and the option that settles it. */
export class Question extends Error {
  constructor(
    readonly option: keyof ImportOptions,
    text: string,
  ) {
    super(text);
  }
}
