import {
  expect,
  expectAccessible,
  expectNoProblems,
  exported,
  goTo,
  openFiles,
  problems,
  startBlank,
  test,
} from './app';
import { DEPOT, turtle } from './turtle';

test('a file that cannot be read is named with its line and cause, and the open work stays', async ({ page }) => {
  await openFiles(page, DEPOT);
  const before = await exported(page, 'Turtle');
  await openFiles(page, turtle('broken.ttl', ':a nope:b :c .'));
  await expect(page.getByRole('alert')).toContainText(/broken\.ttl, line 2: .*nope/);
  expect((await exported(page, 'Turtle')).text).toBe(before.text);
});

test('a second file is merged on request, and that can be undone', async ({ page }) => {
  await openFiles(page, turtle('one.ttl', ':a a :Car .'));
  await expect(page.getByRole('button', { name: 'Car 1' })).toBeVisible();
  await openFiles(page, turtle('two.ttl', ':a a :Car . :b a :Car .'));
  await page.getByRole('button', { name: 'Merge' }).click();
  await expect(page.getByRole('button', { name: 'Car 2' })).toBeVisible();
  await page.keyboard.press('Control+z');
  await expect(page.getByRole('button', { name: 'Car 1' })).toBeVisible();
});

test('Ctrl+K finds a term from any view, and Back returns', async ({ page }) => {
  await openFiles(page, DEPOT);
  await goTo(page, 'Data');
  await page.keyboard.press('Control+k');
  await page.keyboard.type('depot');
  await page.getByRole('option', { name: /Depot\s*Class/ }).click();
  await expect(page.getByRole('link', { name: 'Model', exact: true })).toHaveAttribute('aria-current', 'page');
  await page.goBack();
  await expect(page.getByRole('link', { name: 'Data', exact: true })).toHaveAttribute('aria-current', 'page');
});

test('an empty class is explained, on a diagram of its own too', async ({ page }) => {
  await openFiles(
    page,
    turtle(
      'odd.ttl',
      ':Odd a owl:Class; rdfs:subClassOf :Car, :Depot . :Car a owl:Class; owl:disjointWith :Depot . :Depot a owl:Class .',
    ),
  );
  await problems(page)
    .getByRole('button', { name: /The class Odd can never have a member/ })
    .click();
  await expect(problems(page).getByRole('list', { name: 'Causes' }).getByRole('listitem')).toHaveText([
    /Odd is a Car/,
    /Odd is a Depot/,
    /Nothing is both/,
  ]);
  await problems(page).getByRole('button', { name: 'Show why' }).click();
  await expect(
    page.getByRole('dialog').locator('.react-flow').getByText('Depot', { exact: true }).first(),
  ).toBeVisible();
  await expectAccessible(page);
});

test('an individual is made in a form, checked by a shape, and found by a query', async ({ page }) => {
  await openFiles(
    page,
    DEPOT,
    turtle(
      'shapes.ttl',
      '[] sh:targetClass :Car; sh:property [ sh:path :axles; sh:minCount 1; sh:message "Count its axles" ] .',
    ),
  );
  await goTo(page, 'Data');
  await page.getByRole('button', { name: 'New Car' }).click();
  await expect(problems(page)).toContainText('Count its axles');
  await page.getByLabel('axles', { exact: true }).fill('four');
  await expect(page.getByRole('alert')).toHaveText('This is not a valid integer.');
  await page.getByLabel('axles', { exact: true }).fill('4');
  await page.getByRole('combobox', { name: 'home', exact: true }).fill('<script>North');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Source of the individual')).toHaveValue(/axles 4 ;\s+\S*home \S*depot-1/);
  await expectNoProblems(page);
  await expectAccessible(page);

  await page.getByRole('tab', { name: 'Query' }).click();
  const run = async (sparql) => {
    await page.getByRole('textbox', { name: 'SPARQL query' }).fill(sparql);
    await page.getByRole('button', { name: 'Run', exact: true }).click();
  };
  await run('SELECT ?name { ?car :home/rdfs:label ?name }');
  await expect(page.getByRole('cell')).toHaveText(['<script>North']);
  await expectAccessible(page);
  await run('SELECT ?car { ?car :home ?home }');
  await page.getByRole('cell').getByRole('link').click();
  await expect(page.getByLabel('axles', { exact: true })).toHaveValue('4');
  await page.goBack();
  await expect(page.getByRole('cell')).toHaveText([/car-1/]);
  await run('SELECT * { SERVICE <https://example.org/sparql> { ?s ?p ?o } }');
  await expect(page.getByRole('alert')).toContainText('would reach the network');
});

test('the theme is kept, and the first screen is accessible in both', async ({ page }) => {
  await page.goto('./');
  await expectAccessible(page);
  await startBlank(page);
  await page.keyboard.press('Control+k');
  await page.keyboard.type('theme dark');
  await page.getByRole('option', { name: 'Theme: Dark' }).click();
  await page.reload();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  await expectAccessible(page);
});

test('the page’s policy stops a script that is put into it', async ({ page, allowed }) => {
  allowed.push(/Content Security Policy/);
  await page.goto('./');
  await page.evaluate(() =>
    document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' })),
  );
  expect(await page.evaluate(() => 'ran' in window)).toBe(false);
});
