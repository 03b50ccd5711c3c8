/** `npm run test:windows`: the built command line, library and server on Windows, or else under Wine. */
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { root, run } from './run.js';
import { Wine } from './wine.js';

const folder = join(root, 'test', 'windows');
const suite = join(root, 'out', 'windows-suite.cjs');
const filters = process.argv.slice(2);
const files = readdirSync(folder).filter(
  (name) =>
    name.endsWith('.test.ts') && (filters.length === 0 || filters.some((part) => name.includes(part))),
);
if (files.length === 0) throw new Error(`No file in test/windows has ${filters.join(' or ')} in its name.`);

/** Rewrites `import.meta.dirname`, so that a bundled module still finds the project's files from its own folder. */
const ownFolders: Plugin = {
  name: 'own-folders',
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8').replaceAll(
        'import.meta.dirname',
        `require('node:path').join(__dirname, ${JSON.stringify(relative(dirname(suite), dirname(path)))})`,
      ),
    })),
};

// Neither esbuild nor Vitest runs under Wine, so the tests are bundled here, and use Node's own runner.
await build({
  stdin: { contents: files.map((name) => `import './${name}';`).join('\n'), resolveDir: folder },
  outfile: suite,
  bundle: true,
  platform: 'node',
  target: 'node20',
  alias: { vitest: join(folder, 'vitest.ts') },
  plugins: [ownFolders],
});

const args = ['--test-reporter=spec', suite];
if (process.platform === 'win32') run(process.execPath, args);
else {
  using wine = new Wine();
  await wine.install();
  console.log(wine.run('node', ...args));
}
