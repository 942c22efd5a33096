import { describe, expect, test } from 'vitest';
import { checkJourneys } from '../../rail/check';
import { Graph } from '../../rdf/graph';
import { localName } from '../../rdf/prefixes';
import { readTurtle } from '../../rdf/turtle-reader';
import { checkProject } from '../check/check-project';
import { blankProject } from '../project';
import { open, rulesOf, textOf, violationsOf } from './bundle.fixture';

function casesOf(list, ...files) {
  const text = files.map((file) => textOf(`../shared/cases/${file}`)).join('\n');
  const header = text.match(/^@prefix.*$/gm).join('\n');
  const triples = (turtle = '') => readTurtle(`${header}\n${turtle}`).triples;
  const base = Graph.of(readTurtle(text).triples);
  return JSON.parse(textOf(`../shared/cases/${list}`)).map(({ remove, add, ...rest }) => ({
    ...rest,
    data: base.apply({ remove: triples(remove), add: triples(add) }),
  }));
}

const journeys = casesOf('cases.json', 'journey.ttl');
const nets = casesOf('network-cases.json', 'journey.ttl', 'network.ttl');

describe('all checks together, against the bundled model', () => {
  test.each([...journeys, ...nets])('$name', async ({ data, rule, focus }) => {
    const findings = await checkProject({ ...blankProject(), data });
    expect(findings.map((finding) => finding.rule)).toEqual(rule ? [rule] : []);
    for (const finding of findings) expect(focus).toContain(localName(finding.focus));
  });

  test.each([
    ['gtfs/caltrain.zip', { date: '2018-06-12' }],
    ['taf/czptt-day-offset.xml', { zone: 'Europe/Prague' }],
  ])('what is imported from %s fits it', async (path, options) => {
    const project = await open(`../shared/corpus/${path}`, options);
    expect(project.data.size).toBeGreaterThan(0);
    expect(await checkProject(project)).toEqual(checkJourneys(project.data));
  });
});

describe('the shapes alone agree with the built-in rules', () => {
  test.each(journeys)('$name', async ({ data, rule, focus }) => {
    const violations = await violationsOf(data);
    expect(rulesOf(violations)).toEqual(rulesOf(checkJourneys(data)));
    if (rule) expect(violations.some(({ name }) => focus.includes(name))).toBe(true);
  });
});
