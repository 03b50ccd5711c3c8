import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { satlens } from '../support/cli.js';
import { buildWith } from '../support/faulty-build.js';
import { hardAssignment, pigeons, SHORT_ROTA, SHORT_ROTA_SENTENCES } from '../support/weights.js';

const run = (command, text, ...flags) => satlens([command, '-e', text, ...flags]);
const json = (...args) => JSON.parse(run(...args, '--format=json').stdout);

describe('a shortage', () => {
  test('is the reason in solve, explain and check', () => {
    expect(run('solve', SHORT_ROTA).stdout).toBe(['unsatisfiable', ...SHORT_ROTA_SENTENCES, ''].join('\n'));
    const { stdout } = run('explain', SHORT_ROTA);
    expect(stdout).toContain(`in {off, early, late}, as declared\n  ${SHORT_ROTA_SENTENCES.join('\n  ')}`);
    expect(stdout).toContain('(28 instances)');
    expect(stdout).not.toContain('Time ran out');
    expect(run('check', SHORT_ROTA, '--timeout=30').stdout).toContain(SHORT_ROTA_SENTENCES.join(' '));
  });

  test('settles a count, a listing and an objective', () => {
    expect(run('count', SHORT_ROTA).stdout).toBe('0\n');
    expect(json('solve', SHORT_ROTA, '--all')).toMatchObject({ status: 'unsat', complete: true });
    const { shortage } = json('solve', `${SHORT_ROTA}maximize(shift[1, 1] = off)`);
    expect(shortage).toMatchObject({ needed: '196', allowed: '180', weighted: false });
    expect([shortage.needs.length, shortage.limits.length]).toEqual([56, 12]);
  });

  test('settles the pigeonhole principle, whose core is all of it', () => {
    expect(run('solve', pigeons(100)).stdout).toContain(
      'add up to 101.\nThe limits on line 3 allow at most 100.',
    );
    const { core, minimal, shortage } = json('explain', pigeons(20));
    expect([core.length, minimal, shortage.needed]).toEqual([41, true, '21']);
  });

  test('has its totals in the decimals that were written', () => {
    const text = `var on[1..9, 1..9]
      forall d in 1..9: sum(7.5 * on[p, d] for p in 1..9) >= 30
      forall p in 1..9: atmost(3, on[p, d] for d in 1..9)`;
    expect(run('solve', text.replace('atmost(3, on', 'atmost(22.5, 7.5 * on')).stdout).toContain(
      'add up to 270.0.\nThe limits on line 3 allow at most 202.5.',
    );
    expect(json('solve', text).status).toBe('unsat');
  });

  test('has no other unit for the sake of a line that plays no part', () => {
    const { shortage } = json('solve', `${pigeons(11)}\natmost(2.55, 1.25 * a, 1.5 * b)`);
    expect(shortage).toMatchObject({ needed: '12', allowed: '11', weighted: false });
  });

  test.each([
    'var x[1..3, 1..4]; forall i in 1..3: atleast(9, x[i, j] for j in 1..4)',
    'var a, b, c in 0..1000\nb >= a + 3\nb + 3 <= c\nc + 3 <= a',
  ])('is not told with totals that nobody wrote: %s', (text) => {
    expect(run('solve', text).stdout).toBe('unsatisfiable\n');
  });

  test('names the assumptions that cause it', () => {
    const text = pigeons(14).replace('0..', '1..');
    const closed = Array.from({ length: 14 }, (_, p) => `!at[${p + 1},1]`);
    const { status, assumptions } = json('explain', `${text}\nspare or at[1, 2]`, `--assume=${closed},spare`);
    expect([status, Object.keys(assumptions).length, assumptions.spare]).toEqual(['unsat', 14, undefined]);
  });
});

describe('a linear problem', () => {
  test('goes on in clauses from a first model that only adding up has found', () => {
    const text = `let N = 1..12; var y[N, N], z[1..3]; var u, v in 1..3
      forall i in N: exactly(1, y[i, j] for j in N)
      forall j in N: exactly(1, y[i, j] for i in N)
      atmost(sum(i * (13 - i) for i in N), (i * j) * y[i, j] for i, j in N)
      maximize(5 * alldifferent(u, v), 5 * not alldifferent(u, v), z[1] xor z[2], z[2] xor z[3], z[1] xor z[3])`;
    expect(json('solve', text)).toMatchObject({ objectives: ['7'], optimal: true });
  });

  test('--verify says what it has not checked', () => {
    const { stdout, stderr } = run('solve', hardAssignment(), '--verify');
    expect(stdout).toContain('optimal\nminimize (line 4) = 290\n');
    expect(stderr).toContain('That no model is better has no proof');
  });

  test.each([
    ['missing', (path) => rmSync(path)],
    ['damaged', (path) => writeFileSync(path, 'not WebAssembly')],
  ])('has the right answer if HiGHS is %s', (_, spoil) => {
    const dist = buildWith('');
    spoil(join(dist, 'highs.wasm'));
    const text = `var n[1..5] in 0..9; sum((i + 10) * n[i] for i in 1..5) <= 200; maximize((i * i + 20) * n[i] for i in 1..5)`;
    const { status, stdout, stderr } = satlens(['solve', '-e', text], { script: join(dist, 'cli.cjs') });
    expect([status, stdout.split('\n', 2), stderr]).toEqual([
      0,
      run('solve', text).stdout.split('\n', 2),
      '',
    ]);
  });

  test('HiGHS is loaded for a hard one, and not for an easy one', () => {
    const script = join(
      buildWith(`{ const fs = require('node:fs'), read = fs.readFileSync;
        fs.readFileSync = (path) => (/highs.wasm/.test(path) && fs.writeSync(2, 'loaded'), read(path, /js$/.test(path) ? 'utf8' : null)); }`),
      'cli.cjs',
    );
    const said = (text) => satlens(['solve', '-e', text], { script }).stderr;
    expect([said('exactly(2, a, b, c); maximize(3 * a, b)'), said(hardAssignment())]).toEqual(['', 'loaded']);
  });
});
