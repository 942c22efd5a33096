import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { modelOntology } from '../graphol/export';
import { describeLeftOut } from '../owl/manchester/left-out';
import { readManchester } from '../owl/manchester/reader';
import { axiomKey, writeFunctional } from '../owl/syntax/functional-writer';
import { exportProject } from './export/export-project';
import { prefixesOf } from './export/parts';
import { modelIn } from './files.fixture';
import { openFiles } from './open/open-files';

const CORPUS = '../shared/corpus';
const scratch = mkdtempSync(join(tmpdir(), 'railgraph-'));
afterAll(() => rmSync(scratch, { recursive: true }));

/** It uses a prefix that it never declares. */
const NOT_TURTLE = 'era/vehicle-type-draft.ttl';

const ONTOLOGIES = ['owl', 'graphol', 'modules', 'cdm', 'era', 'large'].flatMap((folder) =>
  readdirSync(`${CORPUS}/${folder}`, { recursive: true })
    .filter((name) => /\.(owl|ttl|rdf|jsonld|graphol)$/.test(name))
    .map((name) => `${folder}/${name}`)
    .filter((path) => path !== NOT_TURTLE),
);

const withoutLabels = (text) => text.replace(/_:[\w-]+/g, '_:');
const keyOf = (axiom) => withoutLabels(axiomKey(axiom, { annotations: true }));
const isDeclaration = (key) => key.startsWith('Declaration(');

/** The order within an inverse pair does not count. */
function owlApi(name, text) {
  const file = join(scratch, name);
  writeFileSync(file, text);
  const lines = execFileSync('../shared/tools/owl-axioms', [file], {
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 2 ** 27,
  });
  const inOrder = (line) =>
    line.replace(/^(InverseObjectProperties\(.*?)(<[^>]*>) (<[^>]*>)\)$/, (_, start, a, b) => start + [a, b].sort());
  return new Set(withoutLabels(lines).split('\n').map(inOrder));
}

const missingFrom = (keys, others) => [...others].filter((key) => !keys.has(key));

async function exported(path) {
  const { project } = await openFiles([{ name: path, bytes: readFileSync(`${CORPUS}/${path}`) }]);
  if (project.modules[0].kind !== 'drawn') return undefined;
  const { content, leftOut } = await exportProject(project, 'omn', 'ontology');
  return { path, content, leftOut, prefixes: prefixesOf(project, 'ontology'), given: modelOntology(modelIn(project)) };
}

/** The files that hold only data or shapes give no axioms. */
const cases = (await Promise.all(ONTOLOGIES.map(exported))).filter((each) => each?.given.axioms.length);

describe.each(cases)('$path in Manchester syntax', ({ content, leftOut, prefixes, given }) => {
  test('loses just the axioms that the notice names, and gains only declarations', () => {
    const { ontology, notes } = readManchester(content);
    const back = new Set(ontology.axioms.map(keyOf));
    const lost = given.axioms.filter((axiom) => !back.has(keyOf(axiom)));
    const named = leftOut.filter((line) => line.startsWith('The '));
    expect(new Set(named)).toEqual(new Set(lost.map((axiom) => describeLeftOut(axiom, prefixes))));
    expect(missingFrom(new Set(given.axioms.map(keyOf)), back).filter((key) => !isDeclaration(key))).toEqual([]);
    expect(notes).toEqual([]);
  });

  test('is read alike by the OWL API', () => {
    const expected = owlApi('same.ofn', writeFunctional(readManchester(content).ontology, {}));
    const found = owlApi('written.omn', content);
    expect({ lost: missingFrom(found, expected), gained: missingFrom(expected, found) }).toEqual({
      lost: [],
      gained: [],
    });
  });
});
