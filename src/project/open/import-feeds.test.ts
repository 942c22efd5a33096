import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { checkJourneys } from '../../rail/check';
import { allRuns } from '../../rail/journey/run';
import { runView } from '../../rail/journey/view';
import { allPlaces } from '../../rail/places/place';
import { clockText } from '../../rail/time/format';
import { withDatedRuns } from '../export/dated-runs';
import { exportProject } from '../export/export-project';
import { file, importedRuns, zipOf } from './imports.fixture';
import { openFiles } from './open-files';

const FEED = {
  'feed/agency.txt': '\ufeffagency_name,agency_timezone\r\nExample Rail,Europe/Paris\r\n',
  'feed/stops.txt':
    'stop_id,stop_name,parent_station,stop_timezone,platform_code\na,Aval,,,\na1,Aval voie 1,a,,1\nb,Bray,,,\nc,Cole,,Europe/London,\n',
  'feed/routes.txt': 'route_id,route_short_name\nr,Night\ns,Shuttle\n',
  'feed/trips.txt': 'route_id,service_id,trip_id,trip_short_name,trip_headsign\nr,week,n1,,707\ns,extra,s1,S,Bray\n',
  'feed/calendar.txt':
    'service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date\nweek,1,0,0,0,0,0,1,20260301,20260331\n',
  'feed/calendar_dates.txt': 'service_id,date,exception_type\nweek,20260309,2\nextra,20260329,1\n',
  'feed/frequencies.txt': 'trip_id,start_time,end_time,headway_secs\ns1,01:00:00,03:00:00,3600\n',
  'feed/stop_times.txt':
    'trip_id,arrival_time,departure_time,stop_id,stop_sequence\nn1,25:00:00,25:00:00,c,10\nn1,23:00:00,23:00:00,a1,1\nn1,,,b,2\ns1,8:00:00,8:00:00,a,1\ns1,8:20:00,8:20:00,b,2\n',
};
const feed = (changes) => file('feed.zip', zipOf({ ...FEED, ...changes }));

describe('a GTFS feed', () => {
  test('gives times in the agency’s zone, past 24:00, with parent stations and blanks filled in', async () => {
    expect(await importedRuns(feed(), { date: '2026-03-02' })).toEqual([
      '707 2026-03-02: Aval -23:00, Bray 00:00 +1-00:00 +1, Cole 00:00 +1-',
    ]);
  });

  test('counts from noon minus twelve hours on the day that the clocks change, once for each headway', async () => {
    expect(await importedRuns(feed(), { date: '2026-03-29', routes: ['shuttle'] })).toEqual([
      'S 2026-03-29: Aval -00:00, Bray 00:20-',
      'S 2026-03-29: Aval -01:00, Bray 01:20-',
    ]);
  });

  test.each([
    [{}, { days: '2026-05-01..2026-05-09' }, /covers 2026-03-01 to 2026-03-31/],
    [{}, { date: '2026-03-09' }, /Nothing runs on 2026-03-09/],
    [{}, { date: '2026-03-02', trips: ['S'] }, /No trip S runs/],
    [
      { 'feed/stops.txt': 'stop_id\na1\nb' },
      { date: '2026-03-02' },
      /stop_times\.txt, line 2, the stop “c” is not in stops\.txt/,
    ],
    [{ 'feed/trips.txt': 'trip_id\nn1' }, { date: '2026-03-02' }, /trips\.txt, line 1: There is no column service_id/],
  ])('says what is missing (%#)', (changes, options, reason) =>
    expect(importedRuns(feed(changes), options)).rejects.toThrow(reason),
  );

  test('reads whole numbers that were saved as 1.0', async () => {
    const resaved = { 'feed/calendar_dates.txt': 'service_id,date,exception_type\nweek,20260303.0,1.0\n' };
    expect(await importedRuns(feed(resaved), { date: '2026-03-03' })).toEqual([
      expect.stringMatching(/^707 2026-03-03/),
    ]);
  });

  test.each([
    ['service_id,date\nweek,20260302', /calendar_dates\.txt, line 1: There is no column exception_type/],
    ['service_id,date,exception_type\nweek,20260302,3', /calendar_dates\.txt, line 2: .*neither 1 nor 2/],
  ])('does not guess at a calendar exception (%#)', (text, reason) =>
    expect(importedRuns(feed({ 'feed/calendar_dates.txt': text }), { date: '2026-03-02' })).rejects.toThrow(reason),
  );

  test('says which of its files is not UTF-8', async () => {
    const stops = Buffer.from(FEED['feed/stops.txt'].replace('Bray', 'Liège'), 'latin1');
    const { notes } = await openFiles([feed({ 'feed/stops.txt': stops })], { date: '2026-03-02' });
    expect(notes).toContainEqual(expect.stringMatching(/^feed\.zip: stops\.txt: It is not UTF-8/));
  });

  test('that would unpack to too much is refused before it is unpacked', async () => {
    const bytes = Buffer.from(zipSync({ 'stops.txt': [new Uint8Array(9), { level: 0 }] }));
    bytes.writeUInt32LE(2 ** 31 - 1, bytes.indexOf('PK\x01\x02') + 24);
    await expect(importedRuns(file('big.zip', bytes))).rejects.toThrow(/limit is 500 MB/);
  });
});

const sample = (name) => file(name, readFileSync(`src/rail/exchange/taf/samples/${name}.xml`, 'utf8'));
const MESSAGES = ['forecast', 'composition', 'running-information', 'path-details'].map(sample);

describe('TAF messages', () => {
  test('a path gives a run on each day of its calendar, at the same local times', async () => {
    const calls = 'Aubach -22:30, (Birkel 23:15), Grenzau 23:55-00:20 +1, Dornwil 01:10 +1-';
    expect(await importedRuns(sample('path-details'))).toEqual([
      `47001 2026-03-27: ${calls}`,
      `47001 2026-03-30: ${calls}`,
    ]);
  });

  test('a request’s dwell time gives the departure', async () => {
    expect(await importedRuns(sample('path-request'))).toEqual([
      '47001 2026-04-02: Aubach -08:00, Grenzau 09:00-09:10, Dornwil 10:30-',
    ]);
  });

  test('reports and compositions join their run, in whatever order they come, and only once', async () => {
    const { project } = await openFiles([...MESSAGES, ...MESSAGES]);
    const { data } = withDatedRuns(project);
    const [run, later] = allRuns(data).map(({ id }) => runView(data, id));
    const reported = run.rows.map(({ arrival, zone }) =>
      ['Actual', 'Forecast'].map((role) => arrival[role] && clockText(arrival[role], zone)).join(),
    );
    expect(reported).toEqual([',', '23:24,', ',00:03', ',01:12']);
    expect(
      run.compositions.map(({ slots }) =>
        slots.map(
          ({ vehicle }) =>
            data
              .about(vehicle)
              .join()
              .match(/"(\d\d)/)[1],
        ),
      ),
    ).toEqual([['91', '21', '37']]);
    expect(run.compositions).toMatchObject([{ fromRow: 0, tiedBy: 'calls' }]);
    expect([run.states.length, later.states.length, allPlaces(data)[0].code]).toEqual([6, 0, 'DE00101']);
    expect(checkJourneys(data).filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(project.data.size).toBe((await openFiles(MESSAGES)).project.data.size);
  });

  test('a report of an unknown train makes a run of it', async () => {
    expect(await importedRuns(sample('running-information'))).toEqual([expect.stringMatching(/^47001 2026-03-27/)]);
  });
});

const damaged = (text) =>
  fc.oneof(
    fc.nat(text.length).map((end) => text.slice(0, end)),
    fc.shuffledSubarray(text.split('\n')).map((lines) => lines.join('\n')),
    fc
      .tuple(fc.nat(text.length), fc.nat(6), fc.constantFrom('', '"', ',', '99', '-', 'x', '\n'))
      .map(([at, count, put]) => text.slice(0, at) + put + text.slice(at + count)),
    fc.tuple(fc.nat(40), fc.constantFrom('', '0', '-1', '99999999999', 'x')).map(([which, put]) => {
      let seen = 0;
      return text.replace(/(?<=[>,])[\d:.+-]+(?=[<,\n])/g, (value) => (seen++ === which ? put : value));
    }),
  );
const CSV =
  'train,date,location,arrival,departure,stop\n7,14.05.2026,A,,22:00,\n7,14.05.2026,"B, x",23:40,23:40,no\n7,14.05.2026,C,25:10,,\n';
const OPERATING_DAYS =
  'train,days,valid from,valid until,except,location,arrival,departure\n7,Mo-Fr,2026-03-20,2026-04-03,2026-03-24,A,,22:00\n,,,,,B,23:40,23:45\n,,,,,C,04:10,\n';
const WORKBOOK = (await exportProject((await openFiles([file('t', CSV)], { zone: 'UTC' })).project, 'xlsx')).content;
const mutated = (bytes) =>
  fc
    .tuple(fc.nat(bytes.length - 1), fc.nat(255), fc.boolean())
    .map(([at, value, cut]) => (cut ? bytes.slice(0, at) : bytes.with(at, value)));

test.each([
  ['a CSV file', damaged(CSV), {}],
  ['a workbook', mutated(WORKBOOK), {}],
  ['a zip', mutated(feed().bytes), { date: '2026-03-29' }],
  [
    'a feed',
    fc
      .constantFrom(...Object.keys(FEED))
      .chain((name) => damaged(FEED[name]).map((text) => feed({ [name]: text }).bytes)),
    { date: '2026-03-29' },
  ],
  [
    'a whole feed',
    fc
      .constantFrom(...Object.keys(FEED))
      .chain((name) => damaged(FEED[name]).map((text) => feed({ [name]: text }).bytes)),
    {},
  ],
  ['a table with operating days', damaged(OPERATING_DAYS), {}],
  ['a TAF message', fc.constantFrom(...MESSAGES).chain(({ bytes }) => damaged(bytes.toString())), {}],
])('%s that is cut, shuffled or mutated ends in a result or a clear error', (_, bad, options) =>
  fc.assert(
    fc.asyncProperty(bad, async (content) => {
      const outcome = await openFiles([file('bad', content)], {
        zone: 'Europe/Oslo',
        skipBadRows: true,
        ...options,
      }).catch((failure) => failure);
      if (outcome instanceof Error)
        expect([outcome.name, outcome.message]).toEqual(['InputError', expect.stringMatching(/^bad(, line \d+)?: \S/)]);
      else expect(outcome.project.data.triples().join()).not.toMatch(/NaN|undefined/);
    }),
    { seed: 9, numRuns: 300 },
  ),
);
