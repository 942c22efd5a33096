import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Graph } from '../../rdf/graph';
import { canonical, triples } from '../../rdf/graph.fixture';
import { projectOf, textFile } from '../files.fixture';
import { openFiles } from '../open/open-files';
import { blankProject } from '../project';
import { exportProject } from './export-project';
import { graphOf } from './parts';

const withData = (some) => ({ ...blankProject(), data: Graph.of(some) });
const reopened = async (content) => graphOf((await openFiles([textFile('file', content)])).project, 'all').triples();

test.each(['ttl', 'nt', 'jsonld', 'rdf', 'railgraph'])(
  'any data survives .%s, in the same bytes whatever its order',
  (format) =>
    fc.assert(
      fc.asyncProperty(
        triples.filter((some) => some.length > 0),
        async (some) => {
          const { content } = await exportProject(withData(some), format);
          expect(await canonical(await reopened(content))).toBe(await canonical(some));
          expect((await exportProject(withData(some.toReversed()), format)).content).toBe(content);
        },
      ),
      { seed: 3, numRuns: 200 },
    ),
);

test('a format that cannot hold everything says what it leaves out', async () => {
  const project = await projectOf(':A a owl:Class .', ':a :p 1, 2 .');
  expect((await exportProject(project, 'graphol')).leftOut).toContain('2 triples of data');
  await expect(exportProject(await projectOf(':a :p 1 .'), 'graphol')).rejects.toThrow(/only the diagrams/);
});
