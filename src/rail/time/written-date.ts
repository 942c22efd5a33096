import { searchKey } from '../../base/wording';
import { isDate } from './stamp';

// The ways in which people write a date, for both a table's cells and a field.

/** The beginnings of each month's name in English, German, French and Italian. */
const MONTHS = [
  'jan|gen',
  'fe[bv]',
  'mar|mrz',
  'a[pv]r',
  'ma[iyg]',
  'jun|juin|giu',
  'jul|juil|lug',
  'a[uo][gu]|ago',
  'se[pt]',
  'o[ckt]t',
  'nov',
  'd[ei][cz]',
].map((start) => new RegExp(`^(${start})`));

export interface DateParts {
  readonly year?: string | undefined;
  readonly month?: string | undefined;
  readonly day?: string | undefined;
}

/** In lower case, without a weekday before it or midnight after it. */
export const bareDate = (text: string): string =>
  searchKey(text)
    .replace(/[t ]\s*(0?0:00(:00(\.0+)?)?|12:00(:00)? am)z?$/, '')
    .replace(/^\p{L}+\.?,?\s+(?=\d+[./-]\s?\d|\d+\S*\s+\p{L}|\p{L})/u, '');

/** `2027-03-09`, `2027/3/9` and `20270309`. */
export function yearFirstParts(text: string): DateParts | undefined {
  const match = /^(\d{4})[./-]\s?(\d\d?)[./-]\s?(\d\d?)$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  return match ? { year: match[1], month: match[2], day: match[3] } : undefined;
}

/** `9 mar 2027`, `march 9th, 27` and `9. marz`. */
export function namedMonthParts(text: string): DateParts | undefined {
  const [day, year, more] = text.match(/\d+/g) ?? [];
  const word = /\p{L}{3,}/u.exec(text)?.[0] ?? '';
  const month = MONTHS.findIndex((name) => name.test(word)) + 1;
  return more || month === 0 ? undefined : { year, month: String(month), day };
}

/** As `YYYY-MM-DD`, if the calendar has that day. A year of two digits is in this century. */
export function dateFrom({ year = '', month = '', day = '' }: DateParts): string | undefined {
  const date = `${year.length === 2 ? `20${year}` : year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return isDate(date) ? date : undefined;
}
