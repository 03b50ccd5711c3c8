/** `npm run test:corpus -- DIR`: every row of the folder's EXPECTED.tsv. */
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type * as Satlens from '../server/src/index.js';
import { mismatchOf, readExpectations } from './expectations.js';
import { callerFolder } from './run.js';

const SLOW_SECONDS = 2;

const satlens = createRequire(import.meta.url)('../dist/index.cjs') as typeof Satlens;
const rows = readExpectations(
  process.argv[2] === undefined ? 'test/cases' : resolve(callerFolder, process.argv[2]),
);
let failed = 0;
for (const row of rows) {
  const started = performance.now();
  const mismatch = await mismatchOf(satlens, row).catch(String);
  const seconds = (performance.now() - started) / 1000;
  if (mismatch) failed++;
  if (mismatch ?? seconds > SLOW_SECONDS)
    console.log(`${mismatch ? 'FAIL' : 'ok  '} ${row.file} (${seconds.toFixed(1)} s) ${mismatch ?? ''}`);
}
console.log(`${rows.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || rows.length === 0 ? 1 : 0;
