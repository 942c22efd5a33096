import { readFile } from 'node:fs/promises';
import AxeBuilder from '@axe-core/playwright';
import {
  expect,
  expectAccessible,
  expectNoProblems,
  expectSaved,
  exported,
  openFiles,
  problems,
  railgraph,
  startBlank,
  test,
} from './app';
import {
  addState,
  button,
  cell,
  choose,
  dialog,
  enter,
  expectPlainWords,
  expectTimetable,
  newRun,
  openTab,
  submit,
  typeKeys,
} from './journeys';

const NIGHT = 'Avik\t2200\nBerge\t2250\t2310\nCorve\t2350\tp\nDalen\t0110\t0115\nEide\t0300\n';
const runs = (page) => page.getByRole('list', { name: 'Runs' }).getByRole('link');

async function nightRun(page) {
  await startBlank(page, 'Journeys');
  await newRun(page, '700', '2026-05-04', NIGHT);
}

async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFile(await download.path(), 'utf8');
}

test('a run is typed by keyboard alone, broken, mended, reloaded and exported', async ({ page }) => {
  const tabTo = async (target) => {
    await expect(target).toBeVisible();
    for (
      let presses = 0;
      presses < 60 && !(await target.evaluate((element) => element === document.activeElement));
      presses++
    )
      await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
  };
  await page.goto('./');
  await tabTo(page.getByRole('button', { name: 'Start blank' }));
  await tabTo(page.getByRole('link', { name: 'Journeys', exact: true }));
  await tabTo(button(page, 'New run'));
  await expect(cell(page, 'Train number')).toBeFocused();
  // The order of a date field's parts is the browser's; this date reads the same either way.
  await typeKeys(page, '41233\t03032026\n');
  await expect(cell(page, 'Add a place')).toBeFocused();
  await typeKeys(
    page,
    'Kijfhoek\t2140\nEmmerich\t23.25\t23:50\nKöln Gremberg\t0125\tpass\nMannheim Rbf\t410\tp\nBasel SBB RB\t7\t8\nBusto Arsizio\t1210\n',
  );
  const rows = [
    'Kijfhoek 21:40',
    'Emmerich 23:25 23:50 25′',
    'Köln Gremberg 01:25 +1 pass',
    'Mannheim Rbf 04:10 +1 pass',
    'Basel SBB RB 07:00 +1 08:00 +1 60′',
    'Busto Arsizio 12:10 +1',
  ];
  await expectTimetable(page, rows);
  await expectNoProblems(page);

  for (const key of ['ArrowUp', 'ArrowUp', 'Tab', 'Tab']) await page.keyboard.press(key);
  await typeKeys(page, '0630\n');
  await expect(problems(page)).toContainText('time-order');
  await expect(problems(page)).toContainText(
    'The departure from Basel SBB RB (06:30 on 4 March) is before the arrival',
  );
  await page.keyboard.press('Control+z');
  await expectNoProblems(page);
  await expectSaved(page);
  await page.reload();
  await expect(runs(page)).toHaveText([/41233 Kijfhoek – Busto Arsizio/]);
  await expectTimetable(page, rows);
  expect(railgraph('check', (await exported(page, 'JSON-LD')).path).status).toBe(0);
});

test('a finding leads to its row, and a moved time offers to take the later ones along', async ({ page }) => {
  await nightRun(page);
  await enter(page, 'Planned arrival, Eide', '0100');
  await openTab(page, 'Versions');
  await problems(page)
    .getByText(/The arrival at Eide/)
    .click();
  await expect(cell(page, 'Place 5')).toBeFocused();
  await enter(page, 'Planned arrival, Eide', '0300');
  await enter(page, 'Planned arrival, Dalen', '+60');
  await page.getByRole('button', { name: /Move the later times \+60′/ }).click();
  await enter(page, 'Stop, Berge', '30s');
  await expectTimetable(page, [
    'Avik 22:00',
    'Berge 22:50 22:50:30 30″',
    'Corve 00:10 +1 pass',
    'Dalen 02:10 +1 02:15 +1 5′',
    'Eide 04:00 +1',
  ]);
  await enter(page, 'Planned departure, Avik', 'soon');
  await expect(page.getByRole('alert')).toContainText('“soon” is not a time');

  await enter(page, 'Planned arrival, Eide', '04:00:30');
  const input = cell(page, 'Planned arrival, Eide');
  const [time, mark] = [await input.boundingBox(), await input.locator('+ .day-mark').boundingBox()];
  expect(mark.x).toBeGreaterThanOrEqual(time.x + time.width - 0.5);
  expect(await input.evaluate((element) => element.scrollWidth <= element.clientWidth)).toBe(true);
});

test('rows are pasted, and a time that the clocks repeat is asked about', async ({ page }) => {
  await startBlank(page, 'Journeys');
  await newRun(page, '9', '2026-10-24');
  await cell(page, 'Add a place').evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData(
      'text/plain',
      'Place\tArrive\tDepart\r\nAvik\t\t23:59\r\nBerge\t00:05\t01:30\r\nCorve\t\t\r\n',
    );
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  await enter(page, 'Planned arrival, Corve', '0230');
  await dialog(page)
    .getByRole('button', { name: /after the change/ })
    .click();
  await expectTimetable(page, ['Avik 23:59', 'Berge 00:05 +1 01:30 +1 85′', 'Corve 02:30 +1']);
  expect((await exported(page, 'Turtle')).text).toContain('2026-10-25T02:30:00+01:00');
});

test('a run is cut, joined, repeated and cancelled', async ({ page }) => {
  await nightRun(page);
  await choose(page, 'Actions for Dalen', 'Cut the run here');
  await runs(page).filter({ hasText: 'Avik – Dalen' }).click();
  await choose(page, 'Run actions', 'Join with a later run…');
  await submit(page, {});
  await expectTimetable(page, [
    'Avik 22:00',
    'Berge 22:50 23:10 20′',
    'Corve 23:50 pass',
    'Dalen 01:10 +1 01:15 +1 5′',
    'Eide 03:00 +1',
  ]);
  await choose(page, 'Run actions', 'Repeat…');
  await submit(page, { 'Last day': '2026-05-11' });
  await page.getByRole('button', { name: /^Days of 700/ }).click();
  await runs(page).last().click();
  await expect(cell(page, 'Date')).toHaveValue('11 May 2026');
  await choose(page, 'Actions for Berge', 'Cancel from here');
  await submit(page, {});

  await button(page, 'Places').click();
  await page.getByRole('link', { name: 'Berge' }).click();
  await cell(page, 'Day').selectOption('2026-05-11');
  await expect(page.getByRole('table', { name: 'Departures' })).toContainText(/23:10.*700.*Eide.*Dalen.*Cancelled/);
  await button(page, 'Delete the place').click();
  await expect(page.getByText(/Berge is used in .*run 700 of/)).toBeVisible();
  await expectNoProblems(page);
});

test('a time is dragged in the graph, which is saved as a picture', async ({ page }) => {
  await nightRun(page);
  await openTab(page, 'Graph');
  const end = page.locator('.chart .own.planned circle').last();
  await end.hover();
  await expect(page.getByRole('tooltip')).toContainText('planned arrival, Eide, 03:00 on 5 May');
  const { x, y } = await end.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x - 100, y, { steps: 3 });
  await page.mouse.up();
  expect(await saved(page, 'Save as SVG')).toMatch(/^<svg xmlns=.*>Corve<.*<polyline[^>]* stroke="rgb/);
  await openTab(page, 'Timetable');
  await expect(cell(page, 'Planned arrival, Eide')).toHaveValue(/^02:\d\d$/);
});

test('a message adds its state once, however often it is opened', async ({ page, browser }) => {
  await nightRun(page);
  await enter(page, 'Actual arrival, Berge', '2257');
  await openTab(page, 'Messages');
  await button(page, 'New message').click();
  await cell(page, 'Image').setInputFiles({
    name: 'seal.png',
    mimeType: 'image/png',
    buffer: await page.screenshot({ clip: { x: 0, y: 0, width: 20, height: 20 } }),
  });
  await submit(page, { Sender: 'North Rail', Comment: '<b>Held</b> at the signal' });
  const file = { name: 'message.jsonld', text: await saved(page, 'Save as JSON-LD') };

  const receiver = await browser.newPage();
  await openFiles(receiver, file);
  await openTab(receiver, 'Messages');
  await expect(receiver.getByRole('article')).toContainText(
    /North Rail.*Berge · Arrival, 22:57 on 4 May<b>Held<\/b> at the signal/,
  );
  await expect(receiver.getByAltText('Sent with the message')).toHaveJSProperty('naturalWidth', 20);
  const once = (await exported(receiver, 'Turtle')).text;
  await openFiles(receiver, file);
  await expect(receiver.getByText(/message\.jsonld/).last()).toBeVisible();
  expect((await exported(receiver, 'Turtle')).text).toBe(once);
  await expectNoProblems(receiver);
  await receiver.close();
});

test('every screen is accessible and in plain words, light and dark', async ({ page }) => {
  await nightRun(page);
  await enter(page, 'Lead undertaking', 'North Rail');
  await enter(page, 'Actual departure, Avik', '+4');
  await enter(page, 'Actual arrival, Berge', '2257');
  await choose(page, 'Add a service at Berge', 'Brake check');
  await choose(page, 'Brake check', 'Success');
  await button(page, 'Issue').click();
  await enter(page, 'Platform or track, Berge', '4');
  await openTab(page, 'Train');
  await enter(page, 'Add vehicles', 'Class 66, 21 81 2471 217-3, 37 80 7898 062-0');
  await page.getByRole('button', { name: /^37 80/ }).press('Shift+ArrowLeft');
  await expect(page.locator('.vehicle')).toHaveText([/Class 66.*Leading/, /^37 80/, /^21 81/]);
  await cell(page, 'Add containers, swap bodies or trailers').fill('HLXU4691921');
  await expect(page.getByText('its check digit is 0')).toBeVisible();
  await enter(page, 'Add containers, swap bodies or trailers', 'HLXU4691920');
  await button(page, 'HLXU4691920').click();
  await choose(page, 'Load onto', '37 80 7898 062-0');
  await choose(page, 'Change at a stop', 'Dalen');
  await page.getByRole('button', { name: /^21 81/ }).press('Delete');
  await openTab(page, 'States');
  await addState(page, { Kind: 'Position', 'Latitude, longitude': '59.9, 10.7' });
  await button(page, 'Make the executed journey').click();
  await cell(page, 'Time shown').fill('2026-05-05T02:00');
  await expect(page.getByText('2 vehicles', { exact: true }).last()).toBeVisible();
  await expectNoProblems(page);

  const screens = [
    ...['Timetable', 'Sections', 'States', 'Train', 'Graph', 'Versions', 'Messages'].map(
      (name) => () => openTab(page, name),
    ),
    async () => {
      await page.getByRole('searchbox').fill('HLXU');
      await runs(page).click();
      await expect(page.getByRole('table', { name: 'History' })).toContainText(
        'On wagon 37 80 7898 062-0700 Avik – Eide',
      );
    },
    async () => {
      await button(page, 'Places').click();
      await page.getByRole('link', { name: 'Berge' }).click();
    },
    () => button(page, 'Companies').click(),
  ];
  for (const open of screens) {
    await open();
    await expect(page.locator('.tab-panel:empty')).toHaveCount(0);
    await expectPlainWords(page);
    await page.emulateMedia({ colorScheme: 'light' });
    await expectAccessible(page);
    // Only the colours differ in the dark.
    await page.emulateMedia({ colorScheme: 'dark' });
    const { violations } = await new AxeBuilder({ page })
      .include('.workspace')
      .withRules(['color-contrast', 'link-in-text-block'])
      .setLegacyMode()
      .analyze();
    expect(violations).toEqual([]);
  }
});

test('the tutorial works as it is written', async ({ page }) => {
  await startBlank(page, 'Journeys');
  await button(page, 'Draft a run').click();
  await submit(page, { 'Train number': '700', 'Departure date': '2026-05-04' });
  await expect(cell(page, 'Add a place')).toBeFocused();
  await typeKeys(page, NIGHT.replace('\tp', '\tpass'));
  await enter(page, 'Planned departure, Berge', '2240');
  await expect(page.locator('tr.error').getByLabel('Place 2')).toBeVisible();
  await page.keyboard.press('Control+z');
  await enter(page, 'Planned arrival, Dalen', '+20');
  await page.getByRole('button', { name: /Move the later times/ }).click();
  await choose(page, 'Actions for Corve', 'Split the next section at a pass');
  await expect(cell(page, 'Place that the train passes')).toBeFocused();
  await typeKeys(page, 'Gran\n');
  await expectTimetable(page, [
    'Avik 22:00',
    'Berge 22:50 23:10 20′',
    'Corve 23:57 pass',
    'Gran 00:43 +1 pass',
    'Dalen 01:30 +1 01:35 +1 5′',
    'Eide 03:20 +1',
  ]);
  await choose(page, 'Actions for Berge', 'Add a service', 'Brake check');
  await openTab(page, 'Train');
  await enter(page, 'Add vehicles', 'Class 66, 21 81 2471 217-3, 37 80 7898 062-0');
  await enter(page, 'Add containers, swap bodies or trailers', 'HLXU4691920');
  await button(page, 'HLXU4691920').dragTo(page.locator('.vehicle').last());
  await button(page, 'HLXU4691920').click();
  await enter(page, 'UN number', '1203');
  await enter(page, 'Hazard number', '33');
  await expect(page.locator('.orange-plate')).toHaveText('331203');
  await button(page, 'Issue').click();
  await openTab(page, 'Timetable');
  await enter(page, 'Platform or track, Berge', '4');
  await enter(page, 'Actual arrival, Berge', '2257');
  await expect(page.locator('.answers')).toContainText(
    /Last seen at Berge, 7 minutes late.*3 vehicles.*HLXU4691920 is on wagon 37 80 7898 062-0/,
  );
  await openTab(page, 'Versions');
  await expect(page.locator('tr.changed')).toHaveText(/^Berge.*platform none → 4$/);
  await openTab(page, 'Messages');
  await button(page, 'New message').click();
  await submit(page, { Sender: 'North Rail' });
  expect(JSON.parse(await saved(page, 'Save as JSON-LD'))['@graph'][0].payload[0].at.locationName).toBe('Berge');
  await expectNoProblems(page);
});

test('the diagram of sections splits, groups, folds and merges the same schedule as the timetable', async ({
  page,
}) => {
  await nightRun(page);
  await openTab(page, 'Sections');
  const boxes = page.locator('.section-box strong');
  const pick = (name) => boxes.getByText(name, { exact: true }).click();
  await pick('Avik – Berge');
  await enter(page, 'Split at a pass', 'Gran');
  await button(page, 'Group with next').click();
  await button(page, 'Parts of Berge – Dalen').click();
  await expect(boxes).toHaveText([
    'Avik – Eide',
    'Avik – Dalen',
    'Avik – Berge',
    'Avik – Gran',
    'Gran – Berge',
    'Berge – Dalen',
    'Dalen – Eide',
  ]);
  await pick('Berge – Dalen');
  await button(page, 'Merge its parts').click();
  await pick('Avik – Dalen');
  await button(page, 'Ungroup').click();
  await openTab(page, 'Timetable');
  await expectTimetable(page, [
    'Avik 22:00',
    'Gran 22:25 pass',
    'Berge 22:50 23:10 20′',
    'Dalen 01:10 +1 01:15 +1 5′',
    'Eide 03:00 +1',
  ]);
  await expectNoProblems(page);
});
