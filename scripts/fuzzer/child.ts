/** The process in which inputs are tried. It answers each with one message, or dies. */
import { Worker } from 'node:worker_threads';
import { SatlensError, stackOf } from '../../server/src/text/errors.js';

export interface Target {
  /** Sound texts, from which the inputs are made. */
  readonly seeds: readonly string[];
  /** Reads a text and uses it. It may refuse the text with a `SatlensError`. Any other error is a fault. */
  use(text: string): unknown;
}

export interface Caps {
  /** For one input. Time on the clock would depend on what else the machine does. */
  readonly cpuSeconds: number;
  readonly heapMegabytes: number;
  /** Of the whole process, since typed arrays and WebAssembly are outside the heap. */
  readonly totalMegabytes: number;
}

export interface Trial {
  readonly target: string;
  readonly text: string;
}

export interface Outcome {
  readonly kind: 'accepted' | 'refused' | 'fault';
  readonly detail?: string;
}

/** A thread of its own, since a reader that hangs blocks the main one. Each message starts the time anew. */
const WATCHDOG = `
  const { parentPort, workerData: caps } = require('node:worker_threads');
  const cpuSeconds = () => (process.cpuUsage().user + process.cpuUsage().system) / 1e6;
  const die = (cause) => {
    require('node:fs').writeSync(2, cause);
    process.kill(process.pid, 'SIGKILL');
  };
  let start = Infinity;
  parentPort.on('message', () => (start = cpuSeconds()));
  setInterval(() => {
    if (cpuSeconds() - start > caps.cpuSeconds) die('It took over ' + caps.cpuSeconds + ' s of CPU.');
    if (process.memoryUsage.rss() > caps.totalMegabytes * 2 ** 20) die('It took over ' + caps.totalMegabytes + ' MB.');
  }, 50);`;

/** What shows that a message was put together from something that was not there. */
const LEAKS = ['undefined', 'NaN', 'Infinity', '[object', '[native code]'];
const LONGEST_MESSAGE = 2000;

/** Throws unless a person could read it. */
export function checkMessage(message: string, text: string): void {
  const leak = LEAKS.find((word) => message.includes(word) && !text.includes(word));
  if (/[^\P{Cc}\t]/u.test(message)) throw new Error(`A message has a control character: ${message}`);
  if (leak) throw new Error(`A message has '${leak}': ${message}`);
  if (message.length > LONGEST_MESSAGE) throw new Error(`A message is too long: ${message}`);
}

async function outcomeOf(target: Target, text: string): Promise<Outcome> {
  try {
    await target.use(text);
    return { kind: 'accepted' };
  } catch (error) {
    // One with a cause stands for the crash of a worker.
    if (!(error instanceof SatlensError)) throw error;
    if (error.cause instanceof Error) throw error.cause;
    for (const line of error.message.split('\n')) checkMessage(line, text);
    return { kind: 'refused' };
  }
}

/** Its first message has the seeds of each target. */
export function serve(targets: Readonly<Record<string, Target>>, caps: Caps): void {
  const watchdog = new Worker(WATCHDOG, { eval: true, workerData: caps });
  process.on('disconnect', () => process.exit());
  process.on('message', ({ target, text }: Trial) => {
    watchdog.postMessage('start');
    void outcomeOf(targets[target], text)
      .catch((error: unknown): Outcome => ({ kind: 'fault', detail: stackOf(error) }))
      .then((outcome) => process.send?.(outcome));
  });
  process.send?.(Object.fromEntries(Object.entries(targets).map(([name, { seeds }]) => [name, seeds])));
}
