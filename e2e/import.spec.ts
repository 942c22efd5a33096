import { writeFileSync } from 'node:fs';
import { expect, expectAccessible, expectNoProblems, exported, goTo, openFiles, railgraph, test } from './app';
import { TWO_NIGHTS } from './timetables';

const UNCLEAR = {
  name: 'plan.csv',
  text: 'Plan\n\nZug;Datum;Ort;Ankunft;Los\n7;04/05/2026;Avik;;22:00\n7;;Berge;bald;\n7;;Foss;25:10;\n',
};

test('a spreadsheet is previewed: a column is put right, a date is asked about, and a bad row is listed', async ({
  page,
}) => {
  await openFiles(page, UNCLEAR);
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByLabel('Column Ankunft')).toHaveValue('arrival');
  await dialog.getByLabel('Column Los').selectOption('departure');
  await expect(dialog).toContainText('could be day-first or month-first');
  await dialog.getByLabel('Dates').selectOption('day-first');
  await expect(dialog).toContainText('row 5: “bald” is not a time.');
  await expect(dialog.getByRole('row', { name: /Avik.*Foss 4 May 2026 22:00 01:10 \+1/ })).toBeVisible();
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Import the good rows' }).click();
  await expect(page.getByLabel('Planned departure, Avik')).toHaveValue('22:00');
  await expectNoProblems(page);
});

test('the preview says where it had to assume an encoding', async ({ page }) => {
  await openFiles(page, { name: 'old.csv', text: Buffer.from(TWO_NIGHTS.text.replace('Foss', 'Liège'), 'latin1') });
  await expect(page.getByRole('dialog')).toContainText('read as Windows-1252');
});

test('an exported workbook adds nothing when it is opened again', async ({ page }) => {
  await openFiles(page, TWO_NIGHTS);
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await openFiles(page, (await exported(page, 'Excel workbook')).path);
  await expect(page.getByRole('dialog')).toContainText('There is nothing new in it.');
});

test('names that look like markup, formulas or links stay text on every screen and in every export', async ({
  page,
}) => {
  const names = ['<script>alert(1)</script>', '=cmd|"x"', 'javascript:alert(1)', '<img src=x onerror=alert(1)>'];
  const rows = names.map((name, index) =>
    ['1', '2026-05-04', name, index > 0 ? `1${index}:00` : '', index < 3 ? `1${index}:05` : ''].join('\t'),
  );
  await page.goto('./');
  await page.getByRole('button', { name: 'Start blank' }).click();
  await page.getByRole('button', { name: /^Project: / }).click();
  await page.getByRole('menuitem', { name: 'Paste cells' }).click();
  await page
    .getByLabel('Cells from a spreadsheet')
    .fill(['train\tdate\tlocation\tarrival\tdeparture', ...rows].join('\n'));
  await page.getByRole('button', { name: 'Preview' }).click();
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByLabel('Place 2', { exact: true })).toHaveValue(names[1]);
  for (const tab of await page.getByRole('tab').all()) if (await tab.isVisible()) await tab.click();
  for (const format of ['Turtle', 'JSON-LD', 'RDF/XML', 'CSV of the timetable', 'Excel workbook']) {
    const { path, text } = await exported(page, format);
    const { stdout } = railgraph('query', path, '--json', '--sparql', 'SELECT ?name { [] t:locationName ?name }');
    expect(
      JSON.parse(stdout)
        .results.bindings.map(({ name }) => name.value)
        .sort(),
    ).toEqual(names.toSorted());
    if (format.startsWith('CSV')) expect(text).not.toMatch(/,"?=/);
  }
  for (const view of await page.getByRole('navigation').getByRole('link').allTextContents()) await goTo(page, view);
  await expect(page.locator('#root script, img[src="x"], a[href^="javascript:"]')).toHaveCount(0);
});

test('the command names the flag that settles each question', () => {
  const [input, output] = ['in.csv', 'out.ttl'].map((name) => test.info().outputPath(name));
  writeFileSync(input, UNCLEAR.text.replace('Los', 'Abfahrt'));
  const flags = [];
  for (const next of [['--date-order', 'day-first'], ['--zone', 'Europe/Oslo'], ['--skip-bad-rows']]) {
    expect(railgraph('convert', input, '-o', output, ...flags)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(next[0]),
    });
    flags.push(...next);
  }
  expect(railgraph('convert', input, '-o', output, ...flags)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('in.csv, row 5'),
  });
});
