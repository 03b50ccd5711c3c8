/** `npm test`: lint, types, formatting and the quick tests. Arguments pick test files alone. */
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { binOf, root } from './run.js';

// Loading extra certificates slows each start of Node, and the tests start hundreds.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

interface Outcome {
  readonly name: string;
  readonly hasPassed: boolean;
  readonly output: string;
}

/** Its output is held back, so that it is not lost among that of the tests. */
function check(name: string, ...args: string[]): Promise<Outcome> {
  return new Promise((resolve) =>
    execFile(process.execPath, args, { env, maxBuffer: Infinity }, (error, stdout, stderr) =>
      resolve({ name, hasPassed: !error, output: stdout + stderr }),
    ),
  );
}

async function runTests(filters: readonly string[]): Promise<Outcome> {
  const args = [binOf('vitest'), 'run', '--project=unit', ...filters];
  const child = spawn(process.execPath, args, { env, stdio: 'inherit' });
  await once(child, 'exit');
  return { name: 'Tests', hasPassed: child.exitCode === 0, output: '' };
}

/** One after the other, so that the tests keep most of the machine. */
async function runChecks(): Promise<Outcome[]> {
  return [
    await check('Types and ESLint', join(root, 'scripts', 'lint.js')),
    await check('Prettier', binOf('prettier'), '--check', '--log-level=warn', '.'),
  ];
}

const filters = process.argv.slice(2);
// The checks use the time in which tests wait.
const outcomes = (await Promise.all([filters.length === 0 ? runChecks() : [], runTests(filters)])).flat();
for (const { name, hasPassed, output } of outcomes)
  console.log(`${output}${name}: ${hasPassed ? 'passed' : 'FAILED'}`);
if (!outcomes.every(({ hasPassed }) => hasPassed)) process.exitCode = 1;
