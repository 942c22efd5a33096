import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { lezer } from '@lezer/generator/rollup';
import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
import { defineConfig } from 'vitest/config';

/** Styles may be inline because the dialog and editor libraries add their own. Publishing is done by a worker. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "connect-src 'self'",
  "worker-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** Gives the built site its content security policy, and a service worker that knows all its files. */
const site = (): Plugin => ({
  name: 'railgraph-site',
  enforce: 'post',
  apply: (_, { command, isSsrBuild }) => command === 'build' && !isSsrBuild,
  transformIndexHtml: () => [{ tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY } }],
  generateBundle(_, bundle) {
    const files = JSON.stringify([...Object.keys(bundle), ...readdirSync('public')].sort());
    const release = createHash('sha256')
      .update(files + POLICY + readFileSync('index.html'))
      .digest('hex')
      .slice(0, 12);
    const code = readFileSync('src/app/offline/service-worker.js', 'utf8');
    const source = `const RELEASE = '${release}';\nconst FILES = ${files};\n${code}`;
    this.emitFile({ type: 'asset', fileName: 'service-worker.js', source });
  },
});

const publicTypes = (): Plugin => ({
  name: 'railgraph-types',
  apply: (_, { isSsrBuild }) => !!isSsrBuild,
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'index.d.ts', source: readFileSync('src/project/api-types.ts') });
  },
});

const onShared = 'src/**/*.shared.test.ts';

export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  plugins: [react(), lezer(), site(), publicTypes()],
  worker: { format: 'es', plugins: () => [lezer()] },
  // One bundle starts quicker than hundreds of modules. Oxigraph reads its WebAssembly from its own folder.
  ssr: isSsrBuild ? { noExternal: true, external: ['oxigraph'] } : {},
  build: {
    license: { fileName: 'licences.md' },
    chunkSizeWarningLimit: 2000,
    assetsInlineLimit: 0,
    ...(isSsrBuild && { outDir: 'lib', copyPublicDir: false, ssrEmitAssets: true }),
    rolldownOptions: {
      checks: { moduleLevelDirective: false },
      ...(isSsrBuild && { input: { railgraph: 'src/cli/main.ts', index: 'src/project/api.ts' } }),
    },
  },
  test: {
    testTimeout: 120_000,
    projects: [
      { extends: true, test: { name: 'unit', include: ['src/**/*.test.ts'], exclude: [onShared] } },
      { extends: true, test: { name: 'shared', include: [onShared] } },
    ],
  },
}));
