import { searchKey } from '../../../base/wording';
import { Refusal } from '../../graph/draft';
import { DAY, dateAt } from '../../time/stamp';
import { bareDate, type DateParts, dateFrom, namedMonthParts, yearFirstParts } from '../../time/written-date';
import { type ImportOptions, Question } from '../source';

const THREE_NUMBERS = /^(\d{1,2})([./-])\s?(\d{1,2})[./-]\s?(\d{4}|\d\d)$/;
const EXCEL_EPOCH = Date.UTC(1899, 11, 30);

export type DateOrder = ImportOptions['dateOrder'];

/** The order that a column's dates show, if any of them could be read only one way. */
export function orderShownBy(texts: Iterable<string>): DateOrder {
  for (const text of texts) {
    const [, first, , second] = THREE_NUMBERS.exec(bareDate(text)) ?? [];
    if (Number(first) > 12 !== Number(second) > 12) return Number(first) > 12 ? 'day-first' : 'month-first';
  }
  return undefined;
}

function dateParts(text: string, order: DateOrder): DateParts | undefined {
  if (/^[2-7]\d{4}$/.test(text)) return yearFirstParts(dateAt(EXCEL_EPOCH + Number(text) * DAY));
  const [, first, separator, second, year] = THREE_NUMBERS.exec(text) ?? [];
  if (year) {
    // Nobody writes the month first with dots.
    const settled = order ?? (separator === '.' || Number(first) === Number(second) ? 'day-first' : undefined);
    if (!settled && Number(first) <= 12)
      throw new Question('dateOrder', `The date ${text} could be day-first or month-first. Which is it?`);
    return settled === 'month-first' ? { year, month: first, day: second } : { year, month: second, day: first };
  }
  return yearFirstParts(text) ?? namedMonthParts(text);
}

export function readDate(text: string, order: DateOrder): string {
  const date = dateFrom(dateParts(bareDate(text), order) ?? {});
  if (!date) throw new Refusal(`“${text}” is not a date.`);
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
