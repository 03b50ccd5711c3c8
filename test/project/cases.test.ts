import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { mismatchOf, readExpectations } from '../../scripts/expectations.js';
import * as library from '../../server/src/index.js';
import { replay } from '../support/transcripts.js';

const FOLDER = 'test/cases';
const rows = readExpectations(FOLDER);

test.each(rows)('$file', async (row) => {
  expect(await mismatchOf(library, row)).toBeUndefined();
  const transcriptPath = `${row.path}.console`;
  if (!existsSync(transcriptPath)) return expect((await library.load(row.path)).diagnostics).toEqual([]);
  const transcript = readFileSync(transcriptPath, 'utf8');
  expect(transcript).toMatch(/^\$ satlens .*\n/m);
  expect(replay(transcript, FOLDER)).toBe(transcript);
});

test('each transcript belongs to a row', () => {
  const transcripts = readdirSync(FOLDER).filter((name) => name.endsWith('.console'));
  expect(rows.map(({ file }) => `${file}.console`)).toEqual(expect.arrayContaining(transcripts));
});

test('a wrong expectation is noticed', async () => {
  const path = 'test/cases/no-header.cnf';
  expect(await mismatchOf(library, { path, models: '3' })).toBe('2 models, not 3');
  expect(await mismatchOf(library, { path, verdict: 'UNSAT' })).toBe('sat, not unsat');
  expect(
    await mismatchOf(library, { path: 'test/cases/feature-model.uvl', forced_true: '2', forced_false: '0' }),
  ).toBe('1 and 0 forced true and false, not 2 and 0');
});
