import { afterEach, describe, expect, test, vi } from 'vitest';
import { allRuns } from '../../rail/journey/run';
import { dayId } from '../../rail/series/day';
import { repeatRun } from '../../rail/series/make-series';
import { daily } from '../../rail/series/series.fixture';
import { loadedRun } from '../../rail/train.fixture';
import { loadRuns } from '../graph-store';
import { A, opened, RAILWAY_IMPORT } from '../modules.fixture';
import { datedLines, file } from '../open/imports.fixture';
import { openFiles } from '../open/open-files';
import { added, BERLIN, seriesIn, table, variedFeed } from '../open/series.fixture';
import { blankProject } from '../project';
import { queryProject } from '../query';
import { exportProject } from './export-project';
import { writeOwnFile } from './own-file';

const open = async (files, options = BERLIN) => (await openFiles([files].flat(), options)).project;
const reopened = async (project, format, options, days) =>
  open(file(`out.${format}`, (await exportProject(project, format, 'all', undefined, days)).content), options);
const UNCHANGED = { add: [], remove: [] };
const WEEK = table('1;daily;2026-05-04;2026-05-10;;Avik;;08:00', ';;;;;Corve;09:00;');
const COUNT_RUNS = 'SELECT ?run { ?run a t:TrainRun }';

const OWN_FIELDS = {
  'a.ttl': `<urn:a> a owl:Ontology; ${RAILWAY_IMPORT} . a:Shuttle a owl:Class; rdfs:subClassOf t:TrainRun .
    a:seats a owl:DatatypeProperty; rdfs:domain t:TrainRun; rdfs:range <http://www.w3.org/2001/XMLSchema#integer> .`,
  'runs.csv': 'train,days,location,arrival,departure,own kind,seats\n7,Mo-We,Avik,,08:00,Shuttle,120\n,,Dalen,09:00,,,',
};
const withOwnFields = async () => (await opened(OWN_FIELDS, { ...BERLIN, days: '2026-05-04..2026-05-10' })).project;

afterEach(() => vi.unstubAllGlobals());

describe.each(['ttl', 'jsonld', 'rdf', 'nt'])('through .%s', (format) => {
  test('series with periods, stored days and an interval come back as the same triples', async () => {
    const project = await open(variedFeed);
    expect(seriesIn(project).map(({ periods, interval }) => [periods.length, interval?.count])).toEqual([
      [1, 3],
      [2, undefined],
    ]);
    expect(allRuns(project.data)).toHaveLength(1);
    expect((await reopened(project, format)).data.changeTo(project.data)).toEqual(UNCHANGED);
  });

  test('a series with a planned train and a load comes back as the same triples', async () => {
    const { bench, run } = loadedRun();
    const calendar = daily('2026-05-04', '2026-05-07');
    bench.do((draft) => repeatRun(draft, run, { calendar }, 'vehicles and loads'));
    const project = { ...blankProject(), data: bench.graph };
    expect(seriesIn(project)[0].periods[0].pattern.train.loads).toHaveLength(1);
    expect((await reopened(project, format)).data.changeTo(project.data)).toEqual(UNCHANGED);
  });

  test('a series with own kinds and fields comes back as the same triples', async () => {
    const project = await withOwnFields();
    expect((await reopened(project, format)).data.changeTo(project.data)).toEqual(UNCHANGED);
  });
});

test('each dated run has the own values of its table', async () => {
  const { rows } = await queryProject(await withOwnFields(), `SELECT ?run { ?run a <${A}Shuttle>; <${A}seats> 120 }`);
  expect(rows).toHaveLength(3);
});

test('a table of a series’ runs with their own values adds nothing to its project', async () => {
  const project = await withOwnFields();
  const again = await added(project, file('t.csv', (await exportProject(project, 'csv')).content));
  expect(again.project.data).toBe(project.data);
});

test('a table with other own values changes the series', async () => {
  const changed = file('runs.csv', OWN_FIELDS['runs.csv'].replace('120', '80'));
  const { project } = await added(await withOwnFields(), changed, { ...BERLIN, days: '2026-05-04..2026-05-10' });
  expect((await queryProject(project, `SELECT ?run { ?run <${A}seats> 80 }`)).rows).toHaveLength(3);
});

test('a project file holds the series alone', async () => {
  expect((await exportProject(await open(WEEK), 'railgraph')).content).not.toContain('TrainRun');
});

test('JSON-LD nests a series with its calls in order', async () => {
  const { content } = await exportProject(await open(WEEK), 'jsonld');
  const [series] = JSON.parse(content)['@graph'];
  expect(JSON.stringify(series)).toMatch(/"08:00".*"09:00"/);
});

test('a table holds the dated runs, and says that it holds no series', async () => {
  const project = await open(WEEK);
  expect((await exportProject(project, 'csv')).leftOut).toEqual([expect.stringContaining('the series as such')]);
  expect(datedLines(await reopened(project, 'xlsx'))).toEqual(datedLines(project));
});

test('an export of some days still holds the whole series', async () => {
  const project = await open(WEEK);
  const back = await reopened(project, 'ttl', {}, { first: '2026-05-05', last: '2026-05-06' });
  expect(back.data.changeTo(project.data)).toEqual(UNCHANGED);
});

test('a day that other RDF names is stored', async () => {
  const project = await open(WEEK);
  const run = dayId({ series: seriesIn(project)[0].id, date: '2026-05-06', later: 0 });
  const { data } = (await added(project, file('note.nt', `<urn:note> <urn:about> <${run}> .`))).project;
  expect(allRuns(data)).toMatchObject([{ id: run, numbers: ['1'], route: 'Avik – Corve' }]);
});

describe('with too many dated runs', () => {
  const calls = Array.from({ length: 30 }, (_, stop) => `;;;;;Stop ${stop};09:${10 + stop};09:${10 + stop}`);
  const DECADE = table('1;daily;2026-01-01;2034-12-31;;Avik;;08:00', ...calls);

  test('an export asks for the days', async () =>
    expect(exportProject(await open(DECADE), 'ttl')).rejects.toMatchObject({ option: 'days' }));

  test('a query asks for the days', async () =>
    expect(queryProject(await open(DECADE), COUNT_RUNS)).rejects.toMatchObject({ option: 'days' }));

  test('a query sees those of the days that it is given', async () => {
    const days = { first: '2026-05-04', last: '2026-05-05' };
    expect((await queryProject(await open(DECADE), COUNT_RUNS, undefined, days)).rows).toHaveLength(2);
  });

  test('the data’s own file is saved, and loses nothing', async () => {
    const project = await open(DECADE);
    const { content, hasSeriesAlone } = await writeOwnFile(project, 'data');
    expect(hasSeriesAlone).toBe(true);
    expect((await open(file('data.ttl', content))).data.changeTo(project.data)).toEqual(UNCHANGED);
  });
});

describe('only some days', () => {
  test('of a project file keep their clock times over a clock change', async () => {
    const project = await open(
      table(
        '40201;Mo We Fr;2027-01-01;2027-12-31;2027-03-24;Avik;;18:40',
        ';;;;;Berge;21:15;21:45',
        ';;;;;Dalen;08:20;',
      ),
    );
    const some = await reopened(project, 'railgraph', { days: '2027-03-23..2027-03-30' });
    expect(datedLines(some)).toEqual(
      ['26', '29'].map((day) => `40201 2027-03-${day}: Avik -18:40, Berge 21:15-21:45, Dalen 08:20 +1-`),
    );
    expect((await exportProject(some, 'nt')).content).toContain('2027-03-29T18:40:00+02:00');
  });

  test.each(['2026-03-28..2026-03-28', '2026-03-29..2026-04-02', '2026-01-01..2026-03-27', '2027-01-01..2027-01-02'])(
    '%s are the same runs from a feed and from its export',
    async (days) => {
      const project = await open(variedFeed);
      const [first, last] = days.split('..');
      const wanted = datedLines(project).filter((line) => first <= line.slice(2, 12) && line.slice(2, 12) <= last);
      expect(datedLines(await reopened(project, 'ttl', { days }))).toEqual(wanted);
      if (wanted.length > 0) expect(datedLines(await open(variedFeed, { days }))).toEqual(wanted);
    },
  );

  test('are loaded from a store as a series of those days', async () => {
    const { content } = await exportProject(await open(WEEK), 'nt');
    vi.stubGlobal('fetch', async () => new Response(content.replaceAll('#dateTimeStamp>', '#dateTime>')));
    const loaded = await loadRuns({ address: 'http://127.0.0.1/store' }, { from: '2026-05-09' });
    expect(datedLines(loaded).map((line) => line.slice(2, 12))).toEqual(['2026-05-09', '2026-05-10']);
    expect(allRuns(loaded.data)).toEqual([]);
  });

  test.each([
    ['May', /is not a range of days/],
    ['2026-02-30..2026-03-01', /is not a range of days/],
    ['2026-05-04..', /needs its first and its last day/],
    ['2026-05-05..2026-05-04', /is before the first/],
  ])('are refused as “%s”', (days, reason) => expect(open(WEEK, { days })).rejects.toThrow(reason));
});
