import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Graph } from '../rdf/graph';
import { readJsonLd } from '../rdf/jsonld-reader';
import { writeJsonLd } from '../rdf/jsonld-writer';
import { compareTriples, literal } from '../rdf/term';
import { rdf, rdfs, xsd } from '../rdf/vocabulary';
import { journeyChecker } from './check';
import { addLoad, setComposition } from './fleet/edits';
import { patchPoint, withTime } from './journey/point-edits';
import { reportTime } from './journey/report-edits';
import { issueSchedule } from './journey/versions';
import { editTimetable } from './journey/write-timetable';
import { railLayout } from './json-layout';
import { at } from './run.fixture';
import { ensureTrain, setStateTime } from './states/edits';
import { loadedRun, may } from './train.fixture';
import { rg, t, time } from './vocabulary';

function project() {
  const parts = loadedRun();
  const later = parts.bench.run('Berge 23:30\nGran 23:55', '2026-05-04', '702');
  const { timetable, states, loads } = parts.bench.view(parts.run);
  const { joints, stops, schedule, points } = timetable;
  return {
    ...parts,
    later,
    stops,
    states,
    points,
    load: loads[0].id,
    schedule: schedule.id,
    top: schedule.parts.map(({ id }) => id),
    inner: joints[2].departure[0].id,
  };
}

const withSlots = (d, p) =>
  setComposition(d, ensureTrain(d, p.later), { role: 'Planned', from: may('23:20') }, p.slots.slice(2));

/** The rule, the fault, and whether it has a fix. */
const FAULTS = [
  ['chain-broken', 'a missing link', true, (d, p) => d.set(p.top[0], t('nextSection'), undefined)],
  [
    'chain-broken',
    'a link out of the schedule',
    false,
    (d, p) =>
      d.add(p.top[2], t('nextSection'), 'urn:x:elsewhere') ?? d.set(p.top[1], t('hasOrigin'), p.points[0].place),
  ],
  ['chain-broken', 'two parents', false, (d, p) => d.add(p.top[0], t('hasSchedulePart'), p.inner)],
  [
    'nesting-cycle',
    'a schedule inside its own part',
    false,
    (d, p) => d.add(p.inner, t('hasSchedulePart'), p.schedule),
  ],
  ['section-gap', 'another origin', true, (d, p) => d.set(p.top[2], t('hasOrigin'), p.points[0].place)],
  ['section-ends', 'another time', true, (d, p) => d.set(p.top[2], t('hasArrivalTime'), d.instant(may('03:10')))],
  [
    'time-order',
    'a day too early',
    true,
    (d, p) => editTimetable(d, p.run, (all) => withTime(all, 4, 'arrival', at('2026-05-04T01:10+02:00'))),
  ],
  [
    'time-order',
    'a report before the last',
    false,
    (d, p) => reportTime(d, p.run, 1, 'departure', 'Actual', may('22:55')),
  ],
  [
    'pass-through-mismatch',
    'two times',
    true,
    (d, p) => d.set(p.inner, t('hasDepartureTime'), d.instant(may('23:45'))),
  ],
  [
    'stop-misplaced',
    'too long',
    true,
    (d, p) => d.set(d.objects(p.stops[1], t('atTime'))[0], t('hasEnd'), d.instant(may('23:30'))),
  ],
  [
    'departure-date',
    'the day after',
    true,
    (d, p) => d.set(p.run, t('trainDepartureDate'), literal('2026-05-05', xsd('date'))),
  ],
  [
    'interval-incomplete',
    'no beginning',
    false,
    (d, p) => d.set(d.objects(p.load, t('hasOperationalInterval'))[0], t('hasBeginning'), undefined),
  ],
  [
    'value-missing',
    'no stamp',
    false,
    (d, p) => d.set(p.points[2].arrival.Planned.instant, time('inXSDDateTimeStamp'), undefined),
  ],
  [
    'value-missing',
    'a state of a class of the user’s with no time',
    false,
    (d) => d.add('urn:x:Own', rdfs('subClassOf'), t('TrainMassState')) ?? d.add('_:own', rdf('type'), 'urn:x:Own'),
  ],
  [
    'value-conflict',
    'two planned arrivals',
    false,
    (d, p) => d.add(p.top[0], t('hasArrivalTime'), d.instant(may('22:51'))),
  ],
  [
    'value-invalid',
    'no offset',
    true,
    (d, p) => d.set(p.points[2].arrival.Planned.instant, time('inXSDDateTimeStamp'), literal('2026-05-04T23:40:00')),
  ],
  [
    'value-invalid',
    'a date that does not exist',
    false,
    (d, p) => d.set(p.run, t('trainDepartureDate'), literal('2026-02-30', xsd('date'))),
  ],
  ['train-overlap', 'one train', false, (d, p) => d.set(p.later, t('hasTrain'), p.train)],
  ['train-overlap', 'one wagon', false, withSlots],
  [
    'load-overlap',
    'a second wagon',
    false,
    (d, p) => addLoad(d, p.other, p.box, { role: 'Planned', from: may('23:00') }),
  ],
  ['version-order', 'a loop', false, (d, p) => d.set(p.schedule, t('previousDescriptionVersion'), p.schedule)],
  ['check-digit', 'a wagon', true, (d, p) => d.setText(p.wagon, t('uicWagonNumber'), '218124712174')],
  ['rid-code', 'UN in front', true, (d, p) => d.setText(p.box, t('hasRID_UN_Number'), 'UN 1203')],
];

const SOUND = [
  [
    'a wagon that changes trains at a stop',
    (d, p) => [
      withSlots(d, p),
      setComposition(d, p.train, { role: 'Planned', from: may('22:50') }, p.slots.slice(0, 2)),
    ],
  ],
  [
    'a train that goes on elsewhere after a cancellation',
    (d, p) => [
      d.set(p.later, t('hasTrain'), p.train),
      d.delete(p.load),
      editTimetable(d, p.run, (all) => patchPoint(all, 1, { cancelled: true })),
    ],
  ],
  [
    'a container that is moved to another wagon',
    (d, p) => [
      setStateTime(d, p.load, { from: may('22:00') }),
      addLoad(d, p.other, p.box, { role: 'Planned', from: may('23:00') }),
    ],
  ],
  [
    'a time that was issued again',
    (d, p) => {
      const again = d.instant(may('23:45'), t('Forecast'));
      d.set(again, t('issuedAt'), literal('2026-05-04T20:00:00Z', xsd('dateTimeStamp')));
      for (const instant of [again, d.instant(may('23:50'), t('Forecast'))])
        d.add(p.inner, t('hasDepartureTime'), instant);
    },
  ],
];

describe('the rules', () => {
  it.each(FAULTS)('give one %s for %s', (rule, _, fixable, fault) => {
    const parts = project();
    parts.bench.do((draft) => fault(draft, parts));
    const findings = parts.bench.findings();
    expect(findings.map((finding) => [finding.rule, !!finding.fix])).toEqual([[rule, fixable]]);
    expect(findings[0].message).not.toMatch(/https?:|urn:|[a-z][A-Z]|undefined/);
    if (fixable) expect(journeyChecker()(parts.bench.graph.apply(findings[0].fix.change))).toEqual([]);
  });

  it.each(SOUND)('accept %s', (_, change) => {
    const parts = project();
    parts.bench.do((draft) => change(draft, parts));
    expect(parts.bench.findings()).toEqual([]);
  });

  it('offer no fix that would change an issued version', () => {
    const { bench, run, top } = project();
    bench.do((draft) => [issueSchedule(draft, run), draft.set(top[0], t('nextSection'), undefined)]);
    expect(bench.findings().map(({ rule, fix }) => [rule, fix])).toEqual([['chain-broken', undefined]]);
  });
});

it('reads, checks and exports any damaged data, and checks it step by step as it does at once', async () => {
  const { bench, run } = project();
  const sound = bench.graph;
  const triples = sound.triples().sort(compareTriples);
  const pick = fc.constantFrom(...triples);
  const property = fc.asyncProperty(fc.array(fc.tuple(pick, pick, fc.nat(2)), { maxLength: 12 }), async (damage) => {
    const check = journeyChecker();
    bench.graph = sound;
    for (const [[s, p, o], [other], how] of damage) {
      check(bench.graph);
      bench.graph = bench.graph.apply({
        remove: how < 2 ? [[s, p, o]] : [],
        add: how > 0 ? [how === 1 ? [other, p, o] : [s, p, other]] : [],
      });
    }
    expect(check(bench.graph)).toEqual(bench.findings());
    expect(bench.view(run).id).toBe(run);
    const text = writeJsonLd(bench.graph, railLayout);
    expect(bench.graph.changeTo(Graph.of((await readJsonLd(text, JSON.parse(text))).triples))).toEqual({
      add: [],
      remove: [],
    });
  });
  await fc.assert(property, { seed: 3, numRuns: 100 });
});

it('writes a run as one JSON object, its parts in travel order', () => {
  const [run] = JSON.parse(writeJsonLd(loadedRun().bench.graph, railLayout))['@graph'];
  const parts = run.plannedJourney.schedules[0].parts.map(
    (part) => part.location?.locationName ?? `to ${part.destination.locationName}`,
  );
  expect(parts).toEqual(['to Berge', 'Berge', 'to Eide', 'Eide', 'to Foss']);
  expect(run.states.map((state) => `${state.role} ${state.event} ${state.instant.timestamp}`)).toEqual([
    'Actual Departure 2026-05-04T22:04:00+02:00',
    'Actual Arrival 2026-05-04T22:57:00+02:00',
  ]);
  expect(JSON.stringify(run)).not.toContain(rg());
});

it('names the run, the places and the times', () => {
  const { bench, run } = loadedRun();
  bench.edit(run, (all) => withTime(all, 1, 'departure', may('22:40')));
  expect(bench.findings().map(({ message }) => message)).toEqual([
    'Run 700 of 4 May: The departure from Berge (22:40 on 4 May) is before the arrival at Berge (22:50 on 4 May).',
  ]);
});

it('reports nesting that is too deep to read', () => {
  const triples = Array.from({ length: 5000 }, (_, i) => [`urn:x:${i}`, t('hasSchedulePart'), `urn:x:${i + 1}`]);
  const ends = Array.from({ length: 5001 }, (_, i) =>
    ['hasOrigin', 'hasDestination'].map((end) => [`urn:x:${i}`, t(end), 'urn:x:place']),
  );
  const findings = journeyChecker()(Graph.of([...triples, ...ends.flat()]));
  expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining('nests more than 500 deep')]);
});
