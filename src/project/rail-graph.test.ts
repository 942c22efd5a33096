import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkJourneysOnce } from '../rail/check';
import { HOLDER } from '../rail/extension/extension';
import { COLD, HEADER, own } from '../rail/extension/extension.fixture';
import { edit } from '../rail/graph/draft';
import { rg, t } from '../rail/vocabulary';
import { literal, tripleKey } from '../rdf/term';
import { rdf, rdfs } from '../rdf/vocabulary';
import { exportProject } from './export/export-project';
import { projectOf, textFile } from './files.fixture';
import { openFiles } from './open/open-files';
import { railGraph } from './rail-graph';

const WAGON = `${HEADER} :w a :ColdWagon; t:uicWagonNumber "318066500014"; :setPoint -18.5 .`;
const keys = (triples) => [...new Set(triples.map(tripleKey))].sort();

test('is the data itself where no ontology extends the railway model', async () => {
  const project = await projectOf(':Cat rdfs:subClassOf :Pet .', WAGON);
  expect(railGraph(project)).toBe(project.data);
});

test('is the same object for the same data and extension', async () => {
  const project = await projectOf(HEADER + COLD, WAGON);
  const graph = railGraph(project);
  railGraph({ ...project, data: project.data.apply({ remove: [], add: [[own('w'), t('name'), literal('x')]] }) });
  expect(railGraph({ ...project, name: 'Other' })).toBe(graph);
});

test('gives no findings of its own', async () => {
  expect(checkJourneysOnce(railGraph(await projectOf(HEADER + COLD, WAGON)))).toEqual([]);
});

test('the JSON-LD of the data has the own terms, and nothing derived', async () => {
  const project = await projectOf(HEADER + COLD, WAGON);
  const { content } = await exportProject(project, 'jsonld', 'data');
  const reopened = await openFiles([textFile('data.jsonld', content)]);
  expect(keys(reopened.project.data.triples())).toEqual(keys(project.data.triples()));
});

const LINKS = `${HEADER} :A rdfs:subClassOf rg:Series . :p rdfs:subPropertyOf t:name, t:hasComment . :q rdfs:subPropertyOf :p .
  :r rdfs:subPropertyOf t:name .`;
const ABOVE = {
  [own('p')]: [t('name'), t('hasComment')],
  [own('q')]: [t('name'), t('hasComment')],
  [own('r')]: [t('name')],
};
const SUBCLASS = [own('A'), rdfs('subClassOf'), rg('Series')];

const oracle = (data) =>
  keys([SUBCLASS, ...data.triples().flatMap(([s, p, o]) => [p, ...(ABOVE[p] ?? [])].map((each) => [s, each, o]))]);
const derived = (project) =>
  keys(
    railGraph(project)
      .triples()
      .filter(([subject]) => subject !== HOLDER),
  );

const node = fc.constantFrom(own('x'), own('y'));
const predicate = fc.constantFrom(...Object.keys(ABOVE), t('name'), t('hasComment'), rdf('value'));
const value = fc.constantFrom(literal('a'), literal('b'), own('y'));
const triples = fc.array(fc.oneof({ weight: 9, arbitrary: fc.tuple(node, predicate, value) }, fc.constant(SUBCLASS)), {
  maxLength: 5,
});

test('follows any edits and undos as if it were derived afresh', async () => {
  const start = await projectOf(LINKS);
  const steps = fc.array(fc.record({ add: triples, remove: triples, back: fc.nat(2) }), { maxLength: 12 });
  fc.assert(
    fc.property(steps, (changes) => {
      const versions = [start.data];
      for (const { back, ...change } of changes) {
        const data = (versions.at(-1 - back) ?? start.data).apply(change);
        versions.push(data);
        expect(derived({ ...start, data })).toEqual(oracle(data));
      }
    }),
    { seed: 12, numRuns: 300 },
  );
});

test('an edit reads the same after it is applied to the data as it did while it was made', async () => {
  const start = await projectOf(LINKS);
  const writes = fc.array(fc.tuple(node, predicate, fc.array(value, { maxLength: 2 })), { maxLength: 5 });
  fc.assert(
    fc.property(triples, writes, (add, sets) => {
      const data = start.data.apply({ remove: [], add });
      let drafted: string[];
      const change = edit(railGraph({ ...start, data }), { base: own('') }, (draft) => {
        for (const each of sets) draft.set(...each);
        const about = (s) => [...draft.outgoing(s)].flatMap(([p, objects]) => objects.map((o) => [s, p, o]));
        drafted = keys([SUBCLASS, ...about(own('x')), ...about(own('y'))]);
      });
      expect(oracle(data.apply(change.value))).toEqual(drafted);
    }),
    { seed: 12, numRuns: 1000 },
  );
});
