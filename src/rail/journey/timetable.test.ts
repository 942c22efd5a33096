import { describe, expect, it } from 'vitest';
import { Graph } from '../../rdf/graph';
import { readTurtle } from '../../rdf/turtle-reader';
import { writeTurtle } from '../../rdf/turtle-writer';
import { at, workbench } from '../run.fixture';
import { durationText } from '../time/format';
import { HOUR, MINUTE } from '../time/stamp';
import { rg, t } from '../vocabulary';
import { departuresFrom } from './calls';
import { meetsClockChange, moveToDate } from './other-day';
import { keepPoints, moveFrom, patchPoint, retime, splitSection, swapPoints } from './point-edits';
import { makeExecutedJourney, reportTime } from './report-edits';
import { executedJourney } from './reports';
import { cutRun, joinRuns, reverseRun, shiftRun } from './reshape';
import { allRuns } from './run';
import { addRun, addService, deleteRun, setCompany } from './run-edits';
import { readTimetable } from './timetable';
import { compareTimetables, issueSchedule } from './versions';

const LINES = [
  'Avik 22:00',
  'Berge 22:50 23:10',
  'Corve 23:40 pass',
  'Dalen 00:20 +1 pass',
  'Eide 01:10 +1 01:15 +1',
  'Foss 03:00 +1',
];
const shape = ({ parts }) => (parts.length > 0 ? `(${parts.map(shape).join('')})` : '-');
const lasts = ({ departure, arrival }) => arrival.ms - departure.ms;

function night(...args) {
  const bench = workbench();
  return [bench, bench.run(...args)];
}

describe('faults that other timetable editors have', () => {
  it('marks the day on each time after midnight, by the local calendar', () => {
    const [bench, run] = night('Avik 23:00\nBerge 23:55 00:10');
    const isle = bench.place('Isle', 'Europe/London');
    bench.edit(run, (points) => [
      ...points,
      { ...isle, pass: false, depth: 0, arrival: { Planned: at('2026-05-05T00:40+02:00') }, departure: {} },
    ]);
    expect(bench.lines(run)).toEqual(['Avik 23:00', 'Berge 23:55 00:10 +1', 'Isle 23:40']);
  });

  it('keeps a stop of 30 seconds, also when the run is shifted', () => {
    const [bench, run] = night('Avik 10:00\nBerge 10:05 10:05:30\nCorve 10:09');
    bench.do((draft) => shiftRun(draft, run, 2 * MINUTE));
    const { arrival, departure } = bench.view(run).rows[1];
    expect([bench.lines(run)[1], durationText(departure.Planned.ms - arrival.Planned.ms)]).toEqual([
      'Berge 10:07 10:07:30',
      '30″',
    ]);
  });

  it('moves pass times in proportion', () => {
    const [bench, run] = night();
    bench.edit(run, (points) => moveFrom(points, 4, 'arrival', HOUR));
    expect(bench.lines(run).slice(2)).toEqual([
      'Corve 23:55 pass',
      'Dalen 00:55 +1 pass',
      'Eide 02:10 +1 02:15 +1',
      'Foss 04:00 +1',
    ]);
  });

  it('never leaves a pass outside its section', () => {
    const [bench, run] = night();
    bench.edit(run, (points) => retime(points, 4, 'arrival', at('2026-05-05T00:10+02:00')));
    expect(bench.lines(run).slice(2, 4)).toEqual(['Corve 23:25 pass', 'Dalen 23:45 pass']);
    expect(bench.findings()).toEqual([]);
  });

  it('joins two runs with no jump in time', () => {
    const [bench, first] = night('Avik 22:00\nBerge 23:50');
    const second = bench.run('Berge 00:20\nCorve 01:00', '2026-05-05', '701');
    expect(bench.attempt((draft) => joinRuns(draft, second, first)).reason).toBe(
      'One run ends at Corve, and the other starts at Avik.',
    );
    bench.do((draft) => joinRuns(draft, first, second));
    expect(bench.lines(first)).toEqual(['Avik 22:00', 'Berge 23:50 00:20 +1', 'Corve 01:00 +1']);
    expect(allRuns(bench.graph).map((run) => run.numbers)).toEqual([['700', '701']]);
  });

  it('takes 23:59 then 00:05 as six minutes', () => {
    const [bench, run] = night('Avik 23:59\nBerge 00:05');
    expect([lasts(bench.view(run)), bench.findings()]).toEqual([6 * MINUTE, []]);
  });

  it.each([
    ['2026-03-28', 5],
    ['2026-10-24', 7],
  ])('counts the hours of the night of %s', (date, hours) => {
    const [bench, run] = night('Avik 23:00\nBerge 05:00', date);
    expect([lasts(bench.view(run)), bench.lines(run)[1]]).toEqual([hours * HOUR, 'Berge 05:00 +1']);
  });

  it.each([
    ['clock times', 'Berge 05:00 +1'],
    ['running times', 'Berge 06:00 +1'],
  ])('moves onto the night of a clock change keeping %s', (keep, line) => {
    const [bench, run] = night('Avik 23:00\nBerge 05:00', '2026-03-27');
    expect([1, 2].map((days) => meetsClockChange(bench.view(run).rows, days))).toEqual([true, false]);
    bench.do((draft) => moveToDate(draft, bench.view(run), '2026-03-28', keep));
    expect(bench.lines(run)).toEqual(['Avik 23:00', line]);
  });
});

describe('a timetable', () => {
  it('nests passes within the section between two stops, to any depth, and merges them again', () => {
    const [bench, run] = night();
    const nesting = () => shape(bench.view(run).timetable.schedule);
    const gran = bench.place('Gran');
    const before = bench.graph;
    expect(nesting()).toBe('(-(---)-)');
    for (const _ of [1, 2]) bench.edit(run, (points) => splitSection(points, 2, gran));
    expect(nesting()).toBe('(-(-((--)-)-)-)');
    bench.edit(run, (points) => keepPoints(points, (i) => points[i].place !== gran.place));
    expect(before.changeTo(bench.graph)).toEqual({ add: [], remove: [] });
  });

  it('keeps the times in order when two places are swapped', () => {
    const [bench, run] = night('Avik 10:00\nBerge 11:00 11:05\nCorve 12:00');
    bench.edit(run, (points) => swapPoints(points, 1, 2));
    expect([bench.lines(run), bench.findings()]).toEqual([['Avik 10:00', 'Corve 11:00 11:05', 'Berge 12:00'], []]);
  });

  it('changes one triple for one time, and keeps terms that it does not know', () => {
    const [typed, run] = night();
    const { joints, points } = typed.view(run).timetable;
    const instant = points[1].departure.Planned.instant;
    const notes = `<${joints[1].departure[0].id}> <urn:x:note> [ <urn:x:by> "me" ] . <${instant}> <urn:x:source> "fax" .`;
    const bench = workbench(Graph.of(readTurtle(writeTurtle(typed.graph, {}) + notes).triples));
    const before = bench.graph;
    bench.edit(run, (all) => retime(all, 1, 'departure', at('2026-05-04T23:15+02:00')));
    const lines = (graph) => writeTurtle(graph, {}).split('\n');
    const exported = lines(before);
    expect(lines(bench.graph).filter((line, i) => line !== exported[i])).toEqual([
      expect.stringContaining('T23:15:00+02:00'),
    ]);
    expect(exported.filter((line) => line.includes('urn:x:'))).toHaveLength(2);
  });

  it('is built from plain rows, to the same triples from the same seed', () => {
    const bench = workbench();
    const [a, b] = ['Avik', 'Berge'].map((name) => bench.place(name).place);
    const rows = [
      { place: a, departure: at('2026-05-04T10:00+02:00'), platform: '2' },
      { place: b, arrival: { Planned: at('2026-05-04T11:00+02:00'), Contractual: at('2026-05-04T11:30+02:00') } },
    ];
    const [first, second] = [1, 2].map(() =>
      workbench(bench.graph).attempt((draft) => addRun(draft, { numbers: ['5'], rows })),
    );
    expect(first).toEqual(second);
    const [departure] = departuresFrom(bench.graph.apply(first.value), a);
    expect([departure.date, departure.row.platform, departure.onward]).toEqual(['2026-05-04', '2', ['Berge']]);
  });

  it('reads only the run that an edit touched', () => {
    const [bench, run] = night();
    const other = bench.run();
    const before = [bench.view(run), bench.view(other)];
    bench.edit(run, (points) => moveFrom(points, 1, 'arrival', MINUTE));
    expect([bench.view(run) === before[0], bench.view(other) === before[1]]).toEqual([false, true]);
  });
});

describe('a run', () => {
  it('reverses with the same running times', () => {
    const [bench, run] = night();
    expect(bench.lines(bench.do((draft) => reverseRun(draft, run)))).toEqual([
      'Foss 04:00',
      'Eide 05:45 05:50',
      'Dalen 06:40 pass',
      'Corve 07:20 pass',
      'Berge 07:50 08:10',
      'Avik 09:00',
    ]);
  });

  it('is cut and joined again with its times, companies and services', () => {
    const [bench, run] = night();
    bench.do((draft) => {
      setCompany(draft, run, { from: 4, level: 0 }, t('hasIM'), 'urn:x:manager');
      for (const index of [1, 4]) addService(draft, run, index, t('customs'));
    });
    const second = bench.do((draft) => cutRun(draft, run, 1));
    expect([bench.lines(run), bench.lines(second)[0]]).toEqual([['Avik 22:00', 'Berge 22:50'], 'Berge 23:10']);
    bench.do((draft) => joinRuns(draft, run, second));
    const { rows, timetable } = bench.view(run);
    expect([bench.lines(run), rows.map((row) => row.services.length)]).toEqual([LINES, [0, 1, 0, 0, 1, 0]]);
    expect(bench.graph.subjects(t('hasIM'), 'urn:x:manager')).toEqual([timetable.joints[4].departure[0].id]);
  });

  it('makes a new version when an issued one is edited, and its services follow', () => {
    const [bench, run] = night();
    bench.do((draft) => [addService(draft, run, 1, t('brakeCheck')), issueSchedule(draft, run)]);
    bench.edit(run, (points) => keepPoints(patchPoint(points, 1, { platform: '3' }), (i) => i !== 2));
    const { versions, rows, locked } = bench.view(run);
    expect([locked, rows[1].services.map(({ label }) => label)]).toEqual([false, ['Brake check']]);
    const compared = compareTimetables(...versions.map((version) => readTimetable(bench.graph, version).points));
    expect(compared.map(({ change }) => change)).toEqual(['same', 'changed', 'removed', 'same', 'same', 'same']);
  });

  it('takes reports without a new version, makes the executed journey of them, and is deleted whole', () => {
    const [bench, run] = night();
    bench.do((draft) => {
      issueSchedule(draft, run);
      reportTime(draft, run, 0, 'departure', 'Actual', at('2026-05-04T22:04+02:00'));
      reportTime(draft, run, 5, 'arrival', 'Actual', at('2026-05-05T03:09+02:00'));
      for (const clock of ['01:30', '01:20'])
        reportTime(draft, run, 4, 'arrival', 'Forecast', at(`2026-05-05T${clock}+02:00`));
      for (const _ of [1, 2]) makeExecutedJourney(draft, run);
    });
    const { versions, states, rows } = bench.view(run);
    const schedules = bench.graph.objects(executedJourney(bench.graph, states), t('hasJourneySchedule'));
    expect([versions.length, schedules.length, rows[4].arrival.Forecast.ms, bench.findings()]).toEqual([
      1,
      1,
      at('2026-05-05T01:20+02:00').ms,
      [],
    ]);
    expect(readTimetable(bench.graph, schedules[0]).points[1].arrival.Planned.ms).toBe(at('2026-05-05T03:09+02:00').ms);
    bench.do((draft) => deleteRun(draft, run));
    expect([...bench.graph.nodes()].filter(([, links]) => !links.has(rg('timeZone')))).toEqual([]);
  });
});
