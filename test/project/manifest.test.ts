import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { currentManifest } from '../../scripts/manifest.js';

test("package.json offers what the engine lists. If not, run 'npm run format'", () =>
  expect(manifest).toEqual(currentManifest()));
