import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isLogical } from '../../owl/axiom';
import { Graph } from '../../rdf/graph';
import { lexicalOf } from '../../rdf/term';
import { namespace, rdf } from '../../rdf/vocabulary';
import { Budget } from '../../reasoner/budget';
import { KnowledgeBase } from '../../reasoner/compile/knowledge-base';
import { Prover } from '../../reasoner/prover';
import { canExist } from '../../reasoner/questions';
import { openFiles } from '../open/open-files';
import { readFiles } from '../open/read-file';
import { ownModules } from '../project';
import { axiomsOf } from './ontology';

const t = namespace('http://www.w3.org/2007/OWL/testOntology#');
const asFile = (text) => ({ name: 'premise', bytes: new TextEncoder().encode(text), role: 'ontology' });

async function approvedCases() {
  const [{ contents }] = await readFiles([asFile(readFileSync('../shared/corpus/suites/owl2-tests.rdf', 'utf8'))]);
  const suite = Graph.of(contents[0].triples);
  const text = (node, kind) =>
    lexicalOf(suite.object(node, t(`fs${kind}Ontology`)) ?? suite.object(node, t(`rdfXml${kind}Ontology`)));
  const applies = (node) =>
    suite.has(node, t('status'), t('Approved')) &&
    suite.has(node, t('species'), t('DL')) &&
    suite.has(node, t('semantics'), t('DIRECT'));
  return ['ConsistencyTest', 'InconsistencyTest'].flatMap((kind) =>
    suite
      .subjects(rdf('type'), t(kind))
      .filter(applies)
      .map((node) => ({
        name: lexicalOf(suite.object(node, t('identifier'))),
        consistent: kind === 'ConsistencyTest',
        files: [
          text(node, 'Premise'),
          ...suite.objects(node, t('importedOntology')).map((imported) => text(imported, 'Input')),
        ].map(asFile),
      })),
  );
}

test('no approved OWL 2 DL consistency case is answered wrongly, and nearly all are decided', async () => {
  const cases = await approvedCases();
  const [wrong, undecided] = [[], []];
  for (const { name, consistent, files } of cases) {
    const { project } = await openFiles(files);
    const kb = new KnowledgeBase(axiomsOf(ownModules(project)).axioms.filter(isLogical));
    const answer = await new Prover(kb, new Budget()).ask(canExist());
    if (answer.kind === 'open' || (answer.kind === 'possible' && (answer.doubt || kb.gaps.length > 0)))
      undecided.push(name);
    else if ((answer.kind === 'possible') !== consistent) wrong.push(name);
  }
  expect(cases).toHaveLength(266);
  expect({ wrong, undecided }).toEqual({ wrong: [], undecided: ['WebOnt-description-logic-661'] });
}, 400_000);
