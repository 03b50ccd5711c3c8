import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Turns } from '../../server/src/jobs/turns.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Jobs that each need so many milliseconds in one piece. */
function workshop() {
  const turns = new Turns();
  const state = { running: 0, mostRunning: 0 };
  const submit = (milliseconds, isRepeatable = true) => {
    let timer;
    const job = {
      starts: 0,
      isDone: false,
      start() {
        job.starts++;
        state.mostRunning = Math.max(state.mostRunning, ++state.running);
        if (isRepeatable) turns.startClock(job);
        timer = setTimeout(() => {
          job.isDone = true;
          state.running--;
          turns.leave(job);
        }, milliseconds);
      },
      stop() {
        state.running--;
        clearTimeout(timer);
      },
    };
    turns.enter(job);
    return job;
  };
  return {
    state,
    submit,
    many: (count, milliseconds) => Array.from({ length: count }, () => submit(milliseconds)),
  };
}

test.each([9, 10, 1000])(
  'a small job does not wait for %i long ones, of which eight run on',
  async (count) => {
    const { state, submit, many } = workshop();
    const long = many(count, 1e9);
    await vi.advanceTimersByTimeAsync(20_000);
    const small = submit(100);
    await vi.advanceTimersByTimeAsync(400);
    expect([small.isDone, state.mostRunning]).toEqual([true, 9]);
    expect(long.slice(0, 8).map(({ starts }) => starts)).toEqual(Array(8).fill(1));
  },
);

test('a job that outlasts its first trial gets longer ones', async () => {
  const { submit, many } = workshop();
  many(10, 1e9);
  const medium = submit(3000);
  await vi.advanceTimersByTimeAsync(30_000);
  expect(medium.isDone).toBe(true);
});

test('a job that cannot be repeated is never stopped', async () => {
  const { submit, many } = workshop();
  many(8, 1e9);
  const reading = submit(5000, false);
  await vi.advanceTimersByTimeAsync(1000);
  submit(100);
  await vi.advanceTimersByTimeAsync(5000);
  expect(reading).toMatchObject({ isDone: true, starts: 1 });
});

test('a batch takes no longer than eight at a time would', async () => {
  const jobs = workshop().many(80, 2000);
  await vi.advanceTimersByTimeAsync(20_001);
  expect(jobs.filter(({ isDone }) => !isDone)).toEqual([]);
});
