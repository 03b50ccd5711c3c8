import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Node 20 cannot run `using` as it stands.
  oxc: { target: 'node20' },
  resolve: {
    // The sources under test start the built worker.
    alias: [
      { find: /^\.\/assets\.js$/, replacement: resolve(import.meta.dirname, 'test/support/assets.ts') },
    ],
  },
  test: {
    include: ['test/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 30_000, interval: 20 } },
  },
});
