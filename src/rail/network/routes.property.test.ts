import fc from 'fast-check';
import { expect, it } from 'vitest';
import { addRun } from '../journey/run-edits';
import { editTimetable } from '../journey/write-timetable';
import { at } from '../run.fixture';
import { rg } from '../vocabulary';
import { courseOf } from './course';
import { passagesOf, plannedMoments, positionAt } from './movement';
import { netOf } from './net';
import { netBench } from './net.fixture';
import { byLength, byTime, costOf, findRoute, routeChoices } from './routes';
import { fillPasses, proposeRows } from './run-edits';

const NAMES = [...'ABCDEFG'];
const name = fc.constantFrom(...NAMES);
const line = fc
  .tuple(name, name, fc.integer({ min: 1, max: 90 }), fc.constantFrom(40, 80, 120, 200))
  .filter(([a, b]) => a !== b);
const nets = fc.array(line, { minLength: 3, maxLength: 12, size: 'max' });
const benchOf = (lines) => netBench(lines.map((row) => row.join(' ')).join(';'));

/** The cost of every way with no place twice, from the rows and not from the net. */
function allCosts(lines, from, to, cost, seen = [from]) {
  if (from === to) return [0];
  return lines.flatMap((row) => {
    const next = row[0] === from ? row[1] : row[1] === from ? row[0] : from;
    return seen.includes(next) ? [] : allCosts(lines, next, to, cost, [...seen, next]).map((rest) => rest + cost(row));
  });
}

it('finds the routes that brute force finds to be shortest and fastest', () => {
  fc.assert(
    fc.property(nets, (lines) => {
      const { bench, id } = benchOf(lines);
      const [from, net] = [lines[0][0], netOf(bench.graph)];
      for (const to of NAMES.filter((other) => other !== from)) {
        const lengths = allCosts(lines, from, to, (row) => row[2]);
        const choices = routeChoices(net, id(from), id(to), 100);
        expect(choices.length > 0).toBe(lengths.length > 0);
        if (lengths.length === 0) continue;
        const hours = Math.min(...allCosts(lines, from, to, (row) => row[2] / Math.min(row[3], 100)));
        expect(costOf(choices.find((each) => each.shortest).route, byLength)).toBe(Math.min(...lengths));
        expect(costOf(choices.find((each) => each.fastest).route, byTime(100)) / 3_600_000).toBeCloseTo(hours, 9);
        expect(choices.length).toBeLessThanOrEqual(lengths.length);
        for (const { route } of choices) {
          const places = [id(from), ...route.map((step) => step.to.id)];
          expect(route.map((step) => step.from.id)).toEqual(places.slice(0, -1));
          expect([places.at(-1), new Set(places).size]).toEqual([id(to), places.length]);
        }
      }
    }),
    { seed: 7, numRuns: 150 },
  );
});

/** A proposed run from the first place to the one that is most lines away, with only its stops in its timetable. */
function runOn(lines, stops, placeLength) {
  const { bench, id, said } = benchOf(lines);
  const ids = NAMES.map(id);
  bench.do((draft) => ids.map((place) => draft.set(place, rg('placeLength'), `"${placeLength}"`)));
  const [route] = ids
    .map((to) => findRoute(netOf(bench.graph), id(lines[0][0]), to, byTime()) ?? [])
    .sort((a, b) => b.length - a.length);
  const proposal = { departure: at('2026-05-04T22:00+02:00'), stops: new Set(stops.map(id)), dwellMinutes: 3 };
  const rows = proposeRows(bench.graph, route, proposal);
  return { bench, said, route, rows, add: (kept) => bench.do((draft) => addRun(draft, { rows: kept })) };
}

const runs = [nets, fc.subarray(NAMES), fc.constantFrom(0, 2)];

it('moves a train along its route, never backwards and never faster than its line', () => {
  fc.assert(
    fc.property(...runs, (lines, stops, placeLength) => {
      const { bench, rows, add } = runOn(lines, stops, placeLength);
      const run = add(rows.filter(({ pass }) => !pass));
      const course = courseOf(bench.graph, run);
      const steps = course.legs.flatMap((leg) => leg.route);
      const passages = passagesOf(course, course.calls.map(plannedMoments));
      const [start, end] = [rows[0].departure.ms, rows.at(-1).arrival.ms];
      expect([positionAt(passages, start - 1), positionAt(passages, end + 1)]).toEqual([undefined, undefined]);
      let [index, before] = [0, 0];
      for (let ms = start; ms <= end; ms += 15_000) {
        const { line, from, to, fraction } = positionAt(passages, ms);
        if (from !== steps[index].from.id) index++;
        const step = steps[index];
        if (line) expect([line, from, to]).toEqual([step.line, step.from.id, step.to.id]);
        else if (from !== (step?.from ?? steps.at(-1).to).id) expect.unreachable('It is off its route.');
        const km =
          steps.slice(0, index).reduce((sum, each) => sum + each.line.length, 0) + fraction * (line?.length ?? 0);
        if (km < before || km - before > (200 / 3600) * 15) expect.unreachable(`It jumps from ${before} to ${km} km.`);
        before = km;
      }
      expect(before).toBe(steps.reduce((sum, each) => sum + each.line.length, 0));
    }),
    { seed: 7, numRuns: 60 },
  );
});

it('proposes times that break no rule, and fills in passes that break none', () => {
  fc.assert(
    fc.property(...runs, (lines, stops, placeLength) => {
      const { bench, said, rows, add } = runOn(lines, stops, placeLength);
      add(rows);
      const run = add(rows.filter(({ pass }) => !pass));
      const steps = courseOf(bench.graph, run).legs.flatMap((leg) => leg.route);
      if (steps.length >= bench.view(run).rows.length)
        bench.do((draft) => editTimetable(draft, run, (points) => fillPasses(draft, run, points)));
      expect(
        bench
          .view(run)
          .rows.slice(1)
          .map(({ place }) => place),
      ).toEqual(steps.map(({ to }) => to.id));
      expect(said()).toEqual([]);
    }),
    { seed: 7, numRuns: 60 },
  );
});
