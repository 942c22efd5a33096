import { expect, it } from 'vitest';
import { workbench } from '../run.fixture';
import { DAY } from '../time/stamp';
import { parseDuration } from '../time/typed-time';
import { shiftNeedsChoice } from './clock-shift';
import { shiftRun } from './reshape';

const EVENING = 'Avik 20:00\nBerge 21:30';
const NIGHT = 'Avik 20:00\nBerge 05:00';

function shifted(text, date, by, keep = undefined) {
  const bench = workbench();
  const run = bench.run(text, date);
  bench.do((draft) => shiftRun(draft, run, parseDuration(by), keep));
  return [bench.view(run).date, ...bench.lines(run)].join(', ');
}

it.each([
  ['2026-03-28', '1d', '2026-03-29, Avik 20:00, Berge 21:30'],
  ['2026-03-28', '24h', '2026-03-29, Avik 20:00, Berge 21:30'],
  ['2026-03-28', '1d2h', '2026-03-29, Avik 22:00, Berge 23:30'],
  ['2026-03-28', '1 week', '2026-04-04, Avik 20:00, Berge 21:30'],
  ['2026-10-25', '-1 day', '2026-10-24, Avik 20:00, Berge 21:30'],
  ['2026-10-25', '-1d2h', '2026-10-24, Avik 18:00, Berge 19:30'],
])('shifts a run of %s by %s on the clock', (date, by, result) => expect(shifted(EVENING, date, by)).toBe(result));

it('counts less than a day as time that passes', () => {
  expect(shifted(EVENING, '2026-03-28', '12h')).toBe('2026-03-29, Avik 09:00, Berge 10:30');
});

it.each([
  ['clock times', '05:00'],
  ['running times', '06:00'],
])('keeps the %s of a run that it moves onto the night of the change', (keep, arrival) => {
  expect(shifted(NIGHT, '2026-03-27', '1d', keep)).toBe(`2026-03-28, Avik 20:00, Berge ${arrival} +1`);
});

it.each([
  [NIGHT, true],
  [EVENING, false],
])('needs a choice only where the clocks change under the run', (text, needed) => {
  const bench = workbench();
  expect(shiftNeedsChoice(bench.view(bench.run(text, '2026-03-27')).timetable.points, DAY)).toBe(needed);
});
