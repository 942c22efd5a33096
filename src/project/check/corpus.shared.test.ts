import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';
import { signature } from '../../owl/signature';
import { readFunctional } from '../../owl/syntax/functional-reader';
import { showAxiom } from '../../owl/syntax/functional-writer';
import { localName } from '../../rdf/prefixes';
import { openFiles } from '../open/open-files';
import { checkProject } from './check-project';

const folder = mkdtempSync(join(tmpdir(), 'railgraph-'));
afterAll(() => rmSync(folder, { recursive: true }));

const inCorpus = (name) => `../shared/corpus/${name}`;
const check = async (paths, role) =>
  checkProject((await openFiles(paths.map((name) => ({ name, bytes: readFileSync(name), role })))).project);
const reference = async (...paths) =>
  (await promisify(execFile)('../shared/tools/owl-verdict', paths)).stdout.trim().split('\n').sort();

function lines(findings) {
  if (findings.some(({ rule }) => rule === 'inconsistent')) return ['inconsistent'];
  return [
    'consistent',
    ...findings
      .filter(({ rule }) => rule.startsWith('empty-'))
      .map(({ rule, focus }) => `${rule.replace('-', ' ')} ${focus}`),
  ].sort();
}

/** Each set of axioms in a namespace of its own, so that one run of the tool judges them all apart. */
async function emptyIn(sets, focus) {
  const apart = (text, index) =>
    text
      .replaceAll('<http', `<urn:set${index}:http`)
      .replaceAll(`urn:set${index}:http://www.w3.org`, 'http://www.w3.org');
  const declared = (set) =>
    readFunctional(`Ontology(${set.join(' ')})`)
      .ontology.axioms.flatMap(signature)
      .map((entity) => showAxiom({ kind: 'Declaration', ...entity }));
  const path = join(folder, 'because.ofn');
  writeFileSync(
    path,
    `Ontology(<urn:because>\n${sets.map((set, index) => apart([...declared(sets[0]), ...set].join('\n'), index)).join('\n')})`,
  );
  const verdict = await reference(path);
  return sets.map((_, index) => verdict.includes(`empty property urn:set${index}:${focus}`));
}

test.each(['cdm/TafRevisited.graphol', 'cdm/tafp5.ttl'])(
  '%s has three empty properties, each with a minimal cause',
  async (name) => {
    const errors = (await check([inCorpus(name)])).filter(({ severity }) => severity === 'error');
    expect(errors.map(({ rule, focus }) => `${rule} ${localName(focus)}`).sort()).toEqual([
      'empty-property atOperationalLocation',
      'empty-property hasTrain',
      'empty-property isOperationalLocationOf',
    ]);
    for (const { focus, because } of errors) {
      const whole = because.map(({ axiom }) => axiom);
      const lacking = whole.map((axiom) => whole.filter((other) => other !== axiom));
      expect(await emptyIn([whole, ...lacking], focus)).toEqual([true, ...lacking.map(() => false)]);
    }
  },
);

test('the worked run contradicts the published model', async () => {
  const findings = await check([inCorpus('cdm/tafp5.ttl'), '../shared/cases/journey.ttl']);
  const causes = findings
    .filter(({ rule }) => rule === 'inconsistent')
    .map(({ because }) => because.map(({ axiom }) => axiom).join());
  expect(causes).toContainEqual(expect.stringMatching(/ObjectPropertyAssertion\(<[^>]*#hasTrain>.*DisjointClasses/));
});

const inFolder = (name, pattern) =>
  readdirSync(inCorpus(name))
    .filter((file) => pattern.test(file))
    .map((file) => [`${name}/${file}`]);

test.each([
  ...inFolder('owl', /\.(owl|ttl|rdf)$/),
  ...inFolder('graphol', /\.ofn$/),
  ...inFolder('cdm', /\.(ofn|ttl)$/),
  ['era/ontology-3.1.0.ttl'],
  ['cdm/tafp5.ttl owl/DUL.owl owl/list.owl owl/bag.owl'],
])('the verdict on %s equals Konclude’s', async (names) => {
  const paths = names.split(' ').map(inCorpus);
  const [ours, theirs] = await Promise.all([check(paths, 'ontology'), reference(...paths)]);
  expect(lines(ours)).toEqual(theirs);
  expect(ours.filter(({ message }) => message.includes('budget'))).toEqual([]);
});
