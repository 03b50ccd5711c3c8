/** `npm run bench -- [FOLDER] [--only NAME]`. docs/performance.md describes each benchmark. */
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { callerFolder } from '../scripts/run.js';
import { featureModels } from './analyses.js';
import { browser } from './browser.js';
import { claims } from './claims.js';
import { configuring } from './configuring.js';
import { counting, shares } from './counting.js';
import { crowded } from './crowded.js';
import { editor } from './editor.js';
import { Inputs } from './inputs.js';
import { forced, largeModels } from './large-models.js';
import { flatFiles, modelling } from './modelling.js';
import { optimising } from './optimising.js';
import { proofs } from './proofs.js';
import { simplifying } from './simplifying.js';
import { industrial, listing, startup } from './solving.js';
import { tenfold } from './tenfold.js';
import { growth, textbook } from './textbook.js';
import { depth, scaling, transformation } from './transformation.js';
import { uvl } from './uvl.js';

const benchmarks: Record<string, (inputs: Inputs) => void | Promise<void>> = {
  transformation,
  scaling,
  tenfold,
  crowded,
  depth,
  startup,
  industrial,
  proofs,
  listing,
  'feature-models': featureModels,
  counting,
  'large-models': largeModels,
  forced,
  shares,
  uvl,
  textbook,
  growth,
  editor,
  browser,
  configuring,
  modelling,
  claims,
  optimising,
  simplifying,
  'flat-files': flatFiles,
};

const { values, positionals } = parseArgs({ allowPositionals: true, options: { only: { type: 'string' } } });
const names = values.only?.split(',') ?? Object.keys(benchmarks);
const corpus = positionals.length > 0 ? resolve(callerFolder, positionals[0]) : undefined;
if (!names.every((name) => Object.hasOwn(benchmarks, name)))
  throw new Error(`The benchmarks are ${Object.keys(benchmarks).join(', ')}.`);
if (corpus && !existsSync(corpus)) throw new Error(`There is no folder ${corpus}.`);

// Loading extra certificates slows the start of Node, which would flatter every ratio to it.
delete process.env.NODE_EXTRA_CA_CERTS;

const scratch = mkdtempSync(join(tmpdir(), 'satlens-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(1));

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const name of names) {
  console.log(`\n== ${name}`);
  await benchmarks[name](new Inputs(scratch, corpus));
}
