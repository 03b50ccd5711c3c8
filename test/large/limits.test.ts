/** Inputs at the limits on size and depth, and just past them. */
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { parse, slice } from '../../server/src/index.js';
import { folderWith, satlens } from '../support/cli.js';
import { oneLine } from '../support/failures.js';
import { problemOf, readModels } from '../support/engine.js';

describe('the limits, under a 512 MB heap', () => {
  const limited = (args, options) => satlens(args, { node: ['--max-old-space-size=512'], ...options });

  test.each([
    ['big.bool', 'a', 100_000_001, '100 MB'],
    ['big.cnf', 'p cnf 1 1', 2 ** 30 + 1, '1 GiB'],
  ])('%s past its size', (name, line, size, limit) => {
    const cwd = folderWith({ [name]: line.padEnd(1 << 16, '\n') });
    truncateSync(join(cwd, name), size);
    expect(limited(['solve', name], { cwd })).toEqual(oneLine(limit));
  });

  test('a small gzip file that unpacks past the limit', () => {
    const megabyte = gzipSync('1 0\n'.repeat(1 << 18));
    const input = Buffer.concat([gzipSync('p cnf 1 1\n'), ...Array(1025).fill(megabyte)]);
    expect(limited(['solve'], { input })).toEqual(oneLine('1 GiB'));
  });

  test('variable numbers', () => {
    const input = 'p cnf 40000000 1\n40000000 0\n';
    expect(JSON.parse(limited(['explain', '--format', 'json'], { input }).stdout).forced).toEqual({
      40000000: true,
    });
    expect(limited(['solve'], { input, stdio: ['pipe', 'ignore', 'pipe'] }).status).toBe(10);
    expect(limited(['solve'], { input: 'p cnf 1 1\n50000001 0' }).stderr).toContain('above 50,000,000');
  });

  test('nesting and long chains', () => {
    const nested = (depth) => `${'(a or '.repeat(depth)}b${')'.repeat(depth)}`;
    expect(limited(['count'], { input: nested(100_000) }).stdout).toBe('3\n');
    expect(limited(['count'], { input: nested(100_001) }).stderr).toContain('more than 100,000 levels');
    expect(limited(['count'], { input: `a${' and b'.repeat(1_000_000)}` }).stdout).toBe('1\n');
  });
});

test('nesting is limited, and chains are not', () => {
  const nested = (depth) => `${'!('.repeat(depth)}a${')'.repeat(depth)}`;
  expect(readModels(nested(100_000))).toEqual([{ a: true }]);
  expect(() => problemOf(nested(100_001))).toThrow('nested more than 100,000 levels');
  expect(readModels(`${'a -> '.repeat(200_000)}false`)).toEqual([{ a: false }]);
  expect(
    readModels(`d0\n${Array.from({ length: 50_000 }, (_, i) => `d${i} := !d${i + 1}`).join('\n')}`),
  ).toEqual([{ d50000: true }]);
});

test('a slice that would be too large is refused', async () => {
  // 2¹⁰ clauses of 110 literals.
  const text = `var a[1..10], b[1..10], c[1..100]; (exists i in 1..100: c[i]) or h; h -> exists i in 1..10: a[i] and b[i]`;
  await expect(slice(parse(text), { drop: ['h'] })).rejects.toThrow(/too large.*Keep fewer/);
});
