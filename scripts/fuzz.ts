/**
 * `npm run fuzz [-- SEED [TARGET…]]`: damaged inputs for the readers, and then the property tests at length. With
 * targets it runs only those. `FUZZ_FACTOR` scales both.
 */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { shortened } from '../server/src/text/source.js';
import { fuzz } from './fuzzer/fuzzer.js';
import { root, runBin } from './run.js';

const [seed = String(Date.now() % 1e9), ...only] = process.argv.slice(2);
const factor = process.env.FUZZ_FACTOR ?? '50';
if (!/^\d+$/.test(seed)) throw new Error(`The seed is a whole number, and '${seed}' is none.`);
console.log(`To repeat this run: npm run fuzz -- ${[seed, ...only].join(' ')}`);

const folder = join(root, 'out/fuzz');
const options = {
  seed: Number(seed),
  inputs: 100 * Number(factor),
  only: only.length > 0 ? only : undefined,
};
for await (const { target, accepted, refused, faults } of fuzz(options)) {
  console.log(`${target}: ${accepted} accepted, ${refused} refused, ${faults.length} failed`);
  faults.forEach(({ text, detail }, i) => {
    const path = join(folder, `${target}-${seed}-${i + 1}.txt`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(path, text);
    console.log(`\n${shortened(detail, 1000)}\nInput: ${shortened(JSON.stringify(text), 1000)}`);
    console.log(`All of it is in ${path}. To repeat: npm run fuzz -- ${seed} ${target}\n`);
    process.exitCode = 1;
  });
}

if (only.length === 0)
  runBin('vitest', ['run', '--project=unit', '--testTimeout=3600000', '--testNamePattern=property:'], {
    env: { ...process.env, FUZZ_SEED: seed, FUZZ_FACTOR: factor },
  });
