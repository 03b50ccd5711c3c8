/** Each problem is written in both languages, and Gecode must find the same models. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findOnPath } from '../../scripts/run.js';
import { models, parse } from '../../server/src/index.js';
import { folderWith } from '../support/cli.js';

const withMiniZinc = test.skipIf(!process.env.CI && !findOnPath('minizinc'));

function gecodeModels(text) {
  const path = join(folderWith({ 'a.mzn': text }), 'a.mzn');
  const flags = '--solver gecode -G std --all-solutions --output-mode json'.split(' ');
  const output = execFileSync('minizinc', [...flags, path], { encoding: 'utf8', stdio: 'pipe' });
  return output.match(/\{[^}]*\}/g).map((model) => Object.values(JSON.parse(model)).flat().join());
}

withMiniZinc.each([
  [
    'var x, y in -300..300, z in {-7, 0, 12}; 3 * x - 7 * y = z + 5; abs(x) > 2 * abs(y)',
    'var -300..300: x; var -300..300: y; var {-7, 0, 12}: z; constraint 3 * x - 7 * y = z + 5 /\\ abs(x) > 2 * abs(y);',
  ],
  [
    'var x, y, z in 1..60; x < y; x * x + y * y = z * z',
    'var 1..60: x; var 1..60: y; var 1..60: z; constraint x < y /\\ x * x + y * y = z * z;',
  ],
  // The languages round alike only where nothing is negative.
  [
    'var x in 0..5000, y in 1..40; x div y = 97; x mod y = max(y - 3, 11)',
    'var 0..5000: x; var 1..40: y; constraint x div y = 97 /\\ x mod y = max(y - 3, 11);',
  ],
  [
    'var s[0..6] in 0..6; forall i in 0..6: s[i] = sum(s[j] = i for j in 0..6)',
    'array[0..6] of var 0..6: s; constraint forall(i in 0..6)(s[i] = sum(j in 0..6)(s[j] = i));',
  ],
  [
    'var p[1..6] in 1..6; forall i in 1..6: p[p[i]] = i; not alldifferent(p[i] + i for i in 1..3)',
    'include "alldifferent.mzn"; array[1..6] of var 1..6: p; constraint forall(i in 1..6)(p[p[i]] = i) /\\ not alldifferent(i in 1..3)(p[i] + i);',
  ],
  [
    'let w = [4, -2, 7, 1, 3]; var next[1..5] in 1..5; circuit(next); sum(if i > 2 then w[next[i]] else i for i in 1..5) >= 11',
    'include "circuit.mzn"; array[1..5] of int: w = [4, -2, 7, 1, 3]; array[1..5] of var 1..5: next; constraint circuit(next) /\\ sum(i in 1..5)(if i > 2 then w[next[i]] else i endif) >= 11;',
  ],
])('%s', async (ours, theirs) => {
  const found = [];
  for await (const model of models(parse(ours))) found.push(Object.values(model).join());
  expect(found.sort()).toEqual(gecodeModels(theirs).sort());
});
