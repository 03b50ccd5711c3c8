import fc from 'fast-check';
import { test } from 'vitest';

/** A seeded property test. `npm run fuzz` finds these by their names, and runs them longer from a new seed. */
export function property(name, arbitraries, check, runs = 200) {
  const options = {
    seed: Number(process.env.FUZZ_SEED ?? 1),
    numRuns: runs * Number(process.env.FUZZ_FACTOR ?? 1),
  };
  test(`property: ${name}`, () =>
    fc.assert(
      fc.asyncProperty(...arbitraries, async (...values) => void (await check(...values))),
      options,
    ));
}
