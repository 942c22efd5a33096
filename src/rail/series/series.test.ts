import { describe, expect, it } from 'vitest';
import { rdf } from '../../rdf/vocabulary';
import { insertPoint, keepPoints, patchPoint, shiftPoints, withTime } from '../journey/point-edits';
import { reportTime } from '../journey/report-edits';
import { delayAt } from '../journey/reports';
import { copyRun, shiftRun } from '../journey/reshape';
import { addService, cancelRun, deleteRun, setCompany, setNumbers } from '../journey/run-edits';
import { issueSchedule } from '../journey/versions';
import { editTimetable, pointsOf } from '../journey/write-timetable';
import { addCompany, addPlace } from '../places/edits';
import { at, workbench } from '../run.fixture';
import { ensureTrain } from '../states/edits';
import { HOUR, MINUTE } from '../time/stamp';
import { rg, t } from '../vocabulary';
import { ALL_DAYS, datesOf, withDay } from './calendar';
import { storedDays } from './day';
import { seriesOf } from './derived';
import { computableDays, needlessTriples, triplesOfDays } from './expand';
import { makeSeriesOfCopies } from './make-series';
import { leaveSeries } from './membership';
import { cancelDays, issueDays, renumberDays } from './range-edits';
import { daily, seriesBench } from './series.fixture';
import { deleteSeries, restoreRuns, setTiming } from './timing-edits';

const DAY_RUN = 'Avik 10:00\nBerge 11:00 11:05\nCorve 12:00';
const LINES = ['Avik 10:00', 'Berge 11:00 11:05', 'Corve 12:00'];
const may = (day) => `2026-05-${String(day).padStart(2, '0')}`;
const week = () => seriesBench(DAY_RUN).repeat();
const rows = (change) => (draft, run) => editTimetable(draft, run, (points) => change(points, draft));
const setTime = (day, row, side, clock) =>
  rows((points) => withTime(points, row, side, at(`${may(day)}T${clock}+02:00`)));
const storedDates = (days) => [...storedDays(days.bench.graph, days.series).keys()].sort();
const calendarDates = (days) => datesOf(seriesOf(days.bench.graph, days.series).calendar);

describe('a day of a series', () => {
  it('is computed, and not stored', () => {
    const days = week();
    expect(days.lines(may(7))).toEqual(LINES);
    expect(days.view(may(7))).toMatchObject({ date: may(7), numbers: ['700'], series: days.series });
    expect(days.bench.graph.subjects(rdf('type'), t('TrainRun'))).toEqual([days.first]);
  });

  it('is stored at its first report', () => {
    const days = week();
    days.edit(may(6), 'day', (draft, run) =>
      reportTime(draft, run, 0, 'departure', 'Actual', at(`${may(6)}T10:09+02:00`)),
    );
    expect(storedDates(days)).toEqual([may(4), may(6)]);
    expect(days.lines(may(6))).toEqual(LINES);
  });

  it('has the companies and services of the run that was repeated', () => {
    const days = seriesBench(DAY_RUN);
    const company = days.bench.do((draft) => addCompany(draft, 'Nordgut'));
    days.bench.do((draft) => setCompany(draft, days.first, { from: 1, level: 0 }, t('hasRU'), company));
    days.bench.do((draft) => addService(draft, days.first, 0, t('brakeCheck')));
    const { timetable, rows } = days.repeat().view(may(8));
    expect(days.look(may(8)).graph.object(timetable.joints[1].departure[0].id, t('hasRU'))).toBe(company);
    expect(rows.map(({ services }) => services.map(({ label }) => label))).toEqual([['Brake check'], [], []]);
  });

  it('leaves the calendar when it is deleted', () => {
    const days = week();
    days.edit(may(6), 'day', deleteRun);
    expect(calendarDates(days)).not.toContain(may(6));
    expect(days.bench.graph.subjects(rdf('type'), t('JourneySchedule'))).toHaveLength(1);
  });

  it('does not fall together with a run that was taken out on that day', () => {
    const days = week();
    const { run } = days.look(may(6));
    days.edit(may(6), 'day', leaveSeries);
    days.do((draft, id) => setTiming(draft, id, { calendar: daily(may(4), may(10)) }));
    expect(days.look(may(6)).run).not.toBe(run);
    expect(days.bench.lines(run)).toEqual(LINES);
  });

  it('need not be stored while it equals the computed one', () => {
    const days = week();
    const { graph } = days.bench;
    const all = graph.apply({ remove: [], add: triplesOfDays(graph, computableDays(graph)) });
    const trimmed = all.apply({ remove: needlessTriples(all), add: [] });
    expect(all.subjects(rdf('type'), t('TrainRun'))).toHaveLength(7);
    expect(trimmed.changeTo(graph)).toEqual({ remove: [], add: [] });
  });

  it('stays stored once something more is said of it', () => {
    const days = week();
    days.edit(may(6), 'day', (draft, run) => draft.set('https://example.org/leg', rg('onRun'), run));
    expect(needlessTriples(days.bench.graph)).toEqual([]);
  });

  it('has a run for each turn of an interval', () => {
    const days = seriesBench(DAY_RUN, undefined, { interval: { every: 30 * MINUTE, count: 3 } }).repeat();
    expect(days.lines(may(5), HOUR)).toEqual(['Avik 11:00', 'Berge 12:00 12:05', 'Corve 13:00']);
    expect(computableDays(days.bench.graph)).toHaveLength(20);
  });
});

it('one run of an interval is deleted alone, and can be brought back', () => {
  const days = seriesBench(DAY_RUN, undefined, { interval: { every: 30 * MINUTE, count: 3 } }).repeat();
  days.edit(may(6), 'day', deleteRun);
  expect(computableDays(days.bench.graph)).toHaveLength(19);
  days.do(restoreRuns);
  expect(computableDays(days.bench.graph)).toHaveLength(20);
});

describe('over a clock change', () => {
  const spring = (text, clockChange) => seriesBench(text, daily('2026-03-26', '2026-03-31'), { clockChange }).repeat();

  it('the clock times stay', () => {
    const days = spring('Avik 20:00\nBerge 06:00');
    for (const date of ['2026-03-28', '2026-03-30']) expect(days.lines(date)).toEqual(['Avik 20:00', 'Berge 06:00 +1']);
  });

  it.each([
    ['earlier', ['Avik 23:00', 'Berge 01:30 +1 04:00 +1', 'Corve 06:00 +1']],
    ['later', ['Avik 23:00', 'Berge 03:30 +1 04:00 +1', 'Corve 06:00 +1']],
    ['running times', ['Avik 23:00', 'Berge 03:30 +1 05:00 +1', 'Corve 07:00 +1']],
  ])('a time that is skipped follows the choice “%s”', (choice, lines) => {
    expect(spring('Avik 23:00\nBerge 02:30 04:00\nCorve 06:00', choice).lines('2026-03-28')).toEqual(lines);
  });

  it('a stored day whose time was skipped still follows the series', () => {
    const days = spring('Avik 23:00\nBerge 02:30 04:00\nCorve 06:00', 'later');
    days.edit('2026-03-28', 'day', issueSchedule);
    days.edit(
      '2026-03-27',
      'series',
      rows((points) => withTime(points, 1, 'arrival', at('2026-03-28T03:40+01:00'))),
    );
    expect(days.lines('2026-03-28')[1]).toBe('Berge 03:40 +1 04:00 +1');
  });
});

describe('an edit', () => {
  const departures = (days) => [4, 6, 7, 10].map((day) => days.lines(may(day))[0].slice(5));

  it.each([
    ['day', ['10:00', '10:00', '09:50', '10:00']],
    ['onward', ['10:00', '10:00', '09:50', '09:50']],
    ['series', ['09:50', '09:50', '09:50', '09:50']],
  ])('for the scope “%s” reaches those days', (scope, expected) => {
    const days = week();
    days.edit(may(7), scope, setTime(7, 0, 'departure', '09:50'));
    expect(departures(days)).toEqual(expected);
  });

  it('to the series stores no day', () => {
    const days = week();
    days.edit(may(7), 'series', setTime(7, 0, 'departure', '09:50'));
    expect(storedDates(days)).toEqual([may(4)]);
    expect(days.notes).toEqual(['Changed 7 days.']);
  });

  it('leaves a day that was reported on, and says so', () => {
    const days = week();
    days.edit(may(5), 'day', (draft, run) =>
      reportTime(draft, run, 0, 'departure', 'Actual', at(`${may(5)}T13:00+02:00`)),
    );
    days.edit(may(7), 'series', setTime(7, 0, 'departure', '09:20'));
    expect(delayAt(days.view(may(5)).rows[0], 'departure', 'Actual')).toBe(3 * HOUR);
    expect(days.notes).toEqual(['Changed 6 days.', 'Left as reported on: 5 May.']);
  });

  it('leaves a field that a day has set, and changes its others', () => {
    const days = week();
    days.edit(may(6), 'day', setTime(6, 0, 'departure', '10:10'));
    days.edit(may(7), 'series', (draft, run) => {
      setTime(7, 0, 'departure', '09:50')(draft, run);
      setTime(7, 2, 'arrival', '12:30')(draft, run);
    });
    expect(days.lines(may(6))).toEqual(['Avik 10:10', 'Berge 11:00 11:05', 'Corve 12:30']);
    expect(days.notes).toContain('Left with a value or a route of their own: 6 May.');
  });

  it('made on a day with a value of its own does not spread that value', () => {
    const days = week();
    days.edit(may(6), 'day', setTime(6, 0, 'departure', '10:10'));
    days.edit(
      may(6),
      'series',
      rows((points) => patchPoint(points, 1, { platform: '4' })),
    );
    expect(days.lines(may(8))).toEqual(LINES);
    expect(days.view(may(8)).rows[1].platform).toBe('4');
  });

  it('reaches the stops that a diverted day still has', () => {
    const days = week();
    days.edit(
      may(6),
      'day',
      rows((points) => keepPoints(points, (row) => row !== 1)),
    );
    days.edit(may(7), 'series', setTime(7, 2, 'arrival', '12:30'));
    expect(days.lines(may(6))).toEqual(['Avik 10:00', 'Corve 12:30']);
  });

  it('brings along a place that it made', () => {
    const days = week();
    const zone = 'Europe/Berlin';
    days.edit(
      may(7),
      'series',
      rows((points, draft) => insertPoint(points, 3, { place: addPlace(draft, { name: 'Dalen', zone }), zone })),
    );
    expect([4, 9].map((day) => days.lines(may(day)).at(-1))).toEqual(['Dalen', 'Dalen']);
  });

  it('that shifts the run moves a day’s own times too', () => {
    const days = week();
    days.edit(may(6), 'day', setTime(6, 0, 'departure', '10:10'));
    days.edit(may(7), 'series', (draft, run) => shiftRun(draft, run, 2 * HOUR));
    expect(days.lines(may(6))).toEqual(['Avik 12:10', 'Berge 13:00 13:05', 'Corve 14:00']);
  });

  it('covers the number and the train set', () => {
    const days = week();
    days.edit(may(7), 'series', (draft, run) => setNumbers(draft, run, ['702']));
    days.edit(may(7), 'series', (draft, run) => draft.setText(ensureTrain(draft, run), t('name'), 'Set 1'));
    const [a, b] = [days.view(may(4)), days.view(may(9))];
    expect(b.numbers).toEqual(['702']);
    expect(a.train).toBe(b.train);
    expect(days.bench.graph.object(a.train, t('name'))).toBe('"Set 1"');
  });

  it('gives an issued day a new draft, and keeps the issued version', () => {
    const days = week();
    days.edit(may(6), 'day', issueSchedule);
    days.edit(may(7), 'series', setTime(7, 0, 'departure', '09:50'));
    expect(days.view(may(6))).toMatchObject({ locked: false, versions: { length: 2 } });
    expect(days.notes).toContain('Issued before, and now with a new draft: 6 May.');
  });

  it('that is made again for the earlier days leaves one pattern', () => {
    const days = week();
    days.edit(may(7), 'onward', setTime(7, 0, 'departure', '09:50'));
    days.edit(may(5), 'series', setTime(5, 0, 'departure', '09:50'));
    expect(days.bench.graph.subjects(rdf('type'), rg('Pattern'))).toHaveLength(1);
  });
});

describe('a range of days', () => {
  const range = { first: may(6), last: may(8) };
  const each = (days, read) => [5, 6, 8, 9].map((day) => read(days.view(may(day))));

  it('is renumbered', () => {
    const days = week();
    days.edit(may(6), 'day', (draft, run) => setNumbers(draft, run, ['999']));
    days.do((draft, id) => renumberDays(draft, id, range, ['702']));
    expect(each(days, ({ numbers }) => numbers[0])).toEqual(['700', '702', '702', '700']);
  });

  it('is cancelled, and reinstated', () => {
    const days = week();
    days.do((draft, id) => cancelDays(draft, id, range, true));
    expect(each(days, ({ cancelled }) => cancelled)).toEqual([false, true, true, false]);
    days.do((draft, id) => cancelDays(draft, id, ALL_DAYS, false));
    expect(days.notes).toEqual(['Reinstated 3 days.']);
    expect(seriesOf(days.bench.graph, days.series).periods).toHaveLength(1);
  });

  it('is issued', () => {
    const days = week();
    days.do((draft, id) => issueDays(draft, id, range));
    expect(each(days, ({ locked }) => locked)).toEqual([false, true, true, false]);
  });
});

describe('a series', () => {
  const reportOn = (days, day) =>
    days.edit(may(day), 'day', (draft, run) =>
      reportTime(draft, run, 0, 'departure', 'Actual', at(`${may(day)}T10:05+02:00`)),
    );

  it('keeps a day that was reported on in its calendar', () => {
    const days = week();
    reportOn(days, 9);
    days.edit(may(10), 'day', (draft, run) => cancelRun(draft, run, true));
    days.do((draft, id) => setTiming(draft, id, { calendar: withDay(daily(may(4), may(7)), may(5), false) }));
    expect(calendarDates(days)).toEqual([4, 6, 7, 9].map(may));
    expect(days.notes).toEqual(['Deleted with what was stored for them: 10 May.', 'Left as reported on: 9 May.']);
  });

  it('is deleted but for the runs that were reported on', () => {
    const days = week();
    reportOn(days, 9);
    days.do(deleteSeries);
    const { graph } = days.bench;
    expect(graph.subjects(rdf('type'), t('TrainRun')).map((run) => days.bench.view(run).date)).toEqual([may(9)]);
    expect(graph.triples().filter((triple) => /ns#(series|Pattern|call)/i.test(triple.join()))).toEqual([]);
  });

  it('is made of a group of copies, of which those that differ stay stored', () => {
    const bench = workbench();
    const run = bench.run(DAY_RUN);
    const group = bench.do((draft) => draft.create('series', rg('Series')));
    const copy = (hours) => bench.do((draft) => copyRun(draft, run, shiftPoints(pointsOf(draft, run), hours * HOUR)));
    const runs = [run, copy(24), copy(48), copy(97)];
    bench.do((draft) => runs.map((each) => draft.set(each, rg('series'), group)));
    bench.do((draft) => makeSeriesOfCopies(draft, group));
    expect(datesOf(seriesOf(bench.graph, group).calendar)).toEqual([4, 5, 6, 8].map(may));
    expect([...storedDays(bench.graph, group).values()].map(({ run }) => run)).toEqual([runs[3]]);
  });
});
