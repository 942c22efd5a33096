import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { canonical } from '../../rdf/graph.fixture';
import { readTurtle } from '../../rdf/turtle-reader';
import { graphOf } from '../export/parts';
import { textFile } from '../files.fixture';
import { openFiles } from '../open/open-files';
import { FORMAT_VERSION } from './version';
import { writeProjectFile } from './write';

// The samples are frozen: a new format version adds its own, and never edits an earlier one.
const SAMPLES = 'src/project/file/samples';
const sample = (name) => readFileSync(`${SAMPLES}/${name}`, 'utf8');
const open = async (text) => (await openFiles([textFile('p.railgraph', text)])).project;
const VERSIONS = Array.from({ length: FORMAT_VERSION }, (_, index) => index + 1);

const NAMES = readdirSync(SAMPLES).flatMap((name) => /^(.*)\.railgraph$/.exec(name)?.[1] ?? []);

test.each(VERSIONS)('format version %i has its samples', (version) => {
  const wanted = ['nt', 'railgraph', 'storage.json'].map((kind) => `version-${version}.${kind}`);
  expect(readdirSync(SAMPLES)).toEqual(expect.arrayContaining(wanted));
});

test.each(NAMES)('the project %s opens with all its triples', async (name) => {
  const project = await open(sample(`${name}.railgraph`));
  expect(await canonical(graphOf(project, 'all').triples())).toBe(
    await canonical(readTurtle(sample(`${name}.nt`)).triples),
  );
});

test.each(['version-1', 'version-1-edited'])(
  'in %s, the model and each attached ontology become modules',
  async (name) => {
    const { model, imports, shapes } = JSON.parse(sample(`${name}.railgraph`));
    expect(await open(sample(`${name}.railgraph`))).toMatchObject({
      modules: [
        { kind: 'drawn', model },
        ...imports.map((attachment) => ({ kind: 'attached', attachment })),
        { kind: 'bundled' },
      ],
      shapes,
    });
  },
);

test('a project of this version is written back byte for byte', async () => {
  const text = sample(`version-${FORMAT_VERSION}.railgraph`);
  expect(writeProjectFile(await open(text))).toBe(text);
});

test('a damaged project is refused with the line', async () => {
  const lines = sample('version-1.railgraph').split('\n');
  const at = lines.findIndex((line) => line.includes('"kind": "concept"'));
  await expect(open(lines.with(at, lines[at].replace('"x":', '"x": "far", "z":')).join('\n'))).rejects.toThrow(
    `p.railgraph, line ${at + 1}: The project is damaged`,
  );
});
