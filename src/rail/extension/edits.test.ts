import { describe, expect, it } from 'vitest';
import { literal } from '../../rdf/term';
import { rdf } from '../../rdf/vocabulary';
import { checkJourneysOnce } from '../check';
import { mergedInto } from '../exchange/merge';
import { identify, setStockKind } from '../fleet/edits';
import { tableOf, VEHICLES } from '../fleet/registers';
import { allStock } from '../fleet/stock';
import { allTypes } from '../fleet/vehicle-type';
import { insertPoint } from '../journey/point-edits';
import { cutRun, duplicateRun, joinRuns, reverseRun } from '../journey/reshape';
import { allRuns, journeyOf } from '../journey/run';
import { deleteRun, setJourneyKind } from '../journey/run-edits';
import { issueSchedule } from '../journey/versions';
import { leaveNet } from '../network/edits';
import { allLines } from '../network/line';
import { allCompanies } from '../places/company';
import { allPlaces } from '../places/place';
import { at } from '../run.fixture';
import { calendarOf } from '../series/calendar';
import { repeatRun } from '../series/make-series';
import { storeDay } from '../series/store-day';
import { addStates, changeState } from '../states/form';
import { addMessage, allMessages, messageGraph } from '../states/message';
import { stateText } from '../states/summary';
import { t, typo } from '../vocabulary';
import { copyOwnFacts } from './copy';
import { attribute, COLD, extendedBench, link, own, SINGLE, triplesIn } from './extension.fixture';
import { setClasses } from './set-classes';

const WAGON = ':w a :ColdWagon; t:uicWagonNumber "318066500014"; :setPoint -18.5 .';
const w = own('w');
const typesOf = (bench, node) => bench.data.objects(node, rdf('type'));

it.each([
  ['t:TrainRun', allRuns],
  ['t:OperationalLocation', allPlaces],
  ['t:Wagon', allStock],
  ['t:ITU', allStock],
  ['t:OperationsStakeholder', allCompanies],
  ['era:SectionOfLine', allLines],
  ['era:VehicleType', allTypes],
])('a member of an own subclass of %s is listed', (type, list) => {
  expect(list(extendedBench(`:A rdfs:subClassOf ${type} .`, ':x a :A .').graph).map(({ id }) => id)).toEqual([
    own('x'),
  ]);
});

it('the register has the kind and a column for each field', () => {
  const { headings, entries } = tableOf(extendedBench(COLD, WAGON).graph, VEHICLES);
  const row = Object.fromEntries(headings.map((heading, i) => [heading, entries[0].cells[i]]));
  expect(row).toMatchObject({ Kind: 'Cold wagon', 'Set point': '-18.5' });
});

it('a place of an own kind is matched with its twin in another file', () => {
  const bench = extendedBench(':Depot rdfs:subClassOf t:OperationalLocation .', ':a a :Depot; t:locationName "Avik" .');
  expect(mergedInto(bench.graph, triplesIn(':b a :Depot; t:locationName "Avik" .')).matched).toBe(1);
});

describe('a change of', () => {
  it('number keeps the class and the values', () => {
    const bench = extendedBench(COLD, WAGON);
    bench.do((draft) => identify(draft, w, 'wagon', '218124712173'));
    expect(allStock(bench.graph)).toMatchObject([{ noun: 'cold wagon', number: '218124712173' }]);
    expect(bench.data.size).toBe(3);
  });

  it('kind to the plain one leaves a wagon', () => {
    const bench = extendedBench(COLD, WAGON);
    bench.do((draft) => setStockKind(draft, w, 'wagon', []));
    expect(typesOf(bench, w)).toEqual([t('Wagon')]);
  });

  it('kind removes the values that would contradict it, and says so', () => {
    const bench = extendedBench(COLD, WAGON);
    bench.do((draft) => setStockKind(draft, w, 'wagon', [bench.kind('TankWagon')]));
    expect(bench.data.objects(w, own('setPoint'))).toEqual([]);
    expect(bench.notes).toEqual(['Removed “set point”, which the new kind does not have.']);
  });

  it('kind keeps a value that both kinds have', () => {
    const both = attribute('p', '[ owl:unionOf (:ColdWagon :Shunter) ]', 'xsd:string');
    const bench = extendedBench(`${COLD} :Shunter rdfs:subClassOf typo:Locomotive . ${both}`, `${WAGON} :w :p "x" .`);
    bench.do((draft) => setStockKind(draft, w, 'wagon', [bench.kind('Shunter')]));
    expect(typesOf(bench, w)).toEqual([typo('Locomotive'), own('Shunter')]);
    expect(bench.data.objects(w, own('p'))).toEqual([literal('x')]);
  });

  it('kind names a contradicting class that only the data declares', () => {
    const bench = extendedBench(COLD, ':Old rdfs:subClassOf t:Wagon . :w a :Old, :Leased .');
    bench.do((draft) => setStockKind(draft, w, 'coach', []));
    expect(typesOf(bench, w)).toEqual([typo('Coach'), own('Leased')]);
    expect(bench.notes).toEqual(['It is no longer of the kind “old”.']);
  });

  it('a journey’s kind drops a subclass of the old one', () => {
    const bench = extendedBench(
      ':Slot rdfs:subClassOf t:Path .',
      ':r a t:TrainRun; t:hasPlannedJourney :j . :j a :Slot .',
    );
    bench.do((draft) => setJourneyKind(draft, own('r'), 'PlannedJourney'));
    expect(typesOf(bench, own('j'))).toEqual([t('PlannedJourney')]);
  });

  it('being on the net drops a kind that is always on it', () => {
    const bench = extendedBench(':Hub rdfs:subClassOf era:OperationalPoint .', ':p a :Hub .');
    bench.do((draft) => leaveNet(draft, own('p')));
    expect(typesOf(bench, own('p'))).toEqual([t('OperationalLocation')]);
  });
});

describe('a subproperty', () => {
  const NUMBERED = `${COLD} :fleetNumber rdfs:subPropertyOf t:uicWagonNumber .`;
  const numbered = (number) => extendedBench(NUMBERED, `:w a t:Wagon; :fleetNumber "${number}" .`);
  const stated = (number) => triplesIn(`:w a t:Wagon; :fleetNumber "${number}" .`).sort();

  it('counts as its railway property', () =>
    expect(allStock(numbered('318066500014').graph)[0].number).toBe('318066500014'));

  it('takes the value that replaces its own', () => {
    const bench = numbered('318066500014');
    bench.do((draft) => identify(draft, w, 'wagon', '218124712173'));
    expect(bench.data.triples().sort()).toEqual(stated('218124712173'));
  });

  it('loses a value that is cleared', () => {
    const bench = numbered('318066500014');
    bench.do((draft) => identify(draft, w, 'wagon', ''));
    expect(bench.data.size).toBe(1);
  });

  it('takes a fix', () => {
    const bench = numbered('318066500010');
    bench.apply(checkJourneysOnce(bench.graph)[0].fix.change);
    expect(bench.data.triples().sort()).toEqual(stated('318066500014'));
  });
});

describe('a run', () => {
  const RUNS = `:Charter rdfs:subClassOf t:TrainRun . :Relief rdfs:subClassOf t:TrainRun .
    ${attribute('client', ':Charter', 'xsd:string', SINGLE)}
    ${attribute('order', ':Charter', 'xsd:string', 'a owl:InverseFunctionalProperty')}
    :plan rdfs:subPropertyOf t:hasPlannedJourney . :bay rdfs:subPropertyOf rg:platform .
    :Cooling rdfs:subClassOf t:TrainState . ${attribute('degrees', ':Cooling', 'xsd:decimal')}`;

  function charter() {
    const bench = extendedBench(RUNS);
    const run = bench.run('Avik 10:00\nBerge 11:00 11:10\nCorve 12:00 12:10\nDalen 13:00');
    const { stops, schedule } = bench.view(run).timetable;
    bench.do((draft) => {
      draft.add(run, rdf('type'), own('Charter'));
      draft.set(run, own('client'), literal('Nord'));
      draft.set(stops[2], own('crew'), literal('changes'));
      draft.set(stops[2], own('bay'), literal('4'));
      draft.set(schedule.parts[2].id, own('toll'), literal('paid'));
    });
    return { bench, run };
  }

  /** Its own facts, with the places where its parts have them. */
  function factsOf({ data, view }, run) {
    const { rows, timetable } = view(run);
    const nameOf = (place) => rows.find((row) => row.place === place).name;
    return {
      isCharter: data.has(run, rdf('type'), own('Charter')),
      client: data.objects(run, own('client')),
      crew: rows.filter((_, i) => data.object(timetable.stops[i] ?? '', own('crew'))).map(({ name }) => name),
      toll: timetable.schedule.parts
        .filter(({ id }) => data.object(id, own('toll')))
        .map(({ departure, arrival }) => [departure.place, arrival.place].map(nameOf).sort().join()),
    };
  }
  const FACTS = { isCharter: true, client: [literal('Nord')], crew: ['Corve'], toll: ['Corve,Dalen'] };

  it.each([
    ['duplicated', duplicateRun],
    ['reversed', reverseRun],
    [
      'repeated',
      (draft, run) =>
        storeDay(draft, {
          series: repeatRun(draft, run, { calendar: calendarOf(['2026-06-01']) }),
          date: '2026-06-01',
          later: 0,
        }),
    ],
    ['cut', (draft, run) => cutRun(draft, run, 1)],
  ])('that is %s gives the new one its own facts', (_, copy) => {
    const { bench, run } = charter();
    expect(
      factsOf(
        bench,
        bench.do((draft) => copy(draft, run)),
      ),
    ).toEqual(FACTS);
  });

  it('keeps them in a new version, with nothing that is only implied', () => {
    const { bench, run } = charter();
    bench.do((draft) => issueSchedule(draft, run));
    bench.edit(run, (points) => points.with(2, { ...points[2], platform: '5' }));
    expect(factsOf(bench, run)).toEqual(FACTS);
    const platforms = bench.data.triples().filter(([, predicate]) => /(bay|platform)$/.test(predicate));
    expect(platforms.map(([, ...rest]) => rest).sort()).toEqual([
      [own('bay'), literal('4')],
      [own('bay'), literal('5')],
    ]);
  });

  it('keeps them on both halves of a section that gains a stop', () => {
    const { bench, run } = charter();
    const eide = bench.place('Eide');
    bench.edit(run, (points) => insertPoint(points, 3, eide));
    expect(factsOf(bench, run).toll).toEqual(['Corve,Eide', 'Dalen,Eide']);
  });

  it('has them again when it is cut and joined', () => {
    const { bench, run } = charter();
    const second = bench.do((draft) => cutRun(draft, run, 1));
    bench.do((draft) => joinRuns(draft, run, second));
    expect(factsOf(bench, run)).toEqual(FACTS);
  });

  it('is not joined with one that differs in a single value', () => {
    const { bench, run } = charter();
    const second = bench.do((draft) => cutRun(draft, run, 1));
    bench.do((draft) => draft.set(second, own('client'), literal('Süd')));
    expect(bench.attempt((draft) => joinRuns(draft, run, second)).reason).toContain('differ in their client');
  });

  it('takes over the links to one that is joined to it', () => {
    const { bench, run } = charter();
    const second = bench.do((draft) => cutRun(draft, run, 1));
    bench.do((draft) => draft.set(w, own('bookedOn'), second));
    bench.do((draft) => joinRuns(draft, run, second));
    expect(bench.data.objects(w, own('bookedOn'))).toEqual([run]);
  });

  it('that is deleted names the links that go with it', () => {
    const { bench, run } = charter();
    bench.do((draft) => draft.set(w, own('bookedOn'), run));
    bench.do((draft) => deleteRun(draft, run));
    expect(bench.notes).toEqual(['Links to it under “booked on” are removed too.']);
  });

  it('does not give a copy a value that identifies it', () => {
    const { bench, run } = charter();
    bench.do((draft) => draft.set(run, own('order'), literal('17')));
    expect(
      bench.data.objects(
        bench.do((draft) => duplicateRun(draft, run)),
        own('order'),
      ),
    ).toEqual([]);
    expect(bench.notes).toEqual(['The order is not copied, since no two can have the same.']);
  });

  it('does not share its journey with a copy through a subproperty', () => {
    const { bench, run } = charter();
    bench.do((draft) => draft.set(run, own('plan'), journeyOf(draft, run)));
    const copy = bench.do((draft) => duplicateRun(draft, run));
    expect(bench.data.objects(copy, own('plan'))).toEqual([journeyOf(bench.graph, copy)]);
    expect(journeyOf(bench.graph, copy)).not.toBe(journeyOf(bench.graph, run));
  });

  describe('with a state of an own kind', () => {
    function cooled() {
      const { bench, run } = charter();
      const form = {
        kind: 'ownOfTrain',
        role: 'Actual',
        entries: {},
        numbers: [],
        own: [bench.kind('Cooling')],
        zone: 'UTC',
        home: 'UTC',
      };
      const ownEntries = { [own('degrees')]: [{ text: '-3,5' }] };
      bench.do((draft) =>
        addStates(draft, bench.view(run), { ...form, ownEntries }, { from: at('2026-05-04T10:30+02:00') }),
      );
      return { bench, run, form, state: bench.view(run).states[0] };
    }

    it('shows it with its values', () => {
      const { bench, state } = cooled();
      expect(`${state.noun}, ${stateText(bench.graph, state)}`).toBe('cooling, Degrees: -3.5');
    });

    it('has no findings', () => expect(cooled().bench.findings()).toEqual([]));

    it('keeps its values when only its role changes', () => {
      const { bench, run, form, state } = cooled();
      bench.do((draft) => changeState(draft, bench.view(run), state.id, { ...form, role: 'Forecast', ownEntries: {} }));
      expect(bench.data.objects(state.id, own('degrees'))).toHaveLength(1);
    });

    it('sends only triples of the data in a message', () => {
      const { bench, run, state } = cooled();
      bench.do((draft) => addMessage(draft, state.id, { about: run, sender: 'Nord' }));
      const sent = messageGraph(bench.graph, allMessages(bench.graph)[0].id).triples();
      expect(sent.filter((triple) => !bench.data.has(...triple))).toEqual([]);
    });
  });
});

describe('an own link', () => {
  const DEPOTS = `:Depot rdfs:subClassOf t:OperationalLocation . ${link('home', 't:Wagon', ':Depot', SINGLE)}`;
  const DATA = ':a a :Depot; t:name "Avik" . :b a :Depot; t:name "Berge" . :w a t:Wagon; t:name "W"; :home :a .';
  const conflicts = (data) =>
    checkJourneysOnce(extendedBench(DEPOTS, data).graph).filter(({ rule }) => rule === 'value-conflict');

  it('that takes one value conflicts with a second, unless the two are the same', () => {
    expect(conflicts(`${DATA} :w :home :b .`)).toMatchObject([
      { message: expect.stringContaining('home: Avik and Berge') },
    ]);
    expect(conflicts(`${DATA} :w :home :b . :b owl:sameAs :a .`)).toEqual([]);
  });

  it('is named when what it leads to leaves its range', () => {
    const bench = extendedBench(DEPOTS, DATA);
    bench.do((draft) => setClasses(draft, own('a'), { own: [] }));
    expect(bench.notes).toEqual([expect.stringContaining('still named under “home”')]);
  });
});

it('a copy says which own values still name the source’s day', () => {
  const bench = extendedBench(
    attribute('cutOff', 't:TrainRun', 'xsd:date'),
    ':r a t:TrainRun; :cutOff "2026-05-04"^^xsd:date .',
  );
  bench.do((draft) => copyOwnFacts(draft, own('r'), own('copy')));
  expect(bench.notes).toEqual([expect.stringContaining('“Cut off” is copied as it is')]);
});
