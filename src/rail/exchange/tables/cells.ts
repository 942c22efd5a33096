import { searchKey } from '../../../base/wording';
import { Refusal } from '../../graph/draft';
import { DAY, dateAt, isDate } from '../../time/stamp';
import { type ImportOptions, Question } from '../source';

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
const THREE_NUMBERS = /^(\d{1,2})([./-])\s?(\d{1,2})[./-]\s?(\d{4}|\d\d)$/;
const EXCEL_EPOCH = Date.UTC(1899, 11, 30);

/** Without a weekday before it, or midnight after it. */
const bareDate = (text: string) =>
  searchKey(text)
    .replace(/[t ]\s*(0?0:00(:00(\.0+)?)?|12:00(:00)? am)z?$/, '')
    .replace(/^\p{L}+\.?,?\s+(?=\d+[./-]\s?\d|\d+\S*\s+\p{L}|\p{L})/u, '');

export type DateOrder = ImportOptions['dateOrder'];

/** The order that a column's dates show, if any of them could be read only one way. */
export function orderShownBy(texts: Iterable<string>): DateOrder {
  for (const text of texts) {
    const [, first, , second] = THREE_NUMBERS.exec(bareDate(text)) ?? [];
    if (Number(first) > 12 !== Number(second) > 12) return Number(first) > 12 ? 'day-first' : 'month-first';
  }
  return undefined;
}

function dateParts(text: string, order: DateOrder): (string | number | undefined)[] {
  const iso = /^(\d{4})[./-]\s?(\d\d?)[./-]\s?(\d\d?)$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (iso) return iso.slice(1);
  if (/^[2-7]\d{4}$/.test(text)) return dateAt(EXCEL_EPOCH + Number(text) * DAY).split('-');
  const [, first, separator, second, year] = THREE_NUMBERS.exec(text) ?? [];
  if (year) {
    // Nobody writes the month first with dots.
    const settled = order ?? (separator === '.' || Number(first) === Number(second) ? 'day-first' : undefined);
    if (!settled && Number(first) <= 12)
      throw new Question('dateOrder', `The date ${text} could be day-first or month-first. Which is it?`);
    return settled === 'month-first' ? [year, first, second] : [year, second, first];
  }
  const [day, yearOfNamed, more] = text.match(/\d+/g) ?? [];
  const word = /\p{L}{3,}/u.exec(text)?.[0] ?? '';
  return more ? [] : [yearOfNamed, MONTHS.findIndex((month) => month.test(word)) + 1, day];
}

export function readDate(text: string, order: DateOrder): string {
  const [year = '', month, day] = dateParts(bareDate(text), order).map(String);
  const date = `${year.length === 2 ? `20${year}` : year}-${month?.padStart(2, '0')}-${day?.padStart(2, '0')}`;
  if (!isDate(date)) throw new Refusal(`“${text}” is not a date.`);
  return date;
}

const GROUPED = /^-?[1-9]\d{0,2}([.,])\d{3}$/;

/** The mark that a column's numbers show to be the decimal one. */
export function decimalShownBy(texts: Iterable<string>): ImportOptions['decimal'] {
  for (const text of texts) {
    const mark = GROUPED.test(text) ? undefined : /([.,])\d+$/.exec(text)?.[1];
    if (mark) return mark === '.' ? 'point' : 'comma';
  }
  return undefined;
}

/** A number with either decimal mark, and perhaps its unit. `1,250` is asked about if both readings are within `limit`. */
export function readNumber(
  text: string,
  what: string,
  limit: number,
  decimal: ImportOptions['decimal'],
): number | undefined {
  if (text === '') return undefined;
  const bare = text
    .normalize('NFKC')
    .replace(/\s|['’]|(km\/?h|km|°)$/gi, '')
    .replace('−', '-');
  const mark = GROUPED.exec(bare)?.[1];
  const couldGroup = mark !== undefined && Math.abs(Number(bare.replace(mark, ''))) <= limit;
  if (couldGroup && !decimal)
    throw new Question(
      'decimal',
      `The ${what} ${text} could have a decimal mark or a thousands mark. Is the decimal mark a point or a comma?`,
    );
  const groups = couldGroup && (mark === '.') !== (decimal === 'point');
  const number = Number(groups ? bare.replace(mark, '') : bare.replace(/[.,](?=\d{3}[.,])/g, '').replace(',', '.'));
  if (!/\d/.test(bare) || !(Math.abs(number) <= limit)) throw new Refusal(`“${text}” is not a ${what}.`);
  return number;
}

export function readYesNo(text: string): boolean | undefined {
  const word = searchKey(text);
  if (word === '') return undefined;
  if (/^(y|yes|true|1|x|stop|j|ja|wahr|halt|o|oui|vrai|arret|s|si|vero|fermata)$/.test(word)) return true;
  if (/^(n|no|false|0|pass|nein|falsch|durchfahrt|non|faux|passage|falso|transito)$/.test(word)) return false;
  throw new Refusal(`“${text}” does not say whether the train stops. Write yes or no.`);
}
