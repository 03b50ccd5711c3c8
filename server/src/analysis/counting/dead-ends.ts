/**
 * Unit propagation can take very long to find that a branch has no model, so the SAT solver is asked from time to time.
 * It is asked more often while its answers save more work than they cost.
 */
import type { Literal } from '../../cnf/clauses.js';
import type { Budget } from '../../solvers/budget.js';
import type { CadicalEngine, Oracle } from '../../solvers/cadical.js';
import { cnfOf, type Rules } from './rules.js';

const FEWEST_CONFLICTS = 16;
const CONFLICTS_PER_QUESTION = 2000;
/** Bounds on the counter's work between two solver calls, as a multiple of the effort of the last call. */
const LEAST_PATIENCE = 1 / 8;
const MOST_PATIENCE = 32;

export interface OpenBranch {
  readonly decisions: readonly Literal[];
  /** The counter's work when it began the branch. */
  readonly begunAt: number;
}

export class DeadEnds implements Disposable {
  conflicts = 0;
  private oracle?: Oracle;
  private patience = 1;
  private dueAt = 0;

  constructor(
    private readonly rules: Rules,
    private readonly engine: CadicalEngine,
    private readonly budget: Budget,
  ) {}

  isDue(work: number): boolean {
    return work > this.dueAt && this.conflicts > FEWEST_CONFLICTS;
  }

  /**
   * The outermost open branch that has no model, if the solver can tell. The branches above it have a model, so the
   * conflict lies in that branch's own component, and its count of 0 is safe to cache.
   */
  firstAmong(branches: readonly OpenBranch[], work: number): number | undefined {
    const oracle = (this.oracle ??= this.load());
    const effortBefore = oracle.effort;
    let open = branches;
    let hasModel: boolean | undefined;
    const decisionsOf = ({ decisions }: OpenBranch): readonly Literal[] => decisions;
    while ((hasModel = oracle.attempt(open.flatMap(decisionsOf), CONFLICTS_PER_QUESTION)) === false) {
      const blamed = open.findLastIndex(({ decisions }) =>
        decisions.some((literal) => oracle.failed(literal)),
      );
      if (blamed < 0) throw new Error('The counter was given rules without a model.');
      open = open.slice(0, blamed);
    }
    const dead = hasModel && open.length < branches.length ? open.length : undefined;
    const effort = oracle.effort - effortBefore;
    const hasPaid = dead !== undefined && work - branches[dead].begunAt > effort;
    this.patience = hasPaid
      ? Math.max(this.patience / 4, LEAST_PATIENCE)
      : Math.min(2 * this.patience, MOST_PATIENCE);
    this.dueAt = work + (hasModel ? this.patience : 1) * effort;
    this.conflicts = 0;
    return dead;
  }

  private load(): Oracle {
    const { variableCount, clauses } = cnfOf(this.rules);
    this.oracle = this.engine.oracle(variableCount, this.budget);
    this.oracle.addAll(clauses);
    return this.oracle;
  }

  [Symbol.dispose](): void {
    this.oracle?.[Symbol.dispose]();
  }
}
