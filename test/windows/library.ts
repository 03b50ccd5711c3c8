import { createRequire } from 'node:module';
import { assetPath } from '../support/assets.js';

/** As it is built, and not bundled anew with the tests. */
export const library = createRequire(assetPath('index.cjs'))('./index.cjs');
