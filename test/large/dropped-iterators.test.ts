import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

/** Takes one model from each of six iterators, runs `drop`, and waits until only the two idle workers are left. */
function workersLeft(listing, options, drop) {
  const script = `
    const { models, parse, sample } = require('./dist/index.cjs');
    const timers = [];
    const setTimer = setTimeout;
    globalThis.setTimeout = (onTime, milliseconds) => (timers.push(onTime), setTimer(onTime, milliseconds));
    let workers = 0;
    process.on('worker', (worker) => { workers++; worker.on('exit', () => workers--); });
    (async () => {
      const controller = new AbortController();
      globalThis.kept = Array.from({ length: 6 }, () => ${listing}(parse('p cnf 60 0'), { limit: 1e15, ${options} }));
      await Promise.allSettled(kept.map((iterator) => iterator.next()));
      const before = workers;
      ${drop};
      for (let i = 0; i < 600 && workers > 2; i++) { gc(); await new Promise((resolve) => setTimeout(resolve, 50)); }
      console.log(before, workers <= 2);
    })();`;
  const { stdout, stderr } = spawnSync(process.execPath, ['--expose-gc', '-e', script], { encoding: 'utf8' });
  return stdout + stderr;
}

test.each([
  ['models', 'its signal is aborted', 'signal: controller.signal', 'controller.abort()'],
  ['sample', 'its time has passed', 'timeLimit: 3600', 'for (const onTime of timers.splice(0)) onTime()'],
  ['models', 'it is collected', '', 'kept.length = 0'],
  [
    'sample',
    'it is collected, and its signal is not',
    'signal: (globalThis.held = controller).signal',
    'kept.length = 0',
  ],
])('an iterator of %s gives up its worker once %s', (listing, _, options, drop) =>
  expect(workersLeft(listing, options, drop)).toBe('6 true\n'),
);
