import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { literal } from '../../../rdf/term';
import { checkJourneysOnce, journeyChecker } from '../../check';
import { deleteRun } from '../../journey/run-edits';
import { netBench } from '../../network/net.fixture';
import { deleteUnusedPlace } from '../../places/edits';
import { rowOf } from '../../rules/rows';
import { addDays, MINUTE } from '../../time/stamp';
import { rg } from '../../vocabulary';
import { calendarOf, datesOf } from '../calendar';
import { allSeries } from '../derived';
import { computableDays, triplesOfDays } from '../expand';
import { repeatRun } from '../make-series';
import { deleteSeriesAlone, unlinkRun } from '../membership';
import { daily, seriesBench } from '../series.fixture';
import { onDayOf } from './name-days';

const messages = (graph) => checkJourneysOnce(graph).map(({ rule, message }) => `${rule}: ${message}`);

/** A series none of whose days is stored. */
function addSeries(bench, text, number, timing) {
  const run = bench.run(text, datesOf(timing.calendar)[0], number);
  return bench.do((draft) => {
    const series = repeatRun(draft, run, timing);
    unlinkRun(draft, run);
    deleteRun(draft, run);
    return series;
  });
}

const YEAR = daily('2027-01-01', '2027-12-31');
const on = (weekdays) => ({ calendar: { ...YEAR, weekdays } });

describe('a fault in a series', () => {
  it('is one finding, which names its days', () => {
    const { bench } = netBench('Avik Berge 100 100 2');
    addSeries(bench, 'Avik 10:00\nBerge 10:30', '1', on([1, 3, 5]));
    expect(messages(bench.graph)).toEqual([
      expect.stringMatching(
        /^too-fast: Run 1 of 1 January: .* This holds on 157 days \(Mon, Wed, Fri, 1 January to 31 December 2027\)\.$/,
      ),
    ]);
  });

  it('is found where it arises only on the night of a clock change', () => {
    const { bench } = netBench('Avik Berge 100 100 2');
    addSeries(bench, 'Avik 01:45\nBerge 03:15', '1', { calendar: YEAR });
    expect(messages(bench.graph)).toEqual([expect.stringMatching(/^too-fast: Run 1 of 28 March: .*allows 30′\.$/)]);
  });

  it('is shown at its row on each of those days', () => {
    const days = seriesBench('Avik 10:00\nBerge 11:00 10:50\nCorve 12:00').repeat();
    const finding = days.bench.findings().find(({ dates }) => dates);
    const { graph, run } = days.look('2026-05-09');
    expect(rowOf(graph, days.view('2026-05-09'), onDayOf(graph, finding, run))).toBe(1);
  });

  it('has no fix, since that would mend one day', () => {
    const days = seriesBench('Avik 23:00\nBerge 00:10 +0').repeat();
    const findings = days.bench.findings().filter(({ message }) => message.includes('This holds on'));
    expect(findings.map(({ rule, fix }) => [rule, fix])).toEqual([['time-order', undefined]]);
  });
});

describe('two series', () => {
  const single = () => netBench('Avik Berge 30 100 1').bench;

  it('conflict on the days that both run', () => {
    const bench = single();
    addSeries(bench, 'Avik 10:00\nBerge 10:30', '1', on([1, 2, 3]));
    addSeries(bench, 'Berge 10:10\nAvik 10:40', '2', on([3, 4]));
    expect(messages(bench.graph)).toEqual([expect.stringMatching(/^track-conflict: .* This holds on 52 days \(Wed, /)]);
  });

  it('do not conflict where they never run on the same day', () => {
    const bench = single();
    addSeries(bench, 'Avik 10:00\nBerge 10:30', '1', on([1, 2]));
    addSeries(bench, 'Berge 10:10\nAvik 10:40', '2', on([3, 4]));
    expect(messages(bench.graph)).toEqual([]);
  });

  it('conflict where one runs into the other’s day', () => {
    const bench = single();
    addSeries(bench, 'Avik 23:50\nBerge 00:20', '1', on([1]));
    addSeries(bench, 'Berge 00:05\nAvik 00:35', '2', on([2]));
    expect(messages(bench.graph)).toEqual([expect.stringMatching(/^track-conflict: .* This holds on 52 days \(Mon, /)]);
  });

  it('are checked against a single run too', () => {
    const bench = single();
    addSeries(bench, 'Avik 10:00\nBerge 10:30', '1', { calendar: YEAR });
    bench.run('Berge 10:10\nAvik 10:40', '2027-08-17', '2');
    expect(messages(bench.graph)).toEqual([expect.stringContaining('Runs 1 of 17 August and 2 of 17 August meet')]);
  });

  const clock = (minutes) => new Date(minutes * MINUTE).toISOString().slice(11, 16);
  const train = fc.record({
    leaves: fc.integer({ min: 22 * 60 + 30, max: 25 * 60 }),
    isUp: fc.boolean(),
    days: fc.uniqueArray(fc.nat(5), { minLength: 1, maxLength: 4 }),
    count: fc.constantFrom(1, 1, 2),
  });

  it('have a conflict exactly where their dated runs have one', () => {
    fc.assert(
      fc.property(fc.tuple(train, train), (trains) => {
        const bench = single();
        for (const [i, { leaves, isUp, days, count }] of trains.entries()) {
          const [from, to] = isUp ? ['Avik', 'Berge'] : ['Berge', 'Avik'];
          const calendar = calendarOf(days.map((day) => addDays('2027-05-03', day)));
          const interval = count > 1 ? { every: 45 * MINUTE, count } : undefined;
          addSeries(bench, `${from} ${clock(leaves)}\n${to} ${clock(leaves + 30)}`, `${i}`, { calendar, interval });
        }
        const found = messages(bench.graph).length > 0;
        const series = allSeries(bench.graph);
        bench.graph = bench.graph.apply({ remove: [], add: triplesOfDays(bench.graph, computableDays(bench.graph)) });
        bench.do((draft) => series.map(({ id }) => deleteSeriesAlone(draft, id)));
        expect(found).toBe(messages(bench.graph).length > 0);
      }),
      { seed: 14, numRuns: 60 },
    );
  });
});

describe('a series', () => {
  it('with a time that a clock change skips is asked about once', () => {
    const days = seriesBench('Avik 23:00\nBerge 02:30', YEAR).repeat();
    const [finding, ...others] = days.bench.findings();
    expect(others).toEqual([]);
    expect(finding.message).toContain('02:30 on 28 March at Berge does not exist');
    expect(messages(days.bench.graph.apply(finding.fix.change))).toEqual([]);
  });

  it.each([
    ['weekdays', 'Mo-Fr', 'Its weekdays, “Mo-Fr”, are not seven marks'],
    ['weekdays', '0000000', 'The calendar has no day'],
    ['runsPerDay', 'many', 'Its interval cannot be read'],
  ])('whose %s is “%s” is a finding', (name, text, said) => {
    const days = seriesBench().repeat();
    days.do((draft, id) => draft.set(id, rg(name), literal(text)));
    expect(messages(days.bench.graph)).toEqual([
      expect.stringContaining(`series-invalid: Series 700 Avik – Foss: ${said}`),
    ]);
  });

  it('keeps its places from being deleted', () => {
    const { bench } = netBench('Corve Dalen 30 100 1');
    addSeries(bench, 'Avik 10:00\nBerge 10:30', '1', { calendar: YEAR });
    const { place } = bench.place('Berge');
    expect(bench.attempt((draft) => deleteUnusedPlace(draft, place)).reason).toBe(
      'Berge is used in the series 1 Avik – Berge, so it stays.',
    );
  });

  it('gives a checker that remembers the same findings as a fresh one', () => {
    const { bench } = netBench('Avik Berge 30 100 1');
    const check = journeyChecker();
    for (const [text, weekdays] of [
      ['Avik 10:00\nBerge 10:30', [1, 2]],
      ['Berge 10:10\nAvik 10:15', [2]],
    ]) {
      addSeries(bench, text, '1', on(weekdays));
      expect(check(bench.graph)).toEqual(checkJourneysOnce(bench.graph));
    }
    expect(check(bench.graph).map(({ rule }) => rule)).toEqual(['too-fast', 'track-conflict']);
  });
});
