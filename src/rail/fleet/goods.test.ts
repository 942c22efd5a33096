import { expect, it } from 'vitest';
import { Graph } from '../../rdf/graph';
import { literal } from '../../rdf/term';
import { duplicateRun, shiftRun } from '../journey/reshape';
import { addMessage, allMessages, messageGraph } from '../states/message';
import { DAY } from '../time/stamp';
import { loadedRun, may } from '../train.fixture';
import { t } from '../vocabulary';
import { carriedAt } from './aboard';
import { copyTrain } from './copy-train';
import { goodsText } from './goods';
import { setDanger, setLoadMass } from './goods-edits';
import { withoutRepeatedRid, withRidOnStock } from './rid-on-stock';
import { loadWagon } from './train-edits';

const UN = t('hasRID_UN_Number');

function project() {
  const parts = loadedRun();
  const { bench, run } = parts;
  const loadOf = (id = run) => bench.view(id).loads[0];
  return {
    ...parts,
    loadOf,
    declare: (danger, id = run) => bench.do((draft) => setDanger(draft, loadOf(id), danger)),
    goodsOf: (id = run) => goodsText(loadOf(id).goods),
    nextWeek: () =>
      bench.do((draft) => {
        const copy = duplicateRun(draft, run);
        shiftRun(draft, copy, 7 * DAY);
        copyTrain(draft, run, copy, 'vehicles and loads', 'same');
        return copy;
      }),
  };
}

it('keeps the goods of each trip of a unit apart', () => {
  const { declare, goodsOf, nextWeek } = project();
  const later = nextWeek();
  declare({ unNumber: '1203', packingGroup: 'II' });
  declare({ unNumber: '1170' }, later);
  expect([goodsOf(), goodsOf(later)]).toEqual(['UN 1203, packing group II', 'UN 1170']);
});

it('counts the codes of a unit for its loads that have none, and changes them for one trip only', () => {
  const { bench, box, declare, goodsOf, nextWeek } = project();
  bench.do((draft) => draft.setText(box, UN, '1203'));
  const later = nextWeek();
  declare({ hazard: '33' }, later);
  expect([goodsOf(), goodsOf(later)]).toEqual(['UN 1203', 'UN 1203, hazard 33']);
});

it('lets a marked unit make a harmless trip', () => {
  const { bench, box, declare, goodsOf } = project();
  bench.do((draft) => draft.setText(box, UN, '1203'));
  declare({ unNumber: '' });
  expect(goodsOf()).toBe('');
});

it('carries goods in a wagon with no unit', () => {
  const { bench, run, other } = project();
  bench.do((draft) => loadWagon(draft, run, { role: 'Planned' }, other));
  expect(carriedAt(bench.graph, bench.view(run), may('23:30').ms)).toContainEqual(
    expect.objectContaining({ unit: undefined, wagon: expect.objectContaining({ id: other }) }),
  );
});

it.each([
  ['26,5 t', '26.5 t'],
  ['24', '24 t'],
  ['', ''],
])('reads the mass “%s”', (typed, shown) => {
  const { bench, loadOf, goodsOf } = project();
  bench.do((draft) => setLoadMass(draft, loadOf(), typed));
  expect(goodsOf()).toBe(shown);
});

it.each(['24,000', '-3', 'heavy'])('refuses the mass “%s”', (typed) => {
  const { bench, loadOf } = project();
  expect(bench.attempt((draft) => setLoadMass(draft, loadOf(), typed)).ok).toBe(false);
});

it('checks the codes of a load', () => {
  const { bench, declare } = project();
  declare({ packingGroup: '2' });
  expect(bench.findings()).toMatchObject([
    { rule: 'rid-code', message: 'The packing group of the goods in container HLXU4691920, “2”, is not I, II or III.' },
  ]);
});

it('exports the codes on a unit that has one load, and drops them from it again on opening', () => {
  const { bench, box, declare } = project();
  declare({ unNumber: '1203' });
  const exported = withRidOnStock(bench.graph);
  expect(exported.objects(box, UN)).toEqual([literal('1203')]);
  expect(bench.graph.changeTo(Graph.of(withoutRepeatedRid(exported.triples())))).toEqual({ add: [], remove: [] });
});

it('exports no codes on a unit whose loads differ', () => {
  const { bench, declare, nextWeek } = project();
  nextWeek();
  declare({ unNumber: '1203' });
  expect(withRidOnStock(bench.graph)).toBe(bench.graph);
});

it('sends the codes of a load on its unit, in place of those that the unit has', () => {
  const { bench, box, declare, loadOf } = project();
  bench.do((draft) => draft.setText(box, UN, '1170'));
  declare({ unNumber: '1203' });
  bench.do((draft) => addMessage(draft, loadOf().id, {}));
  const sent = messageGraph(bench.graph, allMessages(bench.graph)[0].id);
  expect(sent.objects(box, UN)).toEqual([literal('1203')]);
  expect(bench.graph.apply({ add: withoutRepeatedRid(sent.triples()), remove: [] }).size).toBe(bench.graph.size);
});
