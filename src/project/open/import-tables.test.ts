import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import writeXlsx from 'write-excel-file/universal';
import { COLD, HEADER } from '../../rail/extension/extension.fixture';
import { allPlaces } from '../../rail/places/place';
import { exportProject } from '../export/export-project';
import { PREFIXES } from '../files.fixture';
import { blankProject } from '../project';
import { file, importedRuns, runLines } from './imports.fixture';
import { openFiles } from './open-files';
import { previewImport } from './preview';
import { readFiles } from './read-file';

const zone = 'Europe/Berlin';
const HEAD = 'train,date,location,arrival,departure,stop\n';
const PLAIN = `${HEAD}007,2026-05-14,Köln,,22:00,\n007,2026-05-14,Corve,23:40,23:40,no\n007,2026-05-14,Eide,23:59,00:05:30,yes\n007,2026-05-14,Foss,01:10,,\n`;
const NIGHT = ['007 2026-05-14: Köln -22:00, (Corve 23:40), Eide 23:59-00:05:30 +1, Foss 01:10 +1-'];
const runs = (text, options) => importedRuns(file('t.csv', text), { zone, ...options });
const dated = (date) => PLAIN.replaceAll('2026-05-14', date);

test.each(
  Object.entries({
    plainly: PLAIN,
    'in UTF-16 with tabs': Buffer.from(`\ufeff${PLAIN.replaceAll(',', '\t')}`, 'utf16le'),
    'in a Windows code page': Buffer.from(PLAIN.replaceAll('\n', '\r\n'), 'latin1'),
    'with semicolons, a title and empty rows': `sep=;\nFahrplan, Entwurf\n;;;\n${PLAIN.replaceAll(',', ';').replaceAll('\n', '\n\n')}`,
    'with German headings': PLAIN.replace(HEAD, 'ZUG-NR., Datum ,Bahnhof,An,Ab,Halt\n').replace('no', 'nein'),
    'with French headings': PLAIN.replace(HEAD, 'N° de train,Jour,Gare,Arrivée,Départ,Arrêt\n').replace(
      '23:40,23:40',
      '23h40,23h40',
    ),
    'with Italian headings': PLAIN.replace(HEAD, 'Treno,Data,Stazione,Arrivo,Partenza,Fermata\n'),
    'with hours past 24': PLAIN.replace('00:05:30', '24:05:30').replace('01:10', '25:10'),
    'with AM and PM': PLAIN.replace('22:00', '10:00 PM').replace('00:05:30', '12:05:30 am'),
    'with a fraction of a day': PLAIN.replace('22:00', '0.916666667'),
    'with the train and date only once': PLAIN.replace(/(?<!stop)\n007,2026-05-14/g, '\n,'),
    'with each row’s own calendar day': PLAIN.replace('14,Foss', '15,Foss'),
    'with dates in the times': PLAIN.replace('01:10', '15.05.2026 01:10').replace('22:00', '2026-05-14T20:00Z'),
    ...Object.fromEntries(
      [
        '14.5.2026',
        '14/05/26',
        '05/14/2026',
        '2026/05/14',
        '20260514',
        '46156',
        '14-May-26',
        '"Thu, May 14, 2026"',
        '14. Mai 2026',
        'jeudi 14 mai 2026',
        '2026-05-14 00:00:00',
      ].map((date) => [`with the date as ${date}`, dated(date)]),
    ),
  }),
)('a timetable saved %s reads the same', async (_, saved) => expect(await runs(saved)).toEqual(NIGHT));

test('Excel’s own dates, times and zero-padded numbers read the same', async () => {
  const time = (hours, minutes, seconds = 0) => ({
    value: (hours * 3600 + minutes * 60 + seconds) / 86_400,
    type: Number,
    format: '[h]:mm:ss',
  });
  const start = [
    { value: 7, type: Number, format: '000' },
    { value: new Date('2026-05-14'), type: Date, format: 'dd/mm/yyyy' },
  ];
  const rows = [
    HEAD.trim().split(','),
    [...start, 'Köln', null, time(22, 0)],
    [...start, 'Corve', time(23, 40), time(23, 40), false],
    [...start, 'Eide', time(23, 59), time(0, 5, 30)],
    [...start, 'Foss', time(25, 10)],
  ];
  expect(await runs(new Uint8Array(await (await writeXlsx(rows).toBlob()).arrayBuffer()))).toEqual(NIGHT);
});

test.each([
  ['dateOrder', dated('04/05/2026'), 'month-first', /^007 2026-04-05/],
  ['zone', PLAIN, 'Europe/Lisbon', /Köln -22:00/],
  ['date', dated(''), '2026-06-01', /^007 2026-06-01/],
  ['clockChange', `${HEAD}1,2026-10-25,A,,02:30\n1,,B,04:00`, 'later', /A -02:30/],
])('%s is asked about where the file leaves it open', async (option, text, answer, result) => {
  await expect(runs(text, { [option]: undefined })).rejects.toMatchObject({ option });
  expect((await runs(text, { [option]: answer }))[0]).toMatch(result);
});

test('each bad row is listed with its number and cause', async () => {
  const text = `${PLAIN}8,2026-02-30,A,,10:00\n8,2026-05-14,,,10:00\n8,2026-05-14,A,,10:61\n8,2026-05-14,A,10:00,10:05,no\n8,2026-05-14,A,,10:00,,x`;
  await expect(runs(text)).rejects.toMatchObject({ option: 'skipBadRows' });
  const { project, notes } = await openFiles([file('t', text)], { zone, skipBadRows: true });
  expect(runLines(project.data)).toEqual(NIGHT);
  expect(notes.sort()).toEqual(
    [
      /row 10: It has more cells/,
      /row 6: .* not a date/,
      /row 7: It names no place/,
      /row 8: .* not a time/,
      /row 9: .*two times differ/,
    ].map((cause) => expect.stringMatching(cause)),
  );
});

test('a column of yes and no is never taken for the places', async () => {
  await expect(runs('train,date,arrival,departure,stop\n1,2026-05-14,,10:00,yes')).rejects.toMatchObject({
    option: 'layouts',
  });
});

test('one number on two days, or twice in a day, is two runs', async () => {
  const twice = (date, hour) =>
    `${HEAD}1,2026-05-14,A,,10:00\n1,2026-05-14,B,11:00\n1,${date},A,,${hour}:00\n1,${date},B,${hour + 1}:00`;
  expect(await runs(twice('2026-05-15', 10))).toEqual([
    '1 2026-05-14: A -10:00, B 11:00-',
    '1 2026-05-15: A -10:00, B 11:00-',
  ]);
  expect(await runs(twice('2026-05-14', 12))).toEqual([
    '1 2026-05-14: A -10:00, B 11:00-',
    '1 2026-05-14: A -12:00, B 13:00-',
  ]);
});

test('a file with a changed time updates its run', async () => {
  const changed = await importedRuns([file('a', PLAIN), file('b', PLAIN.replace('01:10', '01:20'))], { zone });
  expect(changed).toEqual([NIGHT[0].replace('01:10', '01:20')]);
});

describe('places', () => {
  const LIST =
    'Name;Code;Breite;Länge;Zeitzone\nJackson;001;32,3;-90,19;America/Chicago\nJackson;002;42,25;-84,4;America/Detroit\nFoss;;60,1;11,2;Europe/Oslo\n';
  const places = async (...files) =>
    allPlaces(
      (
        await openFiles(
          files.map((text) => file('f', text)),
          { zone },
        )
      ).project.data,
    )
      .map(({ name, code, coordinates }) => [name, code, coordinates?.latitude].join())
      .sort();
  const KNOWN = ['Foss,,60.1', 'Jackson,001,32.3', 'Jackson,002,42.25'];

  test('keep their zeros and decimal commas, and come only once', async () =>
    expect(await places(LIST, LIST)).toEqual(KNOWN));

  test('match by code, and by name only where codes and coordinates agree', async () => {
    const more = 'name,code,lat,lon\nJackson MS,001,,\nFoss,F,60.1001,11.2\nFoss,,50,11\nJackson,003,,';
    expect(await places(LIST, more)).toEqual(['Foss,,50', 'Foss,F,60.1', ...KNOWN.slice(1), 'Jackson,003,']);
  });

  test('with one name are not guessed between', () =>
    expect(places(LIST, PLAIN.replace('Eide', 'Jackson'))).rejects.toThrow(/2 places are called “Jackson”/));

  test('of two RDF files match too', async () => {
    const rdf = (id, name) =>
      `${PREFIXES}@prefix t: <https://cdm.ovh/taf/tafp5#> . :${id} a t:OperationalLocation; t:locationName "${name}"; t:hasPrimaryCode "9" .`;
    expect(await places(rdf('a', 'Eide'), rdf('b', 'Eide st.'), rdf('b', 'Eide st.'))).toEqual(['Eide,9,']);
  });
});

test.each([
  ['lines', 'Von;Nach;Länge (km);Vmax;Gleise\nA;B;12,5;120;1\nB;C;1,250;;2', 'A,B,12.5,120,1', 'B,C,1.25,,2'],
  [
    'vehicles',
    'EVN,Type,Keeper\n21 81 2471 217-3,Habbins,Example Cargo',
    '21 81 2471 217-3,,wagon,Habbins,Example Cargo',
  ],
])('a list of %s reads, and writes back', async (table, text, ...rows) => {
  const { project } = await openFiles([file('f', text), file('f', text)]);
  const written = (await exportProject(project, 'csv', 'data', table)).content.trim().split('\r\n').slice(1);
  expect(written.sort()).toEqual(rows.map((row) => expect.stringContaining(row)));
});

const name = fc.oneof(
  fc.constantFrom('=1+1', "'=x", '-', '@a', 'a,"b"', 'a;b\nc', '007', '<b>&', '="1"'),
  fc.stringMatching(/^[a-zä]{1,5}$/),
);
const call = fc.record({
  name,
  zone: fc.constantFrom('Europe/Berlin', 'Europe/London'),
  after: fc.integer({ min: -600, max: 100_000 }),
  pass: fc.boolean(),
});

test.each(['csv', 'xlsx'])('any timetable comes back from .%s unchanged, over clock changes too', (format) =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom('2026-03-28T22:00Z', '2026-10-24T23:00Z'),
      fc.uniqueArray(call, { minLength: 2, maxLength: 5, selector: (one) => one.name }),
      async (start, calls) => {
        let ms = Date.parse(start);
        const rows = calls.map(({ name, zone, after, pass }, index) => {
          ms += index === 0 ? 0 : after * 1000;
          const stamp = new Date(ms).toISOString();
          return [
            '1',
            start.slice(0, 10),
            `"${(/^['=]/.test(name) ? `'${name}` : name).replaceAll('"', '""')}"`,
            index > 0 ? stamp : '',
            index < calls.length - 1 ? stamp : '',
            pass ? 'no' : '',
            zone,
          ];
        });
        const { project } = await openFiles([file('in.csv', [HEAD.replace('\n', ',zone'), ...rows].join('\n'))]);
        const exported = file('out', (await exportProject(project, format)).content);
        const again = (await openFiles([exported])).project;
        expect(
          allPlaces(again.data)
            .map((place) => place.name)
            .sort(),
        ).toEqual(calls.map((one) => one.name).sort());
        expect(runLines(again.data)).toEqual(runLines(project.data));
        expect((await exportProject(again, 'csv')).content).toBe((await exportProject(project, 'csv')).content);
      },
    ),
    { seed: 8, numRuns: 60 },
  ),
);

test('the preview reads a table with an ontology that is opened together with it', async () => {
  const files = [
    file('cold.ttl', HEADER + COLD),
    file('fleet.csv', 'wagon,own kind,set point\n318066500014,cold wagon,4'),
  ];
  const { outcome } = await previewImport(blankProject(), await readFiles(files), {});
  expect(outcome).toMatchObject({ added: ['1 vehicle'], notes: [] });
});
