import { expect, expectAccessible, exported, goTo, openFiles, test } from './app';
import { cellUnder, downloadedBy, gridCell, gridRow, paste, typeInCell } from './grid';
import { button, dialog } from './journeys';
import { axioms, node } from './model-canvas';
import { turtle } from './turtle';

const YARD = turtle(
  'yard.ttl',
  `:Vehicle a owl:Class ; rdfs:label "vehicle"@en . :Coach a owl:Class . :home a owl:ObjectProperty .
   :Wagon a owl:Class ; rdfs:subClassOf :Vehicle ; rdfs:label "wagon"@en, "Wagen"@de .`,
);

test.beforeEach(async ({ page }) => {
  await openFiles(page, YARD);
  await button(page, 'Table').click();
});

test('a cell keeps its text when it is left by a click, a change of view or a save', async ({ page }) => {
  await typeInCell(page, 'Coach', 'Label (en)', 'By click');
  await gridCell(page, 'Wagon').click();
  await typeInCell(page, 'Coach', 'Label (de)', 'By view');
  await goTo(page, 'Fleet');
  await goTo(page, 'Model');
  await typeInCell(page, 'Coach', 'Definition (en)', 'By save');
  const { buffer } = await downloadedBy(page, async () => {
    await page.keyboard.press('Control+s');
    await button(page, 'Save anyway').click();
  });
  const coach = /:Coach a .*? \.\n/s.exec(buffer.toString())[0];
  for (const text of ['"By click"@en', '"By view"@de', '"By save"@en']) expect(coach).toContain(text);
});

test('refused text is in its cell again after a change of view', async ({ page }) => {
  for (const [row, heading, text, label] of [
    ['Wagon', 'Parents', 'Vehicel', 'Parents of Wagon'],
    ['Coach', 'Name', 'home', 'Name of Coach'],
    ['New class…', 'Name', 'Wagon', 'Name of a new term'],
  ]) {
    await typeInCell(page, row, heading, text);
    await goTo(page, 'Fleet');
    await button(page, 'Go back to it').click();
    await expect(page.getByLabel(label, { exact: true })).toHaveValue(text);
    await page.getByLabel(label, { exact: true }).press('Escape');
  }
});

test('a translator fills in what is missing, and a paste is undone in one step', async ({ page }) => {
  await page.getByLabel('Show', { exact: true }).selectOption('Label (de)');
  await expect(gridRow(page, 'Wagon')).toHaveCount(0);
  await (await cellUnder(page, 'Coach', 'Label (de)')).click();
  await paste(page, 'Reisezugwagen\r\nHeimat\r\nFahrzeug\r\n');
  await expect(gridRow(page, 'Vehicle')).toContainText('Fahrzeug');
  await expectAccessible(page);
  await page.keyboard.press('Control+z');
  await expect(page.getByRole('grid')).not.toContainText(/Fahrzeug|Reisezugwagen/);
});

test('new terms are typed one under the other, and renamed in place', async ({ page }) => {
  await typeInCell(page, 'New class…', 'Name', 'Tram');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await page.keyboard.type('Vehicle\n');
  await page.keyboard.press('Home');
  await page.keyboard.type('Bus\n');
  await typeInCell(page, 'Tram', 'Name', 'Railcar\n');
  await expect(page.locator('td:first-child')).toHaveText([
    'Coach',
    'home',
    'Vehicle',
    'Wagon',
    'Railcar',
    'Bus',
    'New class…',
  ]);
  expect(await axioms(page)).toContain('SubClassOf(Railcar Vehicle)');
});

test('a workbook brings its texts back, after showing what it changes', async ({ page }) => {
  await typeInCell(page, 'Coach', 'Label (en)', '=1+1');
  await button(page, 'Spreadsheet').click();
  const file = await downloadedBy(page, () => page.getByRole('menuitem', { name: 'Download as xlsx' }).click());
  await typeInCell(page, 'Coach', 'Label (en)', 'coach\n');
  await page.getByLabel('Spreadsheet to read back').setInputFiles(file);
  await expect(dialog(page)).toContainText('This changes 1 cell.');
  await expectAccessible(page);
  await button(page, 'Apply').click();
  expect((await exported(page, 'Turtle')).text).toContain('"=1+1"@en');
});

test('a pasted indented list becomes a drawn hierarchy', async ({ page }) => {
  await gridCell(page, 'New class…').click();
  await paste(page, 'Wagon\n\tTank wagon\n\t\tGas wagon');
  await button(page, 'Add and draw').click();
  await button(page, 'Show it').click();
  await expect(node(page, 'Class GasWagon')).toBeVisible();
  expect(await axioms(page)).toEqual([
    'SubClassOf(GasWagon TankWagon)',
    'SubClassOf(TankWagon Wagon)',
    'SubClassOf(Wagon Vehicle)',
  ]);
});

test('a large table is downloaded as a workbook', async ({ page }) => {
  await gridCell(page, 'New class…').click();
  await paste(page, Array.from({ length: 1000 }, (_, at) => `Class${at}`).join('\n'));
  await expect(page.getByText('1,004 terms')).toBeVisible();
  await button(page, 'Spreadsheet').click();
  const file = await downloadedBy(page, () => page.getByRole('menuitem', { name: 'Download as xlsx' }).click());
  await page.getByLabel('Spreadsheet to read back').setInputFiles(file);
  await expect(dialog(page)).toContainText('Nothing changes.');
});

test('Enter after Tab returns to the column in which the row was begun', async ({ page }) => {
  await (await cellUnder(page, 'Coach', 'Label (en)')).click();
  for (const text of ['coach', 'Tab', 'Reisewagen', 'Enter', 'home depot', 'Enter']) {
    await (/^(Tab|Enter)$/.test(text) ? page.keyboard.press(text) : page.keyboard.type(text));
  }
  await expect(await cellUnder(page, 'home', 'Label (en)')).toHaveText('home depot');
});

test('labels that are pasted past the last row ask before they add terms', async ({ page }) => {
  await (await cellUnder(page, 'Wagon', 'Label (en)')).click();
  await paste(page, 'freight wagon\nengine');
  await expect(dialog(page)).toContainText('This adds 1 term and changes 1 cell.');
});
