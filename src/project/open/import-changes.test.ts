import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { membersOf } from '../../rail/graph/reader';
import { allRuns } from '../../rail/journey/run';
import { statesOfRun } from '../../rail/states/state';
import { t } from '../../rail/vocabulary';
import { datedLines, file, importedRuns } from './imports.fixture';
import { openFiles } from './open-files';
import { added, BERLIN, seriesIn, table } from './series.fixture';

const open = async (files, options = BERLIN) => (await openFiles([files].flat(), options)).project;
const departures = (project) =>
  datedLines(project).map((line) => line.match(/\d\d(?=:)/)[0] + line.match(/ -(\S{5})/)[0]);
const plan = (leaves, arrives, except = '') =>
  table(`1;daily;2026-05-04;2026-05-06;${except};Avik;;${leaves}`, `;;;;;Corve;${arrives};`);
const dated = (leaves, arrives) =>
  file('t.csv', `train,date,location,arrival,departure\n1,2026-05-05,Avik,,${leaves}\n1,,Corve,${arrives},`);

describe('a first departure that has moved', () => {
  test('in a dated row changes that day of the series', async () => {
    const { project } = await added(await open(plan('08:00', '09:00')), dated('08:20', '09:20'));
    expect(departures(project)).toEqual(['04 -08:00', '05 -08:20', '06 -08:00']);
  });

  test('by more than the train takes gives a second run, and a note', async () => {
    const { project, notes } = await added(await open(plan('08:00', '09:00')), dated('11:00', '12:00'));
    expect(departures(project)).toHaveLength(4);
    expect(notes).toEqual([expect.stringContaining('where its series runs too')]);
  });

  test('in a series that does not overlap the known one gives a note', async () => {
    const { notes } = await added(await open(plan('08:00', '09:00')), plan('11:00', '12:00'));
    expect(notes).toEqual([expect.stringContaining('added beside a series')]);
  });

  const BEFORE = plan('23:30', '04:00');
  const AFTER = plan('24:10', '28:40');
  test.each([
    ['past', BEFORE, AFTER],
    ['back before', AFTER, BEFORE],
  ])('%s midnight changes the series, once', async (_, first, second) => {
    const { project } = await added(await open(first), second);
    expect(datedLines(project)).toEqual(await importedRuns(second, BERLIN));
    expect((await added(project, second)).project.data).toBe(project.data);
  });
});

describe('a file that leaves a series one running day', () => {
  test('drops the other days of its period', async () => {
    const one = plan('08:00', '09:00', '2026-05-05 - 2026-05-06');
    const { project, notes } = await added(await open(plan('08:00', '09:00')), one);
    expect(departures(project)).toEqual(['04 -08:00']);
    expect(notes).toEqual(['plan.csv: Train 1: It no longer runs on 5 May and 6 May.']);
  });

  test('drops none outside the chosen days', async () => {
    const options = { ...BERLIN, days: '2026-05-05..2026-05-06' };
    const { project } = await added(await open(plan('08:00', '09:00')), plan('08:00', '09:00', '2026-05-05'), options);
    expect(departures(project)).toEqual(['04 -08:00', '06 -08:00']);
  });
});

describe('a single run that keeps its running times', () => {
  const options = { ...BERLIN, clockChange: 'running-times' };
  const NIGHT = table('1;daily;2026-03-28;2026-03-30;;Avik;;01:30', ';;;;;Berge;02:20;02:40', ';;;;;Corve;03:10;');
  const DATED = 'train,date,location,arrival,departure\n1,2026-03-29,Avik,,01:30\n,,Berge,02:20,02:40\n,,Corve,03:10,';

  test.each([
    ['a range', NIGHT, { days: '2026-03-29..2026-03-29' }],
    ['a date', NIGHT, { date: '2026-03-29' }],
    ['dated rows', file('t.csv', DATED), {}],
  ])('has the times of a series, from %s', async (_, input, choice) => {
    expect(await importedRuns(input, { ...options, ...choice })).toEqual([
      '1 2026-03-29: Avik -01:30, Berge 03:20-03:40, Corve 04:10-',
    ]);
  });
});

const sample = (name) => readFileSync(`src/rail/exchange/taf/samples/${name}.xml`, 'utf8');
/** It leaves at 22:30, and arrives at 01:10. */
const path = (bitmap, start = '2026-03-10T00:00:00', end = '2026-03-12T00:00:00') =>
  file(
    'path.xml',
    sample('path-details')
      .replace('>1001<', `>${bitmap}<`)
      .replace('2026-03-27T00:00:00', start)
      .replace('2026-03-30T00:00:00', end),
  );
const report = (time) =>
  file('report.xml', sample('running-information').replace('2026-03-27T22:24:00Z', `${time}:00+01:00`));
const reportCounts = ({ data }) => allRuns(data).map(({ id, date }) => [date, statesOfRun(data, id).length]);

describe('a path’s calendar', () => {
  test('counts a local midnight that is written in UTC as that day', async () => {
    const project = await open(path('101', '2026-03-09T23:00:00Z', '2026-03-11T23:00:00Z'));
    expect(departures(project)).toEqual(['10 -22:30', '12 -22:30']);
  });

  test('has no day beyond its period', async () => {
    expect(departures(await open(path('10111')))).toEqual(['10 -22:30', '12 -22:30']);
  });

  test('says when its bitmap does not fill its period', async () => {
    const { notes } = await openFiles([path('11')]);
    expect(notes).toEqual([expect.stringContaining('marks for 2 days, and a period of 3 days')]);
  });
});

describe('a report', () => {
  test.each([{ days: '2026-03-11..2026-03-11' }, { date: '2026-03-11' }])(
    'on another day’s run is left out with it, given %o',
    async (choice) => {
      const reports = ['2026-03-11T01:15', '2026-03-11T08:00', '2026-03-12T01:15', '2026-03-12T18:00'].map(report);
      expect(reportCounts(await open([path('111'), ...reports], choice))).toEqual([['2026-03-11', 1]]);
    },
  );

  test('that came before its path joins the path’s run', async () => {
    const { project } = await added(await open(report('2026-03-12T01:15')), path('111'));
    expect(reportCounts(project)).toEqual([['2026-03-11', 1]]);
    expect(allRuns(project.data)[0].series).toBe(seriesIn(project)[0].id);
  });
});

test.each([
  ['2027-03-09', 4],
  ['2027-03-16', 0],
])('loads that only their times tie to a run go with it (%#)', async (day, count) => {
  const example = file('freight.ttl', readFileSync('ontology/examples/freight.ttl'));
  const { data } = await open(example, { days: day });
  expect(membersOf(data, t('LoadState'))).toHaveLength(count);
});
