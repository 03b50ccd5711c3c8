import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse, solve, toCnf } from '../../server/src/index.js';
import { legendLines, legendOf } from '../../server/src/output/problems/helper-legend.js';
import * as ask from '../../server/src/questions/ask.js';
import { problemOf } from '../support/engine.js';
import { anyFile } from '../support/formulas.js';
import { property } from '../support/property.js';

const legendFor = async (problem, encoding) =>
  legendOf(problem, await ask.helperOrigins(problem, encoding, {}));
const linesOf = async (text, encoding) => legendLines(await legendFor(problemOf(text), encoding));

test('each helper has its piece and its line', async () =>
  expect(await linesOf('x\n(a || b) && c || !(d && e)', 'classic')).toEqual([
    'phi0 = a or b  (line 2)',
    'phi1 = (a or b) and c  (line 2)',
    'phi2 = not (d and e)  (line 2)',
    'phi3 = (a or b) and c or not (d and e)  (line 2)',
  ]));

test('an instance has its own indices', async () =>
  expect(await linesOf('var x[1..3]\nforall i in 1..2: x[i] xor x[i + 1]', 'classic')).toEqual(
    expect.arrayContaining(['phi0 = x[1] xor x[2]  (line 2)', 'phi1 = x[2] xor x[3]  (line 2)']),
  ));

test("a counter's helpers share a line", async () =>
  expect((await linesOf('atmost(2, a, b, c, d)', 'classic'))[0]).toMatch(
    /^phi0 to phi\d+: counting for atmost\(2, a, b, c, d\) {2}\(line 1\)$/,
  ));

property(
  'the clauses make each helper equal to its piece',
  [anyFile, fc.constantFrom('classic', 'compact')],
  async ({ text }, encoding) => {
    const { meanings } = await legendFor(problemOf(text), encoding);
    const differences = meanings.flatMap(({ piece, isInner }, helper) =>
      isInner || piece.includes('…') ? [] : `(helper${helper} xor (${piece}))`,
    );
    const clauses = String(toCnf(parse(text, { from: 'bool' }), { encoding })).replace(
      /\bphi(?=\d)/g,
      'helper',
    );
    const question = `${clauses}\n${['false', ...differences].join(' or ')}`;
    expect((await solve(parse(question, { from: 'bool' }))).status).toBe('unsat');
  },
);
