import { readFile } from 'node:fs/promises';
import { expect } from './app';

export const gridCell = (page, text) => page.getByRole('gridcell', { name: text, exact: true });

/** The row whose first cell has this text. */
export const gridRow = (page, text) =>
  page.getByRole('row').filter({ has: page.locator('td:first-child').getByText(text, { exact: true }) });

export async function cellUnder(page, row, heading) {
  await expect(gridRow(page, row)).toBeVisible();
  const headings = await page.getByRole('columnheader').allTextContents();
  return gridRow(page, row).getByRole('gridcell').nth(headings.indexOf(heading));
}

/** Leaves the text in the cell's editor, uncommitted. */
export async function typeInCell(page, row, heading, text) {
  await (await cellUnder(page, row, heading)).click();
  await page.keyboard.type(text);
}

export async function paste(page, text) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('Control+v');
}

/** Gives the file that `action` downloads. */
export async function downloadedBy(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: download.suggestedFilename(), mimeType: '', buffer: await readFile(await download.path()) };
}
