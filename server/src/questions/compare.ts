/** What changed between two versions of a problem. The relation comes first, and the counts may follow. */
import {
  checkAllAbsentAreHeld,
  usualReading,
  withAbsentOff,
  type Absent,
} from '../analysis/comparing/absent.js';
import type { Differences } from '../analysis/comparing/differences.js';
import type { Effects, Relation } from '../analysis/comparing/effects.js';
import { pairOf, projectedPair, type Pair } from '../analysis/comparing/pair.js';
import type { Rename } from '../analysis/comparing/renames.js';
import { ownerOf } from '../cnf/coding.js';
import { userLabelOf } from '../cnf/variables.js';
import { matchVariables, sharedPlaces, type Matching } from '../formula/matching.js';
import { withDisplayNames, type Problem } from '../formula/problem.js';
import { withCommonCodings } from '../formula/terms/recoding.js';
import { deadlineOf, type Limits } from '../jobs/limits.js';
import { pool } from '../jobs/pool.js';
import { Interrupted, type Reason } from '../solvers/budget.js';
import { UsageError } from '../text/errors.js';
import { final, merged, secondsUntil } from './asking.js';
import { comparedPlaces, hasHelpers, holdingListed, type ComparedOn } from './compared-variables.js';
import { othersOf, withCompletions, type Others } from './determined.js';

/** How long to wait, by default, for results that the verdict does not depend on. */
export const PATIENCE_SECONDS = 10;

export interface Comparison extends Differences, Effects {
  readonly first: Problem;
  readonly second: Problem;
  /** With `on`, its lists of unshared variables have only those that are compared. */
  readonly matching: Matching;
  /** The places of the variables that are compared, if the request chose some. */
  readonly on?: readonly number[];
  readonly others?: readonly Others[];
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
  /** Compares the assignments of these variables that have a completion. */
  readonly on?: ComparedOn;
  /** Compares on the named variables where one version is a formula and the other seems to have helpers. */
  readonly skipsHelpers?: boolean;
}

/** All but the effects. Throws `Interrupted` if it is not known within the limits whether the two are equivalent. */
export async function compare(old: Problem, changed: Problem, options: CompareRequest): Promise<Comparison> {
  const [first, second] = comparable(old, changed).map((problem) =>
    holdingListed(options.varnames ? withDisplayNames(problem) : problem, options.on),
  );
  const whole = matchVariables(first, second);
  const choice =
    options.on ?? (options.skipsHelpers && hasHelpers({ first, second }, whole) ? 'named' : undefined);
  const on = choice && comparedPlaces({ first, second }, whole, choice);
  const matching = on ? restricted(whole, on) : whole;
  const { absent = usualReading(first, second) } = options;
  if (absent === 'off') checkAllAbsentAreHeld(first, second, matching);
  if (absent === 'off') checkAllAbsentAreBoolean(matching);
  const asWritten = pairOf(first.logic, second.logic, matching);
  const asRead = absent === 'off' ? withAbsentOff(asWritten, matching) : asWritten;
  const pair = on ? projectedPair(asRead, on) : asRead;
  const deadline = deadlineOf(options);
  const limitsLeft: Comparison['limitsLeft'] = () => ({
    signal: options.signal,
    timeLimit: secondsUntil(deadline),
  });
  const mayHaveRenames = matching.onlyFirst.length > 0 && matching.onlySecond.length > 0;
  const renames = mayHaveRenames
    ? await pool.result('renames', { ...onlyBooleans(matching), pair: asWritten }, limitsLeft())
    : [];
  const patienceMilliseconds = 1000 * (options.timeLimit ?? PATIENCE_SECONDS);
  const question = { pair, patienceMilliseconds };
  const search = on
    ? pool.run('projectedDifferences', { ...question, chosen: on, shared: sharedPlaces(whole) }, limitsLeft())
    : pool.run('differences', question, limitsLeft());
  const differences = await final(merged(search));
  const { reason, witness, lost, gained } = differences;
  const relation = relationOf(differences);
  if (reason && !relation && !witness) throw new Interrupted(reason);
  return {
    first,
    second,
    matching,
    ...(on && { on, others: othersOf({ first, second }, whole, on) }),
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

function comparable(first: Problem, second: Problem): Problem[] {
  const hasClauses = [first, second].some(({ logic }) => logic.kind === 'clauses');
  if (!hasClauses) return withCommonCodings(first, second);
  if (!first.logic.coded && !second.logic.coded) return [first, second];
  throw new UsageError(
    "A problem with numbers or choices is not compared with clauses. Write its own with 'satlens cnf', and compare the two files on their named variables.",
  );
}

function onlyBooleans(matching: Matching): Matching {
  const { variables = {} } = matching;
  const [onlyFirst, onlySecond] = [matching.onlyFirst, matching.onlySecond].map((places) =>
    places.filter((place) => !ownerOf(variables, place)),
  );
  return { ...matching, onlyFirst, onlySecond };
}

function checkAllAbsentAreBoolean({ variables, onlyFirst, onlySecond }: Matching): void {
  const owner =
    variables && [...onlyFirst, ...onlySecond].map((place) => ownerOf(variables, place)).find(Boolean);
  if (owner)
    throw new UsageError(
      `Only one input has '${userLabelOf(variables, owner)}', and a number or a choice cannot be off. Take what is absent as free.`,
    );
}

function restricted(matching: Matching, places: readonly number[]): Matching {
  const isCompared = new Set(places);
  const [onlyFirst, onlySecond] = [matching.onlyFirst, matching.onlySecond].map((list) =>
    list.filter((place) => isCompared.has(place)),
  );
  return { ...matching, onlyFirst, onlySecond, unheldCount: 0 };
}

/**
 * The comparison with those of its effects that are found in time, and with whether the variables that it leaves out
 * are determined. Equivalent versions have no effects to look for.
 * `onCounting` gets it with the dead and core variables, while the counts are still to come.
 */
export async function withEffects(
  early: Comparison,
  seconds = PATIENCE_SECONDS,
  onCounting?: (known: Comparison) => Promise<unknown>,
): Promise<Comparison> {
  if (seconds === 0) return early;
  const { pair, relation } = early;
  const { signal, timeLimit } = early.limitsLeft();
  const limits = { signal, timeLimit: Math.min(seconds, timeLimit) };
  const deadline = deadlineOf(limits);
  const hasEffects = relation !== undefined && relation !== 'equivalent';
  let comparison = early;
  if (early.others) {
    // These get only a part of the time, so that a hard one leaves some for the counts.
    const share = limits.timeLimit / (early.others.length + (hasEffects ? 2 : 0));
    const others: Others[] = [];
    for (const each of early.others)
      others.push(await withCompletions(each, early[each.version], { signal, timeLimit: share }));
    comparison = { ...early, others };
    limits.timeLimit = secondsUntil(deadline);
  }
  if (!hasEffects) return comparison;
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
