import { describe, expect, it } from 'vitest';
import { workbench } from '../run.fixture';
import { addMessage } from '../states/message';
import { t } from '../vocabulary';
import { vehicleSlots } from './edits';
import { readStock } from './stock';
import { changeSlots, formTrain, loadWagon, strandedLoads } from './train-edits';

/** A run by Avik, Berge, Corve and Dalen. Each text is the train from one of them on, a letter for each vehicle. */
function formed(...trains) {
  const bench = workbench();
  const run = bench.run('Avik 10:00\nBerge 11:00 11:10\nCorve 12:00 12:10\nDalen 13:00');
  const slotsOf = (text) => bench.do((draft) => vehicleSlots(draft, [...text], [])).map(({ vehicle }) => ({ vehicle }));
  const form = (row, text, role = 'Planned') => {
    const slots = slotsOf(text);
    return bench.do((draft) => formTrain(draft, run, row, role, slots));
  };
  const states = trains.map((text, row) => form(row, text));
  const compositions = () => bench.view(run).compositions;
  /** Gives the notes. */
  const write = (row, slots) =>
    bench.do((draft) => {
      changeSlots(draft, run, compositions()[row], slots);
      return draft.notes;
    });
  return {
    bench,
    run,
    states,
    form,
    slotsOf,
    compositions,
    change: (row, text) => write(row, slotsOf(text)),
    patchFirst(row, facts) {
      const { slots } = compositions()[row];
      write(row, slots.with(0, { ...slots[0], ...facts }));
    },
    trains: () =>
      compositions().map(({ slots }) => slots.map(({ vehicle }) => readStock(bench.graph, vehicle).label).join('')),
  };
}

describe('a change to the train at its first stop', () => {
  it.each([
    ['uncouples a wagon for good', ['LAB', 'LB'], 'LA', ['LA', 'L']],
    ['keeps a new wagon in the train', ['LAB', 'LB', 'L'], 'LABC', ['LABC', 'LBC', 'LC']],
    ['keeps a new wagon ahead of one that is coupled later', ['LA', 'LAB'], 'LAC', ['LAC', 'LACB']],
    ['replaces the locomotive', ['LAB', 'LB'], 'MAB', ['MAB', 'MB']],
    ['moves a vehicle', ['LABM', 'LBMC'], 'MLAB', ['MLAB', 'MLBC']],
    ['lets a later stop couple the wagon again', ['LA', 'L', 'LA'], 'L', ['L', 'L', 'LA']],
    ['does not couple twice what a later stop couples', ['L', 'LA', 'L'], 'LA', ['LA', 'LA', 'L']],
    ['keeps the order that a later stop made', ['LABC', 'LCBA'], 'LBAC', ['LBAC', 'LCBA']],
  ])('%s', (_, before, edited, after) => {
    const { change, trains } = formed(...before);
    change(0, edited);
    expect(trains()).toEqual(after);
  });

  it('holds when it is made a step at a time', () => {
    const { change, trains } = formed('LAB', 'LB');
    for (const step of ['LABM', 'MLAB', 'MAB', 'MA']) change(0, step);
    expect(trains()).toEqual(['MA', 'M']);
  });

  it('says how far it carries on', () => {
    expect(formed('LAB', 'LB', 'L').change(0, 'MAB')).toEqual([
      'The change carries on in the train as it leaves Berge and Corve.',
    ]);
  });

  it('says nothing where the later train stays the same', () =>
    expect(formed('LAB', 'LB').change(0, 'LB')).toEqual([]));

  it('says that a later stop has an order of its own', () => {
    expect(formed('LAB', 'LBA').change(0, 'LABC')).toContain(
      'The train is put in another order at Berge. Check the order of its vehicles there.',
    );
  });

  it.each([
    ['role', { tractionRole: t('leadingLocomotiveRole') }],
    ['direction', { reversed: true }],
  ])('carries a %s on', (_, facts) => {
    const { patchFirst, compositions } = formed('LAB', 'LB');
    patchFirst(0, facts);
    expect(compositions()[1].slots[0]).toMatchObject(facts);
  });

  it('keeps a role that a later stop gave', () => {
    const { patchFirst, compositions } = formed('LAB', 'LB');
    patchFirst(1, { tractionRole: t('controlledLocomotiveRole') });
    patchFirst(0, { tractionRole: t('leadingLocomotiveRole') });
    expect(compositions()[1].slots[0].tractionRole).toBe(t('controlledLocomotiveRole'));
  });

  it('leaves a composition of another role alone', () => {
    const { form, change, trains } = formed('LAB');
    form(1, 'LB', 'Actual');
    change(0, 'LA');
    expect(trains()).toEqual(['LA', 'LB']);
  });

  it('ends at a composition that was sent, and says so', () => {
    const { bench, states, change, trains } = formed('LAB', 'LB', 'LBC');
    bench.do((draft) => addMessage(draft, states[1], {}));
    expect(change(0, 'LA')).toEqual(['From Berge the train stays as it was, because a message carries it.']);
    expect(trains()).toEqual(['LA', 'LB', 'LBC']);
  });
});

describe('uncoupling a wagon that is loaded from Corve', () => {
  function stranded(...trains) {
    const { bench, run, slotsOf, compositions } = formed(...trains);
    const [locomotive, wagon] = slotsOf('LA');
    bench.do((draft) => loadWagon(draft, run, { from: 2, role: 'Planned' }, wagon.vehicle));
    return strandedLoads(bench.graph, bench.view(run), compositions()[0], [locomotive]);
  }

  it('strands that load', () => expect(stranded('LA', 'LAB')).toMatchObject([{ fromRow: 2, toRow: 3 }]));

  it('does not where Corve couples the wagon again', () => expect(stranded('LA', 'L', 'LA')).toEqual([]));
});
