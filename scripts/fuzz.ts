/** `npm run fuzz [-- SEED]`: the property tests, a hundred times as long, and from a new seed. */
import { runBin } from './run.js';

const seed = process.argv[2] ?? String(Date.now() % 1e9);
console.log(`To repeat this run: npm run fuzz -- ${seed}`);
runBin('vitest', ['run', '--project=unit', '--testTimeout=3600000', '--testNamePattern=property:'], {
  env: { ...process.env, FUZZ_SEED: seed, FUZZ_FACTOR: process.env.FUZZ_FACTOR ?? '50' },
});
