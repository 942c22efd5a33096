import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const INSTALLED = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

const starts = (path, env = process.env) =>
  existsSync(path) &&
  (process.platform !== 'linux' || spawnSync(path, ['--version'], { env, timeout: 20_000 }).status === 0);

function onThisMachine() {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return [chromium.executablePath(), ...onPath, ...INSTALLED].find((path) => starts(path));
}

function fromPlaywright() {
  const cli = fileURLToPath(import.meta.resolve('@playwright/test/cli'));
  const env = { ...process.env, PLAYWRIGHT_DOWNLOAD_CONNECTION_TIMEOUT: '5000' };
  spawnSync(process.execPath, [cli, 'install', '--no-shell', 'chromium'], { env, timeout: 300_000 });
  return onThisMachine();
}

function fromDebian() {
  if (process.getuid?.() !== 0) return undefined;
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  spawnSync('apt-get', ['update'], { env, stdio: 'ignore' });
  spawnSync('apt-get', ['install', '--yes', '--no-install-recommends', 'chromium'], { env, stdio: 'ignore' });
  return onThisMachine();
}

/** The package unpacks its own system libraries and fonts only where it takes itself to be on AWS Lambda. */
async function fromNpm() {
  if (process.platform !== 'linux') return undefined;
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const path = await (await import('@sparticuz/chromium')).default.executablePath();
  // Its font list names fixed folders, and a Chromium that finds no font crashes.
  const fonts = join(tmpdir(), 'fonts');
  writeFileSync(
    join(fonts, 'fonts.conf'),
    `<fontconfig><dir>${fonts}</dir><cachedir>${fonts}-cache</cachedir></fontconfig>`,
  );
  return starts(path) ? path : undefined;
}

/** The Chromium that `CHROME_PATH` names, else one on this machine, else one that it gets. */
export async function findBrowser() {
  const named = process.env.CHROME_PATH;
  if (named && !existsSync(named)) throw new Error(`CHROME_PATH names ${named}, which does not exist.`);
  const path = named || onThisMachine() || fromPlaywright() || fromDebian() || (await fromNpm());
  if (!path) throw new Error('No Chromium could be found or fetched. Install one, and name it in CHROME_PATH.');
  // Playwright's workers inherit it, and so do not look again.
  process.env.CHROME_PATH = path;
  return path;
}
