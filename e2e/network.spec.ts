import { expect, expectAccessible, expectNoProblems, goTo, openFiles, problems, startBlank, test } from './app';
import {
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

const canvas = (page) => page.getByRole('application');
const LINES = 'from,to,length,speed,tracks\nAvik,Berge,30,100,1\nBerge,Corve,60,100,2\nCorve,Dalen,20,100,2';

test('draws a net, makes a run on it, and finds it too fast for a slower line', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await startBlank(page, 'Network');
  await button(page, 'Draw a station').click();
  const spots = { Avik: [80, 300], Berge: [230, 150], Corve: [260, 400], Dalen: [450, 280] };
  const click = (name) => canvas(page).click({ position: { x: spots[name][0], y: spots[name][1] } });
  for (const name of Object.keys(spots)) {
    await click(name);
    await expect(cell(page, 'Name')).toBeFocused();
    await typeKeys(page, `${name}\n`);
  }
  await button(page, 'Line').click();
  await click('Avik');
  for (const [name, km, speed] of [
    ['Berge', 40, 160],
    ['Dalen', 60, 160],
    ['Corve', 45, 80],
    ['Avik', 45, 80],
  ]) {
    await click(name);
    await enter(page, 'Length (km)', String(km));
    await enter(page, 'Speed (km/h)', String(speed));
  }
  await cell(page, 'Power supply').selectOption('DC 3 kV');
  await expectAccessible(page);
  await expectPlainWords(page);

  await button(page, 'Routes').click();
  await click('Avik');
  await click('Dalen');
  const routes = page.getByRole('list', { name: 'Routes' }).getByRole('button');
  await expect(routes).toHaveText([/90 km.*Shortest.*Corve/, /100 km.*Fastest.*Berge/]);
  await routes.last().click();
  await expectAccessible(page);
  await button(page, 'Make a run').click();
  await dialog(page).getByLabel('Berge').check();
  await submit(page, { 'Train number': '700', Departure: '2026-05-04T08:00' });
  await expectTimetable(
    page,
    ['Avik 08:00', /^Berge 08:17 08:19/, 'Dalen 08:44'].map((row) => expect.stringMatching(row)),
  );
  await expectNoProblems(page);

  await goTo(page, 'Network');
  await button(page, 'Lines').click();
  await page.getByRole('button', { name: /^Avik – Berge/ }).click();
  await expect(page.locator('.visits')).toHaveText(/08:00 – 08:17.*700.*to Berge/);
  await enter(page, 'Speed (km/h)', '60');
  await expect(problems(page)).toContainText('40 km at 60 km/h needs 40′; the schedule allows 17′');
  await expect(problems(page)).toContainText('too-fast');
  await page.keyboard.press('Control+z');
  await expectNoProblems(page);

  await cell(page, 'Time shown').fill('2026-05-04T08:18');
  const spotOf = (name) => page.locator('.place', { hasText: name }).getAttribute('transform');
  await expect(page.locator('.train')).toHaveAttribute('transform', await spotOf('Berge'));
  await button(page, 'Play the day').click();
  await expect(cell(page, 'Time shown')).toHaveValue('4 May 2026 08:44');
  await expect(page.locator('.train')).toHaveAttribute('transform', await spotOf('Dalen'));
});

test('fills in passes, marks a meeting on a single track, and books a change that a delay breaks', async ({ page }) => {
  await openFiles(page, { name: 'lines.csv', text: LINES });
  await button(page, 'Import').click();
  await goTo(page, 'Journeys');
  await newRun(page, '701', '2026-05-04', 'Corve\t1110\nDalen\t1130\n');
  await newRun(page, '700', '2026-05-04', 'Avik\t1000\nCorve\t1100\n');
  await choose(page, 'Run actions', 'Fill in pass-through points');
  await expectTimetable(page, ['Avik 10:00', 'Berge 10:20 pass', 'Corve 11:00']);

  await openTab(page, 'Bookings');
  await button(page, 'Add a ticket').click();
  await button(page, 'Add a change').click();
  await expectAccessible(page);
  await submit(page, { Reference: 'T1', Passengers: '3' });
  await expect(page.getByRole('table', { name: 'Load on each section' })).toHaveText('Avik – Corve3 passengers');
  await expectPlainWords(page);
  await expectNoProblems(page);
  await openTab(page, 'Timetable');
  await enter(page, 'Actual departure, Avik', '1012');
  await expect(problems(page)).toContainText('Ticket T1 misses its change at Corve: run 700 arrives at 11:12');

  await newRun(page, '702', '2026-05-04', 'Berge\t1010\nAvik\t1030\n');
  await problems(page).getByText('meet on the single track Avik – Berge at about 10:15').click();
  await expect(page.locator('.chart .conflict')).toHaveCount(1);
  await expect(page.getByText('spaced by distance on the net')).toBeVisible();
});

test('asks for nothing without a net, and makes a first one from the runs', async ({ page }) => {
  await startBlank(page, 'Journeys');
  await newRun(page, '700', '2026-05-04', 'Avik\t1000\nBerge\t1001\t1002\nCorve\t1003\n');
  await expectNoProblems(page);
  await goTo(page, 'Network');
  await expectAccessible(page);
  await button(page, 'Make a net from the runs').click();
  await expect(page.locator('.place')).toHaveCount(3);
  await expect(page.getByText('3 places, 2 lines')).toBeVisible();
  await page.getByRole('button', { name: /^Berge/ }).click();
  await enter(page, 'Add a platform', '1');
  await enter(page, 'Length of platform 1 (m)', '210');
  await expectAccessible(page);
  await expectPlainWords(page);
  await expectNoProblems(page);
});
