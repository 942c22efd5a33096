import { capital, counted, firstFew, searchKey } from '../../base/wording';
import { datatypeOf, lexicalOf, literal, type Term, tagged } from '../../rdf/term';
import { rdf, xsd } from '../../rdf/vocabulary';
import { settled } from '../exchange/local-time';
import { type ImportOptions, Question } from '../exchange/source';
import { readDate } from '../exchange/tables/cells';
import { dateIn, readTime, stampIn } from '../exchange/tables/time-cells';
import { Refusal } from '../graph/draft';
import type { Choice } from '../states/kinds';
import { stampLiteral } from '../time/stamp';
import type { LinkRange, NumberRange, Range, TextRange } from './extension';
import { labelKey } from './labels';
import { plainDecimal, readDecimal } from './numbers';

export type LiteralRange = Exclude<Range, LinkRange>;

/** The typed text is not what the field takes. The message says what that is: "a whole number". */
class Unfit extends Error {}

export const FLAG_CHOICES: readonly Choice[] = [
  { value: literal('true', xsd('boolean')), label: 'yes' },
  { value: literal('false', xsd('boolean')), label: 'no' },
];

/** A literal as an operator reads and types it. */
export function literalText(term: Term): string {
  const text = lexicalOf(term);
  const name = datatypeOf(term).replace(xsd(), '');
  if (name === 'boolean') return { true: 'yes', 1: 'yes', false: 'no', 0: 'no' }[text] ?? text;
  if (name === 'time') return text.replace(/^(\d\d:\d\d):00$/, '$1');
  if (name.startsWith('dateTime')) {
    return text
      .replace(/T(\d\d:\d\d)(:00(?!\.))?/, ' $1')
      .replace(/Z$/, '+00:00')
      .replace(/(?<=\d)([+-]\d\d:\d\d)$/, ' $1');
  }
  if (/^(double|float)$/.test(name) && Number.isFinite(Number(text || Number.NaN))) return String(Number(text));
  return /^(decimal|int|long|short|byte|unsigned\w+|\w*[iI]nteger)$/.test(name) ? (plainDecimal(text) ?? text) : text;
}

/** By the very label, else by the only one that differs in no more than case and accents. */
export function choiceNamed(choices: readonly Choice[], text: string): Choice | undefined {
  const alike = choices.filter(({ label }) => labelKey(label) === labelKey(text));
  return alike.find(({ label }) => label === text) ?? (alike.length === 1 ? alike[0] : undefined);
}

/** "one of A, B, C", with only the start of a long list. */
export function oneOfText(choices: readonly { readonly label: string }[]): string {
  const labels = choices.map(({ label }) => label);
  return `one of ${firstFew(labels, 6)}`;
}

function matches(pattern: string, text: string): boolean {
  try {
    return new RegExp(`^(?:${pattern})$`, 'u').test(text);
  } catch {
    // XML Schema has patterns that JavaScript cannot read. They are left to the check of the data.
    return true;
  }
}

function readText({ datatype, pattern, minLength = 0, maxLength = Infinity }: TextRange, text: string): Term {
  const { length } = [...text];
  if (length < minLength) throw new Unfit(`at least ${counted(minLength, 'character')}`);
  if (length > maxLength) throw new Unfit(`at most ${counted(maxLength, 'character')}`);
  if (pattern && !matches(pattern, text))
    throw new Unfit(datatype === xsd('gYear') ? 'a year' : `text of the form ${pattern}`);
  return datatype === rdf('langString') ? tagged(text, 'en') : literal(text, datatype);
}

function readNumber(range: NumberRange, text: string, label: string, { decimal }: ImportOptions): Term {
  const { datatype, whole, min = -Infinity, max = Infinity, above = -Infinity, below = Infinity } = range;
  const hasExponent = /#(double|float)$/.test(datatype) && /^[+-]?\d+([.,]\d+)?e[+-]?\d+$/i.test(text);
  const digits = hasExponent ? text.replace(',', '.') : readDecimal(text, label, decimal);
  const noun = whole ? 'a whole number' : 'a number';
  const value = Number(digits);
  if (digits === undefined || !Number.isFinite(value) || (whole && digits.includes('.'))) throw new Unfit(noun);
  // A spreadsheet shows a long whole number as 3.18067E+11, and saves no more digits than that.
  if (!hasExponent && /e/i.test(text) && Math.abs(value) >= 1e11) throw new Unfit(`${noun} with all its digits`);
  if (value < min) throw new Unfit(`${noun} of ${min} or more`);
  if (value > max) throw new Unfit(`${noun} of ${max} or less`);
  if (value <= above) throw new Unfit(`${noun} above ${above}`);
  if (value >= below) throw new Unfit(`${noun} below ${below}`);
  return literal(digits, datatype);
}

function readFlag(text: string): Term {
  const word = searchKey(text);
  const isYes = /^(y|yes|true|1|x|j|ja|wahr|oui|vrai|si|vero)$/.test(word);
  if (!isYes && !/^(n|no|false|0|nein|falsch|non|faux|falso)$/.test(word)) throw new Unfit('yes or no');
  return literal(String(isYes), xsd('boolean'));
}

function readClock(text: string): Term {
  const [, hour, minute, second = '00'] = /^([01]?\d|2[0-3])[:.h]([0-5]\d)(?::([0-5]\d))?$/.exec(text) ?? [];
  if (!hour) throw new Unfit('a time like 21:40');
  return literal(`${hour.padStart(2, '0')}:${minute}:${second}`, xsd('time'));
}

/** A time with no offset stays so where the datatype allows it, and is otherwise in the options' zone. */
function readMoment(datatype: Term, typed: string, label: string, options: ImportOptions): Term {
  const text = typed.replace(/\s+(?=[+-]\d\d:\d\d$)/, '');
  const stamp = stampIn(text);
  if (stamp) return literal(lexicalOf(stampLiteral(stamp)), datatype);
  const date = dateIn(text);
  if (!date) throw new Refusal();
  const needsOffset = datatype === xsd('dateTimeStamp');
  if (needsOffset && !options.zone)
    throw new Question('zone', `The ${label} ${text} has no time zone. Which is it in?`);
  const setting = { date: readDate(date, options.dateOrder), zone: needsOffset ? options.zone : undefined };
  const time = settled(readTime(text, setting, options.dateOrder), options, `The ${label} ${text}`);
  const written = lexicalOf(stampLiteral(time));
  return literal(needsOffset ? written : written.replace(/Z$/, ''), datatype);
}

/** Runs a reader of dates, with the field's own words where it refuses. */
function expecting(wanted: string, read: () => Term): Term {
  try {
    return read();
  } catch (failure) {
    throw failure instanceof Refusal ? new Unfit(wanted) : failure;
  }
}

function read(range: LiteralRange, text: string, label: string, options: ImportOptions): Term {
  switch (range.type) {
    case 'text':
      return readText(range, text);
    case 'number':
      return readNumber(range, text, label, options);
    case 'flag':
      return readFlag(text);
    case 'date':
      return expecting('a date like 2026-05-04', () => literal(readDate(text, options.dateOrder), xsd('date')));
    case 'clock':
      return readClock(text);
    case 'moment':
      return expecting('a date and time like 2026-05-04 21:40', () => readMoment(range.datatype, text, label, options));
    case 'choice': {
      const choice = choiceNamed(range.choices, text) ?? choiceNamed(range.choices, text.replace(',', '.'));
      if (!choice) throw new Unfit(oneOfText(range.choices));
      return choice.value;
    }
    case 'kept':
      throw new Refusal(`${capital(label)} cannot be typed here.`);
  }
}

export const unfit = (label: string, wanted: string, text: string): Refusal =>
  new Refusal(`${capital(label)} takes ${wanted}, not “${text}”.`);

/** The literal that typed text means. Throws a `Refusal`, or a `Question` where the options leave two readings. */
export function readLiteral(range: LiteralRange, text: string, label: string, options: ImportOptions): Term {
  try {
    return read(range, text.trim(), label, options);
  } catch (failure) {
    throw failure instanceof Unfit ? unfit(label, failure.message, text.trim()) : failure;
  }
}
