import { expect, it } from 'vitest';
import { patchPoint } from '../journey/point-edits';
import { editTimetable } from '../journey/write-timetable';
import { loadedRun, may } from '../train.fixture';
import { carriedAt } from './aboard';
import { setDanger } from './goods-edits';
import { loadWagon, setLoadRows } from './train-edits';

/** The night run with petrol between two of its rows. It is then cancelled from Eide, which is row 4 of 0 to 5. */
function cancelled(fromRow = 0, toRow = 5) {
  const parts = loadedRun();
  const { bench, run } = parts;
  bench.do((draft) => setLoadRows(draft, run, bench.view(run).loads[0], { fromRow, toRow }));
  bench.do((draft) => setDanger(draft, bench.view(run).loads[0], { unNumber: '1203' }));
  const patch = (row, facts) =>
    bench.do((draft) => {
      editTimetable(draft, run, (points) => patchPoint(points, row, facts));
      return draft.notes;
    });
  return { ...parts, patch, notes: patch(4, { cancelled: true }) };
}

const ABOARD = 'HLXU4691920 (UN 1203) is bound for Foss, but the train is cancelled from Eide with it aboard.';

it('says which load a cancellation leaves on the way', () => expect(cancelled().notes).toEqual([ABOARD]));

it('does not say so again at the next edit', () => expect(cancelled().patch(1, { platform: '2' })).toEqual([]));

it('warns of that load', () => {
  expect(cancelled().bench.findings()).toMatchObject([
    { rule: 'load-undelivered', severity: 'warning', message: `Run 700 of 4 May: ${ABOARD}` },
  ]);
});

it('still carries that load after the time at which it was to be unloaded', () => {
  const { bench, run } = cancelled();
  expect(carriedAt(bench.graph, bench.view(run), may('05:00').ms)).toHaveLength(1);
});

it('names a load that is never picked up', () => {
  expect(cancelled(4, 5).notes).toEqual([
    'HLXU4691920 (UN 1203) is to go from Eide to Foss, but the train is cancelled from Eide.',
  ]);
});

it('does not carry a load that is never picked up', () => {
  const { bench, run } = cancelled(4, 5);
  expect(carriedAt(bench.graph, bench.view(run), may('02:00').ms)).toEqual([]);
});

it('is silent on a load that ends where the train does', () => expect(cancelled(0, 4).bench.findings()).toEqual([]));

it('is silent once the unit was actually unloaded', () => {
  const { bench, run, wagon, box } = cancelled();
  bench.do((draft) => loadWagon(draft, run, { from: 0, to: 4, role: 'Actual' }, wagon, box));
  expect(bench.findings()).toEqual([]);
});
