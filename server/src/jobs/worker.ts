/** The entry point of a worker. It runs one job at a time, and sends what the job yields. */
import { parentPort, type MessagePort } from 'node:worker_threads';
import { Budget } from '../solvers/budget.js';
import { CadicalEngine } from '../solvers/cadical.js';
import { assetPath } from './assets.js';
import { catalog, type Job, type JobName } from './catalog.js';
import { toFailure, type Failure, type Order, type Report } from './messages.js';

/** The worker goes this far ahead of a slow reader, and then waits. */
const ITEMS_AHEAD = 4;
/** WebAssembly memory is freed only with its worker, so one that has grown is not kept. */
const MOST_REUSED_BYTES = 100_000_000;
/** CaDiCaL aborts without a reason when its memory cannot grow. Past this, that is taken to be the reason. */
const NEARLY_FULL_HEAP = 1 << 30;

const port = parentPort as MessagePort;
const loading = CadicalEngine.load(assetPath('cadical.wasm'));
let untaken = 0;
let wake = (): void => {};

function send(report: Report): void {
  port.postMessage(report);
}

async function run({ name, input, deadline, cancel }: Extract<Order, { type: 'start' }>): Promise<void> {
  const engine = await loading;
  const isCancelled = (): boolean => Atomics.load(cancel, 0) !== 0;
  let failure: Failure | undefined;
  untaken = 0;
  try {
    const job = catalog[name as JobName] as Job<unknown, unknown>;
    for await (const item of job(input, { engine, budget: new Budget(deadline, isCancelled) })) {
      send({ type: 'item', item });
      for (untaken++; untaken >= ITEMS_AHEAD && !isCancelled();)
        await new Promise<void>((resolve) => (wake = resolve));
      if (isCancelled()) break;
    }
  } catch (error) {
    failure = toFailure(error, engine.heapBytes > NEARLY_FULL_HEAP);
  }
  const isDamaged =
    failure?.kind === 'interrupted' && (failure.reason === 'crashed' || failure.reason === 'memory');
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  send({
    type: 'end',
    failure,
    isReusable: !isDamaged && heapUsed + arrayBuffers + engine.heapBytes <= MOST_REUSED_BYTES,
  });
}

port.on('message', (order: Order) => {
  if (order.type === 'start') return void run(order);
  untaken--;
  wake();
});
