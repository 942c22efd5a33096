import { expect, it } from 'vitest';
import { stockFinder, vehicleSlots } from '../fleet/edits';
import { setDanger } from '../fleet/goods-edits';
import { formTrain, loadWagon } from '../fleet/train-edits';
import { setNumbers } from '../journey/run-edits';
import { seriesBench } from './series.fixture';
import { seriesWithStock } from './with-stock';

/** From 4 to 10 May. The container has petrol, and from 8 May ethanol. A new number on 6 May changes no load. */
function loadedSeries() {
  const days = seriesBench('Avik 10:00\nBerge 11:00 11:10\nCorve 12:00');
  const { bench, first } = days;
  const slots = bench.do((draft) => vehicleSlots(draft, ['Class 66', '21 81 2471 217-3'], []));
  const wagon = slots[1].vehicle;
  const box = bench.do((draft) => stockFinder(draft)('HLXU4691920', 'container'));
  bench.do((draft) => formTrain(draft, first, 0, 'Planned', slots));
  bench.do((draft) => loadWagon(draft, first, { from: 1, role: 'Planned' }, wagon, box));
  bench.do((draft) => setDanger(draft, bench.view(first).loads[0], { unNumber: '1203' }));
  days.repeat();
  days.edit('2026-05-06', 'onward', (draft, run) => setNumbers(draft, run, ['702']));
  days.edit('2026-05-08', 'onward', (draft) =>
    setDanger(draft, days.view('2026-05-08').loads[0], { unNumber: '1170' }),
  );
  const usesOf = (stock) => seriesWithStock(bench.graph, stock).map((use) => [use.text, use.days.length]);
  return { wagon, box, usesOf };
}

it('gives a unit one entry for each different load, with its wagon, stretch and goods', () => {
  const { box, usesOf } = loadedSeries();
  expect(usesOf(box)).toEqual([
    ['On wagon 21 81 2471 217-3 from Berge to Corve · UN 1203', 3],
    ['On wagon 21 81 2471 217-3 from Berge to Corve · UN 1170', 3],
  ]);
});

it('gives a wagon its stretch in the train, and its loads', () => {
  const { wagon, usesOf } = loadedSeries();
  expect(usesOf(wagon)).toEqual([
    ['In the train from Avik to Corve', 6],
    ['Carries container HLXU4691920 from Berge to Corve · UN 1203', 3],
    ['Carries container HLXU4691920 from Berge to Corve · UN 1170', 3],
  ]);
});
