import { spawnSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';

export { expect };

/** Every test fails on a console error, a crash, a native dialog, or a request to an origin that it did not allow. */
export const test = base.extend({
  /** Console errors and origins that this test brings about on purpose; push patterns onto it. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  allowed: async ({}, use) => use([]),
  context: async ({ context, baseURL, allowed }, use) => {
    const faults = [];
    context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    context.on('weberror', (error) => faults.push(error.error().stack ?? error.error().message));
    context.on('dialog', (dialog) => {
      if (dialog.type() !== 'beforeunload') faults.push(`A native ${dialog.type()} opened`);
      return dialog.accept();
    });
    context.on('request', (request) => {
      if (/^(https?|wss?):/.test(request.url()) && !request.url().startsWith(baseURL))
        faults.push(`Request to ${request.url()}`);
    });
    await use(context);
    expect(faults.filter((fault) => !allowed.some((pattern) => pattern.test(fault)))).toEqual([]);
  },
});

export async function startBlank(page, view = 'Model') {
  await page.goto('./');
  await page.getByRole('button', { name: 'Start blank' }).click();
  await goTo(page, view);
}

export const goTo = (page, view) => page.getByRole('link', { name: view, exact: true }).click();

/** Each file is a path, or `{ name, text }`. */
export async function openFiles(page, ...files) {
  if (page.url() === 'about:blank') await page.goto('./');
  const payload = (file) =>
    typeof file === 'string' ? file : { name: file.name, mimeType: 'text/plain', buffer: Buffer.from(file.text) };
  await page.getByLabel('Open file', { exact: true }).setInputFiles(files.map(payload));
}

/** Picks the Export menu's item with this text, and gives the download. */
export async function exported(page, item) {
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: item }).first().click(),
  ]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return { path, text: await readFile(path, 'utf8') };
}

export const problems = (page) => page.getByRole('region', { name: 'Problems' });

export async function expectNoProblems(page) {
  await expect(problems(page)).toHaveAttribute('aria-busy', 'false');
  await expect(problems(page)).toContainText('None found');
}

export const expectSaved = (page) => expect(page.getByText('Saved', { exact: true })).toBeVisible();

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

/** Runs the built command. */
export const railgraph = (...args) =>
  spawnSync(process.execPath, ['lib/railgraph.js', ...args], {
    env: { PATH: process.env.PATH },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
