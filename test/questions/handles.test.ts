/** A handle makes questions quicker, and changes no answer. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { workerStarter } from '../../server/src/host/node/workers.js';
import { Pool } from '../../server/src/jobs/pool.js';
import * as ask from '../../server/src/questions/ask.js';
import { final } from '../../server/src/questions/asking.js';
import { solutionOf } from '../../server/src/questions/search.js';
import { assume } from '../../server/src/questions/subject.js';
import { assetPath } from '../support/assets.js';
import { named, pigeonhole, problemOf } from '../support/engine.js';
import { anyFile, modelsOf, sorted } from '../support/formulas.js';
import { property } from '../support/property.js';

const anyPins = fc.array(fc.tuple(fc.nat(), fc.boolean()), { maxLength: 3 });

property(
  'one handle answers as the truth table does, under one set of pins after another',
  [anyFile, fc.array(anyPins, { minLength: 2, maxLength: 4 })],
  async (file, rounds) => {
    const { names, text } = file;
    const problem = problemOf(text);
    using handle = ask.open(problem);
    for (const round of rounds) {
      const pins =
        names.length > 0 ? round.map(([place, value]) => [names[place % names.length], value]) : [];
      const subject = { ...assume(problem, pins), handle };
      const models = modelsOf(file).filter((model) => pins.every(([name, value]) => model[name] === value));
      const { status, forced } = await final(ask.survey(subject, ['forced', 'core'], {}));
      const constant = names.filter((name) => new Set(models.map((model) => model[name])).size === 1);
      expect([status, forced?.literals.length ?? 0]).toEqual([
        models.length ? 'sat' : 'unsat',
        constant.length,
      ]);
      expect(await ask.count(subject, {})).toBe(String(models.length));
      const listed = [];
      for (let page; !page?.isComplete; listed.push(...page.models))
        page = await solutionOf(ask.page(subject, { skip: listed.length, limit: 3 }));
      expect(sorted(listed.map((model) => named(subject.problem, model)))).toEqual(sorted(models));
    }
  },
  100,
);

test('pages in any order, of two listings in turn, are those of the whole listing', async () => {
  const problem = problemOf('atmost(3, a, b, c, d, e, f, g)');
  using handle = ask.open(problem);
  for (const skip of [20, 0, 5, 5, 10, 40, 15])
    for (const assumptions of [[], [-1]]) {
      const { models } = await solutionOf(ask.solve({ problem, assumptions }, { limit: Infinity }));
      const page = await solutionOf(ask.page({ problem, assumptions, handle }, { skip, limit: 5 }));
      expect(page.models).toEqual(models.slice(skip, skip + 5));
    }
});

test('a listing that ran out of time is not taken for complete by the next page', async () => {
  const rules = pigeonhole(14).replace(/^/gm, 'easy | ');
  const subject = { problem: problemOf(rules), assumptions: [-1] };
  using handle = ask.open(subject.problem);
  for (let round = 0; round < 2; round++) {
    const page = await solutionOf(
      ask.page({ ...subject, handle }, { skip: 0, limit: 1, timeLimit: 0.2, excludesLoading: true }),
    );
    expect([page.isComplete, page.reason]).toEqual([false, 'timeout']);
  }
});

/** A pool whose workers are watched. */
function watchedPool(idleMilliseconds) {
  const start = workerStarter(assetPath('worker.cjs'));
  const workers = [];
  const pool = new Pool((onReport, onError) => {
    const worker = start(onReport, onError);
    const watched = { orders: [], isEnded: false, crash: () => onError(new Error('boom')) };
    workers.push(watched);
    return {
      keepAlive: (isAwaited) => worker.keepAlive(isAwaited),
      post: (order) => (watched.orders.push(order), worker.post(order)),
      terminate: () => ((watched.isEnded = true), worker.terminate()),
    };
  }, idleMilliseconds);
  const { logic } = problemOf('a or b');
  const handle = pool.open(logic);
  const count = (isThroughHandle = true) =>
    pool.result('count', { logic, assumptions: [] }, {}, isThroughHandle ? { handle } : undefined);
  const copies = () => workers.flatMap(({ orders }) => orders).filter(({ input }) => input?.logic).length;
  return { pool, workers, handle, count, copies };
}

test('a problem is sent once, and again after its worker has crashed', async () => {
  const { pool, workers, count, copies } = watchedPool();
  expect([await count(), await count(), copies()]).toEqual(['3', '3', 1]);
  workers[0].crash();
  expect([await count(), await count(), copies()]).toEqual(['3', '3', 2]);
  pool.trim();
});

test('other jobs leave a handle its worker', async () => {
  const { pool, count, copies } = watchedPool();
  await count();
  await Promise.all(Array.from({ length: 4 }, () => count(false)));
  await count();
  expect(copies()).toBe(1 + 4);
  pool.trim();
});

test('an idle handle gives its worker back, and still answers', async () => {
  const { pool, workers, count } = watchedPool(10);
  await count();
  await expect.poll(() => workers[0].isEnded).toBe(true);
  expect(await count()).toBe('3');
  pool.trim();
});

test('closing a handle frees its problem, and keeps the worker', async () => {
  const { pool, workers, handle, count } = watchedPool();
  await count();
  handle[Symbol.dispose]();
  expect([workers[0].orders.at(-1), workers[0].isEnded]).toEqual([{ type: 'evict' }, false]);
  pool.trim();
});
