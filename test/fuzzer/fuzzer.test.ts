import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fuzz } from '../../scripts/fuzzer/fuzzer.js';

async function reportsOf(options) {
  const reports = [];
  for await (const report of fuzz({ seed: 1, ...options })) reports.push(report);
  return reports;
}

test('no reader fails on damaged input', async () => {
  const reports = await reportsOf({ inputs: 10 });
  expect(reports.flatMap(({ faults }) => faults)).toEqual([]);
  expect(reports.length).toBeGreaterThan(10);
});

test('the fuzzer finds each kind of fault, and goes on after a crash', async () => {
  const table = join(import.meta.dirname, 'planted.ts');
  const reports = await reportsOf({ inputs: 1, table, caps: { cpuSeconds: 0.3, heapMegabytes: 16 } });
  expect(reports.map(({ faults, refused }) => faults[0]?.detail ?? refused)).toEqual([
    expect.stringContaining('TypeError'),
    expect.stringContaining("A message has 'undefined'"),
    expect.stringContaining('over 0.3 s of CPU'),
    expect.stringContaining('heap out of memory'),
    1,
  ]);
});
