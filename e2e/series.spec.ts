import { expect, expectAccessible, expectNoProblems, goTo, startBlank, test } from './app';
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
} from './journeys';

const LINES = ['Avik 18:40', 'Berge 21:15 21:45 30′', 'Dalen 08:20 +1'];
const list = (page) => page.getByRole('list', { name: 'Runs' });
const calendarDay = (page, text) => dialog(page).getByRole('button', { name: new RegExp(`^\\w+ ${text} 2027`) });
const notice = (page, text) => expect(page.getByText(text)).toBeVisible();

async function openDay(page, text) {
  await list(page)
    .getByRole('link', { name: new RegExp(`^\\w+ ${text} 2027`) })
    .click();
  await expect(cell(page, 'Date')).toHaveValue(`${text} 2027`);
}

async function answer(page, scope) {
  await dialog(page)
    .getByRole('radio', { name: new RegExp(`^${scope}`) })
    .check();
  await submit(page, {});
}

/** A night train with two vehicles, on the working days of March 2027. */
async function march(page) {
  await startBlank(page, 'Journeys');
  await newRun(page, '40201', '2027-03-01', 'Avik\t1840\nBerge\t2115\t2145\nDalen\t0820\n');
  await openTab(page, 'Train');
  await enter(page, 'Add vehicles', 'Class 66, 21 81 2471 217-3');
  await openTab(page, 'Timetable');
  await choose(page, 'Run actions', 'Repeat…');
  await submit(page, { 'Last day': '31 mar' });
  await page.getByRole('button', { name: /^Days of 40201/ }).click();
}

test('a series is listed once, and each of its days has the timetable and the train', async ({ page }) => {
  await march(page);
  await expect(list(page).getByRole('link')).toHaveCount(24);
  await openDay(page, '29 Mar');
  await expectTimetable(page, LINES);
  await openTab(page, 'Train');
  await expect(page.getByRole('list', { name: 'Vehicles, from the front' }).getByRole('listitem')).toHaveCount(2);
  await expectPlainWords(page);
  await expectAccessible(page);

  await page.reload();
  await expect(list(page).getByRole('link')).toHaveCount(1);
  await expect(cell(page, 'Date')).toHaveValue('29 Mar 2027');
  await button(page, 'Next run of the series').click();
  await expect(cell(page, 'Date')).toHaveValue('30 Mar 2027');
  await expectNoProblems(page);
});

test('an edit asks once for its days, and leaves a day that has run', async ({ page }) => {
  await march(page);
  await openDay(page, '2 Mar');
  await enter(page, 'Actual departure, Avik', '2140');
  await expect(dialog(page)).toHaveCount(0);

  await openDay(page, '3 Mar');
  await enter(page, 'Planned departure, Avik', '1800');
  await answer(page, 'The whole series');
  await notice(page, 'Changed 22 days. Left as reported on: 2 March.');
  await enter(page, 'Train numbers', '40203');
  await expect(dialog(page)).toHaveCount(0);

  await openDay(page, '2 Mar');
  await expectTimetable(page, LINES);
  await expect(page.locator('.timetable')).toContainText('+3 h 00');
  await openDay(page, '4 Mar');
  await expect(cell(page, 'Train numbers')).toHaveValue('40203');
  await expect(cell(page, 'Plan changes are for')).toHaveValue('');

  await enter(page, 'Planned arrival, Dalen', '0900');
  await page.keyboard.press('Escape');
  await expect(cell(page, 'Planned arrival, Dalen')).toHaveValue('08:20');
  await button(page, 'Undo').click();
  await button(page, 'Undo').click();
  await expectTimetable(page, LINES);
});

test('a day that differs says so, and can follow its series again', async ({ page }) => {
  await march(page);
  await openDay(page, '3 Mar');
  await enter(page, 'Platform or track, Berge', '4');
  await answer(page, 'This day');
  await expect(list(page).getByRole('link', { name: /3 Mar 2027 Changed/ })).toBeVisible();
  await choose(page, 'Differs from the series', 'Follow the series again');
  await expect(cell(page, 'Platform or track, Berge')).toHaveValue('');
  await expect(list(page).getByText('Changed')).toHaveCount(0);
});

test('the calendar adds and drops days, and marks those that are cancelled, renumbered or issued', async ({ page }) => {
  await march(page);
  await choose(page, 'Series', 'Cancel days…');
  await submit(page, { 'First day': '8 mar', 'Last day': '9 mar' });
  await choose(page, 'Series', 'Renumber days…');
  await submit(page, { 'Train numbers': '40205', 'First day': '15 mar' });
  await notice(page, 'Renumbered 13 days.');
  await button(page, 'Issue').click();
  await submit(page, { 'Last day': '3 mar' });

  await choose(page, 'Series', 'Calendar…');
  await expect(calendarDay(page, '8 March')).toHaveAccessibleName(/runs, cancelled$/);
  await expect(calendarDay(page, '3 March')).toHaveAccessibleName(/runs, issued$/);
  await calendarDay(page, '6 March').click();
  await calendarDay(page, '24 March').click();
  await expect(calendarDay(page, '24 March')).toHaveAccessibleName(/2027, dropped$/);
  await expectAccessible(page);
  await submit(page, {});
  await expect(list(page).getByRole('link', { name: /24 Mar/ })).toHaveCount(0);
  await openDay(page, '6 Mar');
  await expectTimetable(page, LINES);
  await expect(list(page).getByRole('link').first()).toContainText('40201 / 40205 Avik – Dalen');
});

test('a time that the clocks skip is asked about once, and the board and the map show computed days', async ({
  page,
}) => {
  await startBlank(page, 'Journeys');
  await newRun(page, '9', '2027-03-27', 'Avik\t0200\nBerge\t0220\n');
  await choose(page, 'Run actions', 'Repeat…');
  await cell(page, 'Several runs a day').check();
  await cell(page, 'Until').fill('0400');
  await expect(dialog(page)).toContainText('02:00 on 28 March at Avik does not exist');
  await expect(button(page, 'Make the series')).toBeDisabled();
  await submit(page, { 'When the clocks change': 'Keep the running times' });

  await button(page, 'Places').click();
  await page.getByRole('link', { name: 'Avik' }).click();
  await cell(page, 'Day').selectOption('2027-04-03');
  await expect(page.getByRole('table', { name: 'Departures' })).toContainText(/02:00.*03:00.*04:00/);

  await goTo(page, 'Network');
  await button(page, 'Make a net from the runs').click();
  await page.getByRole('list', { name: 'Places' }).getByRole('button', { name: 'Berge' }).click();
  await expect(page.locator('.visits li')).toHaveCount(3);
});

test('a change of the train that is made for the series stays the one that is shown', async ({ page }) => {
  await march(page);
  await openDay(page, '3 Mar');
  await openTab(page, 'Train');
  await choose(page, 'Change at a stop', 'Berge');
  await answer(page, 'The whole series');
  await expect(button(page, 'From Berge, planned')).toHaveAttribute('aria-pressed', 'true');
});
