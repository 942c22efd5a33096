import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openFiles } from './open/open-files';
import { railGraph } from './rail-graph';

test('widely used ontologies do not extend the railway model', async () => {
  const names = [
    'owl/schemaorg.ttl',
    'owl/DUL.owl',
    'owl/org.ttl',
    'owl/prov-o.ttl',
    'owl/time.ttl',
    'era/ontology-3.1.0.ttl',
  ];
  const { project } = await openFiles(names.map((name) => ({ name, bytes: readFileSync(`../shared/corpus/${name}`) })));
  expect(railGraph(project)).toBe(project.data);
});
