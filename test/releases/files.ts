import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from '../support/cli.js';
import { modellingFiles } from './modelling-texts.js';
import { randomFiles } from './texts.js';

/**
 * A folder for one test, with a release's own files and random ones in its version of the formats. These come with
 * their text, to be shown.
 */
export function filesOf(release: string, format: number) {
  const [examples, cases] = ['examples', 'test/cases'].map((folder) =>
    readdirSync(join(release, folder))
      .filter((name) => name !== 'EXPECTED.tsv' && !name.endsWith('.console'))
      .map((name) => [name, readFileSync(join(release, folder, name))]),
  );
  const random = [...randomFiles, ...(format >= 2 ? modellingFiles : [])];
  return {
    cwd: folderWith(Object.fromEntries([...examples, ...cases, ...random])),
    examples: examples.map(([name]) => ({ name })),
    cases: cases.map(([name]) => ({ name })),
    random: random.map(([name, text]) => ({ name, text })),
  };
}
