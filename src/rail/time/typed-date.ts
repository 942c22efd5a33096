import { ok, type Result, refuse } from '../../base/result';
import { addDays, isDate } from './stamp';
import { bareDate, type DateParts, dateFrom, namedMonthParts, yearFirstParts } from './written-date';

export interface DateSetting {
  readonly today: string;
  /** The date that `+1` counts from, and that gives a missing month or year. Without it, today. */
  readonly near?: string | undefined;
  /** A date with no year is the first such from this day on. */
  readonly earliest?: string | undefined;
}

const NAMED_DAYS = new Map([
  ['yesterday', -1],
  ['today', 0],
  ['tomorrow', 1],
]);
const RELATIVE = /^([a-z]*)\s*(?:([+\-−])\s*(\d{1,4})\s*([dw])?)?$/;
const SEPARATED = /^(\d\d?)(?:[./\-, ]+(\d\d?)(?:[./\-, ]+(\d{4}|\d\d))?)?[./]?$/;
const RUN_TOGETHER = /^(\d\d)(\d\d)(\d{4}|\d\d)?$/;
/** One word and its numbers, so that nothing else in the text goes unread. */
const WITH_MONTH = /^(?:\d+(?:st|nd|rd|th|er)?[./\- ]*)?\p{L}+(?:[./\-, ]*\d+(?:st|nd|rd|th)?)*\.?$/u;

/** A date with no year is at most this many days back, since most dates that are typed lie ahead. */
const DAYS_BACK = 92;

/** `tomorrow`, `+1`, `-2w` and `today+3`. */
function relativeDate(text: string, today: string, near: string): string | undefined {
  const [, word, sign, count, unit] = RELATIVE.exec(text) ?? [];
  const named = NAMED_DAYS.get(word ?? '');
  if (word ? named === undefined : !sign) return undefined;

  const start = named === undefined ? near : addDays(today, named);
  const days = Number(count ?? 0) * (unit === 'w' ? 7 : 1);
  return addDays(start, sign === '+' ? days : -days);
}

function dayFirstParts(text: string): DateParts | undefined {
  const match = SEPARATED.exec(text) ?? RUN_TOGETHER.exec(text);
  if (match) return { day: match[1], month: match[2], year: match[3] };
  return WITH_MONTH.test(text) ? namedMonthParts(text) : undefined;
}

/** Takes what the parts leave out from the date `near`. */
function completed({ year, month, day }: DateParts, near: string, earliest: string): string | undefined {
  const nearYear = Number(near.slice(0, 4));
  const inYear = (number: number) => dateFrom({ year: String(number), month: month ?? near.slice(5, 7), day });
  if (month === undefined) return inYear(nearYear);
  if (year === undefined) {
    const firstYear = Number(earliest.slice(0, 4));
    return [firstYear, firstYear + 1].map(inYear).find((date) => date && date >= earliest);
  }
  if (year.length !== 2) return inYear(Number(year));

  const inThisCentury = 2000 + Number(year);
  return inYear(inThisCentury > nearYear + 50 ? inThisCentury - 100 : inThisCentury);
}

/** `2027-03-09`, `9.3.27`, `090327`, `9 mar`, `9/3`, `9`, `today` and `+1`, as `YYYY-MM-DD`. The day comes before the month. */
export function parseDate(typed: string, { today, near = today, earliest }: DateSetting): Result<string> {
  const text = bareDate(typed.trim());
  const parts = dayFirstParts(text);
  const date =
    relativeDate(typed.trim().toLowerCase(), today, near) ??
    dateFrom(yearFirstParts(text) ?? {}) ??
    (parts && completed(parts, near, earliest || addDays(near, -DAYS_BACK)));
  if (date && isDate(date)) return ok(date);

  const fitsMonthFirst = parts && Number(parts.month) > 12 && Number(parts.day) <= 12;
  return refuse(
    fitsMonthFirst
      ? `“${typed.trim()}” is not a date. Type the day before the month.`
      : `“${typed.trim()}” is not a date. Type it like 9 Mar 2027, 9.3.27 or +1.`,
  );
}

/** Just outside these, a year is more likely a time of day: "9 mar 1750", "9 mar 1930" or "9 mar 2130". */
const RUN_YEARS = { first: 1960, last: 2099 };
const FIRST_RAILWAY_YEAR = 1800;

/**
 * The date of a run or a series. An earlier year of the railways is taken where it is typed first, and any year where
 * the field has it already.
 */
export function parseRunDate(typed: string, setting: DateSetting): Result<string> {
  const read = parseDate(typed, setting);
  if (!read.ok) return read;
  const year = read.value.slice(0, 4);
  if (setting.near?.startsWith(year)) return read;

  if (Number(year) < FIRST_RAILWAY_YEAR || Number(year) > RUN_YEARS.last)
    return refuse(`A train cannot run in the year ${year}. Type the date without a time, like 9 Mar 2027.`);
  if (Number(year) < RUN_YEARS.first && !yearFirstParts(typed.trim()))
    return refuse(`Type the date without a time. If you mean the year ${year}, type ${read.value}.`);
  return read;
}
