/** The entry point of a worker. It runs one job at a time, and sends what the job yields. */
import { host } from '#host';
import { Budget } from '../solvers/budget.js';
import { CadicalEngine } from '../solvers/cadical.js';
import { highsFrom, type LoadedHighs } from '../solvers/highs.js';
import type { OpenLp } from '../solvers/linear-solver.js';
import { jobCatalog, type Job, type JobName } from './catalog.js';
import { timerUntil } from './limits.js';
import { type Failure, type Order, type WorkerMessage, toFailure } from './messages.js';
import { Resident } from './resident.js';
import type { Question } from './solving.js';

/** The worker goes this far ahead of a slow reader, and then waits. */
const ITEMS_AHEAD = 4;
/** CaDiCaL aborts without a reason when its memory cannot grow. Past this, that is taken to be the reason. */
const NEARLY_FULL_HEAP = 1 << 30;

const workplace = host.joinPool((order) => obey(order as Order));
const loading = workplace.wasm('cadical.wasm').then((wasm) => CadicalEngine.load(wasm));
void loading.then(() => send({ type: 'ready' }));
let loadingHighs: Promise<LoadedHighs | undefined> | undefined;
let highs: LoadedHighs | undefined;
let resident: Resident | undefined;
let untaken = 0;
let isToldToCancel = false;
let wake = (): void => {};

function send(report: WorkerMessage): void {
  workplace.post(report);
}

/** Every search has an answer without it, so a failure to load is no error. */
async function loadLp(): Promise<OpenLp | undefined> {
  loadingHighs ??= workplace
    .wasm('highs.wasm')
    .then(highsFrom)
    .catch(() => undefined);
  return (highs = await loadingHighs)?.open;
}

/** Waits for the next order, or until the deadline. */
async function nextOrder(deadline: number): Promise<void> {
  const woken = new Promise<void>((resolve) => (wake = resolve));
  using _timer = timerUntil(deadline, wake);
  await woken;
}

function evict(): void {
  resident?.[Symbol.dispose]();
  resident = undefined;
}

/** A worker holds one problem: that of the last job that came with a handle. */
function residentFor(engine: CadicalEngine, handle: number, { logic }: Question): Resident {
  if (resident?.handle === handle) return resident;
  evict();
  return (resident = new Resident(engine, handle, logic));
}

async function run({
  name,
  input,
  handle,
  change,
  deadline,
  cancel,
}: Extract<Order, { type: 'start' }>): Promise<void> {
  isToldToCancel = false;
  const engine = await loading;
  const isRaised = workplace.watch(cancel);
  const isCancelled = (): boolean => isToldToCancel || isRaised();
  const budget = new Budget(deadline, isCancelled);
  let failure: Failure | undefined;
  untaken = 0;
  try {
    const job = jobCatalog[name as JobName] as Job<unknown, unknown>;
    const held = handle === undefined ? undefined : residentFor(engine, handle, input as Question);
    if (change) held?.growingSolver.change(change);
    const whole = held ? { ...(input as Question), logic: held.logic } : input;
    for await (const item of job(whole, { engine, budget, loadLp, resident: held })) {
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
    heldBytes: isDamaged ? Infinity : workplace.heldBytes() + engine.heapBytes + (highs?.heapBytes() ?? 0),
  });
}

function obey(order: Order): void {
  if (order.type === 'start') return void run(order);
  if (order.type === 'evict') return evict();
  if (order.type === 'cancel') isToldToCancel = true;
  else untaken--;
  wake();
}
