/** In what share of the models under the pins each variable is true. */
import type { Pin, Result } from '../../protocol.js';
import * as ask from '../../questions/ask.js';
import type { Limits } from '../../questions/asking.js';
import { Interrupted } from '../../solvers/budget.js';
import { type OpenRun, subjectOf } from '../runs.js';
import { columnVariables } from './models.js';

const STEPS = 10_000;

/** The counts can be too large for a number. Only none is 0, and only all is 1. */
function fraction(part: bigint, whole: bigint): number {
  if (part === 0n) return 0;
  return Math.max(Number((part * BigInt(STEPS)) / whole), 1) / STEPS;
}

export async function sharesUnder(
  run: OpenRun,
  pins: readonly Pin[],
  limits: Limits,
): Promise<Result<'shares'>> {
  try {
    const { count, perVariable } = await ask.shares(subjectOf(run, pins), limits);
    return columnVariables(run.problem).map((variable) => fraction(perVariable[variable] ?? 0n, count));
  } catch (error) {
    if (error instanceof Interrupted) return null;
    throw error;
  }
}
