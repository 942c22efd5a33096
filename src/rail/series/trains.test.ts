import { describe, expect, it } from 'vitest';
import { vehicleSlots } from '../fleet/edits';
import { formTrain } from '../fleet/train-edits';
import { ensureTrain } from '../states/edits';
import { observed } from '../train-oracle.fixture';
import { t } from '../vocabulary';
import { repeatRun } from './make-series';
import { daily, seriesBench } from './series.fixture';
import { seriesWithStock } from './with-stock';

function formed(text, name = undefined) {
  const days = seriesBench(text);
  const slots = days.bench.do((draft) => vehicleSlots(draft, ['Class 66', '21 81 2471 217-3'], []));
  days.bench.do((draft) => formTrain(draft, days.first, 0, 'Planned', slots));
  days.bench.do((draft) => draft.setText(ensureTrain(draft, days.first), t('name'), name));
  const vehiclesOn = (date) => {
    const { graph, run } = days.look(date);
    return observed(graph, run)[0].vehicles.length;
  };
  return { days: days.repeat(), slots, vehiclesOn };
}

describe('a series with a named train set', () => {
  it.each(['Planned', 'Actual'])('does not hand a day’s %s composition on to the next', (role) => {
    const { days, slots, vehiclesOn } = formed('Avik 10:00\nBerge 11:00', 'Set 1');
    days.edit('2026-05-05', 'day', (draft, run) => formTrain(draft, run, 0, role, slots.slice(0, 1)));
    expect(['2026-05-04', '2026-05-05', '2026-05-06'].map(vehiclesOn)).toEqual([2, 1, 2]);
  });
});

describe('a vehicle in a series', () => {
  it('that takes over a day is in two runs at once', () => {
    const { days } = formed('Avik 10:00\nBerge 11:00 +1');
    const messages = days.bench.findings().map(({ rule, message }) => `${rule}: ${message}`);
    expect(messages).toContainEqual(
      'train-overlap: Locomotive Class 66 is in two runs at 10:00 on 6 May: 700 of 5 May and 700 of 6 May. This holds on 5 days (Tue–Sat, 5 May to 9 May 2026).',
    );
  });

  it('clashes with another series on the days that both run', () => {
    const { days, slots } = formed('Avik 10:00\nBerge 11:00');
    const other = days.bench.run('Corve 10:30\nDalen 12:00', '2026-05-08', '800');
    days.bench.do((draft) => formTrain(draft, other, 0, 'Planned', slots.slice(0, 1)));
    days.bench.do((draft) => repeatRun(draft, other, { calendar: daily('2026-05-08', '2026-05-20') }, 'vehicles'));
    expect(days.bench.findings().map(({ message }) => message.replace(/.*: /, ''))).toEqual([
      '700 of 8 May and 800 of 8 May.',
      '700 of 9 May and 800 of 9 May. This holds on 9 May and 10 May.',
    ]);
  });

  it('has its computed days in its history', () => {
    const { days, slots } = formed('Avik 10:00\nBerge 11:00');
    expect(seriesWithStock(days.bench.graph, slots[1].vehicle)).toMatchObject([
      { text: 'In the train from Avik to Berge', days: { length: 6 } },
    ]);
  });
});
