/** Writing loses nothing: not the end of the output, nor a file that was there, nor what belongs to that file. */
import {
  chmodSync,
  chownSync,
  cpSync,
  linkSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeWhole } from '../../server/src/host/node/write-file.js';
import { cli, folderWith, satlens } from '../support/cli.js';
import { asRoot, inShell, onLinux, onUnix } from '../support/platform.js';

const read = (...parts) => readFileSync(join(...parts), 'utf8');
const failure = (cause) => ({ status: 1, stderr: expect.stringMatching(`^satlens: .*${cause}.*\n$`) });
const done = { status: 0, stderr: '' };
const TOO_LARGE = "larger than the file system or 'ulimit -f' allows";
const long = Array.from({ length: 400 }, (_, i) => `a${i}|b${i}\n`).join('');

describe('standard output', () => {
  onUnix.each([
    'expand in.bool',
    'cnf in.bool',
    'fmt in.bool',
    'solve in.bool',
    'generate queens',
    '--help',
    'cnf in.bool -o /dev/stdout',
  ])('%s fails if its last write is cut short', (command) => {
    const cwd = folderWith({ 'in.bool': long });
    expect(inShell(`ulimit -f 1; satlens ${command} > out`, { cwd })).toMatchObject(failure(TOO_LARGE));
  });

  onLinux.each(['>', '-o'])('a full device after %s is named', (sign) =>
    expect(inShell(`satlens cnf -e a ${sign} /dev/full`)).toMatchObject(failure('the disk is full')),
  );

  onUnix.each(['', '-o /dev/stdout'])('solve %s | head keeps its status', (option) => {
    const cwd = folderWith({ 'wide.cnf': 'p cnf 300000 1\n1 0\n' });
    expect(inShell(`{ satlens solve wide.cnf ${option}; echo $? >&2; } | head -1`, { cwd })).toMatchObject({
      stdout: 's SATISFIABLE\n',
      stderr: '10\n',
    });
  });
});

describe('a path that stands for a descriptor', () => {
  onUnix.each([
    ['fmt -e a -o /dev/stdout >> log', 'old\na\n'],
    ['fmt -e a -o /dev/stderr 2>> log', 'old\na\n'],
    ['fmt -e a -o /dev/fd/3 3>> log', 'old\na\n'],
    ['fmt -e a -o link >> log', 'old\na\n'],
    ['solve -e false --proof /dev/stdout >> log', 'old\n0\nunsatisfiable\n'],
  ])('%s appends', (command, text) => {
    const cwd = folderWith({ log: 'old\n' });
    symlinkSync('/dev/stdout', join(cwd, 'link'));
    expect([inShell(`satlens ${command}`, { cwd }).status, read(cwd, 'log')]).toEqual([0, text]);
  });

  onUnix('shares its position with the shell', () => {
    const cwd = folderWith();
    inShell('{ echo before; satlens fmt -e a -o /dev/stdout; echo after; } > log', { cwd });
    expect(read(cwd, 'log')).toBe('before\na\nafter\n');
  });

  onUnix('is refused if it leads to the input', () => {
    const cwd = folderWith({ 'in.bool': 'a' });
    expect(inShell('satlens cnf in.bool -o /dev/stdout >> in.bool', { cwd })).toMatchObject(
      failure('it is the input'),
    );
  });
});

onUnix.each(['> proof', '-o link'])('a proof does not share its file with the answer: %s', (rest) => {
  const cwd = folderWith();
  symlinkSync('proof', join(cwd, 'link'));
  expect(inShell(`satlens solve -e false --proof proof ${rest}`, { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('a file of its own'),
  });
});

describe('links', () => {
  onUnix('a dangling one is written through, from the folder that it is really in', () => {
    const cwd = folderWith({ 'real/deep/other': '' });
    symlinkSync('real/deep', join(cwd, 'short'));
    symlinkSync('../out', join(cwd, 'real/deep/link'));
    expect(satlens(['fmt', '-e', 'a', '-o', 'short/link'], { cwd })).toMatchObject(done);
    expect([readlinkSync(join(cwd, 'short/link')), read(cwd, 'real/out')]).toEqual(['../out', 'a\n']);
  });

  onUnix('a circle of them is named', () => {
    const cwd = folderWith();
    symlinkSync('link', join(cwd, 'link'));
    expect(satlens(['fmt', '-e', 'a', '-o', 'link'], { cwd })).toMatchObject(failure('in a circle'));
  });

  test.each([
    ['grows', 'a&b', 'a & b\n'],
    ['shrinks', 'a     &     b', 'a & b\n'],
  ])('a file that %s keeps its hard links', (_, before, after) => {
    const cwd = folderWith({ 'in.bool': before });
    linkSync(join(cwd, 'in.bool'), join(cwd, 'other'));
    expect(satlens(['fmt', '--write', 'in.bool'], { cwd })).toMatchObject(done);
    expect([readdirSync(cwd), read(cwd, 'other')]).toEqual([['in.bool', 'other'], after]);
  });
});

describe('a disk that fills up while a file with hard links is copied over', () => {
  /** The disk takes one byte at `position`, and no more. */
  function formatWithFullDisk(position) {
    const cwd = folderWith({
      'rules/in.bool': 'a&b',
      'full.cjs': `
        const fs = require('fs'), { writeSync } = fs;
        fs.writeSync = (file, bytes, offset, length, at) => {
          if (at === ${position + 1}) throw Object.assign(new Error(), { code: 'ENOSPC', syscall: 'write' });
          return writeSync(file, bytes, offset, at === ${position} ? 1 : length, at);
        };`,
    });
    linkSync(join(cwd, 'rules/in.bool'), join(cwd, 'other'));
    return { cwd, ...satlens(['fmt', '--write', 'rules/in.bool'], { cwd, node: ['-r', './full.cjs'] }) };
  }

  test('past its old end leaves it as it was', () => {
    const { cwd, ...result } = formatWithFullDisk(3);
    expect(result).toMatchObject(failure('the disk is full'));
    expect([readdirSync(join(cwd, 'rules')), read(cwd, 'other')]).toEqual([['in.bool'], 'a&b']);
  });

  test('among its old bytes leaves the draft, and names it', () => {
    const { cwd, stderr } = formatWithFullDisk(0);
    expect(read(cwd, /copy '(.*)' over it/.exec(stderr)[1])).toBe('a & b\n');
  });
});

onUnix.each(['cnf in.bool -o out', 'fmt --write in.bool'])(
  '%s past the size limit changes nothing',
  (command) => {
    const cwd = folderWith({ 'in.bool': long, out: 'old' });
    expect(inShell(`ulimit -f 1; satlens ${command}`, { cwd })).toMatchObject(failure(TOO_LARGE));
    expect(readdirSync(cwd).map((name) => read(cwd, name))).toEqual([long, 'old']);
  },
);

onUnix('a file keeps its mode, and nobody else can read its draft', async () => {
  const folder = folderWith({ secret: 'old' });
  const modes = () => readdirSync(folder).map((name) => statSync(join(folder, name)).mode & 0o777);
  chmodSync(join(folder, 'secret'), 0o640);
  let meanwhile;
  function* output() {
    meanwhile = modes();
    yield 'new';
  }
  await writeWhole(join(folder, 'secret'), output());
  expect([meanwhile, modes()]).toEqual([[0o600, 0o640], [0o640]]);
});

describe('owners and permissions', () => {
  const NOBODY = 65534;
  const ownerOf = (path) => [statSync(path).uid, statSync(path).gid];

  /** Formats `a` into the file `out`, as a user other than root. */
  function writeAsUser({ folderMode, fileMode, scratchMode = 0o777 }) {
    const [cwd, scratch, build] = [folderWith({ out: 'old' }), folderWith(), folderWith()];
    // The checkout may be where only root can read.
    cpSync(dirname(cli), build, { recursive: true });
    chmodSync(build, 0o755);
    chmodSync(cwd, folderMode);
    chmodSync(scratch, scratchMode);
    chmodSync(join(cwd, 'out'), fileMode);
    const script = `process.setgid(${NOBODY}); process.setuid(${NOBODY})`;
    const result = inShell(`"$NODE" --import "data:text/javascript,${script}" "$CLI" fmt -e a -o out`, {
      cwd,
      env: { ...process.env, NODE: process.execPath, CLI: join(build, 'cli.cjs'), TMPDIR: scratch },
    });
    expect([readdirSync(cwd), readdirSync(scratch), ownerOf(join(cwd, 'out'))[0]]).toEqual([['out'], [], 0]);
    return { ...result, text: read(cwd, 'out') };
  }

  asRoot("root leaves a user's file to that user", () => {
    const cwd = folderWith({ out: 'old' });
    chownSync(join(cwd, 'out'), NOBODY, NOBODY);
    satlens(['fmt', '-e', 'a', '-o', 'out'], { cwd });
    expect([read(cwd, 'out'), ownerOf(join(cwd, 'out'))]).toEqual(['a\n', [NOBODY, NOBODY]]);
  });

  asRoot.each([
    ['shared', 0o777],
    ['read-only', 0o755],
  ])("another's writable file in a %s folder is written, and stays theirs", (_, folderMode) =>
    expect(writeAsUser({ folderMode, fileMode: 0o666 })).toMatchObject({ ...done, text: 'a\n' }),
  );

  asRoot('a read-only file is refused, though its folder would let it be replaced', () =>
    expect(writeAsUser({ folderMode: 0o777, fileMode: 0o644 })).toMatchObject({
      ...failure('permission is denied'),
      text: 'old',
    }),
  );

  asRoot('if the temporary folder takes no draft either, it is named', () =>
    expect(writeAsUser({ folderMode: 0o755, fileMode: 0o666, scratchMode: 0o755 })).toMatchObject({
      ...failure("satlens-test-\\w+' cannot take one: permission is denied. Set TMPDIR"),
      text: 'old',
    }),
  );
});
