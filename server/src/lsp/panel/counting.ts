/** How many models the pins leave, and in what share of them each variable is true. */
import { upTo } from '../../analysis/session.js';
import { countText, exactText } from '../../output/verdicts.js';
import type { Count } from '../../protocol/runs.js';
import type { Pin } from '../../protocol/scope.js';
import * as ask from '../../questions/ask.js';
import type { Limits } from '../../questions/asking.js';
import { MOST_NAMES } from './description.js';
import type { OpenRun } from './runs.js';
import { columnVariables } from './values.js';

const STEPS = 10_000;

export async function countUnder(run: OpenRun, pins: readonly Pin[], limits: Limits): Promise<Count> {
  const isWhole = pins.length === 0;
  const count =
    (isWhole ? run.store.known.survey.count : undefined) ?? (await ask.count(run.under(pins), limits));
  if (isWhole) run.store.learn({ count, status: count === '0' ? undefined : 'sat' });
  return { text: countText(run.problem, count), exact: exactText(count) };
}

export async function sharesUnder(run: OpenRun, pins: readonly Pin[], limits: Limits): Promise<number[]> {
  const { count, perVariable } = await ask.shares(run.under(pins), limits);
  const { variables } = run.problem;
  const firsts = variables.coded
    ? columnVariables(variables).map(({ first }) => first)
    : upTo(Math.min(variables.count, MOST_NAMES), 1);
  return firsts.map((variable) => fraction(perVariable[variable] ?? 0n, count));
}

/** The counts can be too large for a number. Only none is 0, and only all is 1. */
function fraction(part: bigint, whole: bigint): number {
  if (part === 0n) return 0;
  return Math.max(Number((part * BigInt(STEPS)) / whole), 1) / STEPS;
}
