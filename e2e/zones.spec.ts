import { expect, expectAccessible, startBlank, test } from './app';
import { button, cell, choose, dialog, enter, expectTimetable, newRun, typeKeys } from './journeys';

const ROWS = ['Avik 10:00', 'Berge 12:00 12:10 10′', 'Corve 15:00'];

async function start(page, date = '2026-05-04') {
  await startBlank(page, 'Journeys');
  await newRun(page, '700', date, 'Avik\t1000\nBerge\t1200\t1210\nCorve\t1500\n');
}

async function setZone(page, place, zone) {
  await button(page, 'Places').click();
  await page.getByRole('list', { name: 'Places' }).getByText(place).click();
  await expect(cell(page, 'Name')).toHaveValue(place);
  await enter(page, 'Time zone', zone);
}

test('keeps typed times in a new zone, and marks it in the timetable and in print', async ({ page }) => {
  await start(page);
  await setZone(page, 'Berge', 'London');
  await expect(page.getByText('At Berge, the clock reading of 2 times is kept')).toBeVisible();
  await button(page, 'Runs').click();
  await expectTimetable(page, ROWS);
  await expect(page.getByRole('img', { name: 'London time from here, 1 h behind.' })).toBeVisible();
  await expectAccessible(page);
  await choose(page, 'Run actions', 'Print the timetable…');
  await expect(page.getByText('Amsterdam time from here, 1 h ahead.')).toBeVisible();
});

test('keeps the moments instead, in the same undo step', async ({ page }) => {
  await start(page);
  await setZone(page, 'Berge', 'London');
  await button(page, 'Keep the moments instead').click();
  await button(page, 'Runs').click();
  await expectTimetable(page, ROWS.with(1, 'Berge 11:00 11:10 10′'));
  await page.keyboard.press('Control+z');
  await expectTimetable(page, ROWS);
  await expect(page.getByRole('img', { name: /time from here/ })).toHaveCount(0);
  await expect(button(page, 'Keep the clock times instead')).toHaveCount(0);
});

test('gives a new place the zone of the one before it', async ({ page }) => {
  await start(page);
  await setZone(page, 'Corve', 'London');
  await button(page, 'Runs').click();
  await enter(page, 'Add a place', 'Dover');
  await button(page, 'Places').click();
  await page.getByRole('list', { name: 'Places' }).getByText('Dover').click();
  await expect(cell(page, 'Name')).toHaveValue('Dover');
  await expect(cell(page, 'Time zone')).toHaveValue('Europe/London');
});

test('shifts by a day over a clock change as the hint says', async ({ page }) => {
  await start(page, '2026-03-28');
  await choose(page, 'Run actions', 'Shift in time…');
  await cell(page, 'By').fill('24h');
  await expect(dialog(page)).toContainText('It will leave at 10:00 on 29 March, and arrive at 15:00 on 29 March.');
  await button(page, 'Shift').click();
  await expect(page.getByRole('list', { name: 'Runs' })).toContainText('29 Mar');
  await expectTimetable(page, ROWS);
});

test('takes only a place that was typed in full or chosen', async ({ page }) => {
  await startBlank(page, 'Journeys');
  await newRun(page, '700', '2026-05-04', 'Köln Eifeltor\t1000\nKöln\n1100\nkoln eifeltor\t1200\n');
  await typeKeys(page, 'Eifel');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await cell(page, 'Place 3').click();
  await page.keyboard.press('Enter');
  await expectTimetable(page, ['Köln Eifeltor 10:00', 'Köln 11:00', 'Köln Eifeltor 12:00', 'Köln Eifeltor']);
});

test('undoes a time and those that Ctrl+Enter moved with it in one step', async ({ page }) => {
  await start(page);
  await cell(page, 'Planned departure, Berge').fill('1230');
  await page.keyboard.press('Control+Enter');
  await expectTimetable(page, ['Avik 10:00', 'Berge 12:00 12:30 30′', 'Corve 15:20']);
  await page.keyboard.press('Control+z');
  await expectTimetable(page, ROWS);
});

test('still offers to move the later times after a platform was typed, and keeps that', async ({ page }) => {
  await start(page);
  await enter(page, 'Planned departure, Berge', '1230');
  await enter(page, 'Platform or track, Berge', '4');
  await page.getByRole('button', { name: /Move the later times/ }).click();
  await expect(cell(page, 'Planned arrival, Corve')).toHaveValue('15:20');
  await expect(cell(page, 'Platform or track, Berge')).toHaveValue('4');
});
