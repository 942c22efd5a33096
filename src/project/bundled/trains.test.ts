import { describe, expect, test } from 'vitest';
import { compositionsOf } from '../../rail/fleet/composition';
import { setDanger } from '../../rail/fleet/goods-edits';
import { loadsOf } from '../../rail/fleet/loads';
import { formedFrom } from '../../rail/fleet/run-train';
import { formTrain } from '../../rail/fleet/train-edits';
import { patchPoint } from '../../rail/journey/point-edits';
import { shiftRun } from '../../rail/journey/reshape';
import { allRuns } from '../../rail/journey/run';
import { cancelRun } from '../../rail/journey/run-edits';
import { plannedStays } from '../../rail/journey/stays';
import { editTimetable } from '../../rail/journey/write-timetable';
import { workbench } from '../../rail/run.fixture';
import { inForce } from '../../rail/states/state';
import { HOUR } from '../../rail/time/stamp';
import { loadedRun } from '../../rail/train.fixture';
import { CORRECT_EXAMPLES, MISTAKES, open, rulesOf, violationsOf } from './bundle.fixture';

const RELEASED = 'src/project/file/samples/version-1.railgraph';

/** Each run's composition and loads on each section, as the clock gives them at the departure. */
const byClock = (bench) =>
  allRuns(bench.graph).map(({ id, train }) => [
    id,
    plannedStays(bench.view(id).rows)
      .slice(0, -1)
      .map(({ departure: { ms } }) => {
        const formed = inForce(compositionsOf(bench.graph, train), ms);
        const loads = (formed?.slots ?? []).flatMap(({ vehicle }) => loadsOf(bench.graph, vehicle));
        const aboard = loads.filter(({ from, to }) => from.ms <= ms && ms < to.ms);
        return [formed?.slots, aboard.map((load) => load.id).sort()];
      }),
  ]);

const byCalls = (bench) =>
  allRuns(bench.graph).map(({ id }) => {
    const { rows, compositions, loads } = bench.view(id);
    const sections = plannedStays(rows)
      .slice(0, -1)
      .map((_, row) => {
        const aboard = loads.filter(({ fromRow, toRow }) => fromRow <= row && row < toRow);
        return [formedFrom(compositions, row)?.slots, aboard.map((load) => load.id).sort()];
      });
    return [id, sections];
  });

describe.each([...CORRECT_EXAMPLES, MISTAKES, RELEASED])('%s, which has no ties', (path) => {
  test('has the trains and loads that its times give', async () => {
    const bench = workbench((await open(path)).data);
    expect(new Map(byCalls(bench))).toEqual(new Map(byClock(bench)));
  });

  test('keeps them when every run is shifted', async () => {
    const bench = workbench((await open(path)).data);
    const before = new Map(byClock(bench));
    for (const { id } of allRuns(bench.graph)) bench.do((draft) => shiftRun(draft, id, -5 * HOUR));
    expect(new Map(byCalls(bench))).toEqual(before);
  });
});

test.each([
  ['error load-misplaced', (draft, { run, slots }) => formTrain(draft, run, 0, 'Planned', slots.slice(0, 1))],
  ['warning cancellation-conflict', (draft, { run }) => cancelRun(draft, run, true)],
  [
    'warning load-undelivered',
    (draft, { run }) => editTimetable(draft, run, (points) => patchPoint(points, 4, { cancelled: true })),
  ],
  ['warning rid-code', (draft, { bench, run }) => setDanger(draft, bench.view(run).loads[0], { unNumber: '12' })],
])('the shapes find the %s that the rules find', async (rule, fault) => {
  const parts = loadedRun();
  parts.bench.do((draft) => fault(draft, parts));
  expect(rulesOf(parts.bench.findings())).toEqual([rule]);
  expect(rulesOf(await violationsOf(parts.bench.graph))).toEqual([rule]);
});
