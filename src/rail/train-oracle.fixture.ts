import fc from 'fast-check';
import { compositionsOfRun, formedFrom, readTrain, readTrip } from './fleet/run-train';
import { changeSlots, formTrain, loadWagon } from './fleet/train-edits';
import { pastedRows, pasteRows } from './journey/paste';
import * as pointEdits from './journey/point-edits';
import { reportTime } from './journey/report-edits';
import { cutRun, joinRuns, shiftRun } from './journey/reshape';
import { isStopRow } from './journey/stays';
import { issueSchedule } from './journey/versions';
import { editTimetable, pointsOf } from './journey/write-timetable';
import { isSent } from './states/edits';
import { addMessage } from './states/message';
import { HOUR, MINUTE } from './time/stamp';
import { loadedRun, may } from './train.fixture';
import { t } from './vocabulary';

// Random edits, and a plain oracle for what they do to trains.
//
// The oracle maps each run to a list with an entry for each row of its timetable: the vehicles with which the train
// leaves that row, and each unit that is then aboard with its wagon. It knows no times, ties or compositions.
//
// An edit takes `{ draft, oracle, run, rows, points, row, n, places }`, changes the draft, and gives the run's new
// list. Where it gives nothing, the list must stay as it is. It may set the lists of other runs in `oracle`.

/** What the graph says of a run, in the oracle's form. */
export function observed(graph, run) {
  const trip = readTrip(graph, run);
  const { compositions, loads } = readTrain(graph, trip);
  return trip.points.map((_, row) => ({
    vehicles: formedFrom(compositions, row)?.slots.map(({ vehicle }) => vehicle) ?? [],
    aboard: Object.fromEntries(
      loads.filter((load) => load.fromRow <= row && row < load.toRow).map((load) => [load.units[0].id, load.wagon.id]),
    ),
  }));
}

/** A project whose train and load have no ties yet, as the released version stored them. */
export function startingPoint() {
  const { bench, run, slots, wagon, box } = loadedRun();
  const places = [...['Avik', 'Berge', 'Gran'].map((name) => bench.place(name)), bench.place('Isle', 'Europe/London')];
  const loaded = { vehicles: slots.map(({ vehicle }) => vehicle), aboard: { [box]: wagon } };
  return { graph: bench.graph, places, oracle: new Map([[run, [...Array(5).fill(loaded), emptied(loaded)]]]) };
}

const emptied = ({ vehicles }) => ({ vehicles, aboard: {} });
const isSame = (a, b) => JSON.stringify(a) === JSON.stringify(b);
const sideOf = (n) => (n % 2 ? 'arrival' : 'departure');
const momentOf = (n) => ({ ms: may('20:00').ms + n * 9 * MINUTE, offset: 0 });
const isInner = ({ points, row }) => row > 0 && row < points.length - 1;
const nextStop = (points, row) => points.findIndex((_, i) => i > row && isStopRow(points, i));
const edit = ({ draft, run }, change) => editTimetable(draft, run, change);
const inserted = (rows, row) => rows.toSpliced(row, 0, rows[row - 1] ?? emptied(rows[0]));

/** Nothing happens at this row any more: the train goes on as it came, as far as the next stop. */
const passing = ({ rows, points, row }) =>
  rows.map((each, i) => (row <= i && i < nextStop(points, row) ? rows[row - 1] : each));

export const TIMETABLE_EDITS = {
  retime: (at) => edit(at, (points) => pointEdits.retime(points, at.row, sideOf(at.n), momentOf(at.n))),
  clearTime: (at) => edit(at, (points) => pointEdits.retime(points, at.row, sideOf(at.n), undefined)),
  moveLaterTimes: (at) => edit(at, (points) => pointEdits.moveFrom(points, at.row, sideOf(at.n), (at.n - 30) * MINUTE)),
  shift: ({ draft, run, n }) => shiftRun(draft, run, (n - 30) * HOUR),
  changePlace: (at) => edit(at, (points) => pointEdits.changePlace(points, at.row, at.places[at.n % 4])),
  importAgain: (at) => edit(at, pointEdits.detached),
  issue: ({ draft, run }) => issueSchedule(draft, run),
  report: ({ draft, run, row, n }) => reportTime(draft, run, row, sideOf(n), 'Actual', momentOf(n)),
  insert(at) {
    const row = at.row + (at.n % 2);
    edit(at, (points) => pointEdits.insertPoint(points, row, at.places[at.n % 4]));
    return inserted(at.rows, row);
  },
  paste(at) {
    const target = { row: at.row, column: 'place', insert: true, date: '2026-05-04', placeNamed: () => at.places[2] };
    edit(at, (points) => pasteRows(points, pastedRows('Gran 21:00 21:05'), target));
    return inserted(at.rows, at.row);
  },
  remove(at) {
    const { rows, row } = at;
    if (rows.length < 3) return rows;
    edit(at, (points) => pointEdits.keepPoints(points, (i) => i !== row));
    if (isInner(at)) return passing(at).toSpliced(row, 1);
    return rows.toSpliced(row === 0 ? 0 : row - 1, 1);
  },
  switchPass(at) {
    if (!isInner(at)) return at.rows;
    edit(at, (points) => pointEdits.setPass(points, at.row, !points[at.row].pass));
    return passing(at);
  },
  /** What happens at a stop moves with it. Where something happens at both, the swap is about the train. */
  swap(at) {
    const { draft, run, rows, row } = at;
    const { compositions, loads } = readTrain(draft, readTrip(draft, run));
    const isUsed = (i) => [...compositions, ...loads].some(({ fromRow, toRow }) => fromRow === i || toRow === i);
    if (row === 0 || row >= rows.length - 2 || (isUsed(row) && isUsed(row + 1))) return rows;
    edit(at, (points) => pointEdits.swapPoints(points, row, row + 1));
    return rows.with(row, isSame(rows[row], rows[row + 1]) ? rows[row - 1] : rows[row + 1]);
  },
  cut({ draft, oracle, run, rows, row }) {
    oracle.set(cutRun(draft, run, row), rows.slice(row));
    return [...rows.slice(0, row), emptied(rows[row - 1])];
  },
  join({ draft, oracle, run, rows, points }) {
    const startsThere = (other) => other !== run && pointsOf(draft, other)[0].place === points.at(-1).place;
    const second = [...oracle.keys()].find(startsThere);
    if (!second) return rows;
    joinRuns(draft, run, second);
    const joined = [...rows.slice(0, -1), ...oracle.get(second)];
    oracle.delete(second);
    return joined;
  },
};

/** "Change at a stop", then one edit there. Gives the row where that must end, since a message carries the train. */
function reform({ draft, run, row, rows }, change) {
  const compositions = () => compositionsOfRun(draft, readTrip(draft, run));
  const { slots } = formedFrom(compositions(), row);
  formTrain(draft, run, row, 'Planned', slots);
  changeSlots(draft, run, formedFrom(compositions(), row), change(slots));
  return compositions().find(({ id, fromRow }) => fromRow > row && isSent(draft, id))?.fromRow ?? rows.length;
}

const canChangeTrain = ({ points, row }) => isStopRow(points, row) && row < points.length - 1;

export const TRAIN_EDITS = {
  couple(at) {
    if (!canChangeTrain(at)) return at.rows;
    const wagon = at.draft.create('vehicle', t('Wagon'));
    const end = reform(at, (slots) => [...slots, { vehicle: wagon }]);
    // At each stop it stays behind the nearest vehicle ahead of it that goes on too, or else before those behind it.
    let arriving = [...at.rows[at.row].vehicles, wagon];
    return at.rows.map((each, i) => {
      if (i < at.row || i >= end) return each;
      const { vehicles } = each;
      const going = arriving.filter((vehicle) => vehicle === wagon || vehicles.includes(vehicle));
      const ahead = going[going.indexOf(wagon) - 1];
      const behind = going[going.indexOf(wagon) + 1];
      if (ahead) arriving = vehicles.toSpliced(vehicles.indexOf(ahead) + 1, 0, wagon);
      else arriving = vehicles.toSpliced(behind ? vehicles.indexOf(behind) : vehicles.length, 0, wagon);
      return { ...each, vehicles: arriving };
    });
  },
  uncouple(at) {
    const { vehicles } = at.rows[at.row];
    const wagon = vehicles[at.n % vehicles.length];
    if (!canChangeTrain(at) || !wagon) return at.rows;
    const sent = reform(at, (slots) => slots.filter(({ vehicle }) => vehicle !== wagon));
    // It is gone as far as it would have come. A stop that couples it again still does.
    const left = at.rows.findIndex((each, i) => i > at.row && !each.vehicles.includes(wagon));
    const end = left < 0 ? sent : Math.min(left, sent);
    const stranded = new Set();
    return at.rows.map((each, i) => {
      if (i < at.row) return each;
      for (const unit of stranded) if (each.aboard[unit] !== wagon) stranded.delete(unit);
      for (const [unit, on] of Object.entries(each.aboard)) if (i < end && on === wagon) stranded.add(unit);
      return {
        vehicles: each.vehicles.filter((vehicle) => i >= end || vehicle !== wagon),
        aboard: Object.fromEntries(Object.entries(each.aboard).filter(([unit]) => !stranded.has(unit))),
      };
    });
  },
  load(at) {
    const { draft, run, rows, points, row, n } = at;
    const to = n % 2 ? nextStop(points, row) : points.length - 1;
    const wagon = rows[row].vehicles.at(-1);
    if (!canChangeTrain(at) || !rows.slice(row, to).every(({ vehicles }) => vehicles.includes(wagon))) return rows;
    const unit = draft.create('unit', t('Container'));
    loadWagon(draft, run, { from: row, to, role: 'Planned' }, wagon, unit);
    return rows.map((each, i) => (row <= i && i < to ? { ...each, aboard: { ...each.aboard, [unit]: wagon } } : each));
  },
  send({ draft, run, n }) {
    const { compositions, loads } = readTrain(draft, readTrip(draft, run));
    const states = [...compositions, ...loads];
    addMessage(draft, states[n % states.length].id, {});
  },
};

/** Sequences of steps, each of which names one of these edits. */
export const stepsOf = (edits, maxLength = 20) =>
  fc.array(
    fc.record({ name: fc.constantFrom(...Object.keys(edits)), which: fc.nat(20), at: fc.nat(50), n: fc.nat(60) }),
    { minLength: 1, maxLength, size: 'max' },
  );

/** Makes one step on the bench. Gives the oracle after it, and the change; an edit that is refused has none. */
export function takeStep(bench, before, places, edits, { name, which, at, n }) {
  const oracle = new Map(before);
  const run = [...oracle.keys()][which % oracle.size];
  const rows = oracle.get(run);
  const result = bench.attempt((draft) => {
    const points = pointsOf(draft, run);
    oracle.set(run, edits[name]({ draft, oracle, run, rows, points, row: at % rows.length, n, places }) ?? rows);
  });
  if (!result.ok) return { oracle: before };
  bench.graph = bench.graph.apply(result.value);
  return { oracle, change: result.value };
}
