import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { modelOntology } from '../../graphol/export';
import { isTermNode } from '../../graphol/model';
import { isLogical } from '../../owl/axiom';
import { signature } from '../../owl/signature';
import { readFunctional } from '../../owl/syntax/functional-reader';
import { axiomKey } from '../../owl/syntax/functional-writer';
import { t } from '../../rail/vocabulary';
import { modelIn } from '../files.fixture';
import { CORRECT_EXAMPLES, open, textOf } from './bundle.fixture';

const model = modelIn(await open('ontology/railway.graphol'));
const ours = modelOntology(model).axioms;
const published = modelOntology(modelIn(await open('../shared/corpus/cdm/tafp5.ttl'))).axioms;
const irisIn = (axioms) => new Set(axioms.flatMap(signature).map(({ iri }) => iri));

/** The axioms of the docs page's lines that start with this sign. */
function documented(sign) {
  const prefixes = {
    ...model.prefixes,
    bag: 'http://www.ontologydesignpatterns.org/cp/owl/bag.owl#',
    old: 'http://cdm.ovh/rsm/rolling_stock/typology/typology#',
  };
  const header = Object.entries(prefixes).map(([name, base]) => `Prefix(${name}:=<${base}>)`);
  const lines = [...textOf('docs/bundled-model.md').matchAll(/^([-+]) (\w+\(.*\))$/gm)];
  const axioms = lines.flatMap(([, mark, axiom]) => (mark === sign ? [axiom] : []));
  return readFunctional(`${header.join('\n')}\nOntology(${axioms.join('\n')})`).ontology.axioms;
}

const keys = (axioms) => [...new Set(axioms.map((axiom) => axiomKey(axiom)))].sort();
function onlyIn(axioms, others) {
  const known = new Set(keys(others));
  return axioms.filter((axiom) => isLogical(axiom) && !known.has(axiomKey(axiom)));
}

describe('against the published model', () => {
  test('has the same terms in its namespace, each of the same kind and on a diagram', () => {
    const declared = (axioms) => axioms.filter(({ kind, iri }) => kind === 'Declaration' && iri.startsWith(t()));
    const drawn = new Set(model.diagrams.flatMap(({ nodes }) => nodes.filter(isTermNode).map(({ iri }) => iri)));
    expect(keys(declared(ours))).toEqual(keys(declared(published)));
    expect([...irisIn(published)].filter((iri) => iri.startsWith(t()) && !drawn.has(iri))).toEqual([]);
  });

  test('lacks only the axioms that the docs list as removed', () => {
    expect(keys(onlyIn(published, ours))).toEqual(keys(documented('-')));
  });

  test('says nothing new about a published term but what the docs list as added', () => {
    const known = irisIn(published);
    const subjectOf = (axiom) => axiom.sub ?? axiom.property ?? axiom.individual ?? axiom.subject ?? axiom.operands[0];
    const added = onlyIn(ours, published).filter(
      (axiom) => known.has(subjectOf(axiom)) || signature(axiom).every(({ iri }) => known.has(iri)),
    );
    expect(keys(added)).toEqual(keys(documented('+')));
  });
});

describe('Konclude finds it consistent, with nothing empty', () => {
  test.each([
    ['alone', []],
    ['with DUL and the list patterns', ['DUL', 'list', 'bag'].map((name) => `../shared/corpus/owl/${name}.owl`)],
    ['with the worked run and net', ['../shared/cases/journey.ttl', '../shared/cases/network.ttl']],
    ...CORRECT_EXAMPLES.map((path) => [`with ${path}`, [path]]),
  ])('%s', (_, files) => {
    const verdict = execFileSync('../shared/tools/owl-verdict', ['ontology/railway.ttl', ...files], { stdio: 'pipe' });
    expect(String(verdict).trim()).toBe('consistent');
  });
});
