import { searchKey } from '../../../base/wording';
import { Refusal } from '../../graph/draft';
import { WEEK } from '../../series/calendar';

// The ways in which people write the weekdays on which a train runs. Here a day is its place in the week, from Monday, 0.

type Places = readonly number[];

const NAMES = {
  en: 'mondays tuesdays wednesdays thursdays fridays saturdays sundays',
  de: 'montags dienstags mittwochs donnerstags freitags samstags sonntags',
  fr: 'lundis mardis mercredis jeudis vendredis samedis dimanches',
  it: 'lunedi martedi mercoledi giovedi venerdi sabato domenica',
};
type Language = keyof typeof NAMES;
const LANGUAGES = Object.keys(NAMES) as Language[];

const HEADINGS: Partial<Record<Language, RegExp>> = {
  de: /tag/,
  fr: /jour|circulation|regime/,
  it: /giorn|periodicita/,
};
const INITIALS = ['mtwtfss', 'mdmdfss', 'lmmjvsd', 'lmmgvsd'];

/** Each is replaced by digits, which every language has. */
const PHRASES: readonly (readonly [RegExp, string])[] = [
  [/\b(daily|every ?day|all days|tae?glich|tagl|tgl|jeden tag|tous les jours|tlj|quotidien(ne)?)\b\.?/g, '1-7'],
  [/\b(giornalier[oa]|quotidian[oa]|tutti i giorni|ogni giorno)\b/g, '1-7'],
  [/\b(weekdays?|wochentags|en semaine)\b/g, '1-5'],
  [/\b(week-?ends?|wochenende|fine settimana)\b/g, '6-7'],
  [/\bsonnabends?\b/g, '6'],
  [/\bweds\b/g, '3'],
];
const EXCEPT = /\b(?:except|not|ausser|nicht|ohne|sauf|eccetto|tranne|esclus[oaie])\b/;
const THROUGH = /\s*(?:-|\.\.+|\b(?:to|through|thru|bis|au|a|alla|al)\b)\s*/g;
const FILLERS = /\b(?:and|und|et|e|only|nur|seulement|solo|on|am|le|les|il|la|from|von|du|dal|da)\b/g;

const EVERY_DAY: Places = WEEK.map((_, place) => place);

/** What the other cells of a column, and its heading, tell about a cell. */
export interface WeekdaySpelling {
  /** "Di" is Tuesday in German and Sunday in French. */
  readonly languages: readonly Language[];
  /** It has cells like 1111100, so a shorter one has lost its leading zeros. */
  readonly hasBits: boolean;
  /** "1" is Monday as a day's number, and Sunday as what a spreadsheet leaves of 0000001. */
  readonly one: 'Monday' | 'Sunday' | 'unclear';
  /** "SO" is Sunday in German, and "Saturdays only" in British timetables. */
  readonly isGerman: boolean;
}

const plain = (text: string) =>
  searchKey(text.normalize('NFKC'))
    .replaceAll('ß', 'ss')
    .replace(/[‐-―−]/g, '-')
    .replace(/^(\d+)\.0$/, '$1')
    .trim();

/** Seven signs, one for each day: `1111100`, `12345..`, `1-3-5--`, `MTWTF--`, `xxxxx--`. */
function byPosition(text: string, hasBits: boolean): Places | undefined {
  const isShortened = /^\d+$/.test(text) && (/^[01]+$/.test(text) ? hasBits : text.includes('0'));
  const signs = [...(isShortened ? text.padStart(WEEK.length, '0') : text)];
  if (signs.length !== WEEK.length) return undefined;
  const places = EVERY_DAY.filter((place) => !/[-0._n·]/.test(signs[place] ?? ''));
  const spellings = ['1234567', '1111111', 'xxxxxxx', 'yyyyyyy', 'jjjjjjj', ...INITIALS];
  return spellings.some((spelling) => places.every((place) => signs[place] === spelling[place])) ? places : undefined;
}

/** A name or its beginning, rising digits, or short names with nothing between them. */
function daysIn(word: string, language: Language): Places | undefined {
  if (/^1?2?3?4?5?6?7?$/.test(word) && word !== '') return [...word].map((digit) => Number(digit) - 1);
  const placeOf = (start: string) => NAMES[language].split(' ').findIndex((name) => name.startsWith(start));
  const readings = [word.length, 2, 3].map((size) => word.match(new RegExp(`.{1,${size || 1}}`, 'g')) ?? []);
  return readings
    .filter((names) => names.length > 0 && names.every((name) => name.length > 1))
    .map((names) => names.map(placeOf))
    .find((places) => !places.includes(-1));
}

/** A day, or a range, which may go over the weekend. */
function itemIn(item: string, language: Language): Places | undefined {
  const ends = item.split('-').map((word) => daysIn(word, language));
  if (ends.length === 1) return ends[0];
  const [from, to, ...more] = ends.map((days) => (days?.length === 1 ? days[0] : undefined));
  if (from === undefined || to === undefined || more.length > 0) return undefined;
  const length = ((to - from + WEEK.length) % WEEK.length) + 1;
  return Array.from({ length }, (_, step) => (from + step) % WEEK.length);
}

function listIn(text: string, language: Language): Places | undefined {
  const items = text
    .replace(FILLERS, ' ')
    .replace(/(?<=\p{L})\.(?!\.)/gu, ' ')
    .replace(THROUGH, '-')
    .split(/[\s,;/+&|()]+/)
    .filter(Boolean)
    .map((item) => itemIn(item, language));
  return items.every((item) => item !== undefined) ? items.flat() : undefined;
}

function readIn(text: string, language: Language): Places | undefined {
  const inDigits = PHRASES.reduce((rest, [phrase, digits]) => rest.replace(phrase, digits), text);
  const parts = inDigits.split(EXCEPT).map((part) => listIn(part, language));
  const [running, excepted = []] = parts;
  if (!running || parts.length > 2 || parts.includes(undefined)) return undefined;
  if (parts.length === 2 && excepted.length === 0) return undefined;
  const base = running.length === 0 && excepted.length > 0 ? EVERY_DAY : running;
  return EVERY_DAY.filter((place) => base.includes(place) && !excepted.includes(place));
}

const isBits = (cell: string) => /^(?=.*1.*1)[01]{7}$/.test(cell);

function meaningOfOne(cells: readonly string[]): WeekdaySpelling['one'] {
  const keepsZeros = cells.some((cell) => /^0\d{6}$/.test(cell));
  if (keepsZeros || !cells.some(isBits)) return 'Monday';
  return cells.every((cell) => /^[01]+$/.test(cell)) ? 'Sunday' : 'unclear';
}

/** Whether the heading or another cell shows that "SO" is a day's name. */
function isGerman(cells: readonly string[], heading: string): boolean {
  const shows = (cell: string) => /\bsa\b/.test(cell) || (!!readIn(cell, 'de') && !readIn(cell, 'en'));
  return !!HEADINGS.de?.test(searchKey(heading)) || cells.some((cell) => cell !== 'so' && shows(cell));
}

export function spellingOf(texts: Iterable<string>, heading = ''): WeekdaySpelling {
  const cells = [...new Set(texts)].map(plain);
  let languages = LANGUAGES;
  const narrow = (fits: (language: Language) => unknown) => {
    if (languages.some(fits)) languages = languages.filter(fits);
  };
  for (const cell of cells) narrow((language) => readIn(cell, language));
  narrow((language) => HEADINGS[language]?.test(searchKey(heading)));
  return { languages, hasBits: cells.some(isBits), one: meaningOfOne(cells), isGerman: isGerman(cells, heading) };
}

function readingsOf(text: string, { languages, hasBits, one }: WeekdaySpelling): Places[] {
  const positional = byPosition(plain(text), plain(text) === '1' ? one === 'Sunday' : hasBits);
  const readingsIn = (some: readonly Language[]) => some.map((language) => readIn(plain(text), language) ?? []);
  const choices = positional ? [[positional]] : [readingsIn(languages), readingsIn(LANGUAGES)];
  const found = choices.map((all) => all.filter((places) => places.length > 0)).find((all) => all.length > 0) ?? [];
  return [...new Map(found.map((places) => [places.join(), places])).values()];
}

export const looksLikeWeekdays = (text: string): boolean => readingsOf(text, spellingOf([])).length > 0;

/** Sorted, and counting from Sunday, 0, as a calendar has them. */
export function readWeekdays(text: string, spelling = spellingOf([])): number[] {
  if (plain(text) === '1' && spelling.one === 'unclear')
    throw new Refusal(`“${text}” may be Monday, or Sunday as 0000001 without its zeros. Write the day’s name.`);
  if (text.trim() === 'SO' && !spelling.isGerman)
    throw new Refusal('“SO” is Saturdays only in British timetables, and Sunday in German. Write the name in full.');
  const [places, rival] = readingsOf(text, spelling);
  if (!places)
    throw new Refusal(`“${text}” does not say on which weekdays it runs. Write it like Mo-Fr, 1-5 or daily.`);
  if (rival) throw new Refusal(`“${text}” means other weekdays in another language. Write the names in full.`);
  return places.map((place) => (place + 1) % WEEK.length).sort();
}
