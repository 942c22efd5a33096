import { readFileSync } from 'node:fs';
import readXlsx from 'read-excel-file/node';
import { Graph } from '../src/rdf/graph';
import { readTurtle } from '../src/rdf/turtle-reader';
import { rdf, rdfs, xsd } from '../src/rdf/vocabulary';
import { expect, expectNoProblems, exported, goTo, railgraph, startBlank, test } from './app';
import { button, cell, enter, expectPlainWords, openTab, submit, typeKeys } from './journeys';
import { inspector, node, type } from './model-canvas';
import { openModule } from './modules';

function triplesIn(path) {
  railgraph('convert', path, '-o', `${path}.nt`);
  return Graph.of(readTurtle(readFileSync(`${path}.nt`, 'utf8')).triples);
}

const OWN = 'https://example.org/rail/extension#';
const T = 'https://cdm.ovh/taf/tafp5#';

test('a cold wagon goes from the model through Fleet and a train into the exports, under its new name', async ({
  page,
}) => {
  await startBlank(page);
  await openModule(page, 'Railway model');
  await page.getByRole('link', { name: 'Wagon', exact: true }).click();
  await expect(node(page, 'Attribute uicWagonNumber')).toBeVisible();
  await page.keyboard.press('Control+k');
  await page.keyboard.type('t:Wagon');
  await page.getByRole('option', { name: 'Wagon Class' }).first().click();
  await inspector(page).getByRole('button', { name: 'Extend' }).click();
  await type(page, 'cold wagon');
  await inspector(page).getByRole('button', { name: 'Add attribute' }).click();
  await type(page, 'set point', 'decimal');
  await expect(node(page, 'Attribute setPoint')).toBeVisible();

  await goTo(page, 'Fleet');
  await button(page, 'Add a vehicle').click();
  await submit(page, { 'Number or name': '318066500014', Kind: 'Cold wagon' });
  await enter(page, 'Set point', '-18,5');
  await expectPlainWords(page);

  await goTo(page, 'Journeys');
  await button(page, 'New run').click();
  await submit(page, { 'Train number': '700', 'Departure date': '2026-05-04' });
  await expect(cell(page, 'Add a place')).toBeFocused();
  await typeKeys(page, 'Avik\t1000\nBerge\t1100\n');
  await openTab(page, 'Train');
  await enter(page, 'Add vehicles', 'Class 66, 318066500014');
  await expect(page.locator('.vehicle')).toHaveText([/Class 66/, /^31 80/]);

  await goTo(page, 'Model');
  await node(page, 'Class ColdWagon').dblclick();
  await type(page, 'freezer wagon');
  await expect(page.getByRole('dialog')).toContainText('In the data, it reaches 1 member.');
  await page.getByRole('button', { name: 'Rename', exact: true }).click();
  await expectNoProblems(page);
  const model = triplesIn((await exported(page, 'JSON-LD')).path);
  expect(model.has(`${OWN}FreezerWagon`, rdfs('subClassOf'), `${T}Wagon`)).toBe(true);
  expect(model.objects(`${OWN}setPoint`, rdfs('domain'))).toEqual([`${OWN}FreezerWagon`]);

  await goTo(page, 'Fleet');
  const { path, text } = await exported(page, 'JSON-LD');
  const data = triplesIn(path);
  const [wagon] = data.subjects(rdf('type'), `${OWN}FreezerWagon`);
  expect(data.objects(wagon, `${OWN}setPoint`)).toEqual([`"-18.5"^^${xsd('decimal')}`]);
  expect(data.subjects('https://w3id.org/railgraph/ns#vehicle', wagon)).toHaveLength(1);
  expect(text).not.toContain('ColdWagon');

  const sheets = await readXlsx((await exported(page, 'Excel workbook')).path);
  const [headings, row] = sheets.find(({ sheet }) => sheet === 'Vehicles').data;
  expect(Object.fromEntries(headings.map((heading, index) => [heading, String(row[index])]))).toMatchObject({
    'vehicle number': '31 80 6650 001-4',
    'own kind': 'freezer wagon',
    'set point': '-18.5',
  });
});
