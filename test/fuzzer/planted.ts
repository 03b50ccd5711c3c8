/** Readers with a fault each. */
import { SatlensError } from '../../server/src/text/errors.js';

const target = (use) => ({ seeds: ['1 2 3'], use });
const kept = [];

export const targets = {
  throws: target((text) => text.no.such),
  mumbles: target((text) => Promise.reject(new SatlensError(`${text.no} is wrong.`))),
  hangs: target(() => {
    for (;;);
  }),
  'fills the heap': target(() => {
    for (;;) kept.push(Array(1e6).fill(0));
  }),
  refuses: target(() => Promise.reject(new SatlensError('This is wrong.'))),
};
