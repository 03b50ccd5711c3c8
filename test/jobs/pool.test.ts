import { getEventListeners } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { workerStarter } from '../../server/src/host/node/workers.js';
import { count, models, parse } from '../../server/src/index.js';
import { Pool } from '../../server/src/jobs/pool.js';
import { assetPath } from '../support/assets.js';
import { folderWith } from '../support/cli.js';
import { HOUR, outOfTimeAtFirstWait } from '../support/clocks.js';
import { pigeonhole, problemOf } from '../support/engine.js';

const FAULTY_SEED = 13;

/** The real worker, which commits a fault when a job has the faulty seed. */
function poolWith(fault) {
  const script = `
    require('node:worker_threads').parentPort.on('message', (order) => { if (order.input?.seed === ${FAULTY_SEED}) { ${fault} } });
    require(${JSON.stringify(assetPath('worker.cjs'))});`;
  return new Pool(
    workerStarter(join(folderWith({ 'worker.cjs': script }), 'worker.cjs'), {
      resourceLimits: { maxOldGenerationSizeMb: 32 },
    }),
  );
}

test.each([
  ['throws', 'throw new Error("boom")', {}, 'crashed'],
  ['exits', 'process.exit(7)', {}, 'crashed'],
  ['runs out of memory', 'for (const kept = []; ; ) kept.push({ at: kept.length })', {}, 'memory'],
  ['ignores its deadline', 'for (;;);', { timeLimit: 0.1 }, 'timeout'],
  [
    'ignores a cancel',
    'for (;;);',
    {
      get signal() {
        return AbortSignal.timeout(300);
      },
    },
    'cancelled',
  ],
])('a worker that %s is replaced', async (_, fault, limits, reason) => {
  const pool = poolWith(fault);
  const question = { logic: problemOf('a or b').logic, assumptions: [] };
  await expect(pool.result('count', { ...question, seed: FAULTY_SEED }, limits)).rejects.toMatchObject({
    reason,
  });
  expect(await pool.result('count', question, {})).toBe('3');
  pool.trim();
});

test('many jobs at once all finish, each with its own answer', async () => {
  const sizes = Array.from({ length: 40 }, (_, i) => i);
  expect(await Promise.all(sizes.map((size) => count(parse(`p cnf ${size} 0`))))).toEqual(
    sizes.map((size) => 2n ** BigInt(size)),
  );
});

test('a reader that has paused holds up no other job', async () => {
  const paused = Array.from({ length: 10 }, () => models(parse('p cnf 60 0')));
  for (const listing of paused) await listing.next();
  expect(await count(parse('a or b'))).toBe(3n);
  for (const listing of paused) await listing.return();
});

test('a small question is answered while ten hard ones run, and they share a signal', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const problem = parse(pigeonhole(14));
  const hard = Array.from({ length: 10 }, () => count(problem, { signal }).catch(({ reason }) => reason));
  expect(await count(parse('a or b'))).toBe(3n);
  expect(getEventListeners(signal, 'abort')).toHaveLength(1);
  controller.abort();
  expect(await Promise.all(hard)).toEqual(Array(10).fill('cancelled'));
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

/** Workers that never load. */
const stuckPool = () => new Pool(() => ({ post() {}, keepAlive() {}, terminate() {} }));

test('the time limit counts the wait for a turn', async () => {
  const [pool, controller] = [stuckPool(), new AbortController()];
  const stuck = Array.from({ length: 12 }, () => pool.result('expand', 'a', { signal: controller.signal }));
  await expect(pool.result('expand', 'a', { timeLimit: 0.01 })).rejects.toMatchObject({ reason: 'timeout' });
  controller.abort();
  await Promise.allSettled(stuck);
});

test('a time limit that excludes loading starts when the worker is ready', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const post = vi.fn();
  let report;
  const pool = new Pool((onMessage) => {
    report = onMessage;
    return { post, keepAlive() {}, terminate() {} };
  });
  const result = pool.result('expand', 'a', { timeLimit: 2, excludesLoading: true });
  await vi.advanceTimersByTimeAsync(10_000);
  report({ type: 'ready' });
  expect(post.mock.calls).toMatchObject([[{ type: 'start', deadline: Date.now() + 2000 }]]);
  await Promise.all([
    expect(result).rejects.toMatchObject({ reason: 'timeout' }),
    vi.advanceTimersByTimeAsync(3000),
  ]);
});

test('an input that cannot be sent fails its own job', async () => {
  const pool = poolWith('');
  await expect(pool.result('expand', () => {}, {})).rejects.toThrow('could not be cloned');
  pool.trim();
});

/** Resolves when a new worker has reported the end of its job. An earlier test's pool may still start one that fails. */
function endOfNextJob() {
  return new Promise((resolve) => {
    const watch = (worker) => worker.on('message', ({ type }) => type === 'end' && resolve());
    process.on('worker', watch);
    onTestFinished(() => void process.off('worker', watch));
  });
}

test('a reader that comes back after the time limit gets what was found, and then the reason', async () => {
  const { library } = outOfTimeAtFirstWait();
  const ending = endOfNextJob();
  const listing = library.models(library.parse('p cnf 60 0'), { timeLimit: HOUR });
  const listed = [];
  const reading = async () => {
    for await (const model of listing) if (listed.push(model) === 1) await ending;
  };
  await expect(reading()).rejects.toMatchObject({ reason: 'timeout' });
  expect(listed.length).toBeGreaterThan(1);
  expect(new Set(listed.map(JSON.stringify)).size).toBe(listed.length);
});
