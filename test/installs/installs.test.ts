/** The two ways to install satlens with npm, each outside the checkout. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { npm, root, run, runBin } from '../../scripts/run.js';
import { servePlayground } from '../../scripts/served-playground.js';
import { folderWith } from '../support/cli.js';
import { buildPackages, packaged } from './packages.js';

beforeAll(buildPackages);

const program = `
import { count, equivalent, explain, load, models, parse, SatlensError, solve, toCnf, type Answer } from 'satlens';

async function main(): Promise<unknown[]> {
  const problem = await load('rules.bool');
  const answer: Answer = await solve(problem, { solver: 'dpll' });
  const total: bigint = await count(problem);
  // A listing that is left unfinished must not keep the process alive either.
  await models(parse('p cnf 60 0')).next();
  // @ts-expect-error The types are real, not 'any'.
  const refused = await solve(problem, { solver: 'z3' }).catch((error) => error instanceof SatlensError);
  const [explanation, comparison] = [await explain(problem), await equivalent(problem, problem)];
  return [answer.status, total, toCnf(problem).clauses.length, explanation.status, comparison.equivalent, refused];
}
void main().then((results) => console.log(results.join(' ')));`;

/** Installs into a new project, and runs the command line, the playground and, as ESM and as CommonJS, a typed program. */
async function expectWorking(source) {
  const cwd = folderWith({
    'package.json': '{}',
    'rules.bool': '(a || b) && c || !(d && e)',
    'main.mts': program,
    'main.cts': program,
  });
  const options = { cwd, isQuiet: true, timeout: 500_000 };
  npm(['install', '--no-audit', '--no-fund', source], options);
  expect(npm(['exec', '--no', '--', 'satlens', 'count', 'rules.bool'], options)).toBe('27\n');
  runBin(
    'typescript',
    ['--strict', '--module', 'nodenext', '--target', 'es2022', 'main.mts', 'main.cts'],
    options,
  );
  for (const script of ['main.mjs', 'main.cjs'])
    expect(run(process.execPath, [script], { ...options, timeout: 30_000 })).toBe(
      'sat 27 13 sat true true\n',
    );
  const installed = join(cwd, 'node_modules', 'satlens');
  await using served = await servePlayground(['rules.bool'], {
    cli: join(installed, 'dist', 'cli.cjs'),
    cwd,
  });
  await using browser = await launchChromium();
  const page = await browser.newPage();
  await page.goto(served.address);
  await page.locator('.lens', { hasText: '27 models' }).waitFor();
  return installed;
}

test('the tarball, which has notices and no sources', async () => {
  const installed = await expectWorking(packaged('.tgz'));
  expect(readdirSync(installed).sort()).toEqual([
    'LICENSE',
    'README.md',
    'dist',
    'docs',
    'examples',
    'package.json',
  ]);
  expect(readFileSync(join(installed, 'dist', 'THIRD-PARTY-NOTICES.txt'), 'utf8')).toMatch(
    /Armin Biere[^]*langium/,
  );
});

test('a git URL of the last commit', () => expectWorking(`git+${pathToFileURL(root).href}`));
