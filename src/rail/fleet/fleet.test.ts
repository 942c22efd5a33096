import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Graph } from '../../rdf/graph';
import { takePasted } from '../exchange/tables/pasted-rows';
import { TABLE_CODECS } from '../exchange/tables/tables';
import { updateTracks } from '../network/edits';
import { NOT_ELECTRIFIED } from '../network/line';
import { netBench } from '../network/net.fixture';
import { at } from '../run.fixture';
import { ensureTrain } from '../states/edits';
import { era } from '../vocabulary';
import { CHARACTERISTICS, VALUE_KEYS, valuesBy, wholeLiteral } from './characteristics';
import { coded, GAUGES, POWER, SELF_POWERED, STATUSES } from './code-lists';
import { COUNTRIES } from './countries';
import { decodeNumber } from './decode';
import { setComposition, vehicleSlots } from './edits';
import { readCodes, restrictionsOf } from './restrictions';
import { addMode, addType, authorise, setValues } from './type-edits';
import { linkVehicle, register, registrationsOf } from './vehicle';
import { typeOf, VALID } from './vehicle-type';

const [STANDARD, BROAD, AC15, DC3] = [
  coded(GAUGES, '30'),
  coded(GAUGES, '70'),
  coded(POWER, 'AC20'),
  coded(POWER, 'DC30'),
];
const [GERMANY, AUSTRIA] = [coded(COUNTRIES, 'DEU'), coded(COUNTRIES, 'AUT')];

function hauled(net = 'Avik Berge 100 160') {
  const { bench, id, lines, said } = netBench(net);
  const run = bench.run('Avik 10:00\nBerge 11:00');
  const type = bench.do((draft) => addType(draft, 'Volt'));
  const slots = bench.do((draft) => vehicleSlots(draft, ['Class 9'], []));
  const loco = slots[0].vehicle;
  bench.do((draft) => {
    linkVehicle(draft, loco, era('vehicleType'), type);
    setValues(draft, type, { gauge: [STANDARD], power: [AC15], radius: wholeLiteral(150) });
    setComposition(draft, ensureTrain(draft, run), { role: 'Planned', from: at('2026-05-04T10:00+02:00') }, slots);
  });
  const grant = (facts) => bench.do((draft) => authorise(draft, type, { status: VALID, countries: [], ...facts }));
  return {
    bench,
    id,
    lines,
    type,
    loco,
    grant,
    said: () => said().map((text) => text.replace('Run 700 of 4 May: ', '')),
  };
}

describe('authorisations', () => {
  const suspended = coded(STATUSES, 'suspended');
  it.each([
    [[{ until: '2026-05-04' }], undefined],
    [[{ until: '2026-05-03' }], 'was valid only until 3 May 2026'],
    [[{ from: '2026-05-05' }], 'is valid only from 5 May 2026'],
    [[{}, { status: suspended, from: '2026-05-04' }], 'is suspended from 4 May 2026'],
    [[{}, { status: suspended, from: '2026-05-05' }], undefined],
    [[{ status: suspended, from: '2026-01-01' }, { from: '2026-02-01' }], undefined],
  ])('are judged on the date of the run: %j', (history, lapse) => {
    const { bench, type, grant, said } = hauled();
    history.forEach(grant);
    expect(typeOf(bench.graph, type).authorisations).toHaveLength(history.length);
    expect(said()).toEqual(
      lapse ? [`not-authorised: The authorisation of locomotive Class 9 (type Volt) ${lapse}.`] : [],
    );
  });

  it('cover the places that a run only goes through', () => {
    const { bench, id, grant, said } = hauled('Avik Corve 5; Corve Berge 5');
    bench.do((draft) => draft.set(id('Corve'), era('inCountry'), AUSTRIA));
    grant({ countries: [GERMANY] });
    expect(said()).toEqual([
      'not-authorised: Corve is in Austria, but locomotive Class 9 (type Volt) is authorised only for Germany.',
    ]);
    grant({ countries: [GERMANY, AUSTRIA] });
    expect(said()).toEqual([]);
  });

  it('limit the speed of the train', () => {
    const { bench, grant, said } = hauled();
    const authorisation = grant({});
    bench.do((draft) => addMode(draft, authorisation, { speed: wholeLiteral(80) }));
    expect(said()).toEqual([expect.stringContaining('100 km at 80 km/h, the train’s top speed, needs 75′')]);
  });
});

describe('a train on a line', () => {
  it.each([
    [{ gauge: [BROAD] }, 'has a gauge of 1668 mm, but locomotive Class 9 (type Volt) runs on 1435 mm'],
    [{ gauge: [BROAD, STANDARD], power: [AC15], radius: 150 }, undefined],
    [{ radius: 120 }, 'has a curve of 120 m, but locomotive Class 9 (type Volt) needs 150 m or more'],
    [{ power: [DC3] }, 'has DC 3 kV, but locomotive Class 9 (type Volt) can use only AC 15 kV 16.7 Hz'],
    [
      { power: [NOT_ELECTRIFIED] },
      'is not electrified, but locomotive Class 9 (type Volt) can use only AC 15 kV 16.7 Hz',
    ],
  ])('with %j', (facts, fault) => {
    const { bench, lines, said } = hauled();
    bench.do((draft) => updateTracks(draft, lines[0], facts));
    expect(said()).toEqual(fault ? [`incompatible: The line Avik – Berge ${fault}.`] : []);
  });

  it('needs the gauge and the power in one mode, or its own engine', () => {
    const { bench, lines, grant, said } = hauled();
    const authorisation = grant({});
    bench.do((draft) => {
      updateTracks(draft, lines[0], { gauge: [STANDARD], power: [DC3] });
      addMode(draft, authorisation, {});
      addMode(draft, authorisation, { gauge: [BROAD], power: [DC3] });
    });
    expect(said()).toEqual([expect.stringContaining('incompatible')]);
    bench.do((draft) => addMode(draft, authorisation, { power: [SELF_POWERED] }));
    expect(said()).toEqual([]);
  });

  it('takes a slower way that it fits', () => {
    const { bench, lines, said } = hauled('Avik Corve 5; Corve Berge 5; Avik Dalen 9; Dalen Berge 9');
    bench.do((draft) => updateTracks(draft, lines[0], { gauge: [BROAD] }));
    expect(said()).toEqual([]);
  });
});

it('holds a vehicle’s type against its last registration, and keeps the earlier one', () => {
  const { bench, type, loco, said } = hauled();
  const other = bench.do((draft) => addType(draft, 'Ampere'));
  bench.do((draft) => register(draft, loco, { type, from: '2020-01-01' }));
  expect(said()).toEqual([]);
  bench.do((draft) => linkVehicle(draft, loco, era('vehicleType'), other));
  expect(said()).toEqual([
    'registration-mismatch: Locomotive Class 9 has the type Ampere, but its last registration, of 1 January 2020, says Volt.',
  ]);
  bench.do((draft) => register(draft, loco, { type: other, from: '2024-01-01' }));
  expect([said(), registrationsOf(bench.graph, loco).map((each) => each.type)]).toEqual([[], [other, type]]);
});

it('decodes a vehicle number as far as it goes', () => {
  const meanings = (text) => decodeNumber(text).map(({ digits, meaning }) => meaning || digits);
  expect(meanings('21 81 2471 217-3')).toEqual([
    'Wagon',
    'Interoperable, with axles',
    'Austria',
    '2471',
    '217',
    'Right',
  ]);
  expect(meanings('218124712174').at(-1)).toBe('Wrong: it should be 3');
  expect(meanings('91 80 6')).toEqual(['Traction or special', 'Electric locomotive', 'Germany']);
  expect(meanings('Class 66')).toEqual([]);
});

describe('coded restrictions', () => {
  it('are read as the register writes them', () => {
    const text =
      '1.1 Minimum curve radius in meters: 150\n1.3.120; 2.2 Wheelset gauge: 2.2.4 Gauge 1435, 2.5.108 PZB 90 4.1 2.5.199';
    expect(readCodes(text)).toEqual({
      values: {
        radius: wholeLiteral(150),
        speed: wholeLiteral(120),
        gauge: [STANDARD],
        protection: [expect.stringMatching(/\/40$/)],
      },
      stated: ['4.1', '2.5.199'],
    });
  });

  it('set the values that they follow from', () => {
    const values = Object.fromEntries(
      VALUE_KEYS.filter((key) => key !== 'power' && key !== 'designSpeed').map((key) => {
        const { list } = CHARACTERISTICS[key];
        return [
          key,
          list
            ? fc.subarray(list.concepts.map(({ value }) => value))
            : fc.integer({ min: 1, max: 400 }).map(wholeLiteral),
        ];
      }),
    );
    fc.assert(
      fc.property(fc.record(values), (given) => {
        const codes = restrictionsOf(
          Graph.empty,
          valuesBy((key) => given[key] ?? []),
        );
        const read = readCodes(codes.map(({ code, meaning }) => `${code} ${meaning}`).join('\n'));
        const sorted = (some) => valuesBy((key) => (some[key] ?? []).toSorted());
        expect([sorted(read.values), read.stated]).toEqual([sorted(given), []]);
      }),
      { seed: 7, numRuns: 50 },
    );
  });
});

describe('pasted rows', () => {
  const pasted = (text, kind, columns) => takePasted(Graph.empty, 'https://example.org/', text, kind, columns);
  const written = (text, kind, columns) =>
    TABLE_CODECS[kind]
      .write(Graph.empty.apply(pasted(text, kind, columns).value))
      .map(({ cells }) => Object.values(cells).filter(Boolean).join('|'));

  it.each([
    [
      'vehicles',
      'number type',
      '218124712173\tHabbins\nHLXU4691920',
      ['21 81 2471 217-3|wagon|Habbins', 'HLXU4691920|container'],
    ],
    ['vehicles', 'number type', 'Halter\tWagennummer\nNord\t218124712173', ['21 81 2471 217-3|wagon|Nord']],
    [
      'types',
      'type speed gauge power',
      'Volt\t160\t1435\t15kV, 3 kV DC',
      ['Volt|160|1435 mm|AC 15 kV 16.7 Hz; DC 3 kV'],
    ],
    ['types', 'type speed gauge power', 'Type\nVolt', ['Volt']],
    ['lines', 'from to gauge power', 'A\tB\t1435/1668\tnone', ['A|B|1435 mm; 1668 mm|Not electrified']],
  ])('of %s, as %s: %j', (kind, columns, text, rows) => expect(written(text, kind, columns.split(' '))).toEqual(rows));

  it('are all refused for one bad row', () => {
    expect(pasted('Volt\t1435\nOhm\t1234', 'types', ['type', 'gauge']).reason).toMatch(
      /row 2: “1234” is not a known track gauge/,
    );
  });
});
