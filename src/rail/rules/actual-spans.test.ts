import { expect, it } from 'vitest';
import { vehicleSlots } from '../fleet/edits';
import { formTrain } from '../fleet/train-edits';
import { reportTime } from '../journey/report-edits';
import { at, workbench } from '../run.fixture';
import { t } from '../vocabulary';

const WAY = 'Avik 10:00\nBerge 11:00 11:10\nCorve 12:00';

/** Runs on 4 and 5 May with one locomotive. The first ran a day late, from 09:00 to 11:00. */
function twoDays(shared = 'vehicle', secondDate = '2026-05-05') {
  const bench = workbench();
  const first = bench.run(WAY, '2026-05-04');
  const second = bench.run(WAY, secondDate, '702');
  const slots = bench.do((draft) => vehicleSlots(draft, ['Class 66'], []));
  bench.do((draft) => formTrain(draft, first, 0, 'Planned', slots));
  if (shared === 'vehicle') bench.do((draft) => formTrain(draft, second, 0, 'Planned', slots));
  else bench.do((draft) => draft.set(second, t('hasTrain'), bench.view(first).train));
  const report = (run, row, side, clock) =>
    bench.do((draft) => reportTime(draft, run, row, side, 'Actual', at(`2026-05-05T${clock}+02:00`)));
  report(first, 0, 'departure', '09:00');
  report(first, 2, 'arrival', '11:00');
  return { bench, first, second, report };
}

it.each([
  ['vehicle', 'Locomotive Class 66'],
  ['train', 'One train'],
])('finds a %s that is in two runs by their actual times', (shared, what) => {
  const { bench, first, second, report } = twoDays(shared);
  report(second, 0, 'departure', '10:02');
  const message = `${what} is in two runs at 10:02 on 5 May, by their actual times: 700 of 4 May and 702 of 5 May.`;
  expect(bench.findings()).toMatchObject([{ rule: 'train-overlap', message, runs: [first, second] }]);
});

it('does not hold actual times against a plan', () => expect(twoDays().bench.findings()).toEqual([]));

it('lets the second run leave as the first arrives', () => {
  const { bench, second, report } = twoDays();
  report(second, 0, 'departure', '11:00');
  expect(bench.findings()).toEqual([]);
});

it('counts a vehicle only as far as it is coupled', () => {
  const { bench, first, second, report } = twoDays();
  bench.do((draft) => formTrain(draft, first, 1, 'Planned', []));
  report(second, 0, 'departure', '10:02');
  expect(bench.findings()).toEqual([]);
});

it('gives one finding where the plans overlap too', () => {
  const { bench, second, report } = twoDays('vehicle', '2026-05-04');
  report(second, 0, 'departure', '10:02');
  expect(bench.findings().map(({ rule }) => rule)).toEqual(['train-overlap']);
});
