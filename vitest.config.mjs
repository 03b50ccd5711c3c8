import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

const project = (name, test) => ({ extends: true, test: { name, ...test } });
/** The first run installs VS Code, or builds a release. */
const patience = { testTimeout: 600_000, hookTimeout: 600_000 };
/** A busy workbench now and then drops a key or a click. The report marks a test that took a second try. */
const triesInBrowser = { retry: 1 };
const slowProject = (name, test) =>
  project(name, { include: [`test/${name}/*.test.ts`], fileParallelism: false, ...patience, ...test });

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
    projects: [
      project('unit', {
        // Loading the engine anew for each file would take a sixth of the time.
        isolate: false,
        include: ['test/**/*.test.ts'],
        exclude: ['test/{editor,web,playground,installs,large,releases,windows}/**'],
      }),
      project('large', { include: ['test/large/*.test.ts'], ...patience }),
      slowProject('editor', triesInBrowser),
      slowProject('web', {
        ...triesInBrowser,
        include: [
          'test/web/*.test.ts',
          'test/editor/{api,panel,claims,configuring,data,adding-up,grids,uvl}.test.ts',
        ],
        env: { SATLENS_WEB: '1' },
      }),
      slowProject('playground', triesInBrowser),
      slowProject('installs', triesInBrowser),
      slowProject('releases'),
    ],
    // By default one core is left free, which on two cores is half of them.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 30_000, interval: 20 } },
  },
});
