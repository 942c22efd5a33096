import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, exported, openFiles, railgraph, test } from './app';
import { startGraphStore } from './graph-store';
import { TWO_NIGHTS } from './timetables';

let store;
test.beforeEach(async () => {
  store = await startGraphStore();
});
test.afterEach(() => store.close());

/** Not `railgraph`, which would block this process and the store in it. */
const publish = (password, ...args) =>
  new Promise((resolve) => {
    const env = { RAILGRAPH_USER: 'rail', RAILGRAPH_PASSWORD: password };
    execFile(process.execPath, ['lib/railgraph.js', 'publish', ...args], { env }, (failure, _, stderr) =>
      resolve({ status: failure?.code ?? 0, stderr }),
    );
  });

test('publishing and loading back gives the same graph, or the runs of one day', async () => {
  const [csv, sent, back, day] = ['in.csv', 'sent.nt', 'back.nt', 'day.csv'].map((name) =>
    test.info().outputPath(name),
  );
  writeFileSync(csv, TWO_NIGHTS.text);
  railgraph('convert', csv, '--zone', 'Europe/Oslo', '-o', sent);
  expect(await publish('sécret', sent, '--to', store.address)).toEqual({ status: 0, stderr: '' });
  await publish('sécret', '--from', store.address, '-o', back);
  expect(readFileSync(back, 'utf8')).toBe(readFileSync(sent, 'utf8'));
  await publish('sécret', '--from', store.address, '--date', '2026-05-05', '-o', day);
  expect(readFileSync(day, 'utf8').match(/^\d+/gm)).toEqual(['702', '702']);

  expect(await publish('wrong', sent, '--to', store.address)).toEqual({
    status: 2,
    stderr: expect.stringContaining('answered 401'),
  });
  expect(await publish('sécret', sent, '--to', `${store.origin}/moved`)).toEqual({
    status: 2,
    stderr: expect.stringContaining('redirects'),
  });
  expect(store.requests).not.toContainEqual(expect.stringContaining('elsewhere'));
});

test('the app publishes only when asked, keeps no password, and loads a day back', async ({ page, allowed }) => {
  allowed.push(new RegExp(`Request to ${store.origin}`), /401/);
  const fromMenu = async (item) => {
    await page.getByRole('button', { name: /^Project: / }).click();
    await page.getByRole('menuitem', { name: item }).click();
  };
  await openFiles(page, TWO_NIGHTS);
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await fromMenu('Publish or load runs');
  await page.getByLabel('Address of the graph').fill(store.address);
  await page.getByLabel('User name').fill('rail');
  expect(store.requests).toEqual([]);
  await page.getByRole('button', { name: 'Publish', exact: true }).click();
  await expect(page.getByRole('alert')).toContainText('answered 401');
  await page.getByLabel('Password or token').fill('sécret');
  await page.getByRole('button', { name: 'Publish', exact: true }).click();
  await expect(page.getByText('The data is published.')).toBeVisible();
  expect(
    (await exported(page, 'Railgraph project')).text + (await page.evaluate(() => JSON.stringify(localStorage))),
  ).not.toContain('sécret');

  await fromMenu('New project');
  await expect(page.getByRole('button', { name: 'Project: Untitled' })).toBeVisible();
  await fromMenu('Publish or load runs');
  await page.getByLabel('What to do').selectOption('load');
  await page.getByLabel('First day').fill('2026-05-05');
  await page.getByLabel('User name').fill('rail');
  await page.getByLabel('Password or token').fill('sécret');
  await page.getByRole('button', { name: 'Load', exact: true }).click();
  await expect(page.getByRole('region', { name: 'List' })).toContainText('702');
  await expect(page.getByRole('region', { name: 'List' })).not.toContainText('700');
});
