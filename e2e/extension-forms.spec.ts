import { expect, expectAccessible, expectNoProblems, exported, goTo, openFiles, test } from './app';
import { addState, button, cell, choose, dialog, enter, expectPlainWords, openTab, submit, typeKeys } from './journeys';
import { turtle } from './turtle';

const EXTENSION = turtle(
  'cold-chain.ttl',
  `@prefix t: <https://cdm.ovh/taf/tafp5#> .
  <https://example.org/t> a owl:Ontology .
  :ColdWagon a owl:Class; rdfs:subClassOf t:Wagon .
  :Reefer a owl:Class; rdfs:subClassOf t:Container .
  :CharterRun a owl:Class; rdfs:subClassOf t:TrainRun .
  :Depot a owl:Class; rdfs:subClassOf t:OperationalLocation .
  :Lessor a owl:Class; rdfs:subClassOf t:OperationsStakeholder .
  :CoolingCheck a owl:Class; rdfs:subClassOf t:TrainState .
  :Contract a owl:Class .
  :Coolant a owl:Class . :r290 a :Coolant; rdfs:label "Propane" . :r744 a :Coolant; rdfs:label "Carbon dioxide" .
  :setPoint a owl:DatatypeProperty, owl:FunctionalProperty; rdfs:range xsd:decimal;
    rdfs:domain [ a owl:Class; owl:unionOf (:ColdWagon :Reefer) ]; rdfs:comment "The temperature to hold, in °C." .
  :lastService a owl:DatatypeProperty, owl:FunctionalProperty; rdfs:domain :ColdWagon; rdfs:range xsd:date .
  :usesCoolant a owl:ObjectProperty; rdfs:label "coolant"; rdfs:domain :ColdWagon; rdfs:range :Coolant .
  :homeDepot a owl:ObjectProperty, owl:FunctionalProperty; rdfs:domain t:Wagon; rdfs:range :Depot .
  :underContract a owl:ObjectProperty; rdfs:domain :CharterRun; rdfs:range :Contract .
  :orderedAt a owl:DatatypeProperty, owl:FunctionalProperty; rdfs:domain :CharterRun; rdfs:range xsd:dateTimeStamp .
  :hasPlugs a owl:DatatypeProperty; rdfs:domain :Depot; rdfs:range xsd:boolean .
  :phone a owl:DatatypeProperty; rdfs:domain :Lessor; rdfs:range xsd:string .
  :measuredTemperature a owl:DatatypeProperty, owl:FunctionalProperty; rdfs:domain :CoolingCheck; rdfs:range xsd:decimal .`,
);

const pick = (page, label, option) => cell(page, label).selectOption({ label: option });
const chosen = (page, label) => cell(page, label).locator('option:checked');
const rows = (page) => page.getByRole('table').locator('tbody tr');

async function start(page, view) {
  await openFiles(page, EXTENSION);
  await expect(page.getByRole('link', { name: 'Model', exact: true })).toHaveAttribute('aria-current', 'page');
  await expectNoProblems(page);
  await goTo(page, view);
}

async function addColdWagon(page) {
  await start(page, 'Fleet');
  await button(page, 'Add a vehicle').click();
  await submit(page, { 'Number or name': '318066500014', Kind: 'Cold wagon' });
  await enter(page, 'Set point', '-18,5');
}

async function addCharterRun(page) {
  await start(page, 'Journeys');
  await button(page, 'New run').click();
  await submit(page, { 'Train number': '700', 'Departure date': '2026-05-04', Kind: 'Charter run' });
  await expect(cell(page, 'Add a place')).toBeFocused();
  await typeKeys(page, 'Avik\t1000\nBerge\t1100\n');
}

async function addLessor(page) {
  await addCharterRun(page);
  await button(page, 'Companies').click();
  await enter(page, 'Add a company', 'Nord');
  await pick(page, 'Kind', 'Lessor');
}

test('fills in a cold wagon, and finds it in the table and the CSV', async ({ page }) => {
  await addColdWagon(page);
  await enter(page, 'Last service', '2026-03-01');
  await pick(page, 'Coolant', 'Propane');
  await button(page, 'Add another: Coolant').click();
  await pick(page, 'Coolant, value 2', 'Carbon dioxide');
  await enter(page, 'Home depot', 'Avik');
  await expectNoProblems(page);
  await expectAccessible(page);
  await expectPlainWords(page);

  await button(page, 'Show the table').click();
  await expect(rows(page)).toHaveText([/Cold wagon.*Propane; Carbon dioxideAvik2026-03-01-18\.5$/]);
  await expectAccessible(page);
  const { text } = await exported(page, /of the vehicles/);
  expect(text).toContain('cold wagon,Carbon dioxide; Propane,Avik,2026-03-01,-18.5');
});

test('keeps each of several values in its box while they are edited', async ({ page }) => {
  await addLessor(page);
  await enter(page, 'Phone', '1');
  await button(page, 'Add another: Phone').click();
  await enter(page, 'Phone, value 2', '2');
  await cell(page, 'Phone').fill('3');
  await typeKeys(page, '\t4\n');
  await expect(cell(page, 'Phone')).toHaveValue('3');
  await expect(cell(page, 'Phone, value 2')).toHaveValue('4');
});

test('takes the extension along when a table is opened as a new project', async ({ page }) => {
  await addColdWagon(page);
  await openFiles(page, { name: 'fleet.csv', text: 'wagon;own kind;set point\n318066500014;cold wagon;4,5' });
  await button(page, 'Open as a new project').click();
  await expect(page.getByText('The new project has a copy')).toBeVisible();
  expect((await exported(page, /of the vehicles/)).text).toMatch(/cold wagon,.*4\.5/);
});

test('refuses a value that does not fit, and keeps the old one', async ({ page }) => {
  await addColdWagon(page);
  await enter(page, 'Set point', 'icy');
  await expect(page.getByRole('alert')).toHaveText('Set point takes a number, not “icy”.');
  await page.keyboard.press('Escape');
  await expect(cell(page, 'Set point')).toHaveValue('-18.5');
});

test('says what a change of kind removes, and offers it back', async ({ page }) => {
  await addColdWagon(page);
  await pick(page, 'Kind', 'Locomotive');
  await expect(cell(page, 'Set point')).toHaveCount(0);
  const notice = page.getByText('Removed “set point”, which the new kind does not have.');
  await notice.locator('..').getByRole('button', { name: 'Undo' }).click();
  await expect(chosen(page, 'Kind')).toHaveText('Cold wagon');
  await expect(cell(page, 'Set point')).toHaveValue('-18.5');
});

test('takes pasted load units, and names a column that it does not know', async ({ page }) => {
  await start(page, 'Fleet');
  await button(page, 'Load units').click();
  await button(page, 'Paste rows').click();
  await submit(page, { 'Rows from a spreadsheet': 'Number\tKind\tSet point\tColour\nHLXU4691920\tReefer\t4,5\tBlue' });
  await expect(rows(page)).toHaveText([/^HLXU4691920Reefer4\.5$/]);
  await expect(page.getByText('These columns are not imported: Colour.')).toBeVisible();
});

test('imports a table whose own column is assigned in the preview', async ({ page }) => {
  await start(page, 'Fleet');
  await openFiles(page, { name: 'fleet.csv', text: 'wagon;own kind;Soll\n318066500014;cold wagon;-18,5' });
  await expect(chosen(page, 'Column own kind')).toHaveText('Own kind');
  await pick(page, 'Column Soll', 'Set point');
  await expect(dialog(page)).not.toContainText('not imported');
  await button(page, 'Import').click();
  await expect(rows(page)).toHaveText([/Cold wagon.*-18\.5$/]);
});

test('gives a run own values, which its copy has too', async ({ page }) => {
  await addCharterRun(page);
  await enter(page, 'Under contract', 'Winter fruit');
  await enter(page, 'Ordered at', '2026-04-01 09:30');
  await choose(page, 'Run actions', 'Duplicate');
  await expect(page.getByRole('list', { name: 'Runs' }).getByRole('link')).toHaveCount(2);
  await expect(chosen(page, 'Kind')).toHaveText('Charter run');
  await expect(cell(page, 'Under contract')).toHaveValue('Winter fruit');
  await expect(cell(page, 'Ordered at')).toHaveValue('1 Apr 2026 09:30 +02:00');
  await expectNoProblems(page);
  await expectAccessible(page);
  await expectPlainWords(page);
});

test('adds a state of an own kind, and does not save it with a bad value', async ({ page }) => {
  await addCharterRun(page);
  await openTab(page, 'States');
  await addState(page, { Kind: 'Cooling check', 'Measured temperature': '-17,9' });
  const state = page.getByRole('list', { name: 'States' }).getByRole('button', { name: /^Cooling check/ });
  await expect(state).toContainText('Measured temperature: -17.9');
  await expectNoProblems(page);
  await expectPlainWords(page);

  await state.click();
  await cell(page, 'Measured temperature').fill('warm');
  await button(page, 'Save').click();
  await expect(page.getByText('Measured temperature takes a number, not “warm”.')).toBeVisible();
  await expect(dialog(page)).toBeVisible();
});

test('gives a place and a company their own kinds and values', async ({ page }) => {
  await addLessor(page);
  await enter(page, 'Phone', '040 123');
  await expectAccessible(page);

  await button(page, 'Places').click();
  await page.getByRole('link', { name: 'Avik' }).click();
  await pick(page, 'Kind', 'Depot');
  await pick(page, 'Plugs', 'Yes');
  await goTo(page, 'Network');
  await page.getByRole('list', { name: 'Places' }).getByRole('button', { name: 'Avik' }).click();
  await expect(chosen(page, 'Own kind')).toHaveText('Depot');
  await expect(chosen(page, 'Plugs')).toHaveText('Yes');
  await expectPlainWords(page);
  const { text } = await exported(page, /JSON-LD/);
  expect(text).toMatch(/Lessor[\s\S]*040 123/);
});
