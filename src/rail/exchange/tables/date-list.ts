import { searchKey } from '../../../base/wording';
import { Refusal } from '../../graph/draft';
import { type Days, daysBetween, everyDay, isWithin, MAX_CALENDAR_DAYS } from '../../series/calendar';
import { dateFrom } from '../../time/written-date';
import { type DateOrder, readDate } from './cells';

const DATE = new RegExp(
  `(${[
    /\d{4}[./-]\d\d?[./-]\d\d?(?:[t ]00:00(?::00)?)?/,
    /\d\d?\.\s?\d\d?\.(?:\s?\d{4}|\d\d(?!\.?\d))?/,
    /\d\d?[/-]\d\d?[/-](?:\d{4}|\d\d)/,
    /\d\d?(?:\.|st|nd|rd|th|er)?[ -]?\p{L}{3,}\.?,?[ -](?:\d{4}|\d\d(?![./-]?\d))/u,
    /\p{L}{3,}\.? \d\d?(?:st|nd|rd|th)?,? \d{4}/u,
    /\d{8}|\d{5}/,
  ]
    .map(({ source }) => source)
    .join('|')})`,
  'u',
);
const BETWEEN = /^(?:[\s,;|+&]|\b(?:and|und|et|e)\b)*$/;
const THROUGH = /^\s*(?:[-–—]|\.\.+|to|until|bis|au|al)\s*$/;
const NO_YEAR = /^(\d\d?)\.\s?(\d\d?)\.$/;

/** The dates that are written in a cell, each as it stands. */
export const writtenDates = (text: string): string[] =>
  searchKey(text)
    .split(DATE)
    .filter((_, at) => at % 2 === 1);

/** `24.12.` is the one such day of the period. */
function dateIn(text: string, order: DateOrder, period: Days | undefined): string {
  const [, day, month] = NO_YEAR.exec(text) ?? [];
  if (!day) return readDate(text, order);
  const years = new Set((period ? everyDay(period) : []).map((date) => date.slice(0, 4)));
  const [date, rival] = [...years]
    .flatMap((year) => dateFrom({ year, month, day }) ?? [])
    .filter((each) => period && isWithin(each, period));
  if (!date || rival) throw new Refusal(`“${text}” needs its year.`);
  return date;
}

/** Dates and ranges of dates, such as `24.12.2026, 28.12.2026 - 31.12.2026`. */
export function readDateList(text: string, order: DateOrder, period?: Days): string[] {
  const unreadable = () => new Refusal(`“${text}” is not a list of dates. Write it like 2026-12-24, 2026-12-31.`);
  const parts = searchKey(text.normalize('NFKC')).split(DATE);
  if (!BETWEEN.test(parts[0] ?? '') || !BETWEEN.test(parts.at(-1) ?? '')) throw unreadable();
  const dates: string[] = [];
  for (let at = 1; at < parts.length; at += 2) {
    const [before = '', written = ''] = parts.slice(at - 1);
    const last = dateIn(written, order, period);
    const first = THROUGH.test(before) ? (dates.pop() ?? last) : last;
    if (!THROUGH.test(before) && !BETWEEN.test(before)) throw unreadable();
    if (last < first || daysBetween(first, last) >= MAX_CALENDAR_DAYS) throw unreadable();
    dates.push(...everyDay({ first, last }));
  }
  return dates;
}
