/** What changed between two versions of a problem. The relation comes first, and the counts may follow. */
import {
  checkAllAbsentAreHeld,
  usualReading,
  withAbsentOff,
  type Absent,
} from '../analysis/comparing/absent.js';
import type { Differences } from '../analysis/comparing/differences.js';
import type { Effects, Relation } from '../analysis/comparing/effects.js';
import { pairOf, type Pair } from '../analysis/comparing/pair.js';
import type { Rename } from '../analysis/comparing/renames.js';
import { matchVariables, type Matching } from '../formula/matching.js';
import { withDisplayNames, type Problem } from '../formula/problem.js';
import { deadlineOf, type Limits } from '../jobs/limits.js';
import { pool } from '../jobs/pool.js';
import { Interrupted, type Reason } from '../solvers/budget.js';
import { final, merged } from './asking.js';

/** How long to wait, by default, for results that the verdict does not depend on. */
export const PATIENCE_SECONDS = 10;

export interface Comparison extends Differences, Effects {
  readonly first: Problem;
  readonly second: Problem;
  readonly matching: Matching;
  readonly absent: Absent;
  readonly pair: Pair;
  readonly renames: readonly Rename[];
  /** Absent if models are lost, and it is not known whether any are gained. */
  readonly relation?: Relation;
  /** Why the relation or the effects are missing, if they were looked for. */
  readonly reason?: Reason;
  /** The request's limits, with the time that remains now. */
  readonly limitsLeft: () => Required<Pick<Limits, 'timeLimit'>> & Limits;
}

export interface CompareRequest extends Limits {
  /** Matches by the names that `c varname` comments give, too. */
  readonly varnames?: boolean;
  readonly absent?: Absent;
}

/** All but the effects. Throws `Interrupted` if it is not known within the limits whether the two are equivalent. */
export async function compare(old: Problem, changed: Problem, options: CompareRequest): Promise<Comparison> {
  const [first, second] = options.varnames ? [old, changed].map(withDisplayNames) : [old, changed];
  const matching = matchVariables(first, second);
  const { absent = usualReading(first, second) } = options;
  if (absent === 'off') checkAllAbsentAreHeld(first, second, matching);
  const asWritten = pairOf(first.logic, second.logic, matching);
  const pair = absent === 'off' ? withAbsentOff(asWritten, matching) : asWritten;
  const deadline = deadlineOf(options);
  const limitsLeft: Comparison['limitsLeft'] = () => ({
    signal: options.signal,
    timeLimit: Math.max(deadline - Date.now(), 0) / 1000,
  });
  const mayHaveRenames = matching.onlyFirst.length > 0 && matching.onlySecond.length > 0;
  const renames = mayHaveRenames
    ? await pool.result('renames', { ...matching, pair: asWritten }, limitsLeft())
    : [];
  const patienceMilliseconds = 1000 * (options.timeLimit ?? PATIENCE_SECONDS);
  const differences = await final(
    merged(pool.run('differences', { pair, patienceMilliseconds }, limitsLeft())),
  );
  const { reason, witness, lost, gained } = differences;
  const relation = relationOf(differences);
  if (reason && !relation && !witness) throw new Interrupted(reason);
  return {
    first,
    second,
    matching,
    absent,
    pair,
    renames,
    limitsLeft,
    witness,
    lost,
    gained,
    ...(relation ? { relation } : { reason }),
  };
}

/**
 * The comparison with those of its effects that are found in time. Equivalent versions have none to look for.
 * `onCounting` gets it with the dead and core variables, while the counts are still to come.
 */
export async function withEffects(
  comparison: Comparison,
  seconds = PATIENCE_SECONDS,
  onCounting?: (known: Comparison) => Promise<unknown>,
): Promise<Comparison> {
  const { pair, relation } = comparison;
  if (!relation || relation === 'equivalent' || seconds === 0) return comparison;
  const { signal, timeLimit } = comparison.limitsLeft();
  const limits = { signal, timeLimit: Math.min(seconds, timeLimit) };
  let known = comparison;
  for await (const { isFinal, reason, ...effects } of merged(
    pool.run('effects', { pair, relation }, limits),
  )) {
    known = { ...comparison, ...effects, ...(!effects.counts && { reason }) };
    if (!isFinal && !effects.counts) await onCounting?.(known);
  }
  return known;
}

function relationOf({ lost, gained }: Differences): Relation | undefined {
  if (lost === undefined || gained === undefined) return undefined;
  if (lost) return gained ? 'incomparable' : 'stricter';
  return gained ? 'looser' : 'equivalent';
}
