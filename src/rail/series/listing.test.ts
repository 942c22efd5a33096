import { describe, expect, it } from 'vitest';
import { setNumbers } from '../journey/run-edits';
import { listRuns } from '../journey/search';
import { at } from '../run.fixture';
import { HOUR, MINUTE } from '../time/stamp';
import { withDay } from './calendar';
import { dayId } from './day';
import { intervalTexts, readInterval } from './interval';
import { daysBetweenMoments, departureDatesAt, runToShow } from './listing';
import { daily, seriesBench } from './series.fixture';

const WEEK = withDay(daily('2026-05-04', '2026-05-08'), '2026-05-06', false);
const nights = () => seriesBench('Avik 22:00\nBerge 00:30 00:40\nCorve 03:00', WEEK).repeat();

describe('the list of runs', () => {
  it('has a series once, and none of its days', () => {
    const days = nights();
    const { series, runs } = listRuns(days.look('2026-05-07').graph, { text: '', date: '' });
    expect(series.map(({ id }) => id)).toEqual([days.series]);
    expect(runs).toEqual([]);
  });

  it('has the run of a date, without computing it', () => {
    const { runs } = listRuns(nights().bench.graph, { text: 'corve', date: '2026-05-07' });
    expect(runs).toMatchObject([{ title: '700 Avik – Corve', departure: at('2026-05-07T22:00+02:00') }]);
  });

  it('finds a day by a number that only it has', () => {
    const days = nights();
    days.edit('2026-05-07', 'day', (draft, run) => setNumbers(draft, run, ['999']));
    const { series, runs } = listRuns(days.bench.graph, { text: '999', date: '' });
    expect(series).toEqual([]);
    expect(runs).toMatchObject([{ date: '2026-05-07' }]);
  });
});

describe('a series that runs overnight', () => {
  it('is under way in the small hours of the next day', () => {
    const { ms } = at('2026-05-06T02:00+02:00');
    expect(daysBetweenMoments(nights().bench.graph, ms, ms + 12 * HOUR).map(({ date }) => date)).toEqual([
      '2026-05-05',
    ]);
  });

  it('leaves a later stop on the next dates', () => {
    const { bench } = nights();
    expect([...departureDatesAt(bench.graph, bench.place('Berge').place)]).toEqual([
      '2026-05-06',
      '2026-05-08',
      '2026-05-09',
    ]);
  });
});

it('an address that names a dropped day shows the next one', () => {
  const { bench, series } = nights();
  const named = (date) => dayId({ series, date, later: 0 });
  expect(runToShow(bench.graph, named('2026-05-06'), '2026-01-01')).toBe(named('2026-05-07'));
});

describe('an interval', () => {
  it.each([
    ['30', '22:00', 33],
    ['1h', '0130', 20],
    ['45', '7', 2],
  ])('of %s until %s from 06:00 has %i runs', (every, until, count) => {
    expect(readInterval({ every, until }, 6 * HOUR).value.count).toBe(count);
  });

  it('reads back as it is shown', () => {
    const interval = { every: 90 * MINUTE, count: 15 };
    expect(readInterval(intervalTexts(interval, 6 * HOUR), 6 * HOUR).value).toEqual(interval);
  });
});
