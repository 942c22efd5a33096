import { describe, expect, it } from 'vitest';
import { literal } from '../../rdf/term';
import { xsd } from '../../rdf/vocabulary';
import { stockFinder, vehicleSlots } from '../fleet/edits';
import { readPlannedTrain, writePlannedTrain } from '../fleet/planned-train';
import { readStock } from '../fleet/stock';
import { formTrain, loadWagon } from '../fleet/train-edits';
import { changePlace, moveFrom, patchPoint, setPass, swapPoints, withTime } from '../journey/point-edits';
import { editTimetable } from '../journey/write-timetable';
import { setZone } from '../journey/zones';
import { at } from '../run.fixture';
import { MINUTE } from '../time/stamp';
import { dul, rg } from '../vocabulary';
import { cancelDays, renumberDays } from './range-edits';
import { readSeries } from './series';
import { daily, seriesBench } from './series.fixture';
import { setTiming } from './timing-edits';

const ROUTE = 'Avik 10:00\nBerge 12:00 12:10\nCorve 15:00 15:10\nDalen 18:00';
const may = (day) => `2026-05-${String(day).padStart(2, '0')}`;
const rows = (change) => (draft, run) => editTimetable(draft, run, change);
const setTime = (row, side, stamp) => rows((points) => withTime(points, row, side, at(stamp)));
const changeTrain = (change) => (draft, run) => writePlannedTrain(draft, run, change(readPlannedTrain(draft, run)));
const changeLoad = (change) =>
  changeTrain((train) => ({ ...train, loads: train.loads.map((load, i) => (i === 0 ? change(load) : load)) }));
const setGoods = (name, text) =>
  changeLoad((load) => ({ ...load, facts: { ...load.facts, [rg(name)]: [literal(text)] } }));

function freight() {
  const days = seriesBench(ROUTE);
  const slots = days.bench.do((draft) => vehicleSlots(draft, ['Loco 1', '21 81 2471 217-3', '378078980620'], []));
  const load = (number, slot) => (draft, run) =>
    loadWagon(draft, run, { from: 0, to: 3, role: 'Planned' }, slot.vehicle, stockFinder(draft)(number, 'container'));
  days.bench.do((draft) => formTrain(draft, days.first, 0, 'Planned', slots));
  days.bench.do((draft) => load('HLXU4691920', slots[1])(draft, days.first));
  const trainOn = (day) => {
    const { graph, run } = days.look(may(day));
    const { compositions, loads } = readPlannedTrain(graph, run);
    return {
      vehicles: compositions[0].slots.map((slot) => readStock(graph, slot[rg('vehicle')][0]).label),
      loads: loads.map(({ to, facts }) => [to, facts[rg('unNumber')]?.[0], facts[rg('ridClass')]?.[0]]),
    };
  };
  return { days: days.repeat(), slots, load, trainOn };
}

describe('an edit for the series that is made on a day that differs', () => {
  it('does not spread that day’s loads or goods', () => {
    const { days, slots, load, trainOn } = freight();
    days.edit(may(6), 'day', setGoods('unNumber', '1830'));
    days.edit(may(6), 'day', load('MSKU9070323', slots[2]));
    days.edit(
      may(6),
      'series',
      changeTrain((train) => ({
        ...train,
        loads: train.loads.map((each) => (each.facts[rg('unNumber')] ? { ...each, to: 2 } : each)),
      })),
    );
    expect(trainOn(8).loads).toEqual([[2, undefined, undefined]]);
  });

  it('does not spread that day’s vehicles', () => {
    const { days, slots, trainOn } = freight();
    const form = (numbers) => (draft, run) =>
      formTrain(draft, run, 0, 'Planned', vehicleSlots(draft, numbers, slots.slice(0, 2)));
    days.edit(may(6), 'day', form([]));
    days.edit(may(6), 'series', form(['Loco 2']));
    expect(trainOn(8).vehicles).toEqual(['Loco 1', '21 81 2471 217-3', '37 80 7898 062-0', 'Loco 2']);
  });

  it('moves the later times by as much, and not to that day’s', () => {
    const days = seriesBench(ROUTE).repeat();
    days.edit(may(5), 'day', setTime(3, 'arrival', `${may(5)}T21:00+02:00`));
    days.edit(
      may(5),
      'series',
      rows((points) => moveFrom(points, 1, 'departure', 10 * MINUTE)),
    );
    expect(days.lines(may(6))).toEqual(['Avik 10:00', 'Berge 12:00 12:20', 'Corve 15:10 15:20', 'Dalen 18:10']);
    expect(days.lines(may(5)).at(-1)).toBe('Dalen 21:10');
  });
});

describe('a day that differs', () => {
  it('gets a corrected UN number beside a class of its own', () => {
    const { days, trainOn } = freight();
    days.edit(may(7), 'day', setGoods('ridClass', '3'));
    days.edit(may(9), 'series', setGoods('unNumber', '1202'));
    expect(trainOn(7).loads).toEqual([[3, '"1202"', '"3"']]);
  });

  it('keeps a stop at which it unloads', () => {
    const { days } = freight();
    days.edit(
      may(7),
      'day',
      changeLoad((load) => ({ ...load, to: 2 })),
    );
    days.edit(
      may(9),
      'series',
      rows((points) => setPass(points, 2, true)),
    );
    expect([7, 8].map((day) => days.view(may(day)).rows[2].pass)).toEqual([false, true]);
    expect(days.notes).toContain('Left with a value or a route of their own: 7 May.');
  });

  it('does not get back a stop that it goes round, when that is moved', () => {
    for (const row of [1, 2]) {
      const days = seriesBench(ROUTE).repeat();
      const mainz = days.bench.place('Mainz');
      days.edit(
        may(7),
        'day',
        rows((points) => changePlace(points, row, mainz)),
      );
      days.edit(
        may(9),
        'series',
        rows((points) => swapPoints(points, 2, 1)),
      );
      expect(days.lines(may(7))).toHaveLength(4);
    }
  });
});

describe('a load that is split between two wagons for the series', () => {
  const split = (slots) =>
    changeTrain((train) => {
      const [load] = train.loads;
      const stock = load.facts[dul('isSettingFor')].map((id) => (id === slots[1].vehicle ? slots[2].vehicle : id));
      const onward = { ...load, from: 1, facts: { ...load.facts, [dul('isSettingFor')]: stock.sort() } };
      return { ...train, loads: [{ ...load, to: 1 }, onward] };
    });

  it.each([
    [6, 8, [[3, '"1203"', undefined]]],
    [8, 6, [[3, '"1830"', undefined]]],
  ])('on day %i does not change the goods of day %i', (editedOn, other, loads) => {
    const { days, slots, trainOn } = freight();
    days.edit(may(5), 'series', setGoods('unNumber', '1203'));
    days.edit(may(6), 'day', setGoods('unNumber', '1830'));
    days.edit(may(editedOn), 'series', split(slots));
    expect(trainOn(other).loads).toEqual(loads);
    expect(days.notes.join()).toMatch(/only this day has|of their own: 6 May/);
  });
});

describe('two loads of one wagon, one after the other', () => {
  function tank() {
    const { days, slots, trainOn } = freight();
    const leg = (from, to, un) => ({
      from,
      to,
      facts: { [dul('isSettingFor')]: [slots[1].vehicle], [rg('unNumber')]: [literal(un)] },
    });
    days.edit(
      may(5),
      'series',
      changeTrain((train) => ({ ...train, loads: [leg(0, 2, '1203'), leg(2, 3, '1830')] })),
    );
    days.edit(
      may(7),
      'day',
      changeTrain((train) => ({ ...train, loads: train.loads.slice(1) })),
    );
    return { days, trainOn };
  }

  it('are told apart on a day that lacks the first', () => {
    const { days, trainOn } = tank();
    days.edit(may(5), 'series', setGoods('ridClass', '3'));
    expect(trainOn(7).loads).toEqual([[3, '"1830"', undefined]]);
  });

  it('are told apart from such a day', () => {
    const { days, trainOn } = tank();
    days.edit(may(7), 'series', setGoods('unNumber', '1831'));
    expect(trainOn(8).loads.map(([, un]) => un)).toEqual(['"1203"', '"1831"']);
  });
});

describe('the notice', () => {
  it('names a day whose own later change of the train misses an edit', () => {
    const { days, slots } = freight();
    days.edit(may(7), 'day', (draft, run) => formTrain(draft, run, 2, 'Planned', slots.slice(0, 2)));
    days.edit(may(5), 'series', (draft, run) =>
      formTrain(draft, run, 0, 'Planned', vehicleSlots(draft, ['Loco 2'], slots)),
    );
    expect(days.notes).toContain('Left with a value or a route of their own: 7 May.');
  });

  it('says what the other days had, where a day’s own time is typed over', () => {
    const days = seriesBench(ROUTE).repeat();
    days.edit(may(6), 'day', setTime(2, 'departure', `${may(6)}T17:10+02:00`));
    days.edit(may(6), 'series', setTime(2, 'departure', `${may(6)}T17:20+02:00`));
    expect(days.notes).toContain('This day had a time of its own at Corve: on the others, 15:10 has become 17:20.');
  });
});

describe('on the night of a clock change', () => {
  const NIGHT = 'Avik 22:00\nBerge 00:30 02:30\nCorve 05:00';
  const autumn = () => seriesBench(NIGHT, daily('2026-10-22', '2026-10-27')).repeat();
  const givePlatform = (days, date) =>
    days.edit(
      date,
      'day',
      rows((points) => patchPoint(points, 0, { platform: '4' })),
    );

  it('a time is not changed for other days', () => {
    const edit = () => autumn().edit('2026-10-24', 'series', setTime(2, 'arrival', '2026-10-25T04:10+01:00'));
    expect(edit).toThrow('The clocks change under this run');
  });

  it('a stop is not made a pass for other days', () => {
    expect(() =>
      autumn().edit(
        '2026-10-24',
        'series',
        rows((points) => setPass(points, 1, true)),
      ),
    ).toThrow('The clocks change');
  });

  it('a stored day keeps its running times once, and not twice', () => {
    const days = autumn();
    givePlatform(days, '2026-10-24');
    days.edit('2026-10-23', 'series', setTime(2, 'arrival', '2026-10-24T05:20+02:00'));
    expect(days.lines('2026-10-24').at(-1)).toBe('Corve 04:20 +1');
  });

  it('a stored day follows a new choice', () => {
    const days = autumn();
    givePlatform(days, '2026-10-24');
    days.do((draft, id) => setTiming(draft, id, { ...readSeries(draft, id), clockChange: 'earlier' }));
    expect(days.lines('2026-10-24').at(-1)).toBe('Corve 05:00 +1');
  });

  it('a stored day follows the series after a change of zone', () => {
    const days = seriesBench('Avik 22:00\nBerge 00:30 01:40\nCorve 05:00', daily('2026-03-26', '2026-03-31')).repeat();
    givePlatform(days, '2026-03-28');
    const { place } = days.bench.place('Berge');
    days.do((draft) => setZone(draft, place, 'Europe/London'));
    days.edit('2026-03-27', 'series', setTime(2, 'arrival', '2026-03-28T05:20+01:00'));
    expect(days.lines('2026-03-28').at(-1)).toBe('Corve 06:20 +1');
  });
});

describe('days that are added to the calendar later', () => {
  const extend = (days) => days.do((draft, id) => setTiming(draft, id, { calendar: daily(may(1), may(14)) }));

  it('are not cancelled or renumbered with the days at its ends', () => {
    const days = seriesBench(ROUTE).repeat();
    days.do((draft, id) => cancelDays(draft, id, { first: may(9), last: may(10) }, true));
    days.do((draft, id) => renumberDays(draft, id, { first: may(4), last: may(4) }, ['999']));
    extend(days);
    for (const day of [2, 12]) expect(days.view(may(day))).toMatchObject({ cancelled: false, numbers: ['700'] });
  });

  it('have what was changed for the whole series meanwhile', () => {
    const days = seriesBench(ROUTE).repeat();
    days.do((draft, id) => cancelDays(draft, id, { first: may(9), last: may(10) }, true));
    days.edit(may(6), 'series', setTime(0, 'departure', `${may(6)}T09:50+02:00`));
    extend(days);
    expect(days.lines(may(12))[0]).toBe('Avik 09:50');
  });
});

describe('a series from another program', () => {
  it('may give a dropped day with a time zone', () => {
    const days = seriesBench(ROUTE).repeat();
    days.do((draft, id) => draft.add(id, rg('removedDay'), literal(`${may(6)}+02:00`, xsd('date'))));
    expect(readSeries(days.bench.graph, days.series).calendar.removed).toEqual([may(6)]);
  });

  it('has a finding where a load ends at a stop that it lacks', () => {
    const { days } = freight();
    const [load] = days.bench.graph.triples().find(([, predicate]) => predicate === rg('unloadedAtCall'));
    days.do((draft) => draft.set(load, rg('unloadedAtCall'), 'https://example.org/nowhere'));
    expect(days.bench.findings().map(({ rule }) => rule)).toEqual(['series-invalid']);
  });
});
