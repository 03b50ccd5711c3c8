import { EventEmitter } from 'node:events';
import threads from 'node:worker_threads';

const { Worker } = threads;
const idle = [];
const borrowed = new Set();

/** A worker of the pool, and what its messages have told of its state. */
function startWorker(script, options) {
  const kept = { worker: new Worker(script, options), isReady: false, isBusy: false, isAlive: true };
  kept.worker.on('message', (message) => {
    if (message.type === 'ready') kept.isReady = true;
    if (message.type === 'end') kept.isBusy = false;
    kept.borrower?.emit('message', message);
  });
  for (const event of ['error', 'exit'])
    kept.worker.on(event, (cause) => {
      kept.isAlive = false;
      kept.borrower?.emit(event, cause);
    });
  return kept;
}

/** Stands in for `Worker`. To a command it is a new worker of the pool, but an earlier command may have left it. */
export class BorrowedWorker extends EventEmitter {
  /** Takes back the workers of a command that has ended. One that is still at work ends, as it would with a process. */
  static returnAll() {
    for (const borrower of borrowed) {
      const { kept } = borrower;
      kept.borrower = borrower.kept = undefined;
      if (kept.isAlive && !kept.isBusy) {
        kept.worker.postMessage({ type: 'evict' });
        idle.push(kept);
      } else void kept.worker.terminate();
    }
    borrowed.clear();
  }

  constructor(script, options) {
    super();
    this.kept = idle.pop() ?? startWorker(script, options);
    this.kept.borrower = this;
    borrowed.add(this);
    if (this.kept.isReady) setImmediate(() => this.emit('message', { type: 'ready' }));
  }

  postMessage(order) {
    this.kept?.worker.postMessage(order);
    if (this.kept && order.type === 'start') this.kept.isBusy = true;
  }

  ref() {
    this.kept?.worker.ref();
  }

  unref() {
    this.kept?.worker.unref();
  }

  terminate() {
    if (!this.kept) return;
    this.kept.isAlive = false;
    void this.kept.worker.terminate();
  }
}
