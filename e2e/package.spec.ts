import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from './app';
import { DEPOT } from './turtle';

/** From a copy without its `prepare` script, which would build again under the other tests. */
function pack(folder) {
  const { scripts: _, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const part of manifest.files) cpSync(part, join(folder, part), { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  return join(
    folder,
    JSON.parse(execFileSync('npm', ['pack', '--json'], { cwd: folder, encoding: 'utf8' }))[0].filename,
  );
}

const PROGRAM = `import { check, exportAs, open } from 'railgraph';
const project = await open([{ name: 'a.ttl', content: '<urn:a> <urn:p> "x" .' }]);
const text: string = (await exportAs(project, 'nt')).content;
console.log(JSON.stringify([await check(project), text]));`;

test('the packed tarball works in an empty folder: the command, the typed API and the app', async ({
  page,
  allowed,
}) => {
  const folder = mkdtempSync(join(tmpdir(), 'railgraph-'));
  const cwd = join(folder, 'user');
  const run = (command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8' });
  const command = join(cwd, 'node_modules/.bin/railgraph');
  let server;
  try {
    const tarball = pack(folder);
    mkdirSync(cwd);
    writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
    run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', tarball);

    writeFileSync(join(cwd, DEPOT.name), DEPOT.text);
    run(command, 'convert', DEPOT.name, '-o', 'depot.graphol');
    expect(run(command, 'check', 'depot.graphol')).toContain('0 errors');
    expect(run(command, 'query', 'depot.graphol', '--sparql', 'ASK { ?class a owl:Class }')).toBe('true\r\n');

    writeFileSync(join(cwd, 'program.ts'), PROGRAM);
    run(resolve('node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', 'program.ts');
    expect(JSON.parse(run(process.execPath, 'program.js'))).toEqual([
      { conforms: true, findings: [] },
      '<urn:a> <urn:p> "x" .\n',
    ]);

    server = spawn(command, ['serve', '--port', '0']);
    const [address] = /http\S+/.exec((await once(server.stdout, 'data'))[0]);
    allowed.push(new RegExp(`Request to ${address}`));
    await page.goto(address);
    await page.getByLabel('Open file').setInputFiles(join(cwd, 'depot.graphol'));
    await expect(page.locator('.react-flow').getByText('Depot', { exact: true }).first()).toBeVisible();
  } finally {
    await page.close();
    server?.kill();
    rmSync(folder, { recursive: true, force: true });
  }
});

test('the built site works under any path', async ({ page, context, baseURL }) => {
  await context.route('**/some/path/**', (route) =>
    route.fulfill({
      path: join(
        'dist',
        route
          .request()
          .url()
          .replace(/.*some\/path\//, '') || 'index.html',
      ),
    }),
  );
  const outside = [];
  context.on('request', (request) => request.url().startsWith(`${baseURL}some/path/`) || outside.push(request.url()));
  await page.goto('./some/path/');
  await page
    .getByLabel('Open file')
    .setInputFiles({ name: DEPOT.name, mimeType: 'text/turtle', buffer: Buffer.from(DEPOT.text) });
  await expect(page.locator('.react-flow').getByText('Depot', { exact: true }).first()).toBeVisible();
  expect(outside).toEqual([]);
});
