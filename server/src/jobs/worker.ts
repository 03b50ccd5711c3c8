/** The entry point of a worker. It runs one job at a time, and sends what the job yields. */
import { host } from '#host';
import { Budget } from '../solvers/budget.js';
import { CadicalEngine } from '../solvers/cadical.js';
import { catalog, type Job, type JobName } from './catalog.js';
import { timerUntil } from './limits.js';
import { toFailure, type Failure, type Order, type Report } from './messages.js';

/** The worker goes this far ahead of a slow reader, and then waits. */
const ITEMS_AHEAD = 4;
/** WebAssembly memory is freed only with its worker, so one that has grown is not kept. */
const MOST_REUSED_BYTES = 100_000_000;
/** CaDiCaL aborts without a reason when its memory cannot grow. Past this, that is taken to be the reason. */
const NEARLY_FULL_HEAP = 1 << 30;

const workplace = host.joinPool((order) => obey(order as Order));
const loading = workplace.wasm().then((wasm) => CadicalEngine.load(wasm));
void loading.then(() => send({ type: 'ready' }));
let untaken = 0;
let isToldToCancel = false;
let wake = (): void => {};

function send(report: Report): void {
  workplace.post(report);
}

/** It ends at the deadline too. */
async function nextOrder(deadline: number): Promise<void> {
  const woken = new Promise<void>((resolve) => (wake = resolve));
  using _timer = timerUntil(deadline, wake);
  await woken;
}

async function run({ name, input, deadline, cancel }: Extract<Order, { type: 'start' }>): Promise<void> {
  isToldToCancel = false;
  const engine = await loading;
  const isRaised = workplace.watch(cancel);
  const isCancelled = (): boolean => isToldToCancel || isRaised();
  const budget = new Budget(deadline, isCancelled);
  let failure: Failure | undefined;
  untaken = 0;
  try {
    const job = catalog[name as JobName] as Job<unknown, unknown>;
    for await (const item of job(input, { engine, budget })) {
      send({ type: 'item', item });
      // Past the deadline it does not wait for the reader, but hands over what it has and ends.
      for (untaken++; untaken >= ITEMS_AHEAD && !budget.stopReason;) await nextOrder(deadline);
      if (isCancelled()) break;
    }
  } catch (error) {
    failure = toFailure(error, engine.heapBytes > NEARLY_FULL_HEAP);
  }
  const isDamaged =
    failure?.kind === 'interrupted' && (failure.reason === 'crashed' || failure.reason === 'memory');
  send({
    type: 'end',
    failure,
    isReusable: !isDamaged && workplace.heldBytes() + engine.heapBytes <= MOST_REUSED_BYTES,
  });
}

function obey(order: Order): void {
  if (order.type === 'start') return void run(order);
  if (order.type === 'cancel') isToldToCancel = true;
  else untaken--;
  wake();
}
