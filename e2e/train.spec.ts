import { expect, expectAccessible, expectNoProblems, exported, openFiles, problems, startBlank, test } from './app';
import { button, cell, choose, dialog, enter, expectPlainWords, newRun, openTab, submit } from './journeys';

const WAGON = '37 80 7898 062-0';
const BOX = 'HLXU4691920';
const PETROL = 'Dangerous goods, hazard 33, UN 1203';

const stopOf = (page, what) => cell(page, `Where ${BOX} is ${what}`).first().locator('option:checked');
const plates = (page) =>
  page.getByRole('list', { name: 'Vehicles, from the front' }).getByRole('img', { name: PETROL });

test.beforeEach(async ({ page }) => {
  await startBlank(page, 'Journeys');
  await newRun(page, '700', '2026-05-04', 'Avik\t1000\nBerge\t1100\t1110\nCorve\t1200\t1210\nDalen\t1300\n');
  await openTab(page, 'Train');
  await enter(page, 'Add vehicles', `Class 66, 21 81 2471 217-3, ${WAGON}`);
  await enter(page, 'Add containers, swap bodies or trailers', BOX);
  await button(page, BOX).click();
  await choose(page, 'Load onto', WAGON);
  await enter(page, 'UN number', '1203');
  await enter(page, 'Hazard number', '33');
});

test('the train and its load stay at their stops when it leaves earlier and runs late', async ({ page }) => {
  await openTab(page, 'Timetable');
  await enter(page, 'Planned departure, Avik', '0900');
  await enter(page, 'Actual arrival, Berge', '1400');
  await enter(page, 'Time shown', '2026-05-04T15:30');
  await expect(page.locator('.situation').getByRole('img', { name: PETROL })).toBeVisible();
  await openTab(page, 'Train');
  await expect(button(page, 'From Avik, planned')).toBeVisible();
  await expect(stopOf(page, 'loaded')).toHaveText('Avik');
  await expectNoProblems(page);
});

test('uncoupling a loaded wagon asks about its load, and is one step', async ({ page }) => {
  await choose(page, 'Change at a stop', 'Berge');
  await page.getByRole('button', { name: new RegExp(`^${WAGON}`) }).press('Delete');
  await expect(dialog(page)).toContainText(`${BOX}, from Avik to Dalen`);
  await expectAccessible(page);
  await submit(page, {});
  await expect(stopOf(page, 'unloaded')).toHaveText('Berge');
  await expectNoProblems(page);
  await page.keyboard.press('Control+z');
  await expect(stopOf(page, 'unloaded')).toHaveText('Dalen');
  await expect(page.locator('.vehicle')).toHaveCount(3);
});

test('a load that goes further than its wagon is a problem', async ({ page }) => {
  await cell(page, `Where ${BOX} is unloaded`).selectOption({ label: 'Berge' });
  await choose(page, 'Change at a stop', 'Berge');
  await page.getByRole('button', { name: new RegExp(`^${WAGON}`) }).press('Delete');
  await cell(page, `Where ${BOX} is unloaded`).selectOption({ label: 'Corve' });
  await expect(problems(page)).toContainText('the train leaves Berge without that wagon');
});

test('removing the stop where a load ends asks where it ends instead', async ({ page }) => {
  await cell(page, `Where ${BOX} is unloaded`).selectOption({ label: 'Corve' });
  await openTab(page, 'Timetable');
  await choose(page, 'Actions for Corve', 'Remove, and merge the sections');
  await submit(page, { Instead: 'Do that at Berge' });
  await openTab(page, 'Train');
  await expect(stopOf(page, 'unloaded')).toHaveText('Berge');
  await page.keyboard.press('Control+z');
  await expect(stopOf(page, 'unloaded')).toHaveText('Corve');
});

test('a tank wagon has goods with no unit', async ({ page }) => {
  await page.getByRole('button', { name: /^21 81/ }).click();
  await button(page, 'Load goods with no unit').click();
  await enter(page, 'Mass (t)', '52,5');
  await enter(page, 'UN number', '1170');
  await enter(page, 'Packing group', 'II');
  await expect(page.getByRole('table', { name: 'Loads' })).toContainText('52.5 t, UN 1170, packing group II');
  await expectPlainWords(page);
  await expectAccessible(page);
});

test('the return trip of a container that was exported and opened again is not dangerous', async ({ page }) => {
  const file = await exported(page, 'Turtle');
  expect(file.text).toContain('t:hasRID_UN_Number "1203"');
  await openFiles(page, file.path);
  await submit(page, {});
  await openTab(page, 'Train');
  await expect(plates(page)).toHaveCount(1);
  await choose(page, 'Run actions', 'Reverse');
  await submit(page, { 'Take along': 'The vehicles' });
  await openTab(page, 'Train');
  await expect(button(page, 'From Dalen, planned')).toBeVisible();
  await enter(page, 'Add containers, swap bodies or trailers', BOX);
  await button(page, BOX).click();
  await choose(page, 'Load onto', WAGON);
  await expect(stopOf(page, 'loaded')).toHaveText('Dalen');
  await expect(plates(page)).toHaveCount(0);
});

test('a wagon that is uncoupled at the first stop stays away after a later change, in one step', async ({ page }) => {
  await choose(page, 'Change at a stop', 'Berge');
  await page.getByRole('button', { name: /^21 81/ }).press('Delete');
  await cell(page, `Where ${BOX} is loaded`).selectOption({ label: 'Berge' });
  await button(page, 'From Avik, planned').click();
  await page.getByRole('button', { name: new RegExp(`^${WAGON}`) }).press('Delete');
  await expect(dialog(page)).toContainText(`${BOX}, from Berge to Dalen`);
  await submit(page, {});
  await expect(page.getByText('The change carries on in the train as it leaves Berge.')).toBeVisible();
  await button(page, 'From Berge, planned').click();
  await expect(page.locator('.vehicle')).toHaveCount(1);
  await page.keyboard.press('Control+z');
  await expect(page.locator('.vehicle')).toHaveCount(2);
});

test('cancelling from a stop names the load that does not arrive', async ({ page }) => {
  await openTab(page, 'Timetable');
  await choose(page, 'Actions for Corve', 'Cancel from here');
  await expect(problems(page)).toContainText(`${BOX} (UN 1203) is bound for Dalen`);
  await openTab(page, 'Train');
  await expect(page.getByRole('table', { name: 'Loads' })).toContainText('Gets only to Corve');
});

test('a time that is typed after the date of a run is not taken for its year', async ({ page }) => {
  await enter(page, 'Date', '9 mar 1750');
  await expect(page.getByText('A train cannot run in the year 1750.')).toBeVisible();
  await cell(page, 'Date').press('Escape');
  await expect(cell(page, 'Date')).toHaveValue('4 May 2026');
});
