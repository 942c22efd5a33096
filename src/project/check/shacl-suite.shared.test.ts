import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { Graph } from '../../rdf/graph';
import { lexicalOf } from '../../rdf/term';
import { readTurtle } from '../../rdf/turtle-reader';
import { namespace, rdf, sh } from '../../rdf/vocabulary';
import { openFiles } from '../open/open-files';
import { checkShapes } from './check-shapes';

const SUITE = '../shared/corpus/suites/shacl/core';
const sht = namespace('http://www.w3.org/ns/shacl-test#');
const mf = namespace('http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#');
const file = (path, role) => ({ name: basename(path), bytes: readFileSync(path), role });

const cases = readdirSync(SUITE, { recursive: true })
  .filter((name) => name.endsWith('.ttl'))
  .flatMap((name) => {
    const path = join(SUITE, name);
    const graph = Graph.of(readTurtle(readFileSync(path, 'utf8')).triples);
    return graph.subjects(rdf('type'), sht('Validate')).map((entry) => {
      const pathOf = (part) => {
        const named = graph.object(graph.object(entry, mf('action')), sht(part));
        return named.endsWith('.ttl') ? join(dirname(path), basename(named)) : path;
      };
      const report = graph.object(entry, mf('result'));
      const conforms = lexicalOf(graph.object(report, sh('conforms'))) === 'true';
      return {
        name,
        data: pathOf('dataGraph'),
        shapes: pathOf('shapesGraph'),
        conforms,
        results: graph.objects(report, sh('result')).length,
      };
    });
  });

test('the suite has its cases', () => expect(cases.length).toBeGreaterThan(90));

test.each(cases)('$name gives its verdict', async ({ data, shapes, conforms, results }) => {
  const findings = await checkShapes((await openFiles([file(data), file(shapes, 'shapes')])).project);
  expect([findings.length === 0, findings.length]).toEqual([conforms, results]);
});

test('ERA’s shapes load, and find an operational point that has no name', async () => {
  const shapes = ['operational-points', 'sections-of-line'].map((name) =>
    file(`../shared/corpus/era/RINF-${name}.ttl`),
  );
  const point =
    '<https://example.org/op> a <http://data.europa.eu/949/OperationalPoint> . <https://example.org/sol> a <http://data.europa.eu/949/SectionOfLine> .';
  const findings = await checkShapes(
    (await openFiles([...shapes, { name: 'op.ttl', bytes: new TextEncoder().encode(point) }])).project,
  );
  expect(findings).toContainEqual(
    expect.objectContaining({
      rule: 'shacl',
      focus: 'https://example.org/op',
      message: expect.stringContaining('opName'),
    }),
  );
});
