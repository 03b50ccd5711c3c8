/** A small question to the library, while hard ones run. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { root } from '../scripts/run.js';
import type * as Library from '../server/src/index.js';
import { percentile, printRow, time } from './measure.js';

const QUESTIONS = 5;

export async function crowded(): Promise<void> {
  const { count, generate, parse, solve } = createRequire(import.meta.url)(
    join(root, 'dist', 'index.cjs'),
  ) as typeof Library;
  const hard = parse(generate('pigeonhole', { size: 14 }));
  printRow('', 'median', 'slowest');
  for (const crowd of [0, 10, 100]) {
    const controller = new AbortController();
    const counts = Promise.allSettled(
      Array.from({ length: crowd }, () => count(hard, { signal: controller.signal })),
    );
    const seconds: number[] = [];
    while (seconds.length < QUESTIONS) {
      await setTimeout(1000);
      const started = performance.now();
      await solve(parse('a'));
      seconds.push((performance.now() - started) / 1000);
    }
    controller.abort();
    await counts;
    printRow(
      `solve beside ${crowd} hard counts`,
      time(percentile(seconds, 0.5)),
      time(percentile(seconds, 1)),
    );
  }
}
