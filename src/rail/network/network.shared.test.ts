import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Graph } from '../../rdf/graph';
import { readTurtle } from '../../rdf/turtle-reader';
import { checkJourneys, journeyChecker } from '../check';

const read = (name) => readFileSync(`../shared/cases/${name}`, 'utf8');
const text = `${read('journey.ttl')}\n${read('network.ttl')}`;
const triples = (turtle = '') => readTurtle(`${text.match(/^@prefix.*$/gm).join('\n')}\n${turtle}`).triples;
const whole = Graph.of(readTurtle(text).triples);

it.each([...JSON.parse(read('network-cases.json')), ...JSON.parse(read('cases.json'))])(
  'on the worked net: $name',
  ({ remove, add, rule, focus }) => {
    const graph = whole.apply({ remove: triples(remove), add: triples(add) });
    const findings = journeyChecker()(graph);
    expect(checkJourneys(graph)).toEqual(findings);
    expect(findings.map((finding) => finding.rule)).toEqual(rule ? [rule] : []);
    for (const finding of findings) {
      expect(focus).toContain(finding.focus.replace('https://example.org/rail/', ''));
      expect(finding.message).not.toMatch(/https?:|[a-z]{2}[A-Z]|undefined|unnamed/);
    }
  },
);
