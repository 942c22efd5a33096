import fc from 'fast-check';
import { expect, it } from 'vitest';
import { lexicalOf } from '../../rdf/term';
import { at } from '../run.fixture';
import { clockText, durationText, markedClock } from './format';
import { parseStamp, stampLiteral } from './stamp';
import { parseClock, parseDuration, resolveClock } from './typed-time';
import { inZone, resolveWall, wallOf } from './zone';

const zone = 'Europe/Berlin';
const read = (text, setting = {}) => resolveClock(parseClock(text).value, { date: '2026-05-04', zone, ...setting });

it.each([
  ['2140', '21:40'],
  ['21.40', '21:40'],
  ['21h40', '21:40'],
  ['21:40:30', '21:40:30'],
  ['214030', '21:40:30'],
  ['705', '07:05'],
  ['7', '07:00'],
  ['25:10', '01:10 +1'],
  ['01:25 +2', '01:25 +2'],
  ['0125+1', '01:25 +1'],
  ['24:00', '00:00 +1'],
])('reads %s as %s', (text, shown) => expect(markedClock(read(text).times[0], zone, '2026-05-04')).toBe(shown));

it.each(['', 'noon', '12:60', '1:5', '9999', '12:00:61'])('refuses “%s”', (text) =>
  expect(parseClock(text).ok).toBe(false),
);

it('takes a time a little earlier as a slip, and one far earlier as the next day', () => {
  const after = at('2026-05-04T23:00+02:00');
  expect(['2230', '0500'].map((text) => markedClock(read(text, { after }).times[0], zone, '2026-05-04'))).toEqual([
    '22:30',
    '05:00 +1',
  ]);
});

it.each([
  ['2026-03-29', 'skipped', ['01:30', '03:30']],
  ['2026-10-25', 'repeated', ['02:30', '02:30']],
])('does not guess 02:30 on %s', (date, kind, clocks) => {
  const resolved = read('0230', { date });
  expect([resolved.kind, resolved.times.map((time) => clockText(time))]).toEqual([kind, clocks]);
  expect(resolved.times[1].ms - resolved.times[0].ms).toBe(3_600_000);
});

it('finds every moment again from its local time and from its stamp', () => {
  const zones = fc.constantFrom(zone, 'America/St_Johns', 'Australia/Lord_Howe', 'Asia/Kathmandu', 'UTC');
  const property = fc.property(zones, fc.integer({ min: 1.7e9, max: 1.9e9 }), (each, seconds) => {
    const time = inZone(seconds * 1000, each);
    expect(resolveWall(wallOf(time), each).times).toContainEqual(time);
    expect(parseStamp(lexicalOf(stampLiteral(time))).ms).toBe(time.ms);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it('reads back every duration that it writes', () => {
  fc.assert(
    fc.property(fc.integer({ min: -200_000, max: 200_000 }), (s) => parseDuration(durationText(s * 1000)) === s * 1000),
    { seed: 1 },
  );
  expect(['25', '1:30', '-2d', '0,5', 'x'].map(parseDuration)).toEqual([
    1_500_000,
    5_400_000,
    -172_800_000,
    30_000,
    undefined,
  ]);
});
