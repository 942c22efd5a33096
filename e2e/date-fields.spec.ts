import { expect, expectAccessible, exported, goTo, openFiles, startBlank, test } from './app';
import { button, cell, dialog, enter, newRun, openTab } from './journeys';
import { turtle } from './turtle';

test.use({ locale: 'en-US', timezoneId: 'America/Los_Angeles' });

async function askForRun(page) {
  await startBlank(page, 'Journeys');
  await button(page, 'New run').click();
  return cell(page, 'Departure date');
}

test('reads a date day first, and shows at once what it understood', async ({ page }) => {
  const date = await askForRun(page);
  await date.fill('9/3/27');
  await expect(page.getByRole('tooltip')).toHaveText('Tue 9 March 2027');
  await page.keyboard.press('Tab');
  await expect(date).toHaveValue('9 Mar 2027');
});

test('counts days from the date that the field had, and Escape brings that back', async ({ page }) => {
  const date = await askForRun(page);
  await date.fill('2027-03-09');
  await date.blur();
  await date.selectText();
  await page.keyboard.type('+12');
  await expect(page.getByRole('tooltip')).toHaveText('Sun 21 March 2027');
  await page.keyboard.press('Escape');
  await expect(date).toHaveValue('9 Mar 2027');
});

test('keeps text that is no date, and says why', async ({ page }) => {
  const date = await askForRun(page);
  await enter(page, 'Departure date', '3/25/2027');
  await expect(dialog(page).getByRole('alert')).toContainText('Type the day before the month');
  await expect(date).toHaveValue('3/25/2027');
  await expect(button(page, 'Create')).toBeDisabled();
});

test('sends the dialog with one Enter', async ({ page }) => {
  await askForRun(page);
  await enter(page, 'Departure date', '9 mar 27');
  await expect(cell(page, 'Add a place')).toBeFocused();
  expect((await exported(page, 'Turtle')).text).toContain('2027-03-09');
});

test('picks a day from the calendar with the keys, and with the mouse', async ({ page }) => {
  const date = await askForRun(page);
  await date.fill('1 mar 2027');
  await page.keyboard.press('Alt+ArrowDown');
  await expect(page.getByRole('button', { name: /March 1st, 2027/ })).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('button', { name: /March 8th, 2027/ })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(date).toHaveValue('8 Mar 2027');
  await expect(date).toBeFocused();

  await dialog(page).getByRole('button', { name: 'Open the calendar' }).click();
  await page.getByRole('button', { name: /March 28th, 2027/ }).click();
  await expect(date).toHaveValue('28 Mar 2027');
});

test('takes a time alone on the day shown, and asks about one that comes twice', async ({ page }) => {
  await startBlank(page, 'Journeys');
  await newRun(page, '700', '2026-10-31', 'Avik\t2200\nBerge\t0500\n');
  const shown = cell(page, 'Time shown');
  await enter(page, 'Time shown', '31.10.26 2300');
  await enter(page, 'Time shown', '2350');
  await expect(shown).toHaveValue('31 Oct 2026 23:50');
  await enter(page, 'Time shown', '1 nov 130');
  await page.getByRole('button', { name: /after the change/ }).click();
  await expect(shown).toHaveValue('1 Nov 2026 01:30 -08:00');
});

test('does not send a dialog while a time that comes twice waits for its answer', async ({ page }) => {
  await startBlank(page, 'Journeys');
  await newRun(page, '700', '2026-10-31', 'Avik\t2200\nBerge\t0500\n');
  await openTab(page, 'States');
  await button(page, 'Add a state').click();
  await enter(page, 'Until', '1 nov 130');
  await expect(page.getByText('Choose which moment you mean.')).toBeVisible();
  await expect(cell(page, 'Until')).toHaveValue('1 Nov 2026 01:30');
});

test('types a date in a form of the Data view', async ({ page }) => {
  const text = `:Car a owl:Class . :built a owl:DatatypeProperty; rdfs:domain :Car; rdfs:range xsd:date .`;
  await openFiles(page, turtle('cars.ttl', text));
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await openFiles(page, turtle('car.ttl', ':one a :Car; :built "2020-01-02"^^xsd:date .'));
  await goTo(page, 'Data');
  await page.goto(`./#/data?${new URLSearchParams({ individual: 'https://example.org/t#one' })}`);
  await expect(cell(page, 'built')).toHaveValue('2 Jan 2020');
  await enter(page, 'built', '9.3.21');
  await expect(cell(page, 'built')).toHaveValue('9 Mar 2021');
  expect((await exported(page, 'Turtle')).text).toContain('"2021-03-09"^^xsd:date');
});
