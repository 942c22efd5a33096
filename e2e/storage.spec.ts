import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { expect, expectNoProblems, expectSaved, exported, goTo, openFiles, railgraph, test } from './app';
import { node, put } from './model-canvas';
import { DEPOT } from './turtle';

const SAMPLES = 'src/project/file/samples';

async function openDepot(page) {
  await openFiles(page, DEPOT);
  await goTo(page, 'Data');
  await expectSaved(page);
}

const add = (page, type) => page.getByRole('button', { name: `New ${type}`, exact: true }).click();
const expectCount = (page, type, count) =>
  expect(page.getByRole('button', { name: `${type} ${count}`, exact: true })).toBeVisible();

async function fromProjectMenu(page, item) {
  await page.getByRole('button', { name: /^Project: / }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

async function downloadedBy(page, act) {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  return readFile(await download.path(), 'utf8');
}

/** Every entry of a store, after `change` has been merged into the last one. */
const inStorage = (page, name, change) =>
  page.evaluate(
    async ([name, change]) => {
      const done = (request) =>
        new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
      const db = await done(indexedDB.open('railgraph'));
      const store = db.transaction(name, 'readwrite').objectStore(name);
      const last = await done(store.openCursor(null, 'prev'));
      if (change) await done(last.update({ ...last.value, ...change }));
      return done(store.getAll());
    },
    [name, change],
  );

test('an edit survives closing the tab a second later', async ({ page, context }) => {
  await openDepot(page);
  await add(page, 'Car');
  await page.waitForTimeout(1000);
  await page.close();
  const next = await context.newPage();
  await next.goto('./#/data');
  await expectCount(next, 'Car', 1);
});

test('storage that throws is reported, the work can be downloaded, and it is saved once storage works again', async ({
  page,
}) => {
  await openDepot(page);
  await page.evaluate(() => {
    const { add } = IDBObjectStore.prototype;
    window.mend = () => Object.assign(IDBObjectStore.prototype, { add });
    IDBObjectStore.prototype.add = () => {
      throw new DOMException('No room', 'QuotaExceededError');
    };
  });
  await add(page, 'Car');
  await expect(page.getByRole('alert')).toContainText('storage is full');
  expect(await downloadedBy(page, () => page.getByRole('button', { name: 'Download the project' }).click())).toContain(
    'car-1',
  );
  await page.evaluate(() => void window.mend());
  await page.getByRole('button', { name: 'Try again' }).click();
  await expectSaved(page);
  await page.reload();
  await expectCount(page, 'Car', 1);
});

test('the app works, and says so, where there is no storage at all', async ({ page }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Storage is blocked.', 'SecurityError');
    };
  });
  await openFiles(page, DEPOT);
  await expect(page.getByRole('alert')).toContainText('Storage is blocked.');
  expect(await downloadedBy(page, () => page.keyboard.press('Control+s'))).toContain('https://example.org/t#Depot');
});

test('two tabs follow each other’s edits', async ({ page, context }) => {
  await openDepot(page);
  const other = await context.newPage();
  await other.goto('./#/data');
  await add(other, 'Car');
  await expectCount(page, 'Car', 1);
  await add(page, 'Depot');
  await expectCount(other, 'Depot', 1);
  await other.reload();
  await expectCount(other, 'Car', 1);
  await expectCount(other, 'Depot', 1);
});

test('two tabs that edit without hearing of each other both keep their work', async ({ page, context }) => {
  await context.addInitScript(() => {
    BroadcastChannel.prototype.postMessage = () => {};
    addEventListener('focus', (event) => event.stopImmediatePropagation(), true);
  });
  await openDepot(page);
  const other = await context.newPage();
  await other.goto('./#/data');
  await add(other, 'Car');
  await expectSaved(other);
  await add(page, 'Depot');
  await expect(page.getByText('Both are kept')).toBeVisible();
  await expectSaved(page);
  await Promise.all([page.reload(), other.reload()]);
  await expectCount(page, 'Depot', 1);
  await expectCount(other, 'Car', 1);
  await expectCount(other, 'Depot', 0);
});

test('a damaged record is kept, and the last good state opens', async ({ page }) => {
  await openDepot(page);
  await add(page, 'Car');
  await expectSaved(page);
  await add(page, 'Depot');
  await expectSaved(page);
  await inStorage(page, 'records', { diff: 'garbled' });
  await page.reload();
  await expect(page.getByText('last good state')).toBeVisible();
  await expectCount(page, 'Car', 1);
  expect(await inStorage(page, 'records')).toContainEqual({ diff: 'garbled' });
});

test('a project from a newer version is refused untouched', async ({ page }) => {
  await openDepot(page);
  const before = await inStorage(page, 'projects', { format: 99 });
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('newer Railgraph');
  expect(await inStorage(page, 'projects')).toEqual(before);
});

test('projects stand side by side, and a snapshot brings an earlier state back', async ({ page }) => {
  await openDepot(page);
  await add(page, 'Car');
  await fromProjectMenu(page, 'New project');
  await expect(page.getByRole('button', { name: 'Project: Untitled' })).toBeVisible();
  await fromProjectMenu(page, 'All projects');
  await page.getByRole('button', { name: /^depot/ }).click();
  await expectCount(page, 'Car', 1);
  await fromProjectMenu(page, 'Snapshots');
  await page.getByRole('button', { name: 'Go back to this' }).last().click();
  await expectCount(page, 'Car', 0);
});

test('without its worker the project is still saved, and can be downloaded', async ({ page }) => {
  await openDepot(page);
  await page.route(/\/worker-.*\.js$/, (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'throw new Error("Crash")' }),
  );
  await page.reload();
  await add(page, 'Car');
  await expect(page.getByText('A check could not run')).toBeVisible();
  await expectSaved(page);
  expect(await downloadedBy(page, () => page.keyboard.press('Control+s'))).toContain('car-1');
});

test('a view that fails takes nothing else with it', async ({ page, allowed }) => {
  allowed.push(/Crash/);
  await openDepot(page);
  await page.route(/\/query-panel-.*\.js$/, (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'throw new Error("Crash")' }),
  );
  await page.getByRole('tab', { name: 'Query' }).click();
  await expect(page.getByText('This part could not be shown')).toBeVisible();
  expect(await downloadedBy(page, () => page.getByRole('button', { name: 'Download the project' }).click())).toContain(
    't#Depot',
  );
  await goTo(page, 'Model');
  await expect(page.locator('.react-flow')).toBeVisible();
});

test.describe('after one visit', () => {
  test.use({ serviceWorkers: 'allow' });

  test('the app reloads offline, with the work and with parts that were not used before', async ({ page, context }) => {
    await openDepot(page);
    await add(page, 'Car');
    await expectSaved(page);
    await expect
      .poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state), { timeout: 60_000 })
      .toBe('activated');
    await context.setOffline(true);
    await page.reload();
    await expectCount(page, 'Car', 1);
    await page.getByRole('tab', { name: 'Query' }).click();
    await page.getByRole('button', { name: 'Run', exact: true }).click();
    await expect(page.getByRole('cell', { name: ':Car' })).toBeVisible();
  });
});

/** Starts the app on what a browser stored in that sample. */
async function restore(page, name) {
  await page.route('**/blank', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<link rel=icon href=data:,>' }),
  );
  await page.goto('./blank');
  await page.evaluate(
    async ({ localStorage: settings, projects, records }) => {
      const request = indexedDB.open('railgraph', 1);
      request.onupgradeneeded = () => {
        const stores = [
          request.result.createObjectStore('projects', { keyPath: 'id' }),
          request.result.createObjectStore('records'),
        ];
        for (const project of projects) stores[0].put(project);
        for (const [key, record] of records) stores[1].put(record, key);
      };
      await new Promise((resolve) => request.addEventListener('success', resolve));
      Object.assign(localStorage, settings);
    },
    JSON.parse(await readFile(`${SAMPLES}/${name}`, 'utf8')),
  );
  await page.goto('./');
  await expectSaved(page);
}

const projectFile = async (page) => (await exported(page, 'Railgraph project')).text;

for (const name of readdirSync(SAMPLES).filter((each) => each.endsWith('.storage.json'))) {
  test(`what a browser stored in ${name} opens whole`, async ({ page }) => {
    await restore(page, name);
    const expected = test.info().outputPath('expected.railgraph');
    railgraph('convert', `${SAMPLES}/${name.replace('storage.json', 'railgraph')}`, '-o', expected);
    expect(await projectFile(page)).toBe(await readFile(expected, 'utf8'));
  });
}

test.describe('a store of format 1 whose model was edited after its last snapshot', () => {
  test.beforeEach(async ({ page }) => {
    await restore(page, 'version-1-edited.storage.json');
    await expect(node(page, 'Class Siding')).toBeAttached();
  });

  test('is checked by the workers', async ({ page }) => {
    await expectNoProblems(page);
    expect((await exported(page, 'Turtle')).text).toContain(':deadEnd');
  });

  test('keeps its earlier edits and new ones over a reload', async ({ page }) => {
    await put(page, 'c', [700, 100], 'Ramp');
    await put(page, 'c', [700, 200], 'Crane');
    await expectSaved(page);
    const before = await projectFile(page);
    await page.reload();
    expect(await projectFile(page)).toBe(before);
    expect(before).toMatch(/#Siding[\s\S]*#Ramp[\s\S]*#Crane/);
  });

  test('is followed by a second tab across its first edit', async ({ page, context }) => {
    const other = await context.newPage();
    await other.goto('./');
    await expectSaved(other);
    await put(page, 'c', [700, 100], 'Ramp');
    await expect(node(other, 'Class Ramp')).toBeAttached();
    await expect(node(other, 'Class Siding')).toBeAttached();
  });

  test('opens its old snapshots after it is stored in the new format', async ({ page }) => {
    await put(page, 'c', [700, 100], 'Ramp');
    await expectSaved(page);
    await fromProjectMenu(page, 'Snapshots');
    await page.getByRole('button', { name: 'Go back to this' }).nth(1).click();
    await expect(node(page, 'Class Siding')).toHaveCount(0);
    await expectSaved(page);
    await page.reload();
    await expect(node(page, 'Class Shed')).toBeAttached();
    await expectNoProblems(page);
  });
});
