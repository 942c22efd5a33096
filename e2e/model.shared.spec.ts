import { readFileSync } from 'node:fs';
import { meaningOf } from '../src/graphol/axioms/diagram-axioms';
import { flagAxioms } from '../src/graphol/axioms/said';
import { readGraphol } from '../src/graphol/file/read';
import { readFunctional } from '../src/owl/syntax/functional-reader';
import { showAxiom } from '../src/owl/syntax/functional-writer';
import { expect, exported, openFiles, problems, startBlank, test } from './app';
import { axioms, drawScheduleProperties, edges, inspector, node, nodes, pick, type } from './model-canvas';

const TAF = '../shared/corpus/cdm/TafRevisited.graphol';
const { diagrams, terms } = readGraphol(readFileSync(TAF, 'utf8'));

test('every diagram of the railway model shows all its nodes and edges, and takes a subclass', async ({ page }) => {
  await openFiles(page, TAF);
  for (const diagram of diagrams) {
    await page.getByRole('link', { name: diagram.name, exact: true }).click();
    await expect(page.getByRole('application', { name: diagram.name })).toBeVisible();
    await expect(nodes(page)).toHaveCount(diagram.nodes.length);
    await expect(edges(page)).toHaveCount(diagram.edges.length);
  }
  await expect(problems(page)).toHaveAttribute('aria-busy', 'false');
  await page.getByRole('link', { name: '02 - Train run' }).click();
  await expect(page.locator('.overlay .fault.error')).toBeVisible();
  await page.getByRole('link', { name: '06 - ITU' }).click();
  await pick(page, node(page, 'Class Container'));
  await inspector(page).getByRole('button', { name: 'Add subclass' }).click();
  await type(page, 'TankContainer');
  expect(await axioms(page)).toContain('SubClassOf(TankContainer Container)');
});

test('“12c” drawn from blank has the axioms of the original', async ({ page }) => {
  await startBlank(page);
  await drawScheduleProperties(page, 'https://cdm.ovh/taf/tafp5#');
  const original = diagrams.find(({ name }) => name.startsWith('12c'));
  const wanted = [
    ...meaningOf(original).statements.map(({ axiom }) => axiom),
    ...original.nodes.flatMap(({ kind, iri }) => flagAxioms(kind, iri, terms[iri]?.flags)),
  ];
  const { ontology } = readFunctional((await exported(page, 'Functional')).text);
  expect(
    ontology.axioms
      .filter(({ kind }) => kind !== 'Declaration')
      .map(showAxiom)
      .sort(),
  ).toEqual(wanted.map(showAxiom).sort());
});

test('a finding in an unfinished file leads to its node', async ({ page }) => {
  await openFiles(page, '../shared/corpus/graphol/unfinished.graphol');
  await problems(page).getByText('This restriction needs a property').first().click();
  await expect(page.locator('.react-flow__node.selected')).toHaveAttribute('aria-label', /restriction/);
  await expect(inspector(page)).toContainText('This restriction needs a property');
});
