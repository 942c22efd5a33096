import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Graph } from '../rdf/graph';
import { readJsonLd } from '../rdf/jsonld-reader';
import { writeJsonLd } from '../rdf/jsonld-writer';
import { readTurtle } from '../rdf/turtle-reader';
import { writeTurtle } from '../rdf/turtle-writer';
import { checkJourneys, journeyChecker } from './check';
import { readSlots } from './fleet/composition';
import { keepPoints, retime, setPass, splitSection, swapPoints } from './journey/point-edits';
import { issueSchedule } from './journey/versions';
import { railLayout } from './json-layout';
import { at, workbench } from './run.fixture';
import { TIE_TERMS } from './states/ties';
import { railPrefixes } from './vocabulary';

const text = readFileSync('../shared/cases/journey.ttl', 'utf8');
const header = text.match(/^@prefix.*$/gm).join('\n');
const triples = (turtle = '') => readTurtle(`${header}\n${turtle}`).triples;
const cases = JSON.parse(readFileSync('../shared/cases/cases.json', 'utf8'));
const journey = Graph.of(readTurtle(text).triples);

describe('the worked cases', () => {
  it.each(cases)('$name', ({ remove, add, rule, focus }) => {
    const graph = journey.apply({ remove: triples(remove), add: triples(add) });
    const findings = journeyChecker()(graph);
    expect(checkJourneys(graph)).toEqual(findings);
    expect(findings.map((finding) => finding.rule)).toEqual(rule ? [rule] : []);
    for (const finding of findings) {
      expect(focus).toContain(finding.focus.replace('https://example.org/rail/', ''));
      expect(finding.message).not.toMatch(/https?:|[a-z][A-Z]|undefined|unnamed/);
      if (finding.fix) expect(checkJourneys(graph.apply(finding.fix.change))).toEqual([]);
    }
  });
});

describe('the worked run', () => {
  const json = writeJsonLd(journey, railLayout, railPrefixes);
  const turtle = writeTurtle(journey, railPrefixes);
  const same = (read) => expect(journey.changeTo(Graph.of(read))).toEqual({ add: [], remove: [] });
  const output = (command, args, input) => {
    const { stdout, stderr, status } = spawnSync(command, args, { input, encoding: 'utf8' });
    expect([status, stderr]).toEqual([0, '']);
    return readTurtle(stdout).triples;
  };

  it('is the same graph after JSON-LD and Turtle, and the same bytes', async () => {
    const back = Graph.of((await readJsonLd(json, JSON.parse(json))).triples);
    same(readTurtle(writeTurtle(back, railPrefixes)).triples);
    expect(writeJsonLd(back, railLayout, railPrefixes)).toBe(json);
  });

  it('is read by rapper', () => same(output('rapper', ['-q', '-i', 'turtle', '-', 'urn:base'], turtle)));

  it('is read by PyLD', () => {
    const script = `import json,sys;from pyld import jsonld;print(jsonld.to_rdf(json.load(sys.stdin),{'format':'application/n-quads'}))`;
    same(output('/usr/bin/python3', ['-c', script], json));
  });
});

it('reads the consist ontology’s own example, with its nested rakes', () => {
  const graph = Graph.of(readTurtle(readFileSync('../shared/corpus/cdm/rst-example.ttl', 'utf8')).triples);
  const vehicles = readSlots(graph, 'https://cdm.ovh/rst/examples/ex1#GhostTrain').map(
    (slot) => slot.vehicle.split('#')[1],
  );
  expect(vehicles).toEqual(['BB15045', 'WagonA', 'WagonB', 'WagonC', 'WagonD', 'WagonE', 'WagonF']);
});

describe('editing the worked run', () => {
  const run = 'https://example.org/rail/run';

  it('moves a time that a state shares without moving the state', () => {
    const bench = workbench(journey);
    bench.edit(run, (points) => retime(points, 4, 'departure', at('2026-03-11T08:05+01:00')));
    const { add, remove } = journey.changeTo(bench.graph);
    expect(remove.toSorted()).toEqual(triples(':dwell2 t:hasEnd :t0800 . :s3 t:hasDepartureTime :t0800 .'));
    expect(add.filter(([, predicate]) => !TIE_TERMS.includes(predicate))).toHaveLength(4);
  });

  it.each(cases.filter(({ rule }) => !rule))('breaks no rule and loses no foreign term: $name', ({ remove, add }) => {
    const bench = workbench(journey.apply({ remove: triples(remove), add: triples(add) }));
    const foreign = () =>
      bench.graph
        .triples()
        .filter(([, predicate]) => predicate.startsWith('https://example.org/'))
        .sort();
    const [before, place] = [foreign(), bench.place('Elsewhere')];
    const edits = [
      (points) => splitSection(points, 1, place),
      (points) => setPass(points, 3, false),
      (points) => swapPoints(points, 3, 4),
      (points) => keepPoints(points, (i) => i !== 1),
      (points) => keepPoints(points, (i) => i !== points.length - 1),
    ];
    edits.forEach((change, i) => {
      if (i === 3) bench.do((draft) => issueSchedule(draft, run));
      bench.edit(run, change);
      expect(bench.findings()).toEqual([]);
    });
    expect(foreign()).toEqual(before);
  });
});
