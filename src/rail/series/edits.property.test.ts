import fc from 'fast-check';
import { expect, it } from 'vitest';
import { edit } from '../graph/draft';
import { patchPoint, retime } from '../journey/point-edits';
import { reportTime } from '../journey/report-edits';
import { shiftRun } from '../journey/reshape';
import { readRun } from '../journey/run';
import { setNumbers } from '../journey/run-edits';
import { editTimetable, pointsOf } from '../journey/write-timetable';
import { setZone } from '../journey/zones';
import { at, workbench } from '../run.fixture';
import { MINUTE } from '../time/stamp';
import { resolveWall, wallOf } from '../time/zone';
import { observed, startingPoint, TIMETABLE_EDITS, TRAIN_EDITS } from '../train-oracle.fixture';
import { calendarOf } from './calendar';
import { runOfDay, storedChange, withDays } from './derived';
import { computableDays, needlessTriples, triplesOfDays } from './expand';
import { repeatRun } from './make-series';
import { cancelDays, issueDays, renumberDays } from './range-edits';
import { readSeries } from './series';
import { setTiming } from './timing-edits';
import { dayEditBetween, widenEdit } from './widen';

// The oracle knows of each date its train, as `train-oracle.fixture.ts` has it, whether it was reported on, and the
// edits that have reached it. It knows nothing of patterns, or of which days are stored.

const CLOCK_CHANGE = '2026-10-24';
const DATES = ['2026-05-04', '2026-05-05', '2026-05-06', '2026-10-23', CLOCK_CHANGE, '2026-10-25'];
const ZONES = ['Europe/London', 'Europe/Berlin', 'Asia/Tokyo', undefined];

const momentOn = ({ date, points, row, n }) =>
  resolveWall(Date.parse(date) + (20 * 60 + n * 4) * MINUTE, points[row].zone).times[0];
const sideOf = ({ n }) => (n % 2 ? 'arrival' : 'departure');
const editRows = ({ draft, run }, change) => editTimetable(draft, run, change);

/** These are not about the train, on whichever day they land. */
const OTHER_EDITS = {
  retime: (on) => editRows(on, (points) => retime(points, on.row, sideOf(on), momentOn(on))),
  shift: ({ draft, run, n }) => shiftRun(draft, run, (n - 30) * 5 * MINUTE),
  platform: (on) => editRows(on, (points) => patchPoint(points, 0, { platform: String(on.n) })),
  renumber: ({ draft, run, n }) => setNumbers(draft, run, [String(n)]),
  clearTime: TIMETABLE_EDITS.clearTime,
  moveLaterTimes: TIMETABLE_EDITS.moveLaterTimes,
  changePlace: TIMETABLE_EDITS.changePlace,
};
const { insert, remove, switchPass, swap, issue } = TIMETABLE_EDITS;
const { couple, uncouple, load } = TRAIN_EDITS;
const DAY_EDITS = {
  ...OTHER_EDITS,
  ...{ insert, remove, switchPass, swap, issue, couple, uncouple, load },
  report: (on) => reportTime(on.draft, on.run, on.row, sideOf(on), 'Actual', momentOn(on)),
};
const SERIES_EDITS = {
  cancelDays: (draft, { series, days, n }) => cancelDays(draft, series, days, n % 3 > 0),
  renumberDays: (draft, { series, days, n }) => renumberDays(draft, series, days, [String(n)]),
  issueDays: (draft, { series, days }) => issueDays(draft, series, days),
  addDay(draft, { series, n }) {
    const calendar = calendarOf([...DATES, `2026-07-${10 + (n % 20)}`]);
    setTiming(draft, series, { ...readSeries(draft, series), calendar });
  },
  zone: (draft, { places, n }) => setZone(draft, places[n % 4].place, ZONES[Math.floor(n / 4) % 4]),
};

const start = startingPoint();
const [[firstRun, firstTrain]] = start.oracle;
const bench = workbench(start.graph);
const timing = { calendar: calendarOf(DATES), clockChange: 'later' };
const series = bench.do((draft) => repeatRun(draft, firstRun, timing, 'vehicles and loads'));

function look(stored, date) {
  const day = { series, date, later: 0 };
  const graph = withDays(stored, [day]);
  return { graph, run: runOfDay(graph, day) };
}

/** What an operator sees of a day, with clock times counted from it. */
function seen(stored, date) {
  const { graph, run } = look(stored, date);
  const { numbers, cancelled } = readRun(graph, run);
  const clock = ({ Planned }, zone) => Planned && wallOf(Planned, zone) - Date.parse(date);
  const points = pointsOf(graph, run);
  return {
    numbers,
    cancelled,
    calls: points.map(({ place, pass, platform }) => [place, pass, platform]),
    clocks: points.map(({ arrival, departure, zone }) => [clock(arrival, zone), clock(departure, zone)]),
    train: observed(graph, run),
  };
}

const options = (seed) => ({ base: 'https://example.org/test/', seed, now: at('2026-01-01T12:00Z') });

/** The change to the data, and the edited day's train by the oracle. Undefined for an edit that is refused. */
function editDay(stored, { name, date, scope, row, n }, rows, seed) {
  const { graph, run } = look(stored, date);
  const points = pointsOf(graph, run);
  let train = rows;
  const onDay = edit(graph, options(seed), (draft) => {
    train =
      DAY_EDITS[name]({ draft, run, date, rows, points, row: row % rows.length, n, places: start.places }) ?? rows;
  });
  if (!onDay.ok) return undefined;
  const dayEdit = scope !== 'day' && dayEditBetween(graph, graph.apply(onDay.value), run);
  if (!dayEdit) return { change: storedChange(graph, onDay.value), train, isWide: false };
  const wide = edit(stored, options(`${seed} wide`), (draft) => widenEdit(draft, dayEdit, scope));
  return wide.ok ? { change: wide.value, train, isWide: true } : undefined;
}

function expectDayEdit(step, { train, isWide }, oracle, before, after) {
  const edited = oracle.get(step.date);
  const inScope = (date) => date === step.date || (isWide && (step.scope === 'series' || date > step.date));
  const history = edited.history.join();
  for (const [date, day] of oracle) {
    if (!inScope(date) || (isWide && day.isReported)) {
      expect(after[date], date).toEqual(before[date]);
      continue;
    }
    const isAlike = date === step.date || (day.history.join() === history && !history.includes('own'));
    if (isAlike) expect(after[date].train, date).toEqual(train);
    else if (step.name in OTHER_EDITS && step.name !== 'changePlace')
      expect(after[date].train, date).toEqual(day.train);
    const keepsClocks = isAlike && !edited.isReported && ![date, step.date].includes(CLOCK_CHANGE);
    if (keepsClocks) expect(after[date], date).toEqual(after[step.date]);
    day.train = after[date].train;
    day.history = [...day.history, isWide ? step.index : `own ${step.index}`];
  }
  edited.isReported ||= step.name === 'report';
}

function expectSeriesEdit(step, days, oracle, before, after) {
  for (const [date, day] of oracle) {
    const isReached = step.name.endsWith('Days') && !day.isReported && days.first <= date && date <= days.last;
    const { train, calls, clocks } = before[date];
    if (isReached) {
      expect(after[date], date).toMatchObject({ train, calls, clocks });
      day.history = [...day.history, step.index];
    } else if (step.name === 'zone') expect(after[date], date).toMatchObject({ train, calls });
    else expect(after[date], date).toEqual(before[date]);
    if (isReached && step.name === 'renumberDays') expect(after[date].numbers).toEqual([String(step.n)]);
    if (isReached && step.name === 'cancelDays') expect(after[date].cancelled).toBe(step.n % 3 > 0);
  }
}

const steps = fc.array(
  fc.record({
    name: fc.constantFrom(...Object.keys(DAY_EDITS), ...Object.keys(SERIES_EDITS)),
    date: fc.constantFrom(...DATES),
    other: fc.constantFrom(...DATES),
    scope: fc.constantFrom('day', 'onward', 'series'),
    row: fc.nat(50),
    n: fc.nat(60),
  }),
  { minLength: 1, maxLength: 12, size: 'max' },
);

it('edits of timetables, trains, zones and series reach only their days, keep the trains, and can be undone', () => {
  const allSeen = (graph) => Object.fromEntries(DATES.map((date) => [date, seen(graph, date)]));
  const property = fc.property(steps, (sequence) => {
    let { graph } = bench;
    let before = allSeen(graph);
    const oracle = new Map(DATES.map((date, i) => [date, { train: firstTrain, isReported: i === 0, history: [] }]));
    for (const [index, given] of sequence.entries()) {
      const step = { ...given, index };
      const [first, last] = [step.date, step.other].sort();
      const days = { first, last };
      const work = (draft) => SERIES_EDITS[step.name](draft, { series, days, n: step.n, places: start.places });
      const done =
        step.name in DAY_EDITS
          ? editDay(graph, step, oracle.get(step.date).train, `${index}`)
          : { change: edit(graph, options(`${index}`), work).value };
      if (!done?.change) continue;

      const next = graph.apply(done.change);
      const after = allSeen(next);
      if (step.name in DAY_EDITS) expectDayEdit(step, done, oracle, before, after);
      else expectSeriesEdit(step, days, oracle, before, after);
      const undone = next.apply({ add: done.change.remove, remove: done.change.add });
      expect(graph.changeTo(undone)).toEqual({ add: [], remove: [] });
      [graph, before] = [next, after];
    }
    // With every day written out and read again, it is the same series.
    const written = graph.apply({ remove: [], add: triplesOfDays(graph, computableDays(graph)) });
    expect(allSeen(written.apply({ remove: needlessTriples(written), add: [] }))).toEqual(before);
  });
  fc.assert(property, { seed: 14, numRuns: 60 });
});
