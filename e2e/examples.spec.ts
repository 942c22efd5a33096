import { expect, expectAccessible, expectNoProblems, problems, test } from './app';

test.beforeEach(({ page }) => page.goto('./'));

test('the railway model opens from the first screen, with an introduction to each diagram', async ({ page }) => {
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Browse the railway model' }).click();
  await expect(page.getByLabel('Class TrainRun', { exact: true })).toBeVisible();
  await expect(page.getByLabel('Description')).toHaveValue(/A run is one train on one day/);
  await page.getByLabel('Class TrainRun', { exact: true }).click();
  await expect(page.getByRole('paragraph').filter({ hasText: /trip on one day/ })).toBeInViewport();
  await page.getByText('Sections and stops', { exact: true }).click();
  await expect(page.getByLabel('Description')).toHaveValue(/a section or a stop/);
  await expect(problems(page)).toHaveAttribute('aria-busy', 'false');
  await expect(problems(page)).not.toContainText(/error|warning/);
});

test('the example runs open from the first screen, with no problems', async ({ page }) => {
  await page.getByRole('button', { name: 'Open the example runs' }).click();
  await expect(page.getByText('41871').first()).toBeVisible();
  await expectNoProblems(page);
});

test('the project menu opens another example as a project of its own', async ({ page }) => {
  await page.getByRole('button', { name: 'A day of passenger trains' }).click();
  await expect(page.getByText('Svendborg').first()).toBeVisible();
  await expectNoProblems(page);
  await page.getByRole('button', { name: 'A day of passenger trains' }).click();
  await page.getByRole('menuitem', { name: 'Examples' }).click();
  await page.getByRole('menuitem', { name: 'Runs with mistakes' }).click();
  await expect(problems(page)).toContainText('3 errors');
  await expect(page.getByText('Svendborg')).toHaveCount(0);
});
