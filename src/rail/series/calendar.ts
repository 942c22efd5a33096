import { byIdentity } from '../../base/memo';
import { counted, firstFew, listed } from '../../base/wording';
import { dayText, longDate, WEEKDAYS } from '../time/format';
import { addDays, DAY } from '../time/stamp';

/** From one date to another, both included. */
export interface Days {
  readonly first: string;
  readonly last: string;
}

/** The days on which a series runs: some weekdays of a period, with exceptions. This is how GTFS has it too. */
export interface Calendar extends Days {
  /** Sorted, counting from Sunday, 0. */
  readonly weekdays: readonly number[];
  /** Sorted. They may lie outside the period. */
  readonly added: readonly string[];
  readonly removed: readonly string[];
}

export const ALL_DAYS: Days = { first: '0001-01-01', last: '9999-12-31' };

/** The longest period of a calendar: ten years. */
export const MAX_CALENDAR_DAYS = 3660;

/** From Monday, as timetables list them. */
export const WEEK = [1, 2, 3, 4, 5, 6, 0];

export const daysBetween = (from: string, to: string): number => Math.round((Date.parse(to) - Date.parse(from)) / DAY);
export const weekdayOf = (date: string): number => new Date(date).getUTCDay();
export const isWithin = (date: string, { first, last }: Days): boolean => first <= date && date <= last;

/** The days that lie in both. Where there are none, its last day is before its first. */
export function overlapOf(a: Days, b: Days): Days {
  const [, first = ''] = [a.first, b.first].sort();
  const [last = ''] = [a.last, b.last].sort();
  return { first, last };
}

export function everyDay({ first, last }: Days): string[] {
  const length = Math.min(daysBetween(first, last) + 1, MAX_CALENDAR_DAYS);
  return Array.from({ length }, (_, days) => addDays(first, days));
}

/** Whether the period and the weekdays give this date, whatever the exceptions. */
const isRegular = (calendar: Calendar, date: string): boolean =>
  isWithin(date, calendar) && calendar.weekdays.includes(weekdayOf(date));

export const runsOn = (calendar: Calendar, date: string): boolean =>
  calendar.added.includes(date) || (isRegular(calendar, date) && !calendar.removed.includes(date));

const MOST_REMEMBERED = 500;
/** Many series have the same calendar, and then get the very same list. */
const knownDates = new Map<string, readonly string[]>();

/** All its days, in order. */
export const datesOf = byIdentity((calendar: Calendar): readonly string[] => {
  const key = JSON.stringify(calendar);
  const known = knownDates.get(key);
  if (known) return known;
  const removed = new Set(calendar.removed);
  const regular = everyDay(calendar).filter((date) => isRegular(calendar, date) && !removed.has(date));
  const dates = [...new Set([...regular, ...calendar.added])].sort();
  if (knownDates.size >= MOST_REMEMBERED) knownDates.clear();
  knownDates.set(key, dates);
  return dates;
});

/** The calendar with this date added or dropped. It keeps no exception that says what the rule says. */
export function withDay(calendar: Calendar, date: string, runs: boolean): Calendar {
  const exceptions = (dates: readonly string[], holds: boolean) =>
    [...dates.filter((other) => other !== date), ...(holds ? [date] : [])].sort();
  const regular = isRegular(calendar, date);
  return {
    ...calendar,
    added: exceptions(calendar.added, runs && !regular),
    removed: exceptions(calendar.removed, !runs && regular),
  };
}

/** The calendar with another period or other weekdays. An exception that the new rule makes needless goes. */
export function withRule(calendar: Calendar, rule: Partial<Pick<Calendar, 'first' | 'last' | 'weekdays'>>): Calendar {
  const next = { ...calendar, ...rule };
  const wasInPeriodOnly = (date: string) => isWithin(date, calendar) && !isWithin(date, next);
  return {
    ...next,
    added: next.added.filter((date) => !isRegular(next, date) && !wasInPeriodOnly(date)),
    removed: next.removed.filter((date) => isRegular(next, date)),
  };
}

/** The calendar of exactly these dates, with the weekdays that need the fewest exceptions. There must be one date. */
export function calendarOf(dates: readonly string[]): Calendar {
  const running = new Set(dates);
  const sorted = [...running].sort();
  const period = { first: sorted[0] ?? '', last: sorted.at(-1) ?? '' };
  const all = everyDay(period);
  const weekdays = WEEK.toSorted().filter((weekday) => {
    const such = all.filter((date) => weekdayOf(date) === weekday);
    return 2 * such.filter((date) => running.has(date)).length > such.length;
  });
  const rule = { ...period, weekdays, added: [], removed: [] };
  return {
    ...rule,
    added: sorted.filter((date) => !isRegular(rule, date)),
    removed: all.filter((date) => isRegular(rule, date) && !running.has(date)),
  };
}

/** The part of a calendar that lies within these days. It may have no date left. */
export function clipped(calendar: Calendar, days: Days): Calendar {
  const { first, last } = overlapOf(calendar, days);
  const added = calendar.added.filter((date) => isWithin(date, days));
  if (first > last) return { first: added[0] ?? first, last: added.at(-1) ?? first, weekdays: [], added, removed: [] };
  return { ...calendar, first, last, added, removed: calendar.removed.filter((date) => isWithin(date, days)) };
}

/** "Daily", "Mon–Fri", "Mon, Wed, Fri". */
export function weekdaysText(weekdays: readonly number[]): string {
  if (weekdays.length === WEEK.length) return 'Daily';
  if (weekdays.length === 0) return 'On single days';
  const places = WEEK.flatMap((weekday, place) => (weekdays.includes(weekday) ? [place] : []));
  const names = places.map((place) => WEEKDAYS[WEEK[place] ?? 0] ?? '');
  const isUnbroken = (places.at(-1) ?? 0) - (places[0] ?? 0) === places.length - 1;
  return isUnbroken && names.length > 2 ? `${names[0]}–${names.at(-1)}` : names.join(', ');
}

/** "1 March to 30 June 2027". */
export function periodText({ first, last }: Days): string {
  if (first === last) return longDate(first);
  return `${first.slice(0, 4) === last.slice(0, 4) ? dayText(first) : longDate(first)} to ${longDate(last)}`;
}

const MOST_NAMED = 4;

/** Dates for a sentence: "8 March and 10 March", or "155 days (Mon, Wed, Fri, 1 January to 31 December 2027)". */
export function datesText(given: Iterable<string>): string {
  const dates = [...new Set(given)].sort();
  if (dates.length <= MOST_NAMED) return listed(dates.map(dayText));
  const calendar = calendarOf(dates);
  const isMostlyRegular = 2 * calendar.added.length < dates.length;
  const which = isMostlyRegular
    ? `${weekdaysText(calendar.weekdays).replace('Daily', 'daily')}, ${periodText(calendar)}`
    : firstFew(dates.map(dayText), MOST_NAMED);
  const hasExceptions = isMostlyRegular && calendar.added.length + calendar.removed.length > 0;
  return `${counted(dates.length, 'day')} (${which}${hasExceptions ? ', with exceptions' : ''})`;
}
