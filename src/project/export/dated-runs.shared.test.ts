import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { file, importedRuns } from '../open/imports.fixture';
import { openFiles } from '../open/open-files';
import { variedFeed } from '../open/series.fixture';
import { exportProject } from './export-project';

const folder = mkdtempSync(join(tmpdir(), 'railgraph-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('Konclude finds series with their dated runs consistent with the bundled model', async () => {
  const path = file('path.xml', readFileSync('src/rail/exchange/taf/samples/path-details.xml'));
  const { project } = await openFiles([variedFeed, path]);
  const { content } = await exportProject(project, 'ttl', 'data');
  expect(content).toMatch(/a rg:Series\b/);
  writeFileSync(join(folder, 'series.ttl'), content);
  const verdict = execFileSync('../shared/tools/owl-verdict', ['ontology/railway.ttl', join(folder, 'series.ttl')], {
    stdio: 'pipe',
  });
  expect(String(verdict).trim()).toBe('consistent');
}, 120_000);

test('Amtrak’s trains through Arizona are over a clock change what the feed’s single days give', async () => {
  const feed = file('amtrak.zip', readFileSync('../shared/corpus/gtfs/amtrak-2021.zip'));
  const trips = ['3', '4'];
  const singly = [];
  for (const day of [3, 4, 5, 6, 7, 8, 9])
    singly.push(...(await importedRuns(feed, { trips, date: `2021-11-0${day}` })));
  expect(singly).toHaveLength(14);
  expect(await importedRuns(feed, { trips, days: '2021-11-03..2021-11-09' })).toEqual(singly);
}, 120_000);
