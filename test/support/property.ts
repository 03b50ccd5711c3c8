import fc from 'fast-check';
import { test } from 'vitest';

/** `npm test` makes this share of the runs, to stay quick. CI makes more. */
const QUICK_SHARE = 0.2;

/** A seeded property test. `npm run fuzz` finds these by their names, and runs them longer from a new seed. */
export function property(name, arbitraries, check, runs = 200) {
  const options = {
    seed: Number(process.env.FUZZ_SEED ?? 1),
    numRuns: Math.ceil(runs * Number(process.env.FUZZ_FACTOR ?? QUICK_SHARE)),
  };
  test(`property: ${name}`, () =>
    fc.assert(
      fc.asyncProperty(...arbitraries, async (...values) => void (await check(...values))),
      options,
    ));
}
