/** Generates the grammars' code and bundles everything into dist/. */
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { examplesIn } from './examples.js';
import { noticesFor } from './notices.js';
import { runBin } from './run.js';
import { shrinkMap } from './source-maps.js';
import { exitWith, step } from './steps.js';

const common: BuildOptions = {
  bundle: true,
  minify: true,
  outdir: 'dist',
  metafile: true,
  legalComments: 'none',
  logLevel: 'warning',
};

/** This package uses `new Buffer(size)`, which a browser lacks and Node warns of. */
const plainBytes: Plugin = {
  name: 'plain-bytes',
  setup: (bundler) =>
    bundler.onLoad({ filter: /seek-bzip.lib.\w+\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8')
        .replaceAll('new Buffer(', 'new Uint8Array(')
        .replace(
          "buf.toString('hex')",
          "Array.from(buf, (byte) => byte.toString(16).padStart(2, '0')).join('')",
        ),
    })),
};

/** Loading Langium takes as long as a whole run on a flat file, so it is a bundle of its own, loaded on first use. */
const grammarOnDemand: Plugin = {
  name: 'grammar-on-demand',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/grammar\.cjs$/ }, () => ({ external: true }));
    bundler.onLoad({ filter: /grammars.on-demand\.ts$/ }, () => ({
      contents: ['parseDataFile', 'parseStatement', 'readUvlFile']
        .map((name) => `export const ${name} = (...args) => require('./grammar.cjs').${name}(...args);`)
        .join('\n'),
    }));
  },
};

/** Most problems never need HiGHS, so its script is a bundle of its own too. */
const highsOnDemand: Plugin = {
  name: 'highs-on-demand',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/highs\.cjs$/ }, () => ({ external: true }));
    bundler.onLoad({ filter: /solvers.highs\.ts$/ }, () => ({
      contents: `export const highsFrom = (wasm) => require('./highs.cjs').highsFrom(wasm);`,
    }));
  },
};

const node: BuildOptions = {
  ...common,
  plugins: [plainBytes, grammarOnDemand, highsOnDemand],
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
};

/** CommonJS starts faster than ESM, and is what VS Code loads. It lacks `import.meta.url`, so that is supplied. */
const commonJs: BuildOptions = {
  ...node,
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  define: { 'import.meta.url': 'importMetaUrl' },
  supported: { 'dynamic-import': false },
};
const prelude = `'use strict';const importMetaUrl=require('node:url').pathToFileURL(__filename).href;`;

/** These packages import parts of Node, which they use only there. */
const withoutNode: Plugin = {
  name: 'without-node',
  setup(bundler) {
    bundler.onResolve({ filter: /^(node:|stream\/web$)/ }, ({ path, importer }) =>
      /cadical-wasm|highs|xz-decompress/.test(importer) ? { path, namespace: 'empty' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: 'module.exports = {};' }));
  },
};

const browser: BuildOptions = {
  ...common,
  outdir: 'dist/browser',
  plugins: [plainBytes, withoutNode],
  platform: 'browser',
  target: 'es2023',
  alias: {
    'csv-parse/sync': 'csv-parse/browser/esm/sync',
    'csv-stringify/sync': 'csv-stringify/browser/esm/sync',
  },
  external: ['vscode'],
  define: { 'import.meta.url': 'location.href' },
  // Safari lacks the symbol. esbuild's `using` falls back on this one.
  banner: { js: `'use strict';Symbol.dispose??=Symbol.for('Symbol.dispose');` },
};

/** No bundle links to its map, so nothing reads one before there is a stack to show. */
const mapped: BuildOptions = { sourcemap: 'external', sourcesContent: false };

/** The library's workers and solvers are in modules beside it, which `writeLibraryAssets` makes. */
const assetsBeside: Plugin = {
  name: 'assets-beside',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^satlens:/ }, ({ path }) => ({
      path: `./${path.split(':')[1]}.js`,
      external: true,
    })),
};

function writeLibraryAssets(): void {
  const worker = JSON.stringify(readFileSync('dist/web/worker.js', 'utf8'));
  rmSync('dist/web/worker.js');
  const wasm = readFileSync('dist/cadical.wasm', 'base64');
  writeFileSync('dist/web/assets.js', `export const worker = ${worker};\nexport const wasm = '${wasm}';\n`);
  writeFileSync('dist/web/highs.js', `export const wasm = '${readFileSync('dist/highs.wasm', 'base64')}';\n`);
}

const bundles: BuildOptions[] = [
  {
    ...commonJs,
    ...mapped,
    entryPoints: { cli: 'server/src/cli/main.ts' },
    banner: { js: `#!/usr/bin/env node\n${prelude}` },
  },
  { ...commonJs, ...mapped, entryPoints: { worker: 'server/src/jobs/worker.ts' }, banner: { js: prelude } },
  {
    ...commonJs,
    entryPoints: { extension: 'client/src/desktop/main.ts' },
    banner: { js: prelude },
    external: ['vscode'],
  },
  {
    ...commonJs,
    ...mapped,
    entryPoints: {
      server: 'server/src/lsp/main.ts',
      grammar: 'server/src/language/grammars/on-demand.ts',
      highs: 'server/src/solvers/highs.ts',
    },
    banner: { js: prelude },
    plugins: [plainBytes],
  },
  // Not minified, so that a user's stack traces and debugger show real names.
  { ...commonJs, entryPoints: { index: 'server/src/index.ts' }, banner: { js: prelude }, minify: false },
  { ...common, entryPoints: { webview: 'client/webview/main.ts' }, format: 'iife', target: 'es2022' },
  {
    ...common,
    outdir: 'dist/playground',
    entryPoints: { page: 'client/playground/main.ts' },
    format: 'iife',
    target: 'es2023',
  },
  {
    ...browser,
    outdir: 'dist/web',
    entryPoints: { index: 'server/src/browser-index.ts' },
    format: 'esm',
    plugins: [plainBytes, withoutNode, assetsBeside],
  },
  { ...browser, entryPoints: { extension: 'client/src/browser/main.ts' }, format: 'cjs' },
  {
    ...browser,
    ...mapped,
    entryPoints: { engine: 'server/src/browser-engine.ts' },
    format: 'iife',
  },
  { ...browser, outdir: 'dist/web', entryPoints: { worker: 'server/src/jobs/worker.ts' }, format: 'iife' },
];

async function bundle(): Promise<void> {
  mkdirSync('dist', { recursive: true });
  const results = await Promise.all(bundles.map((options) => build(options)));
  const outputs = results.flatMap(({ metafile }) => Object.keys(metafile?.outputs ?? {}));
  for (const path of outputs) if (path.endsWith('.map')) shrinkMap(path);
  copyFileSync('node_modules/cadical-wasm/dist/cadical.wasm', 'dist/cadical.wasm');
  writeFileSync('dist/highs.wasm', readFileSync('node_modules/highs/build/highs.wasm'));
  copyFileSync('client/playground/index.html', 'dist/playground/index.html');
  copyFileSync('media/icon.svg', 'dist/playground/icon.svg');
  writeFileSync('dist/playground/onig.wasm', readFileSync('node_modules/vscode-oniguruma/release/onig.wasm'));
  writeLibraryAssets();
  writeFileSync('dist/examples.json', JSON.stringify(examplesIn('examples')));
  writeFileSync(
    'dist/THIRD-PARTY-NOTICES.txt',
    noticesFor(results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}))),
  );
}

function writeTypes(): void {
  const flags = ['--silent', '--no-banner', '--no-check', '--export-referenced-types=false'];
  runBin('dts-bundle-generator', [...flags, '-o', 'dist/index.d.cts', 'server/src/index.ts'], {
    isQuiet: true,
  });
}

const isForPackage = process.argv.includes('--types');
const advice = `If the sources are unchanged, try another Node than ${process.versions.node}, such as 20 or 24.`;
try {
  await step('Generating the parsers', advice, () => runBin('langium-cli', ['generate'], { isQuiet: true }));
  if (isForPackage) rmSync('dist', { recursive: true, force: true });
  await step('Bundling', advice, bundle);
  if (isForPackage) await step("Writing the library's types", advice, writeTypes);
  // ESM gets the same copy of the library as CommonJS, so that `instanceof` works across the two.
  // The root's package.json cannot say that `.js` is ESM: VS Code would then refuse the web extension.
  writeFileSync('dist/package.json', '{ "type": "module" }\n');
  for (const file of ['index.js', 'index.d.ts'])
    writeFileSync(`dist/${file}`, "export * from './index.cjs';\n");
} catch (error) {
  exitWith(error);
}
