import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDateList } from './date-list';
import { readWeekdays, spellingOf } from './weekdays';

/** As digits from Monday, 1. */
const read = (text, column = [text], heading = '') =>
  readWeekdays(text, spellingOf(column, heading))
    .map((weekday) => weekday || 7)
    .sort()
    .join('');

test.each([
  ['12345', 'Mo-Fr|Mon – Fri|Mo. bis Fr.|1-5|1234500|12345..|1111100|MTWTF--|lun-ven|du lundi au vendredi|①-⑤'],
  ['12345', 'dal lunedì al venerdì|weekdays|täglich außer Sa, So|Monday to Friday|XXXXX--|12345.0'],
  ['67', 'Sa,So|Sa+So|Sat & Sun|SaSo|6,7|67|0000067|sam, dim|sab e dom|weekends|Sonnabend und Sonntag'],
  ['135', 'Mo We Fr|Mo/Mi/Fr|MoMiFr|1-3-5--|1.3.5..|135|montags, mittwochs, freitags|MonWedFri'],
  ['1234567', 'daily|täglich|tgl.|tous les jours|giornaliero|1-7|Mo-So|1111111'],
  ['1567', 'Fr-Mo|5-1'],
  ['123457', 'daily except Sat|sauf samedi|Mo-Fr, So|12345-7'],
  ['345', '34500'],
])('%s is read from each of its spellings', (digits, spellings) => {
  for (const text of spellings.split('|')) expect(`${text}: ${read(text)}`).toBe(`${text}: ${digits}`);
});

test.each([
  'werktags',
  'Mo-',
  'Mo-Fr, Feiertage',
  '8',
  '0',
  '11111',
  '531',
  'S',
  '2026-05-01',
  '46146',
  'daily except',
])('“%s” is refused', (text) => expect(() => read(text)).toThrow(/does not say on which weekdays/));

test('“Di” goes by the other cells of its column', () => {
  expect(read('Di', ['Mo-Fr', 'Mi', 'Di'])).toBe('2');
  expect(read('Di', ['Lu-Ve', 'Di'])).toBe('7');
});

test('“Do” goes by its heading, and is refused where nothing tells', () => {
  expect(read('Do', ['Do'], 'Verkehrstage')).toBe('4');
  expect(() => read('Do')).toThrow(/another language/);
});

test('bits that a spreadsheet took for a number get their zeros back', () => {
  expect(read('1', ['1111100', '1'])).toBe('7');
});

const NAMES = [
  'Monday Tuesday Wednesday Thursday Friday Saturday Sunday',
  'Montag Dienstag Mittwoch Donnerstag Freitag Samstag Sonntag',
  'lundi mardi mercredi jeudi vendredi samedi dimanche',
  'lunedì martedì mercoledì giovedì venerdì sabato domenica',
  '1 2 3 4 5 6 7',
];

test('any weekdays read back, in any language and length, as a list or as ranges', () => {
  const spelling = fc.record({
    days: fc.subarray([0, 1, 2, 3, 4, 5, 6], { minLength: 1 }),
    names: fc.constantFrom(...NAMES),
    length: fc.constantFrom(2, 3, 20),
    separator: fc.constantFrom(',', ', ', ' ', '/', ' + '),
    dash: fc.constantFrom(undefined, '-', ' – '),
  });
  const property = fc.property(spelling, ({ days, names, length, separator, dash }) => {
    const words = names.split(' ').map((name) => name.slice(0, length));
    const items = days.flatMap((day) => {
      if (dash && days.includes(day - 1)) return [];
      const end = [...days, 7].find((other) => other >= day && !days.includes(other + 1));
      return dash && end > day ? words[day] + dash + words[end] : words[day];
    });
    expect(read(items.join(separator), words)).toBe(days.map((day) => day + 1).join(''));
  });
  fc.assert(property, { seed: 14, numRuns: 2000 });
});

test.each([
  '2026-12-24, 2026-12-30..2026-12-31',
  '24.12.2026 30.12.2026-31.12.2026',
  '24.12., 30.12. bis 31.12.',
  '24.12.26; 30.12.26; 31.12.26',
  '24 Dec 2026, 30 Dec 2026 and December 31, 2026',
])('“%s” is a list of three dates', (text) => {
  const dates = readDateList(text, undefined, { first: '2026-06-01', last: '2027-05-31' });
  expect(dates).toEqual(['2026-12-24', '2026-12-30', '2026-12-31']);
});

test.each(['24.-26.12.2026', '24, 25 Dec 2026', '2026-12-31..2026-12-24', 'Sundays', '2026-12-24 -'])(
  '“%s” is no list of dates',
  (text) => expect(() => readDateList(text, undefined)).toThrow(/is not a list of dates/),
);

test('“1” is Monday in a column that has kept its leading zeros', () => {
  expect(read('1', ['0000011', '1', 'Mo-Fr'])).toBe('1');
});

test('“1” is refused in a column with both bits and other spellings', () => {
  expect(() => read('1', ['1111100', '1', '1-5'])).toThrow(/may be Monday, or Sunday/);
});

test('“SO” is refused where it may be the British “Saturdays only”', () => {
  expect(() => read('SO', ['SX', 'SO', 'MO', 'Weekdays'], 'days')).toThrow(/Saturdays only/);
});

test.each([
  [['SO'], 'Verkehrstage'],
  [['MI', 'SO'], 'days'],
  [['SA', 'SO'], 'days'],
])('“SO” is Sunday among %s under “%s”', (column, heading) => expect(read('SO', column, heading)).toBe('7'));
