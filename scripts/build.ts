/** Generates the grammars' code and bundles everything into dist/. */
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { build, type BuildOptions } from 'esbuild';
import { noticesFor } from './notices.js';
import { runBin } from './run.js';

const common: BuildOptions = {
  bundle: true,
  minify: true,
  outdir: 'dist',
  metafile: true,
  legalComments: 'none',
  logLevel: 'warning',
};
const node: BuildOptions = { ...common, platform: 'node', target: 'node20', mainFields: ['module', 'main'] };

/** CommonJS starts faster than ESM, and is what VS Code loads. It lacks `import.meta.url`, so that is supplied. */
const commonJs: BuildOptions = {
  ...node,
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  define: { 'import.meta.url': 'importMetaUrl' },
  supported: { 'dynamic-import': false },
};
const prelude = `'use strict';const importMetaUrl=require('node:url').pathToFileURL(__filename).href;`;

const bundles: BuildOptions[] = [
  {
    ...commonJs,
    entryPoints: { cli: 'server/src/cli/main.ts' },
    banner: { js: `#!/usr/bin/env node\n${prelude}` },
  },
  {
    ...commonJs,
    entryPoints: {
      server: 'server/src/lsp/main.ts',
      worker: 'server/src/jobs/worker.ts',
      extension: 'client/src/extension.ts',
    },
    banner: { js: prelude },
    external: ['vscode'],
  },
  // Not minified, so that a user's stack traces and debugger show real names.
  { ...commonJs, entryPoints: { index: 'server/src/index.ts' }, banner: { js: prelude }, minify: false },
  { ...common, entryPoints: { webview: 'client/webview/main.tsx' }, format: 'iife', target: 'es2022' },
];

runBin('langium-cli', ['generate'], { isQuiet: true });
const isForPackage = process.argv.includes('--types');
if (isForPackage) rmSync('dist', { recursive: true, force: true });
mkdirSync('dist', { recursive: true });
const results = await Promise.all(bundles.map((options) => build(options)));
copyFileSync('node_modules/cadical-wasm/dist/cadical.wasm', 'dist/cadical.wasm');
writeFileSync(
  'dist/THIRD-PARTY-NOTICES.txt',
  noticesFor(results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}))),
);
if (isForPackage)
  runBin('dts-bundle-generator', [
    '--silent',
    '--no-banner',
    '--no-check',
    '--export-referenced-types=false',
    '-o',
    'dist/index.d.cts',
    'server/src/index.ts',
  ]);

// ESM gets the same copy of the library as CommonJS, so that `instanceof` works across the two.
for (const file of ['index.js', 'index.d.ts'])
  writeFileSync(`dist/${file}`, "export * from './index.cjs';\n");
