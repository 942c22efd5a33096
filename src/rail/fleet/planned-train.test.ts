import { expect, it } from 'vitest';
import { literal } from '../../rdf/term';
import { duplicateRun, shiftRun } from '../journey/reshape';
import { addMessage, allMessages, messageGraph } from '../states/message';
import { DAY } from '../time/stamp';
import { loadedRun, may } from '../train.fixture';
import { rg, t } from '../vocabulary';
import { NO_TRAIN, readPlannedTrain, writePlannedTrain } from './planned-train';

const NO_CHANGE = { add: [], remove: [] };

/** The loaded run, and a train for it that leaves its last wagon at Berge and has petrol as far as Eide. */
function planned() {
  const parts = loadedRun();
  const { compositions, loads } = readPlannedTrain(parts.bench.graph, parts.run);
  const changed = {
    compositions: [compositions[0], { ...compositions[0], from: 1, slots: compositions[0].slots.slice(0, 2) }],
    loads: [{ from: 0, to: 4, facts: { ...loads[0].facts, [rg('unNumber')]: [literal('1203')] } }],
  };
  return { ...parts, changed };
}

it('reads a train by rows', () => {
  const { bench, run } = loadedRun();
  expect(readPlannedTrain(bench.graph, run)).toMatchObject({
    compositions: [{ from: 0, slots: { length: 3 } }],
    loads: [{ from: 0, to: 5 }],
  });
});

it('reads what was written', () => {
  const { bench, run, changed } = planned();
  bench.do((draft) => writePlannedTrain(draft, run, changed));
  expect(JSON.stringify(readPlannedTrain(bench.graph, run))).toBe(JSON.stringify(changed));
});

it('gives a run of another day the same train at its own times', () => {
  const { bench, run, changed } = planned();
  const copy = bench.do((draft) => duplicateRun(draft, run));
  bench.do((draft) => [shiftRun(draft, copy, DAY), writePlannedTrain(draft, copy, changed)]);
  expect(readPlannedTrain(bench.graph, copy)).toEqual(changed);
  expect(bench.view(copy).loads).toMatchObject([{ from: { ms: may('22:00').ms + DAY } }]);
  expect(bench.findings()).toEqual([]);
});

it('writes nothing where the train is as wanted', () => {
  const { bench, run } = loadedRun();
  const train = readPlannedTrain(bench.graph, run);
  expect(bench.attempt((draft) => writePlannedTrain(draft, run, train)).value).toEqual(NO_CHANGE);
});

it('makes no train for a run that has none', () => {
  const { bench } = loadedRun();
  const bare = bench.run();
  expect(bench.attempt((draft) => writePlannedTrain(draft, bare, NO_TRAIN)).value).toEqual(NO_CHANGE);
});

it('replaces plans that were sent, and leaves their messages as they are', () => {
  const { bench, run, changed } = planned();
  const { compositions, loads } = bench.view(run);
  for (const { id } of [...compositions, ...loads]) bench.do((draft) => addMessage(draft, id, { about: run }));
  const sent = () => allMessages(bench.graph).map(({ id }) => messageGraph(bench.graph, id).triples().sort());
  const before = sent();
  for (const train of [changed, NO_TRAIN]) {
    bench.do((draft) => writePlannedTrain(draft, run, train));
    expect(readPlannedTrain(bench.graph, run)).toEqual(train);
  }
  expect(sent()).toEqual(before);
});

it('takes the train from one run of a train set, and leaves it to the run before', () => {
  const { bench, run, train } = loadedRun();
  const later = bench.run('Foss 08:00\nAvik 12:00', '2026-05-05');
  bench.do((draft) => draft.set(later, t('hasTrain'), train));
  const first = readPlannedTrain(bench.graph, run);
  expect(readPlannedTrain(bench.graph, later).compositions).toEqual(first.compositions);
  bench.do((draft) => writePlannedTrain(draft, later, NO_TRAIN));
  expect([run, later].map((each) => readPlannedTrain(bench.graph, each))).toEqual([first, NO_TRAIN]);
});
