import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

const onShared = 'src/**/*.shared.test.ts';

export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  build: isSsrBuild
    ? { outDir: 'lib', copyPublicDir: false, rolldownOptions: { input: { railgraph: 'src/cli/main.ts' } } }
    : { assetsInlineLimit: 0, chunkSizeWarningLimit: 2000 },
  test: {
    testTimeout: 120_000,
    projects: [
      { extends: true, test: { name: 'unit', include: ['src/**/*.test.ts'], exclude: [onShared] } },
      { extends: true, test: { name: 'shared', include: [onShared] } },
    ],
  },
}));
