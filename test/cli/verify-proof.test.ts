import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isInstalled } from '../../server/src/host/node/programs/find-program.js';
import { generate, parse, render, solve, toCnf, UndecidedError, verify } from '../../server/src/index.js';
import { folderWith, satlens } from '../support/cli.js';
import { HOUR, outOfTimeOnce } from '../support/clocks.js';
import { clauseSet, modelsOf } from '../support/formulas.js';
import { onUnix } from '../support/platform.js';
import { clausesIn, dratBytes } from '../support/proofs.js';

const needing = (executable) => test.skipIf(!process.env.CI && !isInstalled({ executable }));
const allOf = (a, b, c) => [a, -a].flatMap((x) => [b, -b].flatMap((y) => [c, -c].map((z) => [x, y, z])));
const unsatisfiable = clauseSet(3, allOf(1, 2, 3)).text;
const proof = '1 2 0\nd 1 2 3 0\n1 0\n2 0\n0\n';
const pigeons = generate('pigeonhole', { size: 6, format: 'dimacs' });

function verifyIn(drat, ...args) {
  const cwd = folderWith({ 'in.cnf': unsatisfiable, 'in.drat': drat });
  return satlens(['verify', 'in.cnf', '--drat', 'in.drat', ...args], { cwd });
}

function nativeProof(text, ...flags) {
  const cwd = folderWith({ 'in.cnf': text });
  const { status } = spawnSync('cadical', ['-q', ...flags, 'in.cnf', 'in.drat'], { cwd });
  return { status, drat: readFileSync(join(cwd, 'in.drat')) };
}

test('a right proof is valid, from a file or from standard input', () => {
  const stdout = 'valid\nThe proof shows that there is no model. It has 4 lemmas.\n';
  expect(verifyIn(proof)).toEqual({ status: 0, stdout, stderr: '' });
  const cwd = folderWith({ 'in.cnf': unsatisfiable });
  expect(satlens(['verify', 'in.cnf', '--drat', '-'], { cwd, input: gzipSync(proof) }).stdout).toBe(stdout);
});

test('a wrong proof gets the number and the literals of a lemma', () => {
  const wrong = 'd 1 2 3 0\nd 1 2 0\n2 1 0\n1 0\n2 0\n0\n';
  const { status, stdout } = verifyIn(wrong);
  expect(status).toBe(1);
  expect(stdout).toMatch(/^not valid\nLemma 1, on line 3, does not follow.*\n {2}2 1 0\n[^]*another file/);
  expect(JSON.parse(verifyIn(wrong, '--format', 'json').stdout)).toEqual({
    valid: false,
    lemmas: 4,
    deletions: 2,
    unmatchedDeletions: 1,
    lemma: { number: 1, line: 3, literals: [2, 1] },
  });
});

test.each([
  ['between lemmas', '1 2 0\n', 'The proof ends after 1 lemma, before it reaches the empty clause'],
  ['in a lemma', '1 2 0\n1', 'in.drat:2: The proof is cut off'],
  ['in a packed lemma', gzipSync('1 2 0\n1 x'), "in.drat:2: 'x' does not belong"],
  ['in its packing', gzipSync(proof).subarray(0, -6), 'its gzip data is damaged or cut off'],
  ['at its start', '', 'The proof has no lemmas'],
])('a proof that breaks off %s fails', (_, drat, message) => {
  const { status, stdout, stderr } = verifyIn(drat);
  expect([status, stdout + stderr]).toEqual([1, expect.stringContaining(message)]);
});

test.each([
  [['in.cnf', '--drat', 'missing'], 1, 'there is no such file'],
  [['in.cnf', '--drat', 'in.drat', '-o', 'in.drat'], 1, 'it is the input'],
  [['--drat', '-'], 2, 'Standard input can be read only once'],
])('%j is refused', (args, status, message) => {
  const cwd = folderWith({ 'in.cnf': unsatisfiable, 'in.drat': proof });
  const stderr = expect.stringContaining(message);
  expect(satlens(['verify', ...args], { cwd })).toEqual({ status, stdout: '', stderr });
});

test('out of time, a proof is neither right nor wrong', async () => {
  const late = outOfTimeOnce((items) => items.includes('started'));
  const cwd = folderWith({ 'in.cnf': unsatisfiable, 'in.drat': proof });
  const args = ['verify', 'in.cnf', '--drat', 'in.drat', '--format', 'json', '--timeout', `${HOUR}`];
  const { status, stdout } = late.satlens(args, { cwd });
  expect([status, JSON.parse(stdout)]).toEqual([4, { valid: null, status: 'unknown', reason: 'timeout' }]);
  const cancelled = verify(parse(unsatisfiable), { drat: Buffer.from(proof), signal: AbortSignal.abort() });
  await expect(cancelled).rejects.toThrow(UndecidedError);
});

test("a proof is in the file's own numbers", async () => {
  const [a, b, c] = [70, 800_000, 9_000_000];
  const problem = parse(
    `p cnf ${c} 8\n${allOf(a, b, c)
      .map((clause) => `${clause.join(' ')} 0\n`)
      .join('')}`,
  );
  expect(await verify(problem, { drat: dratBytes([[a, b], [a], [b], []]) })).toMatchObject({ valid: true });
  const wrong = await verify(problem, { drat: dratBytes([[500], [-500]]) });
  expect(wrong.lemma).toEqual({ number: 2, literals: [-500] });
  expect(await render(problem, wrong)).toContain('Lemma 2 does not follow');
});

test('the proof that solve writes for a formula is valid', async () => {
  const problem = parse('a xor b xor c xor d; (a <-> c) xor (d <-> b) <-> false');
  const drat = join(folderWith(), 'out.drat');
  await solve(problem, { proof: drat });
  expect(await verify(problem, { drat })).toMatchObject({ valid: true });
  await expect(verify(problem, { drat: proof })).rejects.toThrow('Buffer.from');
});

needing('cadical').each(['--binary=true', '--binary=false'])(
  "CaDiCaL's proof with %s refutes the pigeons, but not with any clause left out",
  async (flag) => {
    const { drat } = nativeProof(pigeons, flag);
    const problem = parse(pigeons);
    expect(await verify(problem, { drat })).toMatchObject({ valid: true, unmatchedDeletions: 0 });
    const clauses = clausesIn(pigeons);
    for (const i of clauses.keys()) {
      const neighbour = clauseSet(toCnf(problem).variableCount, clauses.toSpliced(i, 1));
      expect((await verify(parse(neighbour.text), { drat })).valid).toBe(false);
    }
  },
);

needing('cadical')("CaDiCaL's proofs of random files pass on no neighbour that has a model", async () => {
  const COUNT = 9;
  const literal = fc.integer({ min: -COUNT, max: COUNT - 1 }).map((n) => (n < 0 ? n : n + 1));
  const clause = fc.uniqueArray(literal, { minLength: 3, maxLength: 3, selector: Math.abs });
  const files = fc.noBias(fc.array(clause, { minLength: 50, maxLength: 50 }));
  let withModels = 0;
  for (const clauses of fc.sample(files, { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: 12 })) {
    const file = clauseSet(COUNT, clauses);
    const { drat } = nativeProof(file.text);
    const { valid } = await verify(parse(file.text), { drat });
    expect(valid).toBe(modelsOf(file).length === 0);
    for (const [i, [first, ...others]] of valid ? clauses.entries() : []) {
      const neighbour = clauseSet(COUNT, clauses.with(i, [-first, ...others]));
      if (modelsOf(neighbour).length === 0) continue;
      withModels++;
      expect((await verify(parse(neighbour.text), { drat })).valid).toBe(false);
    }
  }
  expect(withModels).toBeGreaterThan(0);
});

for (const packer of ['xz', 'bzip2']) {
  needing(packer)(`a proof may be packed with ${packer}`, async () => {
    const { stdout: drat } = spawnSync(packer, { input: 'c a long comment\n'.repeat(100_000) + proof });
    expect(await verify(parse(unsatisfiable), { drat })).toMatchObject({ valid: true, lemmas: 4 });
  });
}

needing('cadical')('solve verifies the proof of native CaDiCaL', async () => {
  const options = { solver: 'cadical-native', verify: true };
  const verified = { status: 'unsat', verified: true };
  expect(await solve(parse(pigeons), options)).toEqual(verified);
  expect(await solve(parse('a xor b xor c; a <-> b'), { ...options, assume: { c: false } })).toEqual(
    verified,
  );
  expect(await solve(parse('a; !b'), options)).toEqual({ status: 'sat', model: { a: true, b: false } });
  const listing = ['solve', '-e', 'a xor b', '--all', '--solver', 'cadical-native'];
  expect(satlens([...listing, '--verify'])).toEqual(satlens(listing));
});

onUnix.each([
  ['a right proof', `printf '1 2 0 1 0 2 0 0' > "$2"`, 20, 'c verified'],
  ['a wrong proof', `echo 0 > "$2"`, 1, 'its proof failed the check'],
  ['half a proof', `echo 1 2 > "$2"`, 1, 'The proof is cut off'],
  ['no proof', '', 1, 'its proof failed the check'],
])('solve --verify with a Kissat that writes %s', (_, writing, expected, message) => {
  const bin = folderWith({ kissat: `#!/bin/sh\n${writing}\necho s UNSATISFIABLE\nexit 20\n` });
  chmodSync(join(bin, 'kissat'), 0o755);
  const env = { ...process.env, PATH: bin + delimiter + process.env.PATH, TMPDIR: folderWith() };
  const { status, stdout, stderr } = satlens(['solve', '--verify', '--solver', 'kissat'], {
    input: unsatisfiable,
    env,
  });
  expect([status, stdout + stderr]).toEqual([expected, expect.stringContaining(message)]);
  expect(stdout.includes('UNSATISFIABLE')).toBe(expected === 20);
  expect(readdirSync(env.TMPDIR)).toEqual([]);
});
