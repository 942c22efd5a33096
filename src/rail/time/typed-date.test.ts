import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dateText, longDate, shortDate } from './format';
import { addDays, isDate } from './stamp';
import { parseDate, parseRunDate } from './typed-date';
import { momentFieldText, parseMoment, parseTimeOfDay } from './typed-moment';

const setting = { today: '2026-12-24', near: '2027-02-10' };
const dates = fc.integer({ min: 0, max: 25_000 }).map((days) => addDays('2000-01-01', days));

describe('a typed date', () => {
  it.each([
    ['9 mar', '2027-03-09'],
    ['9mar27', '2027-03-09'],
    ['9. März', '2027-03-09'],
    ['March 9th, 2027', '2027-03-09'],
    ['9/3', '2027-03-09'],
    ['3/9', '2027-09-03'],
    ['9.3.', '2027-03-09'],
    ['0903', '2027-03-09'],
    ['20 dec', '2026-12-20'],
    ['1.1.98', '1998-01-01'],
    ['9', '2027-02-09'],
    ['Today', '2026-12-24'],
    ['tomorrow', '2026-12-25'],
    ['today + 8', '2027-01-01'],
    ['+1', '2027-02-11'],
    ['-2w', '2027-01-27'],
  ])('reads %s as %s', (text, date) => expect(parseDate(text, setting).value).toBe(date));

  it.each([
    '',
    'soon',
    'mar',
    'mar 2027',
    '30 feb',
    '29.2.27',
    '9.3.202',
    '9 mar 7',
    '9 mar or apr',
    '2027-13-01',
    '+',
  ])('refuses “%s”', (text) => expect(parseDate(text, setting).ok).toBe(false));

  it('takes the end of a period to be after its start', () => {
    const setting = { today: '2026-12-24', near: '2027-12-10', earliest: '2027-03-02' };
    expect(parseDate('5 mar', setting).value).toBe('2027-03-05');
    expect(parseDate('1 mar', setting).value).toBe('2028-03-01');
  });

  it('does not turn a month-first date round', () => {
    expect(parseDate('3/25/2027', setting).reason).toContain('the day before the month');
  });

  it('is read back from every way of writing it', () => {
    const property = fc.property(dates, (date) => {
      const [year, month, day] = date.split('-');
      const texts = [
        date,
        shortDate(date),
        longDate(date),
        dateText(date),
        `${Number(day)}.${Number(month)}.${year.slice(2)}`,
        `${day}/${month}/${year}`,
        `${day}${month}${year}`,
        `${year}${month}${day}`,
      ];
      for (const text of texts) expect(parseDate(text, setting).value, text).toBe(date);
      expect(parseDate(`${day}/${month}`, { ...setting, near: addDays(date, -200) }).value).toBe(date);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('is a day of the calendar or is refused, whatever the text', () => {
    const texts = fc.string({ unit: fc.constantFrom(...'0123456789./-+ :', 'mar', 'today'), maxLength: 12 });
    const property = fc.property(texts, (text) => {
      const results = [parseDate(text, setting), parseMoment(text, setting)];
      return results.every((result) => !result.ok || isDate(result.value.slice(0, 10)));
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});

describe('a typed date and time', () => {
  const old = '2027-02-10T08:15:00';

  it.each([
    ['9 mar 1750', '2027-03-09T17:50:00'],
    ['9 Mar 2027, 17.50', '2027-03-09T17:50:00'],
    ['9.3.27 7', '2027-03-09T07:00:00'],
    ['2027-03-09T00:00', '2027-03-09T00:00:00'],
    ['2027-03-09 17:50:30 +01:00', '2027-03-09T17:50:30+01:00'],
    ['tomorrow 8:00', '2026-12-25T08:00:00'],
    ['+1 0600', '2027-02-11T06:00:00'],
    ['1750', '2027-02-10T17:50:00'],
    ['01:25 +1', '2027-02-11T01:25:00'],
    ['9 mar', '2027-03-09T08:15:00'],
    ['9 mar 27', '2027-03-09T08:15:00'],
    ['09.03.27', '2027-03-09T08:15:00'],
  ])('reads %s as %s', (text, value) => expect(parseMoment(text, { ...setting, old }).value).toBe(value));

  it('does not guess between a year and a time', () => {
    expect(parseMoment('9 mar 2030', { ...setting, old }).reason).toContain('a year or in a time');
  });

  it('needs a time where there was none', () => {
    expect(parseMoment('9 mar', setting).reason).toContain('has no time');
  });

  it.each([
    ['+01:00', '+02:00'],
    ['-05:00', '-05:00'],
  ])('takes the offset %s into the summer as %s in Berlin', (before, after) => {
    const read = parseMoment('1 jul', { ...setting, old: old + before, zone: 'Europe/Berlin' });
    expect(read.value).toBe(`2027-07-01T08:15:00${after}`);
  });

  it('is read back from the text of its field', () => {
    const seconds = fc.oneof(fc.nat(86_399), fc.constant(0));
    const endings = fc.constantFrom('', 'Z', '+01:00', '-03:30', '.25', '.5Z');
    const property = fc.property(dates, seconds, endings, (date, second, ending) => {
      const clock = new Date(second * 1000).toISOString().slice(11, 19) + ending;
      expect(parseTimeOfDay(momentFieldText(clock)).value).toBe(clock);
      expect(parseMoment(momentFieldText(`${date}T${clock}`), setting).value).toBe(`${date}T${clock}`);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe('the date of a run', () => {
  const today = '2026-12-24';

  it.each(['9 mar 1750', '9.3.2130', '1750-03-09'])('is not in the year of %s', (typed) => {
    expect(parseRunDate(typed, { today }).reason).toMatch(/^A train cannot run in the year \d{4}\./);
  });

  it('says how to type an old year that could be a time', () => {
    expect(parseRunDate('9 mar 1930', { today }).reason).toBe(
      'Type the date without a time. If you mean the year 1930, type 1930-03-09.',
    );
  });

  it.each([
    ['9 mar 2027', undefined, '2027-03-09'],
    ['1930-03-09', undefined, '1930-03-09'],
    ['10 Mar 1930', '1930-03-09', '1930-03-10'],
  ])('is read from %s', (typed, near, date) => expect(parseRunDate(typed, { today, near }).value).toBe(date));

  it('bars no other date', () => expect(parseDate('9 mar 1750', { today }).value).toBe('1750-03-09'));
});
