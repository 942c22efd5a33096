import { isDeepEqual } from '../../../base/deep-equal';
import { counted } from '../../../base/wording';
import type { Term } from '../../../rdf/term';
import { NO_TRAIN } from '../../fleet/planned-train';
import type { Draft } from '../../graph/draft';
import { calendarOf, type Days, datesOf, datesText, isWithin } from '../../series/calendar';
import { changeDays } from '../../series/change-days';
import { storedDays } from '../../series/day';
import { changeFollower } from '../../series/follow-change';
import { type Merged, mergeChange } from '../../series/merge';
import type { Clocks, Pattern } from '../../series/pattern';
import { type Period, readSeries, type Series, type Timing } from '../../series/series';
import { setTiming } from '../../series/timing-edits';
import type { Wanted } from './known-series';

const planned = ({ Planned }: Clocks): Clocks => (Planned === undefined ? {} : { Planned });

/** The pattern with the file's timetable. What no file says of it stays, such as its services and its train. */
function withTimetable(old: Pattern, wanted: Pattern): Merged {
  const calls = old.calls.map(({ place, pass, platform, offset, arrival, departure }) => ({
    place,
    pass,
    platform,
    offset,
    depth: Number(pass),
    arrival: planned(arrival),
    departure: planned(departure),
    stop: {},
    sections: [],
    services: [],
  }));
  const before = { ...wanted, calls, run: {}, journey: {}, schedule: {}, trainSet: undefined, train: NO_TRAIN };
  return mergeChange(old, { before, after: wanted }, true);
}

/** The stretches of days that have one pattern. */
export function periodsOf(patterns: Wanted['patterns']): (Period & Days)[] {
  const periods: (Period & Days)[] = [];
  for (const [date, pattern] of patterns) {
    const open = periods.at(-1);
    if (open?.pattern === pattern) periods[periods.length - 1] = { ...open, last: date };
    else periods.push({ from: date, first: date, last: date, pattern });
  }
  return periods;
}

export interface Update {
  /** The dates whose timetable is new. */
  readonly changed: ReadonlySet<string>;
  /** What happened, in sentences. There are none where the series was as the file has it. */
  readonly notes: readonly string[];
}

/** How far a file's word on a series goes. */
export interface Reach {
  /** The days that it speaks of. */
  readonly span: Days;
  /** It holds the series itself, with all that is planned, and not a mere timetable. */
  readonly isWhole?: boolean;
  /** The runs that it gives with a date, which stay as they are. */
  readonly datedRuns?: ReadonlySet<Term>;
}

/** Within the span, the series gets the file's days. */
export function updateTiming(draft: Draft, series: Series, wanted: Wanted, reach: Reach): string[] {
  const old = new Set(datesOf(series.calendar));
  const dropsDays = reach.isWhole || [...wanted.patterns.keys()].some((date) => old.has(date));
  const dated = [...storedDays(draft, series.id).values()].filter(({ run }) => reach.datedRuns?.has(run));
  const isGiven = (date: string) => wanted.patterns.has(date) || dated.some((day) => day.date === date);
  const kept = [...old].filter((date) => !dropsDays || !isWithin(date, reach.span) || isGiven(date));
  const added = [...wanted.patterns.keys()].filter((date) => !old.has(date));
  const hasNewInterval = !isDeepEqual(series.interval, wanted.interval);
  if (added.length === 0 && kept.length === old.size && !hasNewInterval) return [];

  const timing: Timing = { ...series, interval: wanted.interval, calendar: calendarOf([...kept, ...added]) };
  const earlierNotes = draft.notes.splice(0);
  setTiming(draft, series.id, timing);
  const ofStoredDays = draft.notes.splice(0, Infinity, ...earlierNotes);
  const left = new Set(datesOf(readSeries(draft, series.id).calendar));
  const dropped = [...old].filter((date) => !left.has(date));
  return [
    ...(added.length > 0 ? [`It now also runs on ${datesText(added)}.`] : []),
    ...(dropped.length > 0 ? [`It no longer runs on ${datesText(dropped)}.`] : []),
    ...(hasNewInterval ? [`It now has ${counted(wanted.interval?.count ?? 1, 'run')} a day.`] : []),
    ...ofStoredDays,
  ];
}

/** Gives a series of the project the days and the timetable that a file has for it. */
export function updateSeries(draft: Draft, series: Series, wanted: Wanted, reach: Reach): Update {
  const old = new Set(datesOf(series.calendar));
  const notes = updateTiming(draft, series, wanted, reach);
  const follow = changeFollower(draft.graph, series.clockChange);
  const outcomes = periodsOf(wanted.patterns).map((period) =>
    changeDays(draft, series.id, period, {
      pattern: (pattern) =>
        reach.isWhole ? { pattern: period.pattern, isPartial: false } : withTimetable(pattern, period.pattern),
      day: (own, day, before, after) =>
        reach.datedRuns?.has(day.run) ? { pattern: own, isPartial: false } : follow(own, day, { before, after }),
    }),
  );
  const datesWith = (fate: 'changed' | 'reported' | 'overriding' | 'revised') =>
    outcomes.flatMap((outcome) => [...outcome[fate]]).sort();
  const sentences = [
    [
      datesWith('changed').filter((date) => old.has(date)),
      (days: string) => (reach.isWhole ? `Its plan changes on ${days}.` : `Its timetable changes on ${days}.`),
    ],
    [datesWith('reported'), (days: string) => `Left as reported on: ${days}.`],
    [datesWith('overriding'), (days: string) => `Left with a value or a route of their own: ${days}.`],
    [datesWith('revised'), (days: string) => `Issued before, and now with a new draft: ${days}.`],
  ] as const;
  for (const [dates, sentence] of sentences) if (dates.length > 0) notes.push(sentence(datesText(dates)));
  return { changed: new Set([...datesWith('changed'), ...datesWith('overriding')]), notes };
}
