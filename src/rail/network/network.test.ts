import { describe, expect, it } from 'vitest';
import { Graph } from '../../rdf/graph';
import { readTurtle } from '../../rdf/turtle-reader';
import { checkJourneys } from '../check';
import { axisAlong } from '../journey/distances';
import { patchPoint } from '../journey/point-edits';
import { reportTime } from '../journey/report-edits';
import { joinRuns } from '../journey/reshape';
import { cancelRun } from '../journey/run-edits';
import { addAsset } from '../places/edits';
import { allPlaces } from '../places/place';
import { at, workbench } from '../run.fixture';
import { createState, ensureTrain } from '../states/edits';
import { era, t } from '../vocabulary';
import { loadsAlong, writeBooking } from './bookings';
import { joinNet, setLength, updateTracks } from './edits';
import { addLinesFromRuns } from './first-net';
import { allLines } from './line';
import { netBench } from './net.fixture';
import { platformsAt, updatePlatform } from './platforms';
import { JUNCTION } from './site';

const DAY = '2026-05-04';
const clock = (time) => at(`${DAY}T${time}+02:00`);

describe('lines and times', () => {
  it('gives the figures of a section that is too fast, until the line is mended', () => {
    const { bench, lines, said } = netBench('Avik Berge 250 80');
    bench.run('Avik 10:00\nBerge 12:45');
    expect(said()).toEqual([
      'too-fast: Run 700 of 4 May: From Avik to Berge, 250 km at 80 km/h needs 3 h 08; the schedule allows 2 h 45.',
    ]);
    expect(checkJourneys(bench.graph)).toHaveLength(1);
    bench.do((draft) => updateTracks(draft, lines[0], { speed: 100 }));
    expect(checkJourneys(bench.graph)).toEqual([]);
  });

  it.each([
    ['exactly enough time', 'Avik Berge 100 100'],
    ['an unknown speed', 'Avik Berge 900'],
    ['an unknown length', 'Avik Berge - 10'],
    ['a faster way round', 'Avik Berge 100 50; Avik Corve 60 200; Corve Berge 60 200'],
    ['an end outside the net', 'Avik Corve 900 10'],
  ])('is silent with %s', (_, net) => {
    const { bench, said } = netBench(net);
    bench.run('Avik 10:00\nBerge 11:00');
    expect(said()).toEqual([]);
  });

  it('reports a gap in the net, unless a faulty line is its cause', () => {
    const { bench, lines, said } = netBench('Avik Corve 5; Dalen Berge 5');
    bench.run('Avik 10:00\nBerge 11:00');
    expect(said()).toEqual(['no-route: Run 700 of 4 May: No route on the net leads from Avik to Berge.']);
    bench.do((draft) => draft.set(lines[1], era('opStart'), undefined));
    expect(said()).toEqual(['line-ends: A line at Berge has no place at its other end.']);
    expect(bench.attempt((draft) => setLength(draft, lines[0], 0)).ok).toBe(false);
  });

  it('spaces the graph by the lengths of the lines', () => {
    const { bench, id } = netBench('Avik Corve 10; Corve Berge 30');
    const run = bench.run('Avik 10:00\nBerge 11:00');
    const { positions } = axisAlong(bench.graph, run, bench.view(run).rows);
    expect(['Avik', 'Corve', 'Berge'].map((name) => positions.get(id(name)))).toEqual([0, 10, 40]);
  });
});

describe('a single track', () => {
  it.each([
    [
      1,
      'Berge 10:30\nAvik 11:30',
      'Runs 700 of 4 May and 701 of 4 May meet on the single track Avik – Berge at about 10:45 on 4 May.',
    ],
    [
      1,
      'Avik 10:10\nBerge 10:50',
      'Run 701 of 4 May overtakes run 700 of 4 May on the single track Avik – Berge at about 10:30 on 4 May.',
    ],
    [1, 'Berge 11:00\nAvik 12:00', undefined],
    [1, 'Avik 10:10\nBerge 11:10', undefined],
    [2, 'Berge 10:30\nAvik 11:30', undefined],
    ['-', 'Berge 10:30\nAvik 11:30', undefined],
  ])('with %s tracks and a second run %j', (tracks, other, message) => {
    const { bench, said } = netBench(`Avik Berge 50 100 ${tracks}`);
    bench.run('Avik 10:00\nBerge 11:00');
    const second = bench.run(other, DAY, '701');
    expect(said()).toEqual(message ? [`track-conflict: ${message}`] : []);
    bench.do((draft) => cancelRun(draft, second, true));
    expect(said()).toEqual([]);
  });
});

describe('platforms', () => {
  const stopping = (bench, times, platform, number) => {
    const run = bench.run(`Avik 09:00\nBerge ${times}\nCorve 12:00`, DAY, number);
    bench.edit(run, (points) => patchPoint(points, 1, { platform }));
    return run;
  };

  it.each([
    ['10:05 10:20', '2', 1],
    ['10:05 10:20', '3', 0],
    ['10:10 10:20', '2', 0],
  ])('a second train at %s on platform %s gives %i conflicts', (times, platform, count) => {
    const { bench, said } = netBench('Avik Berge 5; Berge Corve 5');
    stopping(bench, '10:00 10:10', '2', '700');
    stopping(bench, times, platform, '701');
    const message =
      'track-conflict: Runs 700 of 4 May and 701 of 4 May both hold platform 2 at Berge at 10:05 on 4 May.';
    expect(said()).toEqual(Array(count).fill(message));
  });

  it('are not checked without a net', () => {
    const bench = workbench();
    for (const number of ['700', '701']) stopping(bench, '10:00 10:10', '2', number);
    expect(bench.findings()).toEqual([]);
  });

  it.each([
    [399, ['platform-length: Run 700 of 4 May: The train is 400 m long, but platform 2 at Berge has only 399 m.']],
    [400, []],
    [undefined, []],
  ])('a train of 400 m at a platform of %s m', (length, expected) => {
    const { bench, id, said } = netBench('Avik Berge 5; Berge Corve 5');
    const run = stopping(bench, '10:00 10:10', '2', '700');
    bench.do((draft) => {
      addAsset(draft, id('Berge'), 'Track', '2');
      updatePlatform(draft, { ...platformsAt(draft, id('Berge'))[0], length });
      const state = createState(draft, { kind: 'length', role: 'Planned', from: clock('09:00') });
      draft.set(state, t('hasLengthInMeters'), '"400"');
      draft.add(ensureTrain(draft, run), t('hasTrainState'), state);
    });
    expect(said()).toEqual(expected);
  });
});

describe('bookings', () => {
  function booked(legs, changeMinutes = 5) {
    const { bench, id, said } = netBench('Avik Berge 5');
    const runs = [
      bench.run('Avik 10:00\nBerge 10:20 10:22\nCorve 10:40 pass\nDalen 11:00'),
      bench.run('Dalen 11:10\nEide 12:00', DAY, '701'),
    ];
    const book = (kind, amount, rows) =>
      bench.do((draft) =>
        writeBooking(draft, {
          kind,
          amount,
          changeMinutes,
          reference: 'T1',
          legs: rows.map(([run, from, to]) => ({ run: runs[run], from: id(from), to: id(to) })),
        }),
      );
    book('ticket', 2, legs);
    return { bench, id, runs, book, said: () => said().map((text) => text.replace('booking-invalid: Ticket T1 ', '')) };
  }
  const CHANGE = [
    [0, 'Berge', 'Dalen'],
    [1, 'Dalen', 'Eide'],
  ];

  it.each([
    [[[0, 'Avik', 'Dalen']], 5, undefined],
    [CHANGE, 10, undefined],
    [
      CHANGE,
      11,
      'misses its change at Dalen: run 700 arrives at 11:00 on 4 May, and run 701 leaves at 11:10 on 4 May; the change needs 11′.',
    ],
    [[[0, 'Corve', 'Dalen']], 5, 'boards run 700 of 4 May at Corve, where it does not stop.'],
    [[[0, 'Avik', 'Eide']], 5, 'leaves run 700 of 4 May at Eide, which is not on its way.'],
    [[[0, 'Dalen', 'Berge']], 5, 'runs backwards: run 700 of 4 May calls at Berge before Dalen.'],
    [[[0, 'Avik', 'Berge'], CHANGE[1]], 5, 'leaves one train at Berge, but boards the next at Dalen.'],
  ])('%j with %i minutes to change', (legs, minutes, fault) => {
    expect(booked(legs, minutes).said()).toEqual(fault ? [fault] : []);
  });

  it('says that the goods of a waybill are loaded, where passengers board', () => {
    const { book, said } = booked([[0, 'Avik', 'Dalen']]);
    book('waybill', 12.5, [[0, 'Corve', 'Dalen']]);
    expect(said()).toEqual([
      'booking-invalid: Waybill T1 is loaded onto run 700 of 4 May at Corve, where it does not stop.',
    ]);
  });

  it('shows a delay that breaks a change, and not one that the next train waits for', () => {
    const { bench, runs, said } = booked(CHANGE);
    bench.do((draft) => reportTime(draft, runs[0], 2, 'arrival', 'Actual', clock('10:56')));
    expect(said()).toEqual([
      'misses its change at Dalen: run 700 arrives at 11:16 on 4 May, 16 minutes late, and run 701 leaves at 11:10 on 4 May.',
    ]);
    bench.do((draft) => reportTime(draft, runs[1], 0, 'departure', 'Forecast', clock('11:25')));
    expect(said()).toEqual([]);
  });

  it('stays valid when its two runs are joined', () => {
    const { bench, runs, said } = booked(CHANGE, 11);
    bench.do((draft) => joinRuns(draft, runs[0], runs[1]));
    expect([said(), loadsAlong(bench.graph, runs[0]).map(({ ticket }) => ticket)]).toEqual([[], [0, 2, 2, 2, 0]]);
  });

  it('takes nobody at a junction', () => {
    const { bench, id, said } = booked(CHANGE);
    bench.do((draft) => joinNet(draft, id('Berge'), JUNCTION));
    expect(said()).toEqual([expect.stringContaining('at Berge, which is a junction')]);
  });

  it('adds up the load on each section', () => {
    const { bench, runs, book } = booked(CHANGE);
    book('ticket', 3, [[0, 'Avik', 'Dalen']]);
    book('waybill', 12.5, [[0, 'Avik', 'Berge']]);
    expect(loadsAlong(bench.graph, runs[0]).map(Object.values)).toEqual([
      [3, 12.5],
      [5, 0],
      [5, 0],
      [0, 0],
    ]);
  });
});

it('makes a first net with no line for an express, and makes it once', () => {
  const bench = workbench();
  bench.run('Avik 10:00\nCorve 11:00\nDalen 12:00');
  bench.run('Corve 10:00\nBerge 10:30\nAvik 11:00');
  bench.do(addLinesFromRuns);
  expect(allLines(bench.graph).map(({ name }) => name)).toEqual(['Berge – Avik', 'Corve – Berge', 'Corve – Dalen']);
  expect([bench.do(addLinesFromRuns), bench.findings()]).toEqual([[], []]);
});

it('reads points and lines in the forms of ERA’s register', () => {
  const { triples } = readTurtle(`@prefix : <https://example.org/> . @prefix era: <http://data.europa.eu/949/> .
    @prefix wgs: <http://www.w3.org/2003/01/geo/wgs84_pos#> . @prefix geo: <http://www.opengis.net/ont/geosparql#> .
    :a a era:OperationalPoint ; era:opName "Avik" ; wgs:location [ wgs:lat 50.5 ; wgs:long 7 ] ;
      era:hasPart [ era:platformEdge [ era:platformId "1" ; era:lengthOfPlatform 210e0 ] ] .
    :b a era:OperationalPoint ; era:opName "Berge" ; era:netReference [ geo:hasGeometry [ geo:asWKT "POINT (8 51)" ] ] .
    :line a era:SectionOfLine ; era:opStart :a ; era:opEnd :b ; era:length 12500 ; era:track :track .
    :track a era:Track ; era:belongsTo [ era:maximumPermittedSpeed 90 ] ;
      era:trackDirection <http://data.europa.eu/949/concepts/track-running-directions/rinf/30> .`);
  const graph = Graph.of(triples);
  expect(allLines(graph)).toMatchObject([{ name: 'Avik – Berge', length: 12.5, speed: 90, single: true }]);
  expect(allPlaces(graph).map(({ coordinates }) => coordinates.latitude)).toEqual([50.5, 51]);
  expect(platformsAt(graph, 'https://example.org/a')).toMatchObject([{ name: '1', length: 210 }]);
});
