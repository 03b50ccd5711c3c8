import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { root } from '../../scripts/run.js';
import { assetPath } from '../support/assets.js';
import { folderWith, uriOf } from '../support/cli.js';
import { library } from './library.js';

const { count, generate, load, parse, solve } = library;

describe('the library', () => {
  for (const [name, models] of [
    ['tour.bool', 42n],
    ['bicycle.uvl', 108n],
  ])
    test(`counts ${name}`, async () =>
      assert.equal(await count(await load(join(root, 'examples', name))), models));

  test('reads a packed file, and writes its checked proof', async () => {
    const folder = folderWith({ 'in.cnf.gz': gzipSync(generate('pigeonhole', { size: 4 })) });
    const proof = join(folder, 'proof.drat');
    const answer = await solve(await load(join(folder, 'in.cnf.gz')), { verify: true, proof });
    assert.deepEqual(answer, { status: 'unsat', verified: true });
    assert.match(readFileSync(proof, 'utf8'), /\n0\n$/);
  });

  test('stops at the time limit', async () =>
    assert.deepEqual(await solve(parse(generate('pigeonhole', { size: 14 })), { timeLimit: 0.5 }), {
      status: 'unknown',
      reason: 'timeout',
    }));

  test('is imported as ESM, and lets its process end', () => {
    const script = `import { count, parse } from '${uriOf(assetPath('index.js'))}'; console.log(await count(parse('a or b')))`;
    const { status, stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
      encoding: 'utf8',
    });
    assert.deepEqual([status, stdout], [0, '3n\n']);
  });
});
