import { describe, expect, test } from 'vitest';
import { readTrain, readTrip } from '../../rail/fleet/run-train';
import { edit } from '../../rail/graph/draft';
import { reportTime } from '../../rail/journey/report-edits';
import { allRuns, journeyOf, scheduleOf, versionsOf } from '../../rail/journey/run';
import { editTimetable } from '../../rail/journey/write-timetable';
import { at } from '../../rail/run.fixture';
import { ALL_DAYS } from '../../rail/series/calendar';
import { changeDays } from '../../rail/series/change-days';
import { repeatRun } from '../../rail/series/make-series';
import { shiftPattern } from '../../rail/series/pattern';
import { daily } from '../../rail/series/series.fixture';
import { storeDay } from '../../rail/series/store-day';
import { statesOfRun } from '../../rail/states/state';
import { MINUTE, stampLiteral } from '../../rail/time/stamp';
import { loadedRun } from '../../rail/train.fixture';
import { rg, t } from '../../rail/vocabulary';
import { literal } from '../../rdf/term';
import { exportProject } from '../export/export-project';
import { onlyDays } from '../only-days';
import { blankProject } from '../project';
import { datedLines, file } from './imports.fixture';
import { openFiles } from './open-files';
import { added, BERLIN, feedOf, seriesIn, table } from './series.fixture';

const UNCHANGED = { add: [], remove: [] };
const SENT = { first: '2026-05-05', last: '2026-05-06' };
const PLAN = table('1;daily;2026-05-04;2026-05-07;;Avik;;08:00', ';;;;;Corve;09:00;');

const open = async (files, options = BERLIN) => (await openFiles([files].flat(), options)).project;
const edited = (project, work) => ({ ...project, data: project.data.apply(edit(project.data, project, work).value) });
const times = (project) => datedLines(project).map((line) => line.match(/\d\d:\d\d/g).join('-'));
const onDay = (project, work) =>
  edited(project, (draft) =>
    work(draft, storeDay(draft, { series: seriesIn(project)[0].id, date: '2026-05-05', later: 0 })),
  );
const arriving = (project, clock) =>
  onDay(project, (draft, run) =>
    editTimetable(draft, run, (points) =>
      points.with(1, { ...points[1], arrival: { Planned: at(`2026-05-05T${clock}+02:00`) } }),
    ),
  );
const reported = (project, row, side, clock) =>
  onDay(project, (draft, run) => reportTime(draft, run, row, side, 'Actual', at(`2026-05-05T${clock}+02:00`)));
const issued = (project) =>
  onDay(project, (draft, run) => draft.set(scheduleOf(draft, run), rg('frozenAt'), stampLiteral(draft.now)));
const shifted = (project) =>
  edited(project, (draft) =>
    changeDays(draft, seriesIn(project)[0].id, ALL_DAYS, {
      pattern: (old) => ({ pattern: shiftPattern(old, 10 * MINUTE) }),
    }),
  );

describe.each(['ttl', 'railgraph'])('another version of a series, as .%s,', (format) => {
  const written = async (project) => file(`back.${format}`, (await exportProject(project, format)).content);
  const merged = async (project, other) => added(project, await written(other));

  test('changes nothing if it is some days that nobody has touched', async () => {
    const project = await open(PLAN);
    expect((await merged(project, onlyDays(project, SENT))).project.data).toBe(project.data);
  });

  test('gives the other days to a project that has only some', async () => {
    const project = await open(PLAN);
    expect(datedLines((await merged(onlyDays(project, SENT), project)).project)).toEqual(datedLines(project));
  });

  test('gives its patterns to its own days alone, and says so', async () => {
    const start = await open(PLAN);
    const { project, notes } = await merged(start, shifted(onlyDays(start, SENT)));
    expect(times(project)).toEqual(['08:00-09:00', '08:10-09:10', '08:10-09:10', '08:00-09:00']);
    expect(notes).toEqual([expect.stringContaining('Its plan changes on 5 May and 6 May.')]);
  });

  test('leaves one pattern if it is an older export', async () => {
    const start = await open(PLAN);
    const { project } = await merged(shifted(start), start);
    expect(seriesIn(project)[0].periods).toHaveLength(1);
    expect(datedLines(project)).toEqual(datedLines(start));
  });

  test('keeps the runs of an interval that were cut off at midnight', async () => {
    const frequencies = { 'frequencies.txt': 'trip_id,start_time,end_time,headway_secs\nt0,22:00:00,24:00:00,3600' };
    const feed = feedOf(['s,1,1,1,1,1,1,1,20260504,20260507'], [['S', 's', 'A 10:00', 'B 10:10']], frequencies);
    const start = await open(feed);
    const late = edited(start, (draft) => draft.set(seriesIn(start)[0].id, rg('runsPerDay'), literal('4')));
    expect(datedLines((await merged(late, onlyDays(late, SENT))).project)).toEqual(datedLines(late));
  });

  test('brings the plan of a day that both have changed', async () => {
    const start = await open(PLAN);
    const { project, notes } = await merged(arriving(start, '09:10'), arriving(onlyDays(start, SENT), '09:20'));
    expect(times(project)).toEqual(['08:00-09:00', '08:00-09:20', '08:00-09:00', '08:00-09:00']);
    expect(project.data.size).toBe(arriving(start, '09:20').data.size);
    expect(notes).toEqual([expect.stringContaining('The file’s plan replaces that of 5 May.')]);
  });

  test('leaves a day its own plan where it only brings a report', async () => {
    const start = await open(PLAN);
    const back = reported(onlyDays(start, SENT), 0, 'departure', '08:03');
    const { project } = await merged(arriving(start, '09:10'), back);
    expect(times(project)[1]).toBe('08:00-09:10');
    expect(statesOfRun(project.data, allRuns(project.data)[0].id)).toHaveLength(1);
  });

  test('adds its reports to a day that has run since, once, and leaves that its plan', async () => {
    const start = await open(PLAN);
    const back = reported(arriving(onlyDays(start, SENT), '09:20'), 1, 'arrival', '09:25');
    const { project, notes } = await merged(reported(start, 0, 'departure', '08:03'), back);
    expect(times(project)[1]).toBe('08:00-09:00');
    expect(notes.join()).toContain('Left with a plan of their own: 5 May.');
    expect(statesOfRun(project.data, allRuns(project.data)[0].id)).toHaveLength(2);
    expect((await merged(project, back)).project.data.changeTo(project.data)).toEqual(UNCHANGED);
  });

  test('says where a day keeps a plan that it does not have', async () => {
    const start = await open(PLAN);
    const { notes } = await merged(arriving(start, '09:10'), start);
    expect(notes).toEqual([expect.stringContaining('differs from the file’s, on 5 May.')]);
  });

  test('replaces the load of a day that both have changed', async () => {
    const { bench, run } = loadedRun();
    bench.do((draft) => repeatRun(draft, run, { calendar: daily('2026-05-04', '2026-05-07') }, 'vehicles and loads'));
    const start = { ...blankProject(), data: bench.graph };
    const declared = (project, number) =>
      onDay(project, (draft, day) =>
        draft.setText(readTrain(draft, readTrip(draft, day)).loads[0].id, rg('unNumber'), number),
      );
    const { data } = (await merged(declared(start, '1203'), declared(onlyDays(start, SENT), '1017'))).project;
    const { loads, compositions } = readTrain(data, readTrip(data, allRuns(data)[1].id));
    expect(loads.map(({ id }) => data.objects(id, rg('unNumber')))).toEqual([[literal('1017')]]);
    expect(compositions).toHaveLength(1);
  });

  test('revises a day that was issued', async () => {
    const start = await open(PLAN);
    const { project } = await merged(issued(start), arriving(onlyDays(start, SENT), '09:20'));
    expect(times(project)[1]).toBe('08:00-09:20');
    expect(versionsOf(project.data, journeyOf(project.data, allRuns(project.data)[0].id))).toHaveLength(2);
  });

  test('does not take a day back to an earlier version', async () => {
    const sent = issued(arriving(await open(PLAN), '09:10'));
    const revised = arriving(sent, '09:30');
    expect((await merged(revised, sent)).project.data.changeTo(revised.data)).toEqual(UNCHANGED);
  });
});

test('a pattern that was edited in the file counts for the dated runs that were not', async () => {
  const start = await open(PLAN);
  const { content } = await exportProject(start, 'ttl');
  const { project } = await added(start, file('back.ttl', content.replace('"09:00"', '"09:30"')));
  expect(times(project)).toEqual(Array(4).fill('08:00-09:30'));
});

describe('codes on a unit that is marked as repeating its load', () => {
  const sent = (codes) =>
    file(
      'back.ttl',
      `@prefix t: <${t()}> . @prefix rg: <${rg()}> .
      <urn:box> a t:Container; t:hasBICCcode "EXMU2048110"; rg:ridFromLoad true; ${codes} .
      <urn:load> a t:LoadState; rg:unNumber "1203";
        <http://www.ontologydesignpatterns.org/ont/dul/DUL.owl#isSettingFor> <urn:box> .`,
    );

  test.each([
    ['changed', 't:hasRID_UN_Number "1017"', 'hasRID_UN_Number', '1017'],
    ['added', 't:hasRID_UN_Number "1203"; t:hasKemlerCode "33"', 'hasKemlerCode', '33'],
  ])('are kept and named where one was %s', async (_, codes, term, value) => {
    const { project, notes } = await openFiles([sent(codes)]);
    expect(project.data.objects('urn:box', t(term))).toEqual([literal(value)]);
    expect(notes).toEqual([expect.stringContaining(`number ${value}, which its load does not have`)]);
  });
});
