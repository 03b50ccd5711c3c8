/** The releases that the current build must agree with, each built from the git history. */
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder, npm, root, run } from './run.js';
import { step } from './steps.js';

/** To add a release, list its commit. `format` is the version of the files that it stores. */
export const releases = [
  { version: '0.1.0', commit: 'f9c9f6b', format: 1 },
  { version: '0.2.0', commit: 'e943090', format: 2 },
];

function manifestIn(folder: string): { overrides?: object } {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as { overrides?: object };
}

/** The folder that holds the commit's files and its dist/, with types. It is built once, and moved there when whole. */
export async function builtRelease(commit: string): Promise<string> {
  const folder = join(cacheFolder, `commit-${commit}`);
  if (existsSync(folder)) return folder;
  mkdirSync(cacheFolder, { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  const options = { cwd: draft, isQuiet: true };
  try {
    await step(`Finding the commit ${commit}`, "In a shallow clone, run 'git fetch --unshallow'.", () =>
      run('git', ['archive', '--output', join(draft, 'sources.tar'), commit], { cwd: root, isQuiet: true }),
    );
    await step(
      `Building the commit ${commit}`,
      'Check that npm can reach its registry, and try again.',
      () => {
        run('tar', ['xf', 'sources.tar'], options);
        // Today's overrides make the build tools run on a Node that is newer than the release.
        const manifest = manifestIn(draft);
        manifest.overrides = { ...manifestIn(root).overrides, ...manifest.overrides };
        writeFileSync(join(draft, 'package.json'), JSON.stringify(manifest));
        npm(['install', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], options);
        run(process.execPath, ['--import', 'tsx', 'scripts/build.ts', '--types'], options);
      },
    );
    for (const name of ['node_modules', 'sources.tar']) rmSync(join(draft, name), { recursive: true });
    if (!existsSync(folder)) renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}
