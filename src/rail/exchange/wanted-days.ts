import type { Days } from '../series/calendar';
import { isDate } from '../time/stamp';
import { type ImportOptions, Question } from './source';

/** The days that the option `days` names. One date is a range of that day. */
export function wantedDays({ days }: Pick<ImportOptions, 'days'>): Days | undefined {
  if (days === undefined) return undefined;
  const [first = '', last = first, ...more] = String(days)
    .split('..')
    .map((date) => date.trim());
  if (first === '' || last === '') throw new Question('days', 'A range of days needs its first and its last day.');
  if (!isDate(first) || !isDate(last) || more.length > 0)
    throw new Question('days', `“${days}” is not a range of days. Give one like 2026-03-10..2026-03-16.`);
  if (last < first) throw new Question('days', `The last day, ${last}, is before the first, ${first}.`);
  return { first, last };
}

/** The days that `date` or `days` chooses, if either does. */
export const chosenDays = (options: Pick<ImportOptions, 'date' | 'days'>): Days | undefined =>
  options.date ? { first: options.date, last: options.date } : wantedDays(options);
