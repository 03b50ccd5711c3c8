import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { examplesIn } from '../../scripts/examples.js';
import { folderWith } from '../support/cli.js';

test('the build gathers the examples in subfolders too', () => {
  const folder = folderWith({ 'rota.bool': 'a' });
  mkdirSync(join(folder, 'data'));
  writeFileSync(join(folder, 'data', 'staff.csv'), 'anna');
  expect(examplesIn(folder)).toEqual({ 'rota.bool': 'a', 'data/staff.csv': 'anna' });
});
