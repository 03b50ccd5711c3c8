/** Builds in which time runs out at an event, so that a test neither waits for a time limit nor races against it. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { satlens } from './cli.js';
import { buildWith } from './faulty-build.js';

/** A time limit, in seconds, that no test reaches by waiting. */
export const HOUR = 3600;

/** The command line and the library of a build whose workers run `prelude` first. */
function frontEndsWith(prelude) {
  const dist = buildWith(prelude);
  return {
    // If the event never comes, the test must fail long before the hour is over.
    satlens: (args, options) => satlens(args, { script: join(dist, 'cli.cjs'), timeout: 60_000, ...options }),
    get library() {
      return createRequire(import.meta.url)(join(dist, 'index.cjs'));
    },
  };
}

/**
 * A job's clock jumps to its deadline once `isReached` holds for the list of items that the job has sent. `isReached`
 * runs in the worker, so it can use nothing from the scope around it.
 */
export function outOfTimeOnce(isReached) {
  return frontEndsWith(`{
    const { parentPort } = require('node:worker_threads');
    const [now, post] = [Date.now, parentPort.postMessage.bind(parentPort)];
    let job;
    parentPort.on('message', ({ type, deadline }) => {
      if (type === 'start') job = { deadline, items: [], isOver: false };
    });
    parentPort.postMessage = (report) => {
      post(report);
      if (report.type !== 'item') return;
      job.items.push(report.item);
      job.isOver ||= job.deadline < Infinity && (${isReached})(job.items);
    };
    Date.now = () => (job?.isOver ? job.deadline : now());
  }`);
}

/** A worker's clock skips each wait, so time runs out when the worker starts to wait for its reader. */
export function outOfTimeAtFirstWait() {
  return frontEndsWith(`{
    const [now, setTimer] = [Date.now, setTimeout];
    let skipped = 0;
    globalThis.setTimeout = (onTime, milliseconds) =>
      setTimer(() => {
        skipped += milliseconds;
        onTime();
      });
    Date.now = () => now() + skipped;
  }`);
}

/** A build whose workers' clocks jump past any deadline within the hour, as soon as a file exists. Returns its folder. */
export function outOfTimeOnceThereIs(path) {
  return buildWith(`{
    const now = Date.now;
    let isLate = false;
    let nextLook = 0;
    Date.now = () => {
      if (now() >= nextLook) [isLate, nextLook] = [require('node:fs').existsSync(${JSON.stringify(path)}), now() + 10];
      return now() + (isLate ? ${2000 * HOUR} : 0);
    };
  }`);
}
