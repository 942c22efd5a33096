import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { canonize } from 'rdf-canonize';
import { afterAll, describe, expect, test } from 'vitest';
import { deriveAxioms } from '../graphol/axioms/derive';
import { fullKey } from '../graphol/axioms/said';
import { modelOntology } from '../graphol/export';
import { resolveName } from '../graphol/iri';
import { lookOf } from '../graphol/names';
import { overlap } from '../graphol/notation/geometry';
import { extentOf } from '../graphol/picture/node-marks';
import { isLogical } from '../owl/axiom';
import { readOntology } from '../owl/rdf/from-rdf';
import { readFunctional } from '../owl/syntax/functional-reader';
import { Graph } from '../rdf/graph';
import { writeTerm } from '../rdf/ntriples-writer';
import { readTurtle } from '../rdf/turtle-reader';
import { exportProject } from './export/export-project';
import { modelIn } from './files.fixture';
import { openFiles } from './open/open-files';
import { readFiles } from './open/read-file';

const CORPUS = '../shared/corpus';
const scratch = mkdtempSync(join(tmpdir(), 'railgraph-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const fileAt = (path) => ({ name: path, bytes: readFileSync(`${CORPUS}/${path}`) });
const open = async (file) => (await openFiles([file], { draw: true })).project;
const text = async (project, format) => (await exportProject(project, format)).content;
const reopened = async (project, format) =>
  open({ name: `saved.${format}`, bytes: Buffer.from(await text(project, format)) });
const keys = (axioms) => [...new Set(axioms.map(fullKey))].sort();

function canonical(triples) {
  const quads = Graph.of(triples)
    .triples()
    .map((triple) => `${triple.map((term) => writeTerm(term)).join(' ')} .\n`);
  return canonize(quads.join(''), { algorithm: 'RDFC-1.0', inputFormat: 'application/n-quads', maxWorkFactor: 3 });
}

/** The order within an inverse pair does not count. */
const owlApi = (file) =>
  execFileSync('../shared/tools/owl-axioms', [file], { encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 26 })
    .trim()
    .split('\n')
    .map((line) =>
      line.replace(/^InverseObjectProperties\((\S+) (\S+)\)/, (_, ...pair) => `Inverse(${pair.slice(0, 2).sort()})`),
    )
    .sort();

function owlApiOnTurtle(turtle) {
  writeFileSync(join(scratch, 'ours.ttl'), turtle);
  return owlApi(join(scratch, 'ours.ttl'));
}

describe('TafRevisited', () => {
  test('has 27 diagrams, 532 nodes and 513 edges', async () => {
    const { diagrams } = modelIn(await open(fileAt('cdm/TafRevisited.graphol')));
    expect(
      [diagrams, diagrams.flatMap((d) => d.nodes), diagrams.flatMap((d) => d.edges)].map((all) => all.length),
    ).toEqual([27, 532, 513]);
  });

  test('the OWL API reads Eddy’s 334 logical axioms and all its annotations in our Turtle', async () => {
    const ours = owlApiOnTurtle(await text(await open(fileAt('cdm/TafRevisited.graphol')), 'ttl'));
    // Eddy drops the blank lines inside a literal.
    const unspaced = (lines) => lines.map((line) => line.replace(/(\\n)+/g, '\\n'));
    const eddys = owlApi(`${CORPUS}/cdm/TafRevisited.eddy.ofn`);
    const logical = (lines) =>
      lines.filter((line) => /^[A-Z]\w+\(/.test(line) && !/^(Declaration|Annotation|Import|Ontology)/.test(line));
    expect(logical(ours)).toEqual(logical(eddys));
    expect(logical(ours)).toHaveLength(334);
    expect(unspaced(ours)).toEqual(
      expect.arrayContaining(unspaced(eddys).filter((line) => line.startsWith('Annotation'))),
    );
  });
});

test.each(['owl/pizza.fss.owl', 'owl/ComputationalEnvironment.owl'])(
  'the OWL API reads the same axioms in %s and in our Turtle',
  async (path) => {
    expect(owlApiOnTurtle(await text(await open(fileAt(path)), 'ttl'))).toEqual(owlApi(`${CORPUS}/${path}`));
  },
);

const GRAPHOL = [
  'cdm/TafRevisited.graphol',
  ...readdirSync(`${CORPUS}/graphol`)
    .filter((name) => name.endsWith('.graphol'))
    .map((name) => `graphol/${name}`),
];

describe.each(GRAPHOL)('%s', (path) => {
  test('is the same project after a GRAPHOL export', async () => {
    const project = await open(fileAt(path));
    const again = await reopened(project, 'graphol');
    // Version 2 has none of Eddy's settings, and gets the defaults.
    expect(modelIn(again)).toEqual({ eddy: modelIn(again).eddy, ...modelIn(project) });
    expect(await text(again, 'graphol')).toBe(await text(project, 'graphol'));
  });

  if (path.endsWith('unfinished.graphol')) {
    test('opens with findings on nodes, and still exports the rest', async () => {
      const { findings, axioms } = deriveAxioms(modelIn(await open(fileAt(path))));
      expect(new Set(findings.map(({ rule, origins }) => `${rule} ${origins[0].items.length}`))).toEqual(
        new Set(['diagram-syntax 1']),
      );
      expect(axioms.filter(({ axiom }) => isLogical(axiom)).length).toBe(3);
    });
    return;
  }

  test('gives the logical axioms of Eddy’s export, in Turtle too', async () => {
    const project = await open(fileAt(path));
    // Eddy leaves a relative IRI as it is, which no RDF file can hold.
    const ofn = readFileSync(`${CORPUS}/${path.replace(/graphol$/, 'eddy.ofn')}`, 'utf8').replace(
      /<([^<>:\s"]+)>/g,
      (_, name) => `<${resolveName(name, modelIn(project))}>`,
    );
    const eddys = keys(readFunctional(ofn).ontology.axioms.filter(isLogical));
    expect(keys(modelOntology(modelIn(project)).axioms.filter(isLogical))).toEqual(eddys);
    const { axioms } = readOntology(readTurtle(await text(project, 'ttl')).triples);
    expect(keys(axioms.map(({ axiom }) => axiom).filter(isLogical))).toEqual(eddys);
  });
});

const OWL = [...readdirSync(`${CORPUS}/owl`).map((name) => `owl/${name}`), 'era/ontology-3.1.0.ttl', 'cdm/tafp5.ttl'];

test.each(OWL)('%s is drawn without overlap, and loses and gains nothing', async (path) => {
  const project = await open(fileAt(path));
  const turtle = await text(project, 'ttl');
  const [source] = (await readFiles([fileAt(path)]))[0].contents;
  const { triples } = readTurtle(turtle);
  if (source.kind === 'axioms')
    expect(keys(readOntology(triples).axioms.map(({ axiom }) => axiom))).toEqual(keys(source.ontology.axioms));
  else expect((await canonical(triples)).split('\n')).toEqual((await canonical(source.triples)).split('\n'));
  expect(await text(await reopened(project, 'railgraph'), 'ttl')).toBe(turtle);

  expect(deriveAxioms(modelIn(project)).findings).toEqual([]);
  for (const { name, nodes } of modelIn(project).diagrams) {
    const boxes = nodes.map((node) => extentOf(node, lookOf(modelIn(project))));
    expect(nodes.length, name).toBeLessThanOrEqual(70);
    expect(
      boxes.filter((box, index) => boxes.slice(0, index).some((other) => overlap(box, other))),
      name,
    ).toEqual([]);
  }
});
