import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Graph } from '../../rdf/graph';
import { compareTriples } from '../../rdf/term';
import { rdf } from '../../rdf/vocabulary';
import { journeyChecker } from '../check';
import { workbench } from '../run.fixture';
import { MINUTE } from '../time/stamp';
import { t } from '../vocabulary';
import * as rows from './point-edits';
import { makeExecutedJourney, reportTime } from './report-edits';
import { cutRun, duplicateRun, joinRuns, reverseRun, shiftRun } from './reshape';
import { allRuns, scheduleOf } from './run';
import { addService, setCompany } from './run-edits';
import { issueSchedule, nodesOf } from './versions';
import { editTimetable, pointsOf } from './write-timetable';

const start = workbench();
start.run();
const places = ['Avik', 'Berge', 'Gran', 'Hol']
  .map((name) => start.place(name))
  .concat(start.place('Isle', 'Europe/London'));
const side = (n) => (n % 2 ? 'arrival' : 'departure');
const moment = (n) => ({ ms: Date.parse('2026-05-04T20:00:00Z') + n * 7 * MINUTE, offset: 0 });

const ROW_EDITS = [
  (points, i, n) => rows.insertPoint(points, i + (n % 2), places[n % 5]),
  (points, i, n) => rows.splitSection(points, i, places[n % 5]),
  (points, i) => rows.keepPoints(points, (other) => other !== i),
  (points, i) => rows.swapPoints(points, i, i + 1),
  (points, i) => rows.setPass(points, i, !points[i].pass),
  (points, i, n) => rows.changePlace(points, i, places[n % 5]),
  (points, i, n) => rows.patchPoint(points, i, { depth: n % 4 }),
  (points, i, n) => (points[i].pass ? points : rows.patchPoint(points, i, { platform: String(n) })),
  (points, i, n) => rows.retime(points, i, side(n), n % 7 ? moment(n) : undefined),
  (points, i, n) => rows.withTime(points, i, side(n), n % 7 ? moment(n) : undefined, 'Contractual'),
  (points, i, n) => rows.moveFrom(points, i, side(n), (n - 20) * MINUTE),
];
const EDITS = [
  ...[...ROW_EDITS, ...ROW_EDITS, ...ROW_EDITS].map(
    (change) => (draft, run, i, n) => editTimetable(draft, run, (points) => change(points, i, n)),
  ),
  (draft, run) => issueSchedule(draft, run),
  (draft, run) => issueSchedule(draft, run),
  (draft, run) => reverseRun(draft, run),
  (draft, run, i) => cutRun(draft, run, i),
  (draft, run, i) => joinRuns(draft, run, cutRun(draft, run, i)),
  (draft, run, _, n) => shiftRun(draft, run, n * MINUTE),
  (draft, run) => duplicateRun(draft, run),
  (draft, run, i) => addService(draft, run, i, t('customs')),
  (draft, run, i) => setCompany(draft, run, { from: i, level: 0 }, t('hasRU'), 'https://example.org/company'),
  (draft, run, i, n) => reportTime(draft, run, i, side(n), 'Actual', moment(n)),
  (draft, run) => makeExecutedJourney(draft, run),
];
const STRUCTURAL = [
  'chain-broken',
  'nesting-cycle',
  'section-gap',
  'section-ends',
  'pass-through-mismatch',
  'stop-misplaced',
  'value-conflict',
];
const sorted = (graph) => graph.triples().sort(compareTriples).join('\n');

/** A version's sections, stops, intervals and instants. */
function triplesOf(graph, schedule) {
  const nodes = new Set(nodesOf(graph, schedule));
  for (const node of nodes) {
    for (const [, predicate, object] of graph.about(node))
      if (/Time$|Beginning$|End$/.test(predicate)) nodes.add(object);
  }
  return sorted(Graph.of([...nodes].flatMap((node) => graph.about(node))));
}

it('no sequence of edits breaks a schedule, escapes undo or changes an issued version', () => {
  const step = fc.tuple(fc.nat(EDITS.length - 1), fc.nat(50), fc.nat(50), fc.nat(60));
  const property = fc.property(fc.array(step, { minLength: 1, maxLength: 25, size: 'max' }), (steps) => {
    const [bench, check, issued] = [workbench(start.graph), journeyChecker(), new Map()];
    for (const [kind, which, row, n] of steps) {
      const before = bench.graph;
      const run = allRuns(before)[which % allRuns(before).length].id;
      const result = bench.attempt((draft) => EDITS[kind](draft, run, row % pointsOf(draft, run).length, n));
      if (!result.ok) continue;
      bench.graph = before.apply(result.value);
      expect(check(bench.graph).filter(({ rule }) => STRUCTURAL.includes(rule))).toEqual([]);
      expect(sorted(bench.graph.apply({ add: result.value.remove, remove: result.value.add }))).toBe(sorted(before));
      for (const [schedule, triples] of issued) expect(triplesOf(bench.graph, schedule)).toBe(triples);
      const schedule = scheduleOf(bench.graph, run);
      if (bench.view(run).locked) issued.set(schedule, triplesOf(bench.graph, schedule));
    }
    expect(check(bench.graph)).toEqual(bench.findings());
    const orphans = bench.graph
      .subjects(rdf('type'), t('OperationalInstant'))
      .filter((instant) => bench.graph.incoming(instant).size === 0);
    expect(orphans).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

it('a timetable reads back as the rows that were written', () => {
  const facts = (points) =>
    points.map((point, i) => [
      point.place,
      point.pass,
      point.platform,
      ...['arrival', 'departure'].map((each) => {
        const outer = i === (each === 'arrival' ? 0 : points.length - 1);
        return outer
          ? undefined
          : (point.pass ? (point.arrival.Planned ?? point.departure.Planned) : point[each].Planned)?.ms;
      }),
    ]);
  const step = fc.tuple(fc.nat(ROW_EDITS.length - 1), fc.nat(50), fc.nat(60));
  const property = fc.property(fc.array(step, { maxLength: 20, size: 'max' }), (steps) => {
    const bench = workbench(start.graph);
    const [{ id }] = allRuns(bench.graph);
    for (const [kind, row, n] of steps) {
      const { points } = bench.view(id).timetable;
      const wanted = ROW_EDITS[kind](points, row % points.length, n);
      if (wanted.length === 0) continue;
      bench.edit(id, () => wanted);
      expect(facts(bench.view(id).timetable.points)).toEqual(facts(wanted));
    }
  });
  fc.assert(property, { seed: 2, numRuns: 200 });
});
