import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { load } from '../../server/src/index.js';
import { readSource } from '../../server/src/jobs/read-file.js';
import { isInstalled } from '../../server/src/host/node/programs/find-program.js';
import { folderWith, satlens } from '../support/cli.js';

const CLAUSES = 'p cnf 2 1\n1  2 0\n';
const done = (stdout) => ({ status: 0, stdout, stderr: '' });

for (const [program, ending] of [
  ['gzip', 'gz'],
  ['xz', 'xz'],
  ['bzip2', 'bz2'],
]) {
  describe.skipIf(!process.env.CI && !isInstalled({ executable: program }))(program, () => {
    const pack = (input, level = '-9') => execFileSync(program, [level], { input, maxBuffer: 1 << 28 });
    const saved = (bytes, name = `a.cnf.${ending}`) => join(folderWith({ [name]: bytes }), name);

    test('is read from standard input, and from a file of any name', () => {
      expect(satlens(['count'], { input: pack(CLAUSES) })).toEqual(done('3\n'));
      expect(satlens(['count', saved(pack(CLAUSES), 'download')])).toEqual(done('3\n'));
    });

    test('the extension before its own tells the format', async () =>
      expect((await load(saved(pack('1 2 0\n'), `A.DNF.${ending.toUpperCase()}`))).format).toBe('dnf'));

    test('joined files are read to the end, and an empty one is empty', async () => {
      const joined = Buffer.concat(['', 'a\n', '', 'b\n'].map((text) => pack(text)));
      expect((await load(saved(joined, `a.bool.${ending}`))).variables).toEqual(['a', 'b']);
    });

    test('a file that is cut off anywhere, or damaged, is refused', async () => {
      const [first, second] = [pack(CLAUSES), pack('c more\n')];
      const whole = Buffer.concat([first, second]);
      const cuts = [...whole.keys()].filter(
        (end) => end > 15 && (end < first.length || end > first.length + 1),
      );
      const damaged = whole.map((byte, i) => (i === first.length >> 1 ? ~byte : byte));
      for (const bytes of [damaged, ...cuts.map((end) => whole.subarray(0, end))])
        await expect(readSource(saved(bytes))).rejects.toThrow(`its ${program} data is damaged or cut off`);
    });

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

    test('fmt --write leaves it as it is', () => {
      const path = saved(pack(CLAUSES));
      expect(satlens(['fmt', '--write', path]).stderr).toContain(`is packed with ${program}. Unpack it`);
      expect(readFileSync(path)).toEqual(pack(CLAUSES));
    });
  });
}

test('xz streams may have zeros between and after them', async () => {
  const [stream, zeros] = [readFileSync('test/cases/packed.cnf.xz'), Buffer.alloc(8)];
  const folder = folderWith({ twice: Buffer.concat([stream, zeros, stream, zeros]) });
  const [once, twice] = [
    await readSource('test/cases/packed.cnf.xz'),
    await readSource(join(folder, 'twice')),
  ];
  expect([...twice.units]).toEqual([...once.units, ...once.units]);
});

test('a formula that starts as bzip2 does is a formula', () =>
  expect(satlens(['count'], { input: 'BZh91AY&SY & other' })).toEqual(done('1\n')));
