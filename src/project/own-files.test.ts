import { expect, test } from 'vitest';
import { rdf } from '../rdf/vocabulary';
import { exportProject } from './export/export-project';
import { writeOwnFile } from './export/own-file';
import { A, opened } from './modules.fixture';
import { holdsSame, ownFiles } from './own-files';

const FILES = {
  'a.ttl':
    '<https://example.org/a> a owl:Ontology; owl:imports <https://example.org/b> . a:X a owl:Class; rdfs:subClassOf b:Y .',
  'b.ttl': '<https://example.org/b> a owl:Ontology . b:Y a owl:Class .',
  'data.ttl': ':x a a:X .',
  'shapes.ttl': ':S sh:targetClass a:X; sh:closed false .',
};
const MIXED = '<https://example.org/a> a owl:Ontology . a:X a owl:Class; rdfs:subClassOf t:Wagon . :w a t:Wagon .';

const triplesIn = async (text) => (await exportProject((await opened({ file: text })).project, 'nt')).content;
const written = (project, name) => writeOwnFile(project, ownFiles(project).find((file) => file.name === name).key);

test.each(Object.keys(FILES))('%s gets back what it held, and nothing of the other files', async (name) => {
  const { content } = await written((await opened(FILES)).project, name);
  const alone = await exportProject((await opened({ [name]: FILES[name] })).project, 'nt');
  expect(await triplesIn(content)).toBe(alone.content);
});

test.each(['jsonld', 'rdf', 'nt', 'ofn', 'owx', 'graphol'])(
  'a module that was read as %s is saved as that',
  async (format) => {
    const { content } = await exportProject((await opened({ 'b.ttl': FILES['b.ttl'] })).project, format);
    const name = format === 'nt' ? 'b.nt' : 'b.owl';
    expect((await written((await opened({ [name]: content })).project, name)).content).toBe(content);
  },
);

test('data from two files is saved to neither', async () => {
  const { project } = await opened({ 'one.ttl': ':x a a:X .', 'two.ttl': ':y a a:X .' });
  expect(ownFiles(project).map(({ name }) => name)).toEqual(['one data.ttl']);
});

test('a module and data that came in one file go back into it', async () => {
  const { project } = await opened({ 'both.ttl': MIXED });
  expect(ownFiles(project)).toHaveLength(1);
  expect(await triplesIn((await written(project, 'both.ttl')).content)).toBe(
    (await exportProject(project, 'nt')).content,
  );
});

test('a file that is to lose its data to another says so', async () => {
  const { project } = await opened({ 'both.ttl': MIXED, 'more.ttl': ':v a t:Wagon .' });
  expect((await written(project, 'both.ttl')).leftOut).toEqual([
    expect.stringMatching(/^The data that was in this file/),
  ]);
});

test('a format without diagrams says that it loses them', async () => {
  const { project } = await opened(FILES, { draw: true });
  expect((await written(project, 'a.ttl')).lostDiagrams).toMatch(/^Turtle cannot hold its \d+ diagram/);
});

test('an edit to the data changes its file alone', async () => {
  const { project } = await opened(FILES);
  const edited = {
    ...project,
    data: project.data.apply({ remove: project.data.triples(), add: [['urn:y', rdf('type'), `${A}X`]] }),
  };
  const changed = ownFiles(edited).filter((file, index) => !holdsSame(ownFiles(project)[index], file));
  expect(changed.map(({ name }) => name)).toEqual(['data.ttl']);
});
