import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { keepOntology } from '../graphol/import/keep-ontology';
import { rg, t } from '../rail/vocabulary';
import { rdf } from '../rdf/vocabulary';
import { checkProject } from './check/check-project';
import { exportProject } from './export/export-project';
import { moduleNamed, onlyModule } from './export/one-module';
import { RAILWAY_IRI } from './module-content';
import { A, B, faultsIn, filesOf, opened, RAILWAY_IMPORT } from './modules.fixture';
import { addFiles } from './open/add-files';
import { openFiles } from './open/open-files';
import { overlapOf } from './open/overlap';
import { readFiles } from './open/read-file';
import { ownModules, titleOf } from './project';

const BASE =
  '<https://example.org/b> a owl:Ontology; rdfs:label "B" . b:P a owl:Class; owl:disjointWith b:Q . b:Q a owl:Class .';
const top = (imported = 'https://example.org/b') =>
  `<https://example.org/a> a owl:Ontology; rdfs:label "A"${imported && `; owl:imports <${imported}>`} .
   a:Odd a owl:Class; rdfs:subClassOf b:P, b:Q . b:P a owl:Class . b:Q a owl:Class .`;
const catalog = (...entries) =>
  `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><group>${entries.map(([name, uri]) => `<uri name="${name}" uri="${uri}"/>`).join('')}</group></catalog>`;
const kinds = ({ project }) => ownModules(project).map((module) => `${titleOf(module)} ${module.kind}`);
const RAILWAY_TEXT = readFileSync('ontology/railway.ttl', 'utf8');

describe('opening', () => {
  test.each([[{ 'a.ttl': top(), 'b.ttl': BASE }], [{ 'b.ttl': BASE, 'a.ttl': top() }]])(
    'makes each file a module, the importer first and editable',
    async (files) => {
      expect(kinds(await opened(files))).toEqual(['a drawn', 'b attached']);
    },
  );

  test('makes modules that import each other both editable', async () => {
    const back = `${BASE} <https://example.org/b> owl:imports <https://example.org/a> .`;
    expect(kinds(await opened({ 'a.ttl': top(), 'b.ttl': back }))).toEqual(['a drawn', 'b drawn']);
  });

  test('keeps two versions of one ontology apart, and says so', async () => {
    const both = await opened({ 'b.ttl': BASE, 'newer.ttl': `${BASE} b:R a owl:Class .` });
    expect(kinds(both)).toEqual(['b drawn', 'newer drawn']);
    expect(both.notes).toEqual([expect.stringMatching(/^newer\.ttl: It is another version of b/)]);
  });

  test('prefers a drawing to its own export, whatever their order', async () => {
    const { project } = await opened({ 'b.ttl': BASE }, { draw: true });
    const { content } = await exportProject(project, 'graphol');
    const both = await opened({ 'b.ttl': BASE, 'b.graphol': content });
    expect(ownModules(both.project).map(({ file }) => file.name)).toEqual(['b.graphol']);
  });

  test('offers to replace the module that has the file’s IRI', async () => {
    const { project } = await opened({ 'a.ttl': top(), 'b.ttl': BASE });
    expect(overlapOf(project, await readFiles(filesOf({ 'other.ttl': BASE }))).twins).toEqual(['b']);
  });

  test('asks nothing about a file that answers a missing import', async () => {
    const { project } = await opened({ 'a.ttl': top() });
    expect(overlapOf(project, await readFiles(filesOf({ 'b.ttl': BASE }))).overlaps).toBe(false);
  });

  test('keeps the id of a module that is replaced', async () => {
    const { project, named } = await opened({ 'a.ttl': top(), 'b.ttl': BASE });
    const files = await readFiles(filesOf({ 'b2.ttl': '<https://example.org/b> a owl:Ontology . b:P a owl:Class .' }));
    const after = (await addFiles(project, files, { toModel: keepOntology, replace: true })).project;
    expect(ownModules(after).map(({ id, file }) => `${id} ${file.name}`)).toEqual([
      `${named('a').id} a.ttl`,
      `${named('b').id} b2.ttl`,
    ]);
  });

  test('leaves out a file of a folder that cannot be read, and names it', async () => {
    const files = filesOf({ 'yard/b.ttl': BASE, 'yard/bad.ttl': 'b:P b:Q' }).map((file) => ({
      ...file,
      inFolder: true,
    }));
    const { project, notes } = await addFiles((await opened({})).project, await readFiles(files), {
      toModel: keepOntology,
    });
    expect(kinds({ project })).toEqual(['b drawn']);
    expect(notes).toEqual([expect.stringMatching(/^yard\/bad\.ttl: Left out, line \d/)]);
  });
});

describe('an import is answered', () => {
  test.each([
    ['by another spelling', 'http://example.org/b/', {}],
    ['by a version IRI', 'urn:b:1', { 'b.ttl': `${BASE} <https://example.org/b> owl:versionIRI <urn:b:1> .` }],
    ['by the name of a file', 'file:///C:/models/b.ttl', {}],
    ['by a catalog', 'urn:any', { 'catalog-v001.xml': catalog(['urn:any', './b.ttl']) }],
  ])('%s', async (_, iri, more) => {
    const { project } = await opened({ 'a.ttl': top(iri), 'b.ttl': BASE, ...more });
    expect(await faultsIn(project)).toEqual(['empty-class Odd']);
  });

  test('by the one of two namesakes whose folder the catalog names', async () => {
    const { project } = await opened({
      'a.ttl': top('urn:any'),
      'old/b.ttl': '<urn:old> a owl:Ontology .',
      'new one/b.ttl': BASE,
      'catalog-v001.xml': catalog(['urn:any', 'new%20one/b.ttl']),
    });
    expect(await faultsIn(project)).toEqual(['empty-class Odd']);
  });

  test('by the railway model', async () => {
    const { project } = await opened({
      'a.ttl': `<urn:a> a owl:Ontology; ${RAILWAY_IMPORT} . a:Odd rdfs:subClassOf t:Wagon, t:TrainRun .`,
    });
    expect(await faultsIn(project)).toEqual(['empty-class Odd']);
  });

  test('within a file that both modules were exported to', async () => {
    const { content } = await exportProject((await opened({ 'a.ttl': top(), 'b.ttl': BASE })).project, 'nt');
    expect(await faultsIn((await opened({ 'all.nt': content })).project)).toEqual(['empty-class Odd']);
  });
});

describe('checking', () => {
  test('takes a module without those that it does not import, and notes the terms that it uses of them', async () => {
    const { project } = await opened({ 'a.ttl': top(''), 'b.ttl': BASE });
    expect(await checkProject(project)).toMatchObject([{ rule: 'import-unstated', severity: 'info' }]);
  });

  test('takes in a module whose terms are used, where a missing import may lead to it', async () => {
    const { project } = await opened({ 'a.ttl': top('urn:between'), 'b.ttl': BASE });
    expect(await faultsIn(project)).toEqual(['empty-class Odd', 'import-missing urn:between']);
  });

  test('takes every module with a file that was given as the ontology', async () => {
    const [a, b] = filesOf({ 'a.ttl': top(''), 'b.ttl': BASE });
    const { project } = await openFiles([a, { ...b, role: 'ontology' }]);
    expect(await checkProject(project)).toMatchObject([{ rule: 'empty-class' }]);
  });

  test('takes a file without a header together with the others', async () => {
    const { project } = await opened({ 'part.ttl': 'a:Odd a owl:Class; rdfs:subClassOf b:P, b:Q .', 'b.ttl': BASE });
    expect(await faultsIn(project)).toEqual(['empty-class Odd']);
  });

  test('finds the fault of a module once, however many import it', async () => {
    const importer = (name) => `<urn:${name}> a owl:Ontology; owl:imports <https://example.org/a> .`;
    const { project } = await opened({ 'x.ttl': importer('x'), 'y.ttl': importer('y'), 'a.ttl': top(), 'b.ttl': BASE });
    expect(await faultsIn(project)).toEqual(['empty-class Odd']);
  });

  test('names the module of each drawn cause', async () => {
    const { project, named } = await opened({ 'b.ttl': BASE, 'a.ttl': top() }, { draw: true });
    const [{ because }] = await checkProject(project);
    expect(new Set(because.flatMap(({ origins }) => origins.map(({ module }) => module)))).toEqual(
      new Set([named('a').id]),
    );
  });

  const CLASH = { 'data.ttl': ':x a t:TrainRun, t:Wagon .', 'b.ttl': BASE };

  test('holds the data to the railway model beside one’s own', async () => {
    expect(await faultsIn((await opened(CLASH)).project)).toContain('inconsistent x');
  });

  test('leaves the railway model out on request', async () => {
    expect(await faultsIn((await opened(CLASH)).project, { railway: false })).not.toContain('inconsistent x');
  });
});

describe('unknown-term', () => {
  const found = async (data, files = {}) =>
    (await checkProject((await opened({ 'data.ttl': data, ...files })).project)).filter(
      ({ rule }) => rule === 'unknown-term',
    );

  test('is one finding a term, whose fix gives it the nearest name', async () => {
    expect(await found(':x a t:Wagn . :y a t:Wagn .')).toMatchObject([
      {
        focus: t('Wagn'),
        message: expect.stringContaining('2 times'),
        fix: { change: { add: ['x', 'y'].map((name) => [`https://example.org/t#${name}`, rdf('type'), t('Wagon')]) } },
      },
    ]);
  });

  test('finds a property that one’s own module lacks', async () => {
    expect(await found(':x a b:P; b:gone 1 .', { 'b.ttl': BASE })).toMatchObject([{ focus: `${B}gone` }]);
  });

  test('finds a railway term with the wrong scheme', async () => {
    expect(await found(':x a <http://cdm.ovh/taf/tafp5#Wagon> .')).toMatchObject([
      { fix: { label: 'Change to Wagon' } },
    ]);
  });

  test('finds a misspelt code in an own field', async () => {
    const { project } = await opened({
      'a.ttl': `<https://example.org/a> a owl:Ontology; ${RAILWAY_IMPORT} . a:Lining a owl:Class . a:rubber a owl:NamedIndividual, a:Lining .
        a:lining a owl:ObjectProperty; rdfs:domain t:Wagon; rdfs:range a:Lining .`,
      'data.ttl': ':w a t:Wagon; t:name "W"; a:lining a:ruber .',
    });
    expect(await checkProject(project)).toMatchObject([{ rule: 'unknown-term', fix: { label: 'Change to rubber' } }]);
  });

  test('is a note where no module has the namespace', async () => {
    const { project } = await opened({
      'data.ttl': ':w a t:Wagon, a:Cold; t:name "W"; a:setPoint 4; :colour "blue" .',
    });
    expect(await checkProject(project)).toMatchObject([
      { rule: 'unchecked-terms', severity: 'info', message: expect.stringContaining('and 1 more term') },
    ]);
  });

  test('passes individuals in a module’s namespace, and terms in nobody’s', async () => {
    expect(await found('b:x a b:P, a:Other; a:to b:y .', { 'b.ttl': BASE })).toEqual([]);
  });

  test('passes the terms of a vocabulary that a module only borrows from', async () => {
    const borrower = '<urn:c> a owl:Ontology . <http://www.w3.org/ns/org#Site> a owl:Class .';
    expect(await found(':x a <http://www.w3.org/ns/org#Post> .', { 'c.ttl': borrower })).toEqual([]);
  });
});

describe('a term belongs', () => {
  test('to the module whose namespace it is in, though another declares it again', async () => {
    const { graph, named } = await opened({ 'a.ttl': top(), 'b.ttl': BASE });
    expect(graph.ownerOf(`${B}P`, named('a'))).toBe(named('b'));
  });

  test('in a shared namespace, to the declaring module that the other imports', async () => {
    const { graph, named } = await opened({
      'x.ttl': '<urn:x> a owl:Ontology; owl:imports <urn:y> . :P a owl:Class . :Own a owl:Class .',
      'y.ttl': '<urn:y> a owl:Ontology . :P a owl:Class .',
    });
    expect(['P', 'Own'].map((name) => graph.ownerOf(`https://example.org/t#${name}`, named('x')))).toEqual([
      named('y'),
      named('x'),
    ]);
  });

  test('to the railway model under t: and rg:', async () => {
    const { graph, named } = await opened({ 'a.ttl': '<urn:a> a owl:Ontology . t:Wagon a owl:Class .' });
    expect([t('Wagon'), rg('cancelled')].map((iri) => graph.ownerOf(iri, named('a')).kind)).toEqual([
      'bundled',
      'bundled',
    ]);
  });
});

describe('new terms go', () => {
  test('where most of the module’s terms are, whatever its IRI', async () => {
    const { graph, named } = await opened({ 'a.ttl': '<http://example.org/a#> a owl:Ontology . a:X a owl:Class .' });
    expect(graph.namespaceOf(named('a'))).toBe(A);
  });

  test('not where it borrows most from', async () => {
    const { graph, named } = await opened({
      'a.ttl': `${top()} t:Wagon a owl:Class . t:Train a owl:Class .`,
      'b.ttl': BASE,
    });
    expect(graph.namespaceOf(named('a'))).toBe(A);
  });
});

describe('the railway model', () => {
  const copy = RAILWAY_TEXT.replace(`<${RAILWAY_IRI}> a owl:Ontology`, '<urn:copy> a owl:Ontology');

  test('gives way to a module that declares most of its classes', async () => {
    const { graph, named } = await opened({ 'copy.owl': copy });
    expect(graph.inForce).toEqual([named('copy')]);
  });

  test('stays beside a module that draws most of its classes and imports it', async () => {
    const { graph } = await opened({ 'ours.owl': `${copy}\n<urn:copy> ${RAILWAY_IMPORT} .` });
    expect(graph.railway.kind).toBe('bundled');
  });

  test('is in no export of a module that imports it', async () => {
    const { project } = await opened({
      'a.ttl': `<urn:a> a owl:Ontology; ${RAILWAY_IMPORT} . a:X rdfs:subClassOf t:Wagon .`,
    });
    expect((await exportProject(project, 'nt')).content.trim().split('\n')).toHaveLength(3);
  });
});

describe('exporting', () => {
  const both = () => opened({ 'a.ttl': top(), 'b.ttl': BASE, 'data.ttl': ':x a a:Odd .' });

  test.each(['b.ttl', 'some/folder/b.ttl', 'https://example.org/b'])(
    'the module %s gives that file’s triples alone',
    async (name) => {
      const { project } = await both();
      const alone = await exportProject(await onlyModule(project, moduleNamed(project, name)), 'nt');
      expect(alone).toEqual(await exportProject((await opened({ 'b.ttl': BASE })).project, 'nt'));
    },
  );

  test('a module that is not there is refused, with those that are', async () => {
    const { project } = await both();
    expect(() => moduleNamed(project, 'c.ttl')).toThrow(/no module “c.ttl”[\s\S]*b\.ttl: https:\/\/example.org\/b/);
  });

  test.each(['graphol', 'ofn', 'owx'])('to one .%s file joins the modules, and says so', async (format) => {
    const { content, leftOut } = await exportProject((await both()).project, format, 'ontology');
    expect(await faultsIn((await opened({ joined: content })).project)).toEqual(['empty-class Odd']);
    expect(leftOut[0]).toMatch(/annotations of b.*joined/);
  });
});
