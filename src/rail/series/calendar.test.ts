import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays } from '../time/stamp';
import { calendarOf, clipped, datesOf, isWithin, runsOn } from './calendar';

const date = fc.nat(90).map((days) => addDays('2027-12-15', days));
const dates = fc.uniqueArray(date, { minLength: 1, maxLength: 80, size: 'max' });
const holds = (property) => fc.assert(property, { seed: 14, numRuns: 300 });

test('the calendar of some dates has exactly those', () =>
  holds(fc.property(dates, (some) => void expect(datesOf(calendarOf(some))).toEqual(some.toSorted()))));

test('a calendar runs on its dates, and on no other', () =>
  holds(fc.property(dates, date, (some, one) => runsOn(calendarOf(some), one) === some.includes(one))));

test('a clipped calendar has the dates that lie within those days', () =>
  holds(
    fc.property(dates, date, date, (some, first, last) => {
      const within = some.filter((each) => isWithin(each, { first, last })).sort();
      expect(datesOf(clipped(calendarOf(some), { first, last }))).toEqual(within);
    }),
  ));
