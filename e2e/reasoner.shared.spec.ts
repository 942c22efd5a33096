import { expect, openFiles, problems, test } from './app';

test('a modeller finds why no run can name its train, and deletes the edge at fault', async ({ page }) => {
  await openFiles(page, '../shared/corpus/cdm/TafRevisited.graphol');
  const finding = problems(page).getByRole('button', { name: /hasTrain can never have a value/ });
  await finding.click();
  await problems(page)
    .getByRole('button', { name: /hasParticipant that is a Train is a TrainState/ })
    .click();
  await expect(page.getByRole('region', { name: 'Inspector' })).toContainText('is a TrainState');
  await page.keyboard.press('Delete');
  await expect(finding).toHaveCount(0);
  await expect(problems(page)).toHaveAttribute('aria-busy', 'false');
  await expect(problems(page)).toContainText('2 errors');
  await page.keyboard.press('Control+z');
  await expect(finding).toBeVisible();
});
