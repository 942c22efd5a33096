import { once } from 'node:events';
import { readdir, readFile } from 'node:fs/promises';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Command, InvalidArgumentError } from 'commander';
import { InputError } from '../project/open/input-error';

const DEFAULT_PORT = 5173;
const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
  '.webmanifest': 'application/manifest+json',
  '.woff2': 'font/woff2',
};

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('serve the app on this machine only')
    .option('--port <number>', 'the port; 0 takes a free one', parsePort, Number(process.env.PORT) || DEFAULT_PORT)
    .action(async ({ port }: { port: number }) => {
      // The built command is in `lib`, beside `dist`.
      const server = await serveSite(join(fileURLToPath(import.meta.url), '../../dist'), port);
      console.log(`Railgraph is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    });
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('It must be a number from 0 to 65535.');
  return Number(text);
}

/** The site's plain files by address. A request only ever picks from these, so no path can lead outside. */
async function filesOf(site: string): Promise<Map<string, string>> {
  const entries = await readdir(site, { recursive: true, withFileTypes: true }).catch(() => []);
  const paths = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  return new Map(paths.map((path) => [`/${relative(site, path).replaceAll(sep, '/')}`, path]));
}

async function serveSite(site: string, port: number): Promise<Server> {
  let files = await filesOf(site);
  if (!files.has('/index.html')) throw new InputError('The app is not built. Run `npm run build` first.');
  const server = createServer(async (request, response) => {
    const address = (request.url ?? '/').replace(/\?.*/, '').replace(/^\/$/, '/index.html');
    const end = (status: number, text: string) =>
      response.writeHead(status, { 'Content-Type': 'text/plain' }).end(text);
    if (request.method !== 'GET' && request.method !== 'HEAD') return end(405, 'Only GET and HEAD are served.');
    // The site may have been built again since.
    if (!files.has(address)) files = await filesOf(site);
    const path = files.get(address);
    const body = path && (await readFile(path).catch(() => undefined));
    if (!path || !body) return end(404, 'Not found.');
    response.writeHead(200, {
      'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream',
      'Content-Length': body.length,
      'Cache-Control': address.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
      'X-Content-Type-Options': 'nosniff',
      'X-Frame-Options': 'DENY',
    });
    return response.end(body);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((failure: NodeJS.ErrnoException) => {
    throw failure.code === 'EADDRINUSE' ? new InputError(`Port ${port} is in use. Name another with --port.`) : failure;
  });
  return server;
}
