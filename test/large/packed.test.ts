import { expect, test } from 'vitest';
import { readSource } from '../../server/src/files/read-file.js';
import { satlens } from '../support/cli.js';
import { describePackings } from '../support/packings.js';

describePackings(({ ending, pack, saved }) => {
  test('text of many blocks, and too large to hold unmeasured, comes out as it went in', async () => {
    const lines = Array.from({ length: 30_000 }, (_, i) => `${i + 1} -${i * 7 + 1} 0\n`).join('');
    const text = Buffer.from(lines + ' '.repeat(33 << 20) + lines);
    expect(text.equals((await readSource(saved(pack(text, '-1')))).units)).toBe(true);
  });

  test('a small file that unpacks past the limit is refused', () => {
    const bomb = Buffer.concat([pack('a\n'), ...Array(100).fill(pack(' '.repeat(1 << 20), '-1'))]);
    const { status, stderr } = satlens(['solve', saved(bomb, `a.bool.${ending}`)]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^.*larger than 100 MB.*\n$/)]);
  });
});
