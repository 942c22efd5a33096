import { writeFileSync } from 'node:fs';
import { expect, expectAccessible, goTo, openFiles, railgraph, test } from './app';

const WEEKDAYS_ALONE = {
  name: 'plan.csv',
  text: 'Zug;Verkehrstage;Bahnhof;an;ab\n10;Mo-Fr;Avik;;08:00\n10;Mo-Fr;Corve;09:00;\n12;Sa,So;Avik;;08:30\n12;Sa,So;Corve;09:30;\n',
};
const stops = Array.from({ length: 29 }, (_, stop) => `,,,Stop ${stop},09:${10 + stop},09:${10 + stop}`);
const YEAR = {
  name: 'year.csv',
  text: [
    'train,valid from,valid until,location,arrival,departure',
    '7,2021-01-01,2021-12-31,Avik,,08:00',
    ...stops,
  ].join('\n'),
};

async function typeDays(scope, first, last) {
  for (const [label, text] of Object.entries({ 'First day': first, 'Last day': last })) {
    await scope.getByLabel(label, { exact: true }).fill(text);
    await scope.getByLabel(label, { exact: true }).blur();
  }
}

async function importYear(page) {
  await openFiles(page, YEAR);
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByLabel('Planned departure, Avik')).toHaveValue('08:00');
}

test('a table with weekdays alone asks for its period, and comes in as series', async ({ page }) => {
  await openFiles(page, WEEKDAYS_ALONE);
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('has operating days but no period');
  await typeDays(dialog, '4 May 2026', '31.5.2026');
  await expect(dialog).toContainText('This brings 2 places, 2 series.');
  await expect(
    dialog.getByRole('row', { name: /10 Avik – Corve 20 days \(Mon–Fri, 4 May to 29 May 2026\)/ }),
  ).toBeVisible();
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByLabel('Planned departure, Avik')).toHaveValue(/08:[03]0/);
});

test('one day of a table has the trains of that weekday', async ({ page }) => {
  await openFiles(page, WEEKDAYS_ALONE);
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Days', { exact: true }).selectOption('One day');
  await dialog.getByLabel('Day', { exact: true }).fill('9 May 2026');
  await page.keyboard.press('Enter');
  await expect(dialog).toContainText('This brings 2 places, 1 run.');
  await expect(dialog.getByRole('row', { name: '12 Avik – Corve 9 May 2026 08:30 09:30' })).toBeVisible();
});

test('an export of many days asks which are wanted, and still holds the whole series', async ({ page }) => {
  await importYear(page);
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await page.getByRole('menuitem', { name: 'Turtle' }).first().click();
  const dialog = page.getByRole('dialog');
  await typeDays(dialog, '1 March 2021', '7 March 2021');
  await expect(dialog).toContainText('7 dated runs, of 365 in all');
  await expectAccessible(page);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    dialog.getByRole('button', { name: 'Export' }).click(),
  ]);
  await expect(page.getByText('each series whole and its dated runs of 1 March to 7 March 2021')).toBeVisible();

  const path = test.info().outputPath('week.ttl');
  await download.saveAs(path);
  const runs = 'SELECT ?date { [] t:trainDepartureDate ?date } ORDER BY ?date';
  const { stdout } = railgraph('query', path, '--days', '2021-12-30..2022-01-05', '--sparql', runs);
  expect(stdout.trim().split(/\s+/)).toEqual(['date', '2021-12-30', '2021-12-31']);
});

test('a query says which days’ runs it sees', async ({ page }) => {
  await importYear(page);
  await goTo(page, 'Data');
  await page.getByRole('tab', { name: 'Query' }).click();
  await typeDays(page.getByRole('region', { name: 'Dated runs' }), '1 March 2021', '3 March 2021');
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(page.getByRole('row', { name: 't:TrainRun 3', exact: true })).toBeVisible();
});

test('the command asks for --days where a table has no period', () => {
  const [input, output] = ['in.csv', 'out.ttl'].map((name) => test.info().outputPath(name));
  writeFileSync(input, WEEKDAYS_ALONE.text);
  expect(railgraph('convert', input, '--zone', 'UTC', '-o', output)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--days FIRST..LAST'),
  });
});
