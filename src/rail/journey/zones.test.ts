import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Graph } from '../../rdf/graph';
import { readDelimited } from '../exchange/tables/delimited';
import { takeIn } from '../exchange/take-in';
import { allPlaces } from '../places/place';
import { at, workbench } from '../run.fixture';
import { storedChange } from '../series/derived';
import { seriesBench } from '../series/series.fixture';
import { clockText } from '../time/format';
import { HOUR } from '../time/stamp';
import { t } from '../vocabulary';
import { clockMarks } from './clock-marks';
import { pastedRows, pasteRows, placeFinder } from './paste';
import { changePlace, withTime, zoneNear } from './point-edits';
import { makeExecutedJourney, reportTime } from './report-edits';
import { executedJourney } from './reports';
import { allRuns, versionsOf } from './run';
import { readTimetable } from './timetable';
import { issueSchedule } from './versions';
import { editTimetable } from './write-timetable';
import { changePlaceAndTell, setZone } from './zones';

const LONDON = 'Europe/London';
const DAY_RUN = 'Avik 10:00\nBerge 12:00 12:10\nCorve 15:00';
const DAY_LINES = ['Avik 10:00', 'Berge 12:00 12:10', 'Corve 15:00'];
const NIGHT_RUN = 'Avik 22:00\nBerge 01:40';

function typed(text = DAY_RUN, date = undefined) {
  const bench = workbench();
  return { bench, run: bench.run(text, date) };
}

const rezone = (bench, name, zone, keep = undefined) => {
  const { place } = bench.place(name);
  return bench.do((draft) => setZone(draft, place, zone, keep));
};

function importInto(bench, text) {
  const source = { kind: 'sheets', sheets: [readDelimited(text)] };
  const intake = takeIn(bench.graph, 'https://example.org/i/', source, { name: 'f', fingerprint: text }, {});
  bench.graph = bench.graph.apply(intake.draft.change());
  return intake;
}

function imported(arrival) {
  const bench = workbench();
  const rows = ['700,2026-05-04,Avik,,10:00,Europe/Berlin', `700,2026-05-04,Berge,${arrival},,Europe/Berlin`];
  importInto(bench, ['train,date,location,arrival,departure,zone', ...rows].join('\n'));
  return { bench, run: allRuns(bench.graph)[0].id };
}

/** The same run, as another program would have named its instants. */
function foreign() {
  const { bench, run } = typed();
  const renamed = (term) => term.replace(/time-(\w+)$/, 'instant/$1');
  const add = Graph.empty.changeTo(bench.graph).add.map((triple) => triple.map(renamed));
  return { bench: workbench(Graph.empty.apply({ add, remove: [] })), run };
}

describe('a new zone', () => {
  it('keeps the clock reading of typed times', () => {
    const { bench, run } = typed();
    expect(rezone(bench, 'Berge', LONDON)).toMatchObject({ clocksKept: 2, momentsKept: 0 });
    expect(bench.lines(run)).toEqual(DAY_LINES);
  });

  it('keeps their moments when asked to', () => {
    const { bench, run } = typed();
    rezone(bench, 'Berge', LONDON, 'moments');
    expect(bench.lines(run)[1]).toBe('Berge 11:00 11:10');
  });

  it('changes only the zone where the clocks agree', () => {
    const { bench } = typed();
    const before = bench.graph;
    expect(rezone(bench, 'Berge', 'Europe/Rome').clocksKept).toBe(0);
    expect(before.changeTo(bench.graph).add).toHaveLength(1);
  });

  it.each(['Actual', 'Forecast', 'Contractual'])('keeps the clock reading of a typed %s time', (role) => {
    const { bench, run } = typed();
    const time = at('2026-05-04T12:07+02:00');
    if (role === 'Contractual') bench.edit(run, (points) => withTime(points, 1, 'arrival', time, role));
    else bench.do((draft) => reportTime(draft, run, 1, 'arrival', role, time));
    rezone(bench, 'Berge', LONDON);
    expect(clockText(bench.view(run).rows[1].arrival[role], LONDON)).toBe('12:07');
  });

  it('leaves a report that a message carries', () => {
    const { bench, run } = typed();
    const time = at('2026-05-04T12:07+02:00');
    bench.do((draft) => reportTime(draft, run, 1, 'arrival', 'Actual', time));
    bench.do((draft) => draft.set(draft.create('message'), t('hasPayload'), bench.view(run).states[0].id));
    expect(rezone(bench, 'Berge', LONDON).momentsKept).toBe(1);
    expect(bench.view(run).rows[1].arrival.Actual.ms).toBe(time.ms);
  });

  it('keeps the executed journey in step with the reports', () => {
    const { bench, run } = typed();
    bench.do((draft) => {
      reportTime(draft, run, 0, 'departure', 'Actual', at('2026-05-04T10:00+02:00'));
      reportTime(draft, run, 1, 'arrival', 'Actual', at('2026-05-04T12:07+02:00'));
      makeExecutedJourney(draft, run);
    });
    rezone(bench, 'Berge', LONDON);
    const [schedule] = versionsOf(bench.graph, executedJourney(bench.graph, bench.view(run).states));
    expect(clockText(readTimetable(bench.graph, schedule).points[1].arrival.Planned, LONDON)).toBe('12:07');
  });

  it('revises an issued timetable as a new draft', () => {
    const { bench, run } = typed();
    bench.do((draft) => issueSchedule(draft, run));
    expect(rezone(bench, 'Berge', LONDON).revised).toBe(1);
    expect(bench.view(run).versions).toHaveLength(2);
  });

  it('keeps the moments of instants from RDF', () => {
    const { bench, run } = foreign();
    expect(rezone(bench, 'Berge', LONDON)).toMatchObject({ clocksKept: 0, momentsKept: 2 });
    expect(bench.lines(run)[1]).toBe('Berge 11:00 11:10');
  });

  it('keeps their clock reading when asked to', () => {
    const { bench, run } = foreign();
    rezone(bench, 'Berge', LONDON, 'clock times');
    expect(bench.lines(run)).toEqual(DAY_LINES);
  });

  it.each([
    ['12:00', 'Berge 12:00'],
    ['2026-05-04T12:00+02:00', 'Berge 11:00'],
  ])('shows the cell %s of a table as %s', (cell, line) => {
    const { bench, run } = imported(cell);
    rezone(bench, 'Berge', LONDON);
    expect(bench.lines(run)[1]).toBe(line);
  });

  it('keeps the clock reading of a series, and stores none of its days', () => {
    const days = seriesBench(DAY_RUN).repeat('none');
    const { graph } = days.look('2026-05-06');
    const { place } = days.bench.place('Berge');
    const change = workbench(graph).attempt((draft) => setZone(draft, place, LONDON, 'moments')).value;
    const runsBefore = allRuns(days.bench.graph).length;
    days.bench.graph = days.bench.graph.apply(storedChange(graph, change));
    expect(allRuns(days.bench.graph)).toHaveLength(runsBefore);
    expect(days.lines('2026-05-04')).toEqual(DAY_LINES);
    expect(days.lines('2026-05-06')).toEqual(DAY_LINES);
  });

  it('says that a series keeps its clock times', () => {
    const days = seriesBench(DAY_RUN).repeat('none');
    const { place } = days.bench.place('Berge');
    days.do((draft) => setZone(draft, place, LONDON));
    expect(days.notes).toContain('Each series that calls at Berge keeps its clock times.');
  });

  it('keeps 01:40 on the night when it comes twice there', () => {
    const { bench, run } = typed(NIGHT_RUN, '2026-10-24');
    rezone(bench, 'Berge', LONDON);
    expect(bench.lines(run)[1]).toBe('Berge 01:40 +1');
  });

  it('moves 01:40 on with the clocks that skip it, and says so', () => {
    const { bench, run } = typed(NIGHT_RUN, '2026-03-28');
    const { skipped } = rezone(bench, 'Berge', LONDON);
    expect(bench.lines(run)[1]).toBe('Berge 02:40 +1');
    expect([...skipped]).toEqual(['The clocks there skip 01:40 that night, so it is now 02:40 on 29 March.']);
  });

  it('takes the second 01:40 where the first is before the train leaves', () => {
    const bench = workbench();
    bench.place('Avik', 'UTC');
    const run = bench.run('Avik 00:50\nBerge 01:40', '2026-10-25');
    rezone(bench, 'Berge', LONDON);
    expect(bench.view(run).arrival.ms).toBe(at('2026-10-25T01:40Z').ms);
  });

  it('keeps typed times as they read through any changes of zone, and through none', () => {
    const zones = fc.constantFrom(LONDON, 'Asia/Kolkata', 'America/New_York', 'Pacific/Auckland', undefined);
    const changes = fc.array(fc.tuple(fc.constantFrom('Avik', 'Berge', 'Corve'), zones), { maxLength: 6 });
    const property = fc.property(changes, (all) => {
      const { bench, run } = typed();
      for (const [name, zone] of all) rezone(bench, name, zone);
      expect(bench.lines(run)).toEqual(DAY_LINES);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('from a list of places keeps what was typed there, and says so', () => {
    const { bench, run } = typed();
    rezone(bench, 'Berge', undefined);
    const { notes } = importInto(bench, `name,zone,latitude,longitude\nBerge,${LONDON},51,0`);
    expect(bench.view(run).rows[1].zone).toBe(LONDON);
    expect(bench.lines(run)).toEqual(DAY_LINES);
    expect(notes).toContain('At Berge, the clock reading of 2 times is kept in the new zone.');
  });
});

describe('another place in a row', () => {
  it('keeps 01:40 from a place with no zone, on the night when it comes twice', () => {
    const { bench, run } = typed(NIGHT_RUN, '2026-10-24');
    rezone(bench, 'Berge', undefined);
    const dover = bench.place('Dover', LONDON);
    bench.edit(run, (points) => changePlace(points, 1, dover));
    expect(bench.lines(run)[1]).toBe('Dover 01:40 +1');
  });

  it('says so where its clocks skip the time', () => {
    const { bench, run } = typed(NIGHT_RUN, '2026-03-28');
    const dover = bench.place('Dover', LONDON);
    const notes = bench.do((draft) => {
      editTimetable(draft, run, (points) => changePlaceAndTell(draft, points, 1, dover));
      return draft.notes;
    });
    expect(notes.join()).toContain('skip 01:40');
  });
});

describe('a new place', () => {
  it('takes the zone of the one before it, or after it if it is first', () => {
    const points = [{ zone: LONDON }, { zone: 'Europe/Paris' }];
    expect([0, 1, 2].map((index) => zoneNear(points, index))).toEqual([LONDON, LONDON, 'Europe/Paris']);
  });

  it('that is pasted takes the zone of the row above, or of the project', () => {
    const bench = workbench();
    bench.place('Dover', LONDON);
    const rows = pastedRows('Avik 10:00\nDover 11:00\nEpsom 12:00');
    bench.do((draft) =>
      pasteRows([], rows, {
        row: 0,
        column: 'place',
        date: '2026-05-04',
        placeNamed: placeFinder(draft, 'Europe/Oslo'),
      }),
    );
    expect(allPlaces(bench.graph).map(({ zone }) => zone)).toEqual(['Europe/Oslo', LONDON, LONDON]);
  });
});

describe('the marks of a timetable', () => {
  const sentences = ({ bench, run }) =>
    clockMarks(bench.view(run).rows).map((marks) => marks.map(({ sentence }) => sentence).join(' '));

  it('are none on a quiet day in one zone', () => expect(sentences(typed())).toEqual(['', '', '']));

  it('name each new zone, and how its clocks differ', () => {
    const made = typed();
    rezone(made.bench, 'Berge', 'Europe/Paris');
    rezone(made.bench, 'Corve', LONDON);
    expect(sentences(made)).toEqual(['', 'Paris time from here.', 'London time from here, 1 h behind.']);
  });

  it('tell of a clock change between two rows', () => {
    const made = typed('Avik 22:00\nBerge 04:00', '2026-03-28');
    expect(sentences(made)).toEqual(['', 'The clocks go forward 1 h on the way here.']);
  });

  it('tell of a clock change during a stop', () => {
    const made = typed('Avik 22:00\nBerge 01:30 03:30\nCorve 05:00', '2026-10-24');
    expect(sentences(made)).toEqual(['', 'The clocks go back 1 h during the stop.', '']);
  });

  it('give the offset of a place with no zone', () => {
    const points = [0, 1].map((hours) => ({ arrival: {}, departure: { Planned: { ms: 0, offset: hours * HOUR } } }));
    expect(clockMarks(points)[1][0].sentence).toBe('UTC+01:00 from here, 1 h ahead.');
  });
});
