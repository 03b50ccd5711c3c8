import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from '../support/cli.js';
import { randomFiles } from './texts.js';

/** A folder for one test, with a release's own files and the random ones. These come with their text, to be shown. */
export function filesOf(release: string) {
  const [examples, cases] = ['examples', 'test/cases'].map((folder) =>
    readdirSync(join(release, folder))
      .filter((name) => name !== 'EXPECTED.tsv')
      .map((name) => [name, readFileSync(join(release, folder, name))]),
  );
  return {
    cwd: folderWith(Object.fromEntries([...examples, ...cases, ...randomFiles])),
    examples: examples.map(([name]) => ({ name })),
    cases: cases.map(([name]) => ({ name })),
    random: randomFiles.map(([name, text]) => ({ name, text })),
  };
}
