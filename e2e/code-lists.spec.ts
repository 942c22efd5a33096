import { expect, expectAccessible, exported, goTo, openFiles, startBlank, test } from './app';
import { cellUnder, gridCell, gridRow, paste, typeInCell } from './grid';
import { button, dialog } from './journeys';
import { node, nodes, pick } from './model-canvas';
import { turtle } from './turtle';

const CODES = ['G', 'P', 'R', 'Mg', 'E', 'H'].map((code) => `:${code}`);
const BRAKES = turtle(
  'brakes.ttl',
  `:Brake a owl:Class ; owl:equivalentClass [ a owl:Class ; owl:oneOf ( ${CODES.join(' ')} ) ] .
   ${CODES.map((code) => `${code} a :Brake .`).join(' ')} :G rdfs:label "Goods"@en .
   [] a owl:AllDifferent ; owl:distinctMembers ( ${CODES.join(' ')} ) .`,
);
const CARGO = turtle(
  'cargo.ttl',
  `@prefix skos: <http://www.w3.org/2004/02/skos/core#> . :Cargo a skos:ConceptScheme .
   :bulk a skos:Concept ; skos:inScheme :Cargo ; skos:notation "01" ; skos:prefLabel "Bulk"@en .`,
);

async function openList(page, name) {
  await button(page, 'Code lists').click();
  await page.getByRole('list', { name: 'Code lists' }).getByRole('button', { name }).click();
}

test('six codes are one node, which leads to their table', async ({ page }) => {
  await openFiles(page, BRAKES);
  await pick(page, node(page, 'Class Brake'));
  await expect(nodes(page)).toHaveCount(1);
  await button(page, 'Open its 6 codes').click();
  await expect(gridCell(page, 'Goods')).toBeVisible();
  await expectAccessible(page);
});

test('a list comes back from a .graphol file, and folds into one node again', async ({ page, browser, baseURL }) => {
  await openFiles(page, BRAKES);
  await expect(node(page, 'Class Brake')).toBeVisible();
  const { path } = await exported(page, /graphol/i);
  const other = await browser.newPage({ baseURL });
  await openFiles(other, path);
  await openList(other, 'Brake');
  await button(other, 'Show as one node').click();
  await expect(button(other, 'Show as one node')).toHaveCount(0);
  await expect(other.getByText('6 codes', { exact: true })).toBeVisible();
  await expect(gridCell(other, 'Goods')).toBeVisible();
  await other.close();
});

test('a SKOS file takes pasted codes, and one is retired', async ({ page }) => {
  await openFiles(page, CARGO);
  await expect(page).toHaveURL(/#\/data/);
  await goTo(page, 'Model');
  await openList(page, 'Cargo');
  await gridCell(page, 'New code…').click();
  await paste(page, '02\tCoal\t01\n03\tOre\t01\n');
  await (await cellUnder(page, '03', 'Retired')).getByRole('img').click();
  await typeInCell(page, '02', 'Name', 'coal\n');
  await button(page, 'Rename').click();
  const { text } = await exported(page, 'Turtle');
  expect(text).toMatch(/:coal a skos:Concept ;[^.]*skos:broader :bulk/);
  expect(text).toContain('owl:deprecated true');
});

test('a code is deleted from a new closed list after a notice, and undo brings it back', async ({ page }) => {
  await startBlank(page);
  await button(page, 'Code lists').click();
  await button(page, 'New code list').click();
  await dialog(page).getByLabel('Name').fill('Brake position');
  await dialog(page).getByLabel('Kind').selectOption('class');
  await dialog(page).getByLabel('First codes').fill('G, Goods\nP, Passenger');
  await button(page, 'Create').click();
  await gridCell(page, 'Passenger').click();
  await button(page, 'Delete code').click();
  await expect(dialog(page)).toContainText('every BrakePosition must now be one of these: BrakePosition-G.');
  await button(page, 'Delete').click();
  await expect(gridRow(page, 'P')).toHaveCount(0);
  await page.keyboard.press('Control+z');
  await expect(gridRow(page, 'P')).toContainText('Passenger');
});
