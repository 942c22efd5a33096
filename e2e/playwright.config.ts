import { once } from 'node:events';
import { createServer } from 'node:net';
import { defineConfig } from '@playwright/test';
import { findBrowser } from './browser';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return String(port);
}

process.env.E2E_PORT ??= await freePort();
const baseURL = `http://127.0.0.1:${process.env.E2E_PORT}/`;
const onShared = /\.shared\.spec\.ts$/;

export default defineConfig({
  outputDir: '../test-results',
  timeout: 180_000,
  expect: { timeout: 20_000 },
  fullyParallel: true,
  workers: 2,
  reporter: 'list',
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    timezoneId: 'Europe/Amsterdam',
    locale: 'en-GB',
    actionTimeout: 20_000,
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: await findBrowser() },
  },
  projects: [
    { name: 'app', testMatch: /\.spec\.ts$/, testIgnore: onShared },
    { name: 'shared', testMatch: onShared },
    { name: 'bench', testMatch: /\.bench\.ts$/, timeout: 900_000 },
  ],
  webServer: { command: `node ../lib/railgraph.js serve --port ${process.env.E2E_PORT}`, url: baseURL },
});
