import { Store } from 'oxigraph';
import { expect, it } from 'vitest';
import { Graph } from '../../rdf/graph';
import { readJsonLd } from '../../rdf/jsonld-reader';
import { writeJsonLd } from '../../rdf/jsonld-writer';
import { writeTurtle } from '../../rdf/turtle-writer';
import { carriedAt } from '../fleet/aboard';
import { addLoad } from '../fleet/edits';
import { numberFault, splitNumbers } from '../fleet/numbers';
import { moveFrom, patchPoint } from '../journey/point-edits';
import { shiftRun } from '../journey/reshape';
import { railLayout } from '../json-layout';
import { deleteUnused } from '../places/edits';
import { workbench } from '../run.fixture';
import { savedQueries } from '../saved-queries';
import { HOUR } from '../time/stamp';
import { loadedRun, may } from '../train.fixture';
import { deleteState } from './edits';
import { addMessage, allMessages, messageGraph } from './message';
import { historyOf, sightingText, whereAt } from './situation';
import { stateText } from './summary';

function placeText(bench, run, clock) {
  const { ms } = may(clock);
  return sightingText(bench.view(run), whereAt(bench.graph, bench.view(run), ms), ms);
}

it.each([
  ['21:00', 'Has not left Avik yet'],
  ['22:02', 'Should have left Avik'],
  ['23:00', 'Last seen at Berge, 7 minutes late'],
])('says where the train is at %s', (clock, headline) => {
  const { bench, run } = loadedRun();
  expect(placeText(bench, run, clock).headline).toBe(headline);
});

it.each([
  ['22:02', 'By its reported times, it has not left Avik yet.'],
  ['23:00', undefined],
  ['00:00', 'By now it is expected to be between Corve and Dalen.'],
  ['01:20', 'By now it is expected to be at Eide.'],
  ['04:00', 'By now it is expected to be at Foss.'],
])('says where the train is expected to be at %s, if no report has it there', (clock, expectation) => {
  const { bench, run } = loadedRun();
  expect(placeText(bench, run, clock).expectation).toBe(expectation);
});

it('names the next place only while the train is not expected beyond it', () => {
  const { bench, run } = loadedRun();
  expect(placeText(bench, run, '23:00').detail).toBe('Arrived at 22:57 on 4 May. Next: Corve.');
  expect(placeText(bench, run, '01:20').detail).toBe('Arrived at 22:57 on 4 May.');
});

it('does not expect a train beyond the stop that it is cancelled from', () => {
  const { bench, run } = loadedRun();
  bench.edit(run, (points) => patchPoint(points, 4, { cancelled: true }));
  expect(placeText(bench, run, '04:00').expectation).toBe('By now it is expected to be at Eide.');
});

it('believes an actual load before a planned one', () => {
  const { bench, run, wagon, other, box } = loadedRun();
  bench.do((draft) => addLoad(draft, other, box, { role: 'Actual', from: may('23:00') }));
  const on = (clock) => carriedAt(bench.graph, bench.view(run), may(clock).ms).map((each) => each.wagon.id);
  expect(['21:00', '22:30', '23:30'].map(on)).toEqual([[], [wagon], [other]]);
  expect(historyOf(bench.graph, wagon).map(({ text }) => text)).toEqual([
    'Carries container HLXU4691920',
    'Position 2 of 3 in run 700 of 4 May',
  ]);
});

it('moves the planned train and load with the run, and leaves reports alone', () => {
  const { bench, run } = loadedRun();
  bench.do((draft) => shiftRun(draft, run, -HOUR));
  expect(bench.view(run).states.map(({ from }) => from.ms)).toEqual(
    ['21:00', '21:00', '22:04', '22:57'].map((clock) => may(clock).ms),
  );
});

it('says where something is used instead of deleting it', () => {
  const { bench, wagon } = loadedRun();
  expect(bench.attempt((draft) => deleteUnused(draft, wagon, 'It')).reason).toMatch(
    /^It is used in .*run 700 of 4 May/,
  );
});

it('sends every kind of state so that it reads the same to a receiver, and adds nothing to the sender', async () => {
  const { bench, run } = loadedRun();
  for (const state of bench.view(run).states)
    bench.do((draft) => addMessage(draft, state.id, { about: run, sender: 'Us', time: may('23:00') }));
  for (const {
    id,
    states: [state],
  } of allMessages(bench.graph)) {
    const text = writeJsonLd(messageGraph(bench.graph, id), railLayout);
    const { triples } = await readJsonLd(text, JSON.parse(text));
    const receiver = workbench(Graph.of(triples));
    expect([stateText(receiver.graph, allMessages(receiver.graph)[0].states[0]), receiver.findings()]).toEqual([
      stateText(bench.graph, state),
      [],
    ]);
    expect(bench.graph.apply({ add: triples, remove: [] }).size).toBe(bench.graph.size);
    expect(bench.attempt((draft) => deleteState(draft, state.id)).ok).toBe(false);
  }
});

it('answers the three questions in SPARQL', () => {
  const store = new Store();
  store.load(writeTurtle(loadedRun().bench.graph, {}), { format: 'text/turtle' });
  const answer = (index, ...names) =>
    store.query(savedQueries[index].sparql).map((row) => names.map((name) => row.get(name).value).join(' '));
  expect(answer(0, 'train', 'place', 'event')).toEqual(['700 Berge Arrival']);
  expect(answer(1, 'train', 'position', 'vehicle')).toEqual([
    '700 1 Class 66',
    '700 2 218124712173',
    '700 3 378078980620',
  ]);
  expect(answer(2, 'unit', 'wagon', 'role')).toEqual(['HLXU4691920 218124712173 Planned']);
});

it('checks numbers, and splits pasted lists of them', () => {
  expect([numberFault('vehicle', '51 80 0843 001-0'), numberFault('ilu', 'EKOE2611088')]).toEqual([
    undefined,
    undefined,
  ]);
  expect(numberFault('container', 'HLXU4691925').corrected).toBe('HLXU4691920');
  expect(splitNumbers('21 81 2471 217-3 37 80 7898 062-0\r\nClass 66;\tHLXU 469192 0')).toEqual([
    '218124712173',
    '378078980620',
    'Class 66',
    'HLXU4691920',
  ]);
});

it('takes planned loads along when the later times are moved', () => {
  const { bench, run } = loadedRun();
  bench.edit(run, (points) => moveFrom(points, 4, 'arrival', HOUR));
  expect(bench.view(run).loads.map(({ from, to }) => [from.ms, to.ms])).toEqual([[may('22:00').ms, may('04:00').ms]]);
});
