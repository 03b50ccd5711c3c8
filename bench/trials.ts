/**
 * Every measurement is a trial, and `takeTurns` runs them all. With a baseline, it runs each trial of satlens with both
 * builds and prints the comparison itself, so a benchmark need not know of `--against`.
 */
import { baseline, thisBuild, type Build } from './builds.js';
import { printComparison, printUnmatched } from './comparison.js';
import type { Cost } from './cost.js';
import { percentile } from './statistics.js';

export interface Trial {
  readonly name: string;
  /** Another program, which has no part in a comparison of builds. */
  readonly isPeer?: boolean;
  /** Throws if the work fails. When the signal is aborted, it ends what it has started, and throws. */
  run(build: Build, signal: AbortSignal): Promise<Cost>;
}

/** The baseline is stopped once it is this many times slower, but not within the first minute. */
const PATIENCE = 6;
const LEAST_PATIENCE_SECONDS = 60;

const neverAborted = (): AbortSignal => new AbortController().signal;
const NOT_RUN: Cost = { seconds: NaN, megabytes: NaN };

/** The trials take turns, so that a busy spell of the machine hits all alike. Each gets its median cost. */
export async function takeTurns(trials: readonly Trial[], rounds: number): Promise<Cost[]> {
  const other = baseline();
  if (other) {
    const costs: Cost[] = [];
    for (const trial of trials) costs.push(trial.isPeer ? NOT_RUN : await compare(trial, other, rounds));
    return costs;
  }
  const runs = trials.map((): Cost[] => []);
  for (let round = 0; round < rounds; round++)
    for (const [i, trial] of trials.entries()) runs[i].push(await trial.run(thisBuild, neverAborted()));
  return runs.map(medianOf);
}

/** Alternates between the builds, prints how they compare, and returns the cost of this one. */
async function compare(trial: Trial, other: Build, rounds: number): Promise<Cost> {
  const ours: Cost[] = [];
  const theirs: Cost[] = [];
  while (theirs.length < rounds) {
    const elapsed = await secondsOf(async () => ours.push(await trial.run(thisBuild, neverAborted())));
    const limit = Math.ceil(Math.max(LEAST_PATIENCE_SECONDS, PATIENCE * elapsed));
    const signal = AbortSignal.timeout(1000 * limit);
    try {
      theirs.push(await trial.run(other, signal));
    } catch (error) {
      const reason = signal.aborted ? `was stopped after ${limit} s` : `failed: ${(error as Error).message}`;
      printUnmatched(trial.name, medianOf(ours), `${other.name} ${reason}`);
      return medianOf(ours);
    }
  }
  printComparison(trial.name, medianOf(ours), medianOf(theirs));
  return medianOf(ours);
}

/** Memory has its own median, since garbage collection makes it vary apart from the time. */
function medianOf(costs: readonly Cost[]): Cost {
  const peaks = costs.map(({ megabytes }) => megabytes);
  const byTime = costs.toSorted((a, b) => a.seconds - b.seconds);
  return { ...byTime[costs.length >> 1], megabytes: percentile(peaks, 0.5) };
}

export async function secondsOf(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}
