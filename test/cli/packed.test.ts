import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { load } from '../../server/src/index.js';
import { readSource } from '../../server/src/files/read-file.js';
import { isInstalled } from '../../server/src/host/node/programs/find-program.js';
import { satlens } from '../support/cli.js';
import { describePackings } from '../support/packings.js';

const CLAUSES = 'p cnf 2 1\n1  2 0\n';
const done = (stdout) => ({ status: 0, stdout, stderr: '' });

describePackings(({ program, ending, pack, saved }) => {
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

  test('zeros may follow each of the joined files, but nothing else may', async () => {
    for (const zeros of (program === 'xz' ? [4, 512] : [1, 7, 512]).map((size) => Buffer.alloc(size))) {
      const padded = Buffer.concat(['a\n', '', 'b\n'].flatMap((text) => [pack(text), zeros]));
      expect((await load(saved(padded, `a.bool.${ending}`))).variables).toEqual(['a', 'b']);
      await expect(readSource(saved(Buffer.concat([padded, Buffer.from('not c\n')])))).rejects.toThrow(
        'damaged',
      );
    }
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

  test('fmt --write leaves it as it is', () => {
    const path = saved(pack(CLAUSES));
    expect(satlens(['fmt', '--write', path]).stderr).toContain(`is packed with ${program}. Unpack it`);
    expect(readFileSync(path)).toEqual(pack(CLAUSES));
  });
});

describe.skipIf(!process.env.CI && !isInstalled({ executable: 'xz' }))('the checks of xz', () => {
  const pack = (input, ...flags) => execFileSync('xz', ['-1', ...flags], { input });
  const read = async (bytes) => Buffer.from((await readSource({ name: 'a.cnf.xz', bytes })).units).toString();
  const text = Array.from({ length: 30_000 }, (_, i) => `${i + 1} -${i * 7 + 1} 0\n`).join('');

  test.each(['none', 'crc32', 'crc64', 'sha256'])('%s is read, in any number of blocks', async (check) => {
    const streams = [
      pack(text, `--check=${check}`),
      pack('', `--check=${check}`),
      pack(text, `--check=${check}`, '--block-size=1000', '--threads=2'),
      pack(text, `--check=${check}`, '--block-size=65536'),
    ];
    expect(await read(Buffer.concat(streams))).toBe(text.repeat(3));
  });

  test('with SHA-256, no changed byte gives another text, and a changed hash is refused', async () => {
    const stream = pack(CLAUSES, '--check=sha256');
    const hash = stream.indexOf(createHash('sha256').update(CLAUSES).digest());
    for (let i = 6; i < stream.length; i++) {
      const result = await read(stream.with(i, stream[i] ^ 1)).catch(({ message }) => message);
      if (result !== CLAUSES || (i >= hash && i < hash + 32)) expect(result).toContain('damaged');
    }
  });
});

test('a formula that starts as bzip2 does is a formula', () =>
  expect(satlens(['count'], { input: 'BZh91AY&SY & other' })).toEqual(done('1\n')));
