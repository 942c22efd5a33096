import { describe, expect, test } from 'vitest';
import { keepOntology } from '../../graphol/import/keep-ontology';
import { faultsIn, filesOf, opened } from '../modules.fixture';
import { ownModules, titleOf } from '../project';
import { addFiles } from './add-files';
import { openFiles } from './open-files';
import { readFiles } from './read-file';

const shape = (name, path) => `${name} sh:targetClass :Car; sh:property [ sh:path :${path}; sh:minCount 1 ] .`;
const DATA = { 'data.ttl': ':car a :Car .' };
const add = async (project, texts) => addFiles(project, await readFiles(filesOf(texts)), { toModel: keepOntology });

describe('two files of shapes with one name', () => {
  test.each([':S', '[]'])('both count when they come together, with the shape %s', async (name) => {
    const { project } = await opened({ ...DATA, 'a/shapes.ttl': shape(name, 'p'), 'b/shapes.ttl': shape(name, 'q') });
    expect(await faultsIn(project)).toEqual(['shacl car', 'shacl car']);
  });

  test('both count when they have no shape in common', async () => {
    const { project } = await opened({ ...DATA, 'shapes.ttl': shape(':S', 'p') });
    expect((await add(project, { 'shapes.ttl': shape(':T', 'q') })).project.shapes).toHaveLength(2);
  });

  test('are two versions otherwise, and a note says so', async () => {
    const { project } = await opened({ ...DATA, 'shapes.ttl': shape(':S', 'p') });
    const again = await add(project, { 'shapes.ttl': shape(':S', 'q') });
    expect(again.project.shapes).toHaveLength(1);
    expect(again.notes).toEqual([expect.stringContaining('take the place of')]);
  });
});

describe('two ontologies with one file name', () => {
  const TOP = { 'top.ttl': '<urn:top> a owl:Ontology; owl:imports <urn:units> .' };
  const CATALOG = { 'catalog-v001.xml': '<catalog><uri name="urn:units" uri="vendor/units.ttl"/></catalog>' };
  const units = (name) => `<urn:${name}> a owl:Ontology .`;

  test('do not stand in for each other in a catalog', async () => {
    const { project, notes } = await opened({ ...TOP, ...CATALOG, 'legacy/units.ttl': units('old') });
    expect(await faultsIn(project)).toEqual(['import-missing urn:units']);
    expect(notes).toEqual([expect.stringContaining('not open: vendor/units.ttl')]);
  });

  test('answer no catalog where their folders are not known', async () => {
    const { project } = await opened({ ...TOP, 'legacy/units.ttl': units('old'), 'vendor/units.ttl': units('new') });
    const after = await add(project, CATALOG);
    expect(await faultsIn(after.project)).toEqual(['import-missing urn:units']);
    expect(after.notes).toEqual([expect.stringContaining('Several open files')]);
  });

  test('are both kept and told apart, also without IRIs', async () => {
    const files = filesOf({ 'a/x.ttl': 'a:P a owl:Class .', 'b/x.ttl': 'b:Q a owl:Class .' });
    const { project } = await openFiles(files.map((file) => ({ ...file, inFolder: true })));
    expect(ownModules(project).map(titleOf)).toEqual(['x', 'x (b)']);
  });
});
