/** What test/support needs of Vitest, in Node's own runner. */
export { after as onTestFinished } from 'node:test';
