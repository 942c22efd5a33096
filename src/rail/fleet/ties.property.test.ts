import fc from 'fast-check';
import { expect, it } from 'vitest';
import { plannedStays } from '../journey/stays';
import { workbench } from '../run.fixture';
import { allMessages, messageGraph } from '../states/message';
import { observed, startingPoint, stepsOf, TIMETABLE_EDITS, TRAIN_EDITS, takeStep } from '../train-oracle.fixture';
import { t } from '../vocabulary';
import { readPlannedTrain, writePlannedTrain } from './planned-train';

const start = startingPoint();
const EDITS = { ...TIMETABLE_EDITS, ...TRAIN_EDITS };

/** What a message says of its state. The run's date, which it also gives, may move. */
const payloadOf = (graph, { id }) =>
  messageGraph(graph, id)
    .triples()
    .filter(([, predicate]) => predicate !== t('trainDepartureDate') && /Stamp$|#vehicle$|SettingFor$/.test(predicate))
    .sort();

function expectTimesOfCalls({ rows, loads }) {
  const stays = plannedStays(rows);
  for (const { from, fromRow, tiedBy } of stays.length > 0 ? loads : [])
    if (tiedBy === 'calls') expect(from.ms).toBe(stays[fromRow].departure.ms);
}

it('who is coupled and what is aboard changes only by an edit that is about that', () => {
  const property = fc.property(stepsOf(EDITS), (steps) => {
    const bench = workbench(start.graph);
    let { oracle } = start;
    for (const step of steps) {
      const before = bench.graph;
      const taken = takeStep(bench, oracle, start.places, EDITS, step);
      oracle = taken.oracle;
      if (!taken.change) continue;
      for (const [run, rows] of oracle) {
        expect(observed(bench.graph, run)).toEqual(rows);
        expectTimesOfCalls(bench.view(run));
      }
      for (const message of allMessages(before))
        expect(payloadOf(bench.graph, message)).toEqual(payloadOf(before, message));
      const undone = bench.graph.apply({ add: taken.change.remove, remove: taken.change.add });
      expect(before.changeTo(undone)).toEqual({ add: [], remove: [] });
    }
    expect(bench.findings().filter(({ rule }) => rule === 'load-misplaced')).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

it('a planned train that is written over any other reads back the same', () => {
  const property = fc.property(stepsOf(TRAIN_EDITS, 6), stepsOf(TRAIN_EDITS, 6), (...sequences) => {
    const [run] = start.oracle.keys();
    const [source, target] = sequences.map((steps) => {
      const bench = workbench(start.graph);
      let { oracle } = start;
      for (const step of steps) oracle = takeStep(bench, oracle, start.places, TRAIN_EDITS, step).oracle;
      return bench;
    });
    const train = JSON.stringify(readPlannedTrain(source.graph, run));
    target.do((draft) => writePlannedTrain(draft, run, JSON.parse(train)));
    expect(JSON.stringify(readPlannedTrain(target.graph, run))).toBe(train);
  });
  fc.assert(property, { seed: 2, numRuns: 40 });
});
