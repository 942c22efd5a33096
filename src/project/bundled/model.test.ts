import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { isTermNode } from '../../graphol/model';
import { lookOf } from '../../graphol/names';
import { crosses, grown, overlap, segments } from '../../graphol/notation/geometry';
import { NODE_KINDS } from '../../graphol/notation/node-kinds';
import { lineOf } from '../../graphol/picture/edge-marks';
import { labelBoxes } from '../../graphol/picture/node-marks';
import { linksOf } from '../../graphol/picture/scene';
import { termsOf } from '../../graphol/terms/usage';
import { isBuiltIn } from '../../owl/signature';
import { netBench } from '../../rail/network/net.fixture';
import { loadedRun } from '../../rail/train.fixture';
import { era, rg, t } from '../../rail/vocabulary';
import { rdf, rdfs } from '../../rdf/vocabulary';
import { checkData } from '../check/check-data';
import { checkProject } from '../check/check-project';
import { exportProject } from '../export/export-project';
import { modelIn } from '../files.fixture';
import { RAILWAY_IRI } from '../module-content';
import { RAILWAY_CLASS_COUNT } from '../modules';
import { openFiles } from '../open/open-files';
import { blankProject } from '../project';
import { CORRECT_EXAMPLES, graphOf, MISTAKES, open, textOf } from './bundle.fixture';

const project = await open('ontology/railway.graphol');
const model = modelIn(project);
const drawn = new Set(model.diagrams.flatMap(({ nodes }) => nodes.filter(isTermNode).map(({ iri }) => iri)));

describe('the railway model', () => {
  test('has the Turtle that its diagrams give', async () => {
    expect(textOf('ontology/railway.ttl')).toBe((await exportProject(project, 'ttl')).content);
  });

  test('has the IRI, and as many classes under t:, as the modules count on', () => {
    const classes = termsOf(model).filter(({ kind, iri }) => kind === 'concept' && iri.startsWith(t()));
    expect({ iri: model.iri, count: classes.length }).toEqual({ iri: RAILWAY_IRI, count: RAILWAY_CLASS_COUNT });
  });

  test('has no error and no warning', async () => {
    expect((await checkProject(project)).filter(({ severity }) => severity !== 'info')).toEqual([]);
  });

  test('introduces each diagram, and labels and defines each term', () => {
    const has = (iri, name) => model.terms[iri]?.annotations?.some(({ property }) => property === rdfs(name));
    const terms = [...drawn].filter((iri) => !isBuiltIn(iri));
    expect(model.diagrams.filter(({ description }) => !description)).toEqual([]);
    expect(terms.filter((iri) => !has(iri, 'label') || !has(iri, 'comment'))).toEqual([]);
  });

  test('declares each term of ours that the code, the context, the shapes and the docs use', () => {
    const sources = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((path) =>
      /(?<!\.test)\.tsx?$/.test(path),
    );
    const files = [...sources.map((path) => `src/${path}`), 'ontology/context.jsonld', 'ontology/shapes.ttl'];
    const used = [...files, 'docs/rdf-mapping.md'].flatMap((path) =>
      [...textOf(path).matchAll(/\brg(?::|\(')(\w+)/g)].map(([, name]) => rg(name)),
    );
    expect(used).toContain(rg('followsSection'));
    expect([...new Set(used)].filter((iri) => !drawn.has(iri))).toEqual([]);
  });

  test.each([...CORRECT_EXAMPLES, MISTAKES])('declares each railway term of %s', (path) => {
    const used = graphOf(path)
      .triples()
      .flatMap(([, predicate, object]) => [predicate, object])
      .filter((iri) => [t(), rg(), era()].some((base) => iri.startsWith(base) && !iri.includes('/', base.length)));
    expect([...new Set(used)].filter((iri) => !drawn.has(iri))).toEqual([]);
  });

  test.each(model.diagrams)('$name has nothing that overlaps, and no edge through a node or a label', (diagram) => {
    const look = lookOf(model);
    const boxes = diagram.nodes.flatMap((node) => [
      { id: node.id, box: node, isLabel: false },
      ...(NODE_KINDS[node.kind].label === 'above' ? labelBoxes(node, look) : []).map((box) => ({
        id: node.id,
        box,
        isLabel: true,
      })),
    ]);
    const overlaps = boxes.flatMap((a) =>
      boxes.filter((b) => a.id < b.id && overlap(a.box, b.box)).map((b) => `${a.id} on ${b.id}`),
    );
    const crossings = linksOf(diagram).flatMap(({ edge, source, target }) =>
      boxes
        .filter(({ id, isLabel }) => isLabel || (id !== source.id && id !== target.id))
        .filter(({ box }) => segments(lineOf(edge, source, target)).some((ends) => crosses(grown(box, 1), ...ends)))
        .map(({ id }) => `${edge.id} through ${id}`),
    );
    expect([...overlaps, ...crossings]).toEqual([]);
  });
});

describe('a project with no ontology', () => {
  const { bench, run } = loadedRun();
  const runs = { ...blankProject(), data: bench.graph };

  test('finds nothing in what the edits write', async () => {
    const net = netBench('Avik Berge 12.5 120 1; Berge Corve 30 160 2').bench.graph;
    expect(await checkProject(runs)).toEqual([]);
    expect(await checkProject({ ...runs, data: net })).toEqual([]);
  });

  test('finds nothing in what is imported from TAF messages', async () => {
    const folder = 'src/rail/exchange/taf/samples';
    const files = readdirSync(folder).map((name) => ({ name, bytes: readFileSync(`${folder}/${name}`) }));
    const { project: imported } = await openFiles(files, { zone: 'Europe/Berlin' });
    expect(imported.data.size).toBeGreaterThan(0);
    expect(await checkData(imported)).toEqual([]);
  });

  test('finds nothing in what is imported from a table', async () => {
    const { content } = await exportProject(await open(CORRECT_EXAMPLES[0]), 'csv');
    const { project: imported } = await openFiles([{ name: 'runs.csv', bytes: Buffer.from(content) }]);
    expect(imported.data.size).toBeGreaterThan(0);
    expect(await checkProject(imported)).toEqual([]);
  });

  test('finds data that contradicts the railway model', async () => {
    const data = bench.graph.apply({ remove: [], add: [[run, rdf('type'), t('Wagon')]] });
    expect(await checkProject({ ...runs, data })).toMatchObject([{ rule: 'inconsistent', focus: run }]);
  });
});
