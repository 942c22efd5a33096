import { describe, expect, it } from 'vitest';
import * as pointEdits from '../journey/point-edits';
import { reportTime } from '../journey/report-edits';
import { cutRun, duplicateRun, joinRuns, reverseRun, shiftRun } from '../journey/reshape';
import { cancelRun, deleteRun } from '../journey/run-edits';
import { editTimetable } from '../journey/write-timetable';
import { at } from '../run.fixture';
import { setStateTime, updateState } from '../states/edits';
import { addMessage } from '../states/message';
import { historyOf } from '../states/situation';
import { DAY, HOUR } from '../time/stamp';
import { loadedRun, may } from '../train.fixture';
import { t } from '../vocabulary';
import { carriedAt, formedAt } from './aboard';
import { copyTrain } from './copy-train';
import { vacateCalls } from './follow-timetable';
import { loadsOf } from './loads';
import { changeSlots, formTrain, loadWagon, setLoadRows } from './train-edits';

/** The night run stops at Avik, Berge, Eide and Foss, which are the rows 0, 1, 4 and 5. */
function project() {
  const parts = loadedRun();
  const { bench, run } = parts;
  return {
    ...parts,
    /** Each composition as its place and its length, then each load as its two places. */
    summary(id = run) {
      const { rows, compositions, loads } = bench.view(id);
      return [
        ...compositions.map(({ fromRow, slots }) => `${rows[fromRow].name} ${slots.length}`),
        ...loads.map(({ fromRow, toRow }) => `${rows[fromRow].name}–${rows[toRow].name}`),
      ];
    },
    notesOf: (work) => bench.do((draft) => [work(draft), draft.notes][1]),
    unloadAt: (toRow) => bench.do((draft) => setLoadRows(draft, run, bench.view(run).loads[0], { fromRow: 0, toRow })),
    formAt: (row, slots) => bench.do((draft) => formTrain(draft, run, row, 'Planned', slots)),
    rules: () => bench.findings().map(({ rule }) => rule),
  };
}
const without = (row) => (points) => pointEdits.keepPoints(points, (i) => i !== row);

describe('an edit to the timetable', () => {
  it('takes the train and its load to an earlier departure', () => {
    const { bench, run, summary } = project();
    bench.edit(run, (points) => pointEdits.retime(points, 0, 'departure', may('21:00')));
    const { compositions, loads } = bench.view(run);
    expect(summary()).toEqual(['Avik 3', 'Avik–Foss']);
    expect([...compositions, ...loads].map(({ from }) => from.ms)).toEqual([may('21:00').ms, may('21:00').ms]);
  });

  it('keeps the time that a load is aboard before the departure', () => {
    const { bench, run } = project();
    bench.do((draft) => setStateTime(draft, bench.view(run).loads[0].id, { from: may('20:00'), to: may('03:00') }));
    bench.do((draft) => shiftRun(draft, run, HOUR));
    expect(bench.view(run).loads[0].from.ms).toBe(may('21:00').ms);
  });

  it('keeps a load at the same visit when the place is called at once more', () => {
    const { bench, run, unloadAt } = project();
    unloadAt(4);
    bench.edit(run, (points) => pointEdits.insertPoint(points, 1, bench.place('Eide')));
    expect(bench.view(run).loads[0].toRow).toBe(5);
  });

  it('follows a place that pasted rows move down', () => {
    const { bench, run, unloadAt, summary } = project();
    unloadAt(1);
    bench.edit(run, (points) =>
      pointEdits.changePlace(pointEdits.changePlace(points, 4, bench.place('Berge')), 1, bench.place('Gran')),
    );
    expect(summary()).toEqual(['Avik 3', 'Avik–Berge']);
  });

  it('says where a load goes when its stop is taken away', () => {
    const { run, unloadAt, notesOf } = project();
    unloadAt(4);
    expect(notesOf((draft) => editTimetable(draft, run, without(4)))).toEqual([
      'HLXU4691920 now goes from Avik to Foss.',
    ]);
  });

  it.each([
    ['next stop', ['Avik 3', 'Foss 2', 'Avik–Foss']],
    ['stop before', ['Avik 3', 'Berge 2', 'Avik–Berge']],
    ['nowhere', ['Avik 3', 'Foss 2']],
  ])('moves what happens at a stop that is taken away to: %s', (instead, expected) => {
    const { bench, run, slots, unloadAt, formAt, summary } = project();
    unloadAt(4);
    formAt(4, slots.slice(0, 2));
    bench.do((draft) =>
      editTimetable(draft, run, (points) => {
        vacateCalls(draft, run, without(4)(points), instead);
        return without(4)(points);
      }),
    );
    expect(summary()).toEqual(expected);
  });

  it('says when two changes of the train swap their order', () => {
    const { bench, run, slots, formAt, notesOf } = project();
    bench.edit(run, (points) => pointEdits.setPass(points, 2, false));
    formAt(1, slots.slice(0, 2));
    formAt(2, slots);
    expect(notesOf((draft) => editTimetable(draft, run, (points) => pointEdits.swapPoints(points, 1, 2)))).toEqual([
      'The train is now formed at Corve before it is at Berge. Check its vehicles.',
    ]);
  });

  it('leaves the times of a load that was sent, and still reads it at its calls', () => {
    const { bench, run, box, summary } = project();
    bench.do((draft) => addMessage(draft, bench.view(run).loads[0].id, {}));
    bench.do((draft) => shiftRun(draft, run, DAY));
    expect(loadsOf(bench.graph, box)[0].from.ms).toBe(may('22:00').ms);
    expect(summary()).toEqual(['Avik 3', 'Avik–Foss']);
  });
});

it('ties a state by its times again when it is given new ones', () => {
  const { bench, run, unloadAt, summary } = project();
  unloadAt(1);
  const when = { from: may('23:05'), to: may('01:12') };
  bench.do((draft) => updateState(draft, bench.view(run).loads[0].id, { role: 'Planned' }, when));
  expect(summary()).toEqual(['Avik 3', 'Berge–Eide']);
});

describe('a train that is three hours late', () => {
  function late() {
    const parts = project();
    parts.bench.do((draft) => reportTime(draft, parts.run, 1, 'departure', 'Actual', may('02:10')));
    return { ...parts, carried: (clock) => carriedAt(parts.bench.graph, parts.bench.view(parts.run), may(clock).ms) };
  }

  it('carries its load after its planned arrival', () => expect(late().carried('05:30')).toHaveLength(1));

  it('is unloaded once it should have arrived with that delay', () => expect(late().carried('06:01')).toEqual([]));

  it('goes by a forecast before the delay', () => {
    const { bench, run, carried } = late();
    bench.do((draft) => reportTime(draft, run, 5, 'arrival', 'Forecast', may('08:00')));
    expect(carried('07:30')).toHaveLength(1);
  });

  it('is not changed before it comes to the stop', () => {
    const { bench, run, slots, formAt } = late();
    formAt(4, slots.slice(0, 2));
    expect(['04:00', '04:11'].map((clock) => formedAt(bench.view(run), may(clock).ms).slots.length)).toEqual([3, 2]);
  });

  it('has the late arrival in the history of its unit', () => {
    const { bench, box, unloadAt } = late();
    unloadAt(5);
    expect(historyOf(bench.graph, box)[0].state.to.ms).toBe(may('06:00').ms);
  });
});

describe('uncoupling a loaded wagon', () => {
  function uncoupled(fate) {
    const parts = project();
    const { bench, run, slots, formAt } = parts;
    formAt(1, slots);
    const left = slots.toSpliced(1, 1);
    bench.do((draft) => changeSlots(draft, run, bench.view(run).compositions[1], left, fate?.(parts)));
    return parts;
  }

  it('ends its load there', () => expect(uncoupled().summary()).toEqual(['Avik 3', 'Berge 2', 'Avik–Berge']));

  it('can send its load on on another wagon', () => {
    const { bench, run, wagon, other, rules } = uncoupled(({ other: onto }) => ({ onto }));
    expect(bench.view(run).loads.map((load) => [load.wagon.id, load.fromRow, load.toRow])).toEqual([
      [wagon, 0, 1],
      [other, 1, 5],
    ]);
    expect(rules()).toEqual([]);
  });

  it('limits a new load to where the wagon is in the train', () => {
    const { bench, run, wagon } = uncoupled();
    const id = bench.do((draft) => loadWagon(draft, run, { role: 'Planned' }, wagon));
    expect(bench.view(run).loads.find((load) => load.id === id).toRow).toBe(1);
  });
});

describe('the rules', () => {
  it('find a load whose wagon has left', () => {
    const { bench, slots, formAt } = project();
    formAt(1, slots.slice(0, 1));
    expect(bench.findings()).toMatchObject([
      {
        rule: 'load-misplaced',
        severity: 'error',
        message:
          'Run 700 of 4 May: HLXU4691920 goes from Avik to Foss on wagon 21 81 2471 217-3, but the train leaves Berge without that wagon.',
      },
    ]);
  });

  it('hold a planned load against an actual composition', () => {
    const { bench, run, slots, rules } = project();
    bench.do((draft) => formTrain(draft, run, 0, 'Actual', slots.slice(0, 1)));
    expect(rules()).toEqual(['load-misplaced']);
  });

  it('are silent on a load where there is no composition', () => {
    const { bench, run, unloadAt, rules } = project();
    unloadAt(4);
    bench.do((draft) => draft.delete(bench.view(run).compositions[0].id));
    expect(rules()).toEqual([]);
  });

  it('find that a cancelled run has left', () => {
    const { bench, run } = project();
    bench.do((draft) => cancelRun(draft, run, true));
    expect(bench.findings()).toMatchObject([
      { rule: 'cancellation-conflict', message: 'Run 700 of 4 May is cancelled, but it left Avik at 22:04 on 4 May.' },
    ]);
  });

  it('let a train come to the stop that it is cancelled from, and not leave it', () => {
    const { bench, run, rules, unloadAt } = project();
    unloadAt(1);
    bench.edit(run, (points) => pointEdits.patchPoint(points, 1, { cancelled: true }));
    expect(rules()).toEqual([]);
    bench.do((draft) => reportTime(draft, run, 1, 'departure', 'Actual', may('23:15')));
    expect(rules()).toEqual(['cancellation-conflict']);
  });
});

describe('a train set that makes two runs', () => {
  function shared() {
    const parts = project();
    const { bench, train, slots, formAt } = parts;
    formAt(4, slots.slice(0, 2));
    const back = bench.run('Foss 08:00\nAvik 12:00', '2026-05-05', '701');
    bench.do((draft) => draft.set(back, t('hasTrain'), train));
    return { ...parts, back };
  }

  it('sets out on the second as it ended the first', () => {
    const { summary, back } = shared();
    expect(summary(back)).toEqual(['Foss 2']);
  });

  it('leaves the first alone when the second is changed', () => {
    const { bench, back, slots, summary } = shared();
    bench.do((draft) => changeSlots(draft, back, bench.view(back).compositions[0], slots.slice(0, 1)));
    expect([summary(), summary(back)]).toEqual([['Avik 3', 'Eide 2', 'Avik–Foss'], ['Foss 1']]);
  });

  it.each([
    ['the second is moved before the first', (draft, { back }) => shiftRun(draft, back, -2 * DAY)],
    ['the first is moved after the second', (draft, { run }) => shiftRun(draft, run, 2 * DAY)],
    ['the first is deleted', (draft, { run }) => deleteRun(draft, run)],
    ['the first is given no train', (draft, { run }) => draft.set(run, t('hasTrain'), undefined)],
  ])('keeps the second as it is when %s', (_, change) => {
    const parts = shared();
    parts.bench.do((draft) => change(draft, parts));
    expect(parts.summary(parts.back)).toEqual(['Foss 2']);
  });

  it('keeps an untied load that lasts through both on the one that is not edited', () => {
    const { bench, run, back, summary } = shared();
    const when = { from: may('22:00'), to: at('2026-05-05T12:00+02:00') };
    bench.do((draft) => updateState(draft, bench.view(run).loads[0].id, { role: 'Planned' }, when));
    bench.do((draft) => shiftRun(draft, run, -DAY));
    expect([summary().at(-1), summary(back).at(-1)]).toEqual(['Avik–Foss', 'Foss–Avik']);
  });
});

it('cuts a load in two with its run, and makes it one again when they are joined', () => {
  const { bench, run, summary } = project();
  const second = bench.do((draft) => cutRun(draft, run, 1));
  expect([summary(), summary(second)]).toEqual([
    ['Avik 3', 'Avik–Berge'],
    ['Berge 3', 'Berge–Foss'],
  ]);
  bench.do((draft) => joinRuns(draft, run, second));
  expect(summary()).toEqual(['Avik 3', 'Avik–Foss']);
});

it.each(
  [
    [duplicateRun, 'same', 'no train', []],
    [duplicateRun, 'same', 'vehicles', ['Avik 3', 'Eide 2']],
    [duplicateRun, 'same', 'vehicles and loads', ['Avik 3', 'Eide 2', 'Avik–Berge']],
    [reverseRun, 'opposite', 'vehicles and loads', ['Foss 2', 'Eide 3', 'Berge–Avik']],
  ].map(([make, way, what, expected]) => ({ make, way, what, expected })),
)('gives a copy that goes the $way way $what', ({ make, way, what, expected }) => {
  const { bench, run, slots, unloadAt, formAt, summary } = project();
  unloadAt(1);
  formAt(4, slots.slice(0, 2));
  const copy = bench.do((draft) => make(draft, run));
  bench.do((draft) => copyTrain(draft, run, copy, what, way));
  expect(summary(copy)).toEqual(expected);
});
