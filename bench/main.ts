/** `npm run bench -- [FOLDER] [NAME…] [--quick] [--against COMMIT]`. docs/performance.md describes each benchmark. */
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { callerFolder } from '../scripts/run.js';
import { addingUp } from './adding-up.js';
import { featureModels } from './analyses.js';
import { browser } from './browser.js';
import { chooseBaseline } from './builds.js';
import { claims } from './claims.js';
import { printComparisonHeading, printComparisonSummary } from './comparison.js';
import { configuring } from './configuring.js';
import { counting, shares } from './counting.js';
import { cover } from './cover.js';
import { crowded } from './crowded.js';
import { data } from './data.js';
import { busyEditor, editor } from './editor.js';
import { Inputs } from './inputs.js';
import { largeLet } from './large-let.js';
import { forced, largeModels } from './large-models.js';
import { marking } from './marking.js';
import { expanding, modelling } from './modelling.js';
import { numbers } from './numbers.js';
import { optimising } from './optimising.js';
import { paging, panel } from './panel.js';
import { playground } from './playground.js';
import { proofs } from './proofs.js';
import { reading } from './reading.js';
import { sessions } from './sessions.js';
import { simplifying } from './simplifying.js';
import { industrial, listing, startup } from './solving.js';
import { tenfold } from './tenfold.js';
import { growth, textbook } from './textbook.js';
import { depth, scaling, transformation } from './transformation.js';
import { uvl } from './uvl.js';
import { verifying } from './verifying.js';

const benchmarks: Record<string, (inputs: Inputs) => Promise<void>> = {
  reading,
  transformation,
  scaling,
  tenfold,
  crowded,
  depth,
  startup,
  industrial,
  proofs,
  verifying,
  listing,
  'feature-models': featureModels,
  counting,
  'large-models': largeModels,
  forced,
  shares,
  uvl,
  cover,
  textbook,
  growth,
  editor,
  'busy-editor': busyEditor,
  browser,
  playground,
  configuring,
  panel,
  paging,
  expanding,
  'large-let': largeLet,
  modelling,
  numbers,
  data,
  sessions,
  claims,
  marking,
  optimising,
  'adding-up': addingUp,
  simplifying,
};

/** With `--against`, these must take at most ten minutes on two cores. */
const QUICK = ['startup', 'transformation', 'expanding', 'editor', 'large-let'];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { against: { type: 'string' }, quick: { type: 'boolean' } },
});
const isBenchmark = (word: string): boolean => Object.hasOwn(benchmarks, word);
const chosen = new Set([...(values.quick ? QUICK : []), ...positionals.filter(isBenchmark)]);
const names = chosen.size > 0 ? chosen : Object.keys(benchmarks);
const folders = positionals.filter((word) => !isBenchmark(word)).map((word) => resolve(callerFolder, word));
if (folders.length > 1 || !folders.every((folder) => existsSync(folder)))
  throw new Error(
    `Name one folder that exists, and any of the benchmarks ${Object.keys(benchmarks).join(', ')}.`,
  );
if (values.against) await chooseBaseline(values.against);

// Loading extra certificates slows the start of Node, which would flatter every ratio to it.
delete process.env.NODE_EXTRA_CA_CERTS;

const scratch = mkdtempSync(join(tmpdir(), 'satlens-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1));

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const name of names) {
  console.log(`\n== ${name}`);
  printComparisonHeading();
  await benchmarks[name](new Inputs(scratch, folders.at(0)));
}
printComparisonSummary();
