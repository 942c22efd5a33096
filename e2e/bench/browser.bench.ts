import { gzipSync } from 'node:zlib';
import { expect, expectNoProblems, expectSaved, openFiles, test } from '../app';
import { corpus, gridProject, onDisk, runsTurtle, trainsProject } from './inputs';
import { against, median, ms, row } from './report';

const painted = (page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
const heap = (page) => page.evaluate(() => performance.memory.usedJSHeapSize / 2 ** 20);

/** In a browser that has stored nothing, a second after the pointer has moved on the first screen. */
async function inFreshPage(browser, work) {
  const page = await browser.newPage();
  await page.goto('./', { waitUntil: 'networkidle' });
  await page.mouse.move(300, 300);
  await page.waitForTimeout(1000);
  const result = await work(page);
  await page.close();
  return result;
}

/** The time that the page's thread is busy for, since the clock would only show the frame rate. */
async function stepTime(page, step) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const busy = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  const start = await busy();
  for (let index = 1; index <= 30; index++) {
    await step(index);
    await painted(page);
  }
  return ((await busy()) - start) / 30;
}

/** `node` is the place on the diagram of the node to drag. */
async function gestures(page, node) {
  await page.waitForTimeout(1500);
  const onScreen = () =>
    page.locator('.react-flow__viewport').evaluate((viewport, at) => {
      const [{ left, top }, scale] = [viewport.getBoundingClientRect(), new DOMMatrix(viewport.style.transform).a];
      return [left + at.x * scale, top + at.y * scale];
    }, node);
  const dragging = async (button) => {
    const [x, y] = await onScreen();
    await page.mouse.move(x, y);
    await page.mouse.down({ button });
    const time = await stepTime(page, (index) =>
      page.mouse.move(x + Math.min(index, 31 - index) * 8, y + Math.min(index, 31 - index) * 4),
    );
    await page.mouse.up({ button });
    // Undo is enabled only if the drag did move the node.
    if (button === 'left') await page.getByRole('button', { name: 'Undo', exact: true }).click();
    return time;
  };
  const [Dragging, Panning] = [await dragging('left'), await dragging('middle')];
  await page.keyboard.down('Control');
  const Zooming = await stepTime(page, (index) => page.mouse.wheel(0, index <= 15 ? -2 : 2));
  await page.keyboard.up('Control');
  return { Dragging, Panning, Zooming };
}

test('a large diagram', async ({ browser }) => {
  const measure = (count) =>
    inFreshPage(browser, async (page) => {
      await openFiles(page, onDisk('grid.railgraph', gridProject(count)));
      await expectNoProblems(page);
      const node = JSON.parse(gridProject(count)).model.diagrams[0].nodes[Math.round(count / 2 + Math.sqrt(count) / 2)];
      await page.evaluate((id) => location.assign(`#/model?diagram=d1&items=${id}`), node.id);
      await page.waitForTimeout(500);
      await page.keyboard.press('Shift+1');
      const whole = await gestures(page, node);
      await page.keyboard.press('Shift+2');
      return { 'all in view': whole, 'zoomed in': await gestures(page, node), memory: await heap(page) };
    });
  const [small, large] = [await measure(100), await measure(2000)];
  for (const zoom of ['zoomed in', 'all in view']) {
    for (const [gesture, time] of Object.entries(large[zoom])) {
      row(
        `${gesture} on 2,000 nodes, ${zoom}, a step`,
        ms(time),
        against(time, small[zoom][gesture], '100 nodes'),
        large.memory,
      );
    }
  }
});

/** In the page: from an event to the frame after `isDone` first holds. */
const timeUntil = (page, event, isDone) =>
  page.evaluate(
    ([event, source]) => {
      window.timed = new Promise((resolve) => {
        const watch = (start) => {
          const isShown = (selector) => !!document.querySelector(selector);
          if (source.every(isShown)) setTimeout(() => resolve(performance.now() - start));
          else requestAnimationFrame(() => watch(start));
        };
        addEventListener(event, ({ timeStamp }) => requestAnimationFrame(() => watch(timeStamp)), {
          once: true,
          capture: true,
        });
      });
    },
    [event, isDone],
  );
const timed = (page) => page.evaluate(() => window.timed);

test('the UIC’s model', async ({ browser }) => {
  const path = corpus('cdm/TafRevisited.graphol');
  if (!path) return row('TafRevisited.graphol', 'not found');
  const open = (file) =>
    inFreshPage(browser, async (page) => {
      await timeUntil(page, 'change', ['.react-flow__node']);
      await openFiles(page, file);
      return [await timed(page), await heap(page)];
    });
  const [real, tiny] = [[], []];
  for (let turn = 0; turn < 5; turn++) {
    real.push(await open(path));
    tiny.push((await open(onDisk('one.railgraph', gridProject(1))))[0]);
  }
  const time = median(real.map(([each]) => each));
  row(
    'TafRevisited.graphol, from choosing it to the first diagram painted',
    ms(time),
    against(time, median(tiny), 'a file of one node'),
    real[0][1],
  );
});

test('an edit among many runs', async ({ browser }) => {
  const measure = (count) =>
    inFreshPage(browser, async (page) => {
      await openFiles(page, onDisk(`runs-${count}.ttl`, runsTurtle(count)));
      await expect(page.getByRole('region', { name: 'Problems' })).toHaveAttribute('aria-busy', 'false', {
        timeout: 120_000,
      });
      await page.evaluate(
        () =>
          Object.assign(location, { hash: `#/journeys?run=${encodeURIComponent('https://example.org/rail/r0')}` }).hash,
      );
      const times = [];
      for (let turn = 0; turn < 9; turn++) {
        await page.getByLabel('Planned departure, Place 3').fill('05:30');
        await timeUntil(page, 'keydown', ['.finding', '.saving[data-state=saved]']);
        await page.keyboard.press('Enter');
        times.push(await timed(page));
        await page.getByRole('button', { name: 'Undo', exact: true }).first().click();
        await expectNoProblems(page);
        await expectSaved(page);
      }
      return [median(times), await heap(page)];
    });
  const [[one], [many, memory]] = [await measure(1), await measure(1000)];
  row('An edit among 1,000 runs, to the row, its finding and “Saved”', ms(many), against(many, one, 'one run'), memory);
});

test('a year of series', async ({ browser }) => {
  const measure = (date) =>
    inFreshPage(browser, async (page) => {
      const checked = () =>
        expect(page.getByRole('region', { name: 'Problems' })).toHaveAttribute('aria-busy', 'false', {
          timeout: 120_000,
        });
      const list = page.getByRole('list', { name: 'Runs' });
      await openFiles(page, trainsProject(date));
      await list.getByRole('link').first().click();
      if (!date) await list.getByRole('button').first().click();
      await checked();
      await expectSaved(page);

      const [opens, edits] = [[], []];
      for (let turn = 0; turn < 9; turn++) {
        const link = list.getByRole('link').nth(turn + 2);
        await timeUntil(page, 'click', [
          `a[aria-current=true][href="${await link.getAttribute('href')}"]`,
          '.timetable',
        ]);
        await link.click();
        opens.push(await timed(page));
      }
      if (!date) await page.getByLabel('Plan changes are for').selectOption('series');
      for (let turn = 0; turn < 9; turn++) {
        await page
          .getByLabel(/^Platform or track/)
          .nth(3)
          .fill(`${turn}a`);
        await timeUntil(page, 'keydown', ['.saving[data-state=saved]']);
        await page.keyboard.press('Enter');
        edits.push(await timed(page));
        if (!date) await expect(page.getByText('Changed 364 days.')).toBeVisible();
        await checked();
      }
      return { open: median(opens), edit: median(edits), memory: await heap(page) };
    });
  const [day, year] = [await measure('2027-05-12'), await measure()];
  row('Opening a day of that year', ms(year.open), against(year.open, day.open, 'a run of one day'), year.memory);
  row(
    'An edit to a whole series, to “Saved”',
    ms(year.edit),
    against(year.edit, day.edit, 'a run of one day'),
    year.memory,
  );
});

for (const name of ['owl/schemaorg.ttl', 'era/ontology-3.1.0.ttl', 'gtfs/sncf-tgv.zip']) {
  test(`opening ${name}`, ({ browser }) =>
    inFreshPage(browser, async (page) => {
      if (!corpus(name)) return row(name, 'not found');
      await page.evaluate(() => {
        window.longest = 50;
        new PerformanceObserver((list) => {
          window.longest = Math.max(window.longest, ...list.getEntries().map(({ duration }) => duration));
        }).observe({ type: 'longtask' });
      });
      const start = performance.now();
      await openFiles(page, corpus(name));
      if (name.endsWith('.zip')) {
        await page.getByLabel('Days', { exact: true }).selectOption('one');
        await page.getByLabel('Day', { exact: true }).fill('2025-02-21');
        await page.keyboard.press('Enter');
        await page.getByRole('button', { name: 'Import', exact: true }).click();
      }
      await page.locator('.job').waitFor();
      await page.locator('.react-flow__node, .virtual-list a').first().waitFor({ timeout: 200_000 });
      const time = performance.now() - start;
      await expect(page.getByRole('region', { name: 'Problems' })).toHaveAttribute('aria-busy', 'false', {
        timeout: 200_000,
      });
      const longest = await page.evaluate(() => window.longest);
      row(
        `Opening ${name.split('/')[1]}: the longest task in the page`,
        ms(longest),
        against(longest, time, 'the whole opening'),
        await heap(page),
      );
    }));
}

test('the first screen', async ({ page, context }) => {
  const sizes = new Map();
  context.on(
    'response',
    (response) =>
      response.url().endsWith('.js') &&
      sizes.set(
        response.url(),
        response.body().then((body) => gzipSync(body).length),
      ),
  );
  await page.goto('./', { waitUntil: 'networkidle' });
  const bytes = (await Promise.all(sizes.values())).reduce((sum, size) => sum + size);
  row('The first screen’s JavaScript, gzipped', `${Math.round(bytes / 1000)} kB`);
});
