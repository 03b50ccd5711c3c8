import type { Literal } from '../cnf/clauses.js';
import type { Compact } from '../formula/compact.js';
import type { Budget } from '../solvers/budget.js';
import type { CadicalEngine, Oracle } from '../solvers/cadical.js';

/** What an analysis may ask of a solver that it did not make. It adds no clauses, so others can ask after it. */
export type Querying = Pick<
  Oracle,
  'budget' | 'solve' | 'attempt' | 'holds' | 'model' | 'failed' | 'isFixed' | 'prefer' | 'forgetPreference'
>;

/** One solver for a problem under any assumptions. What it learns for one question helps with the next. */
export class SharedSolver implements Disposable {
  private loaded?: Oracle;
  private isSpoiled = false;

  constructor(
    private readonly engine: CadicalEngine,
    private readonly compact: Compact,
  ) {}

  /** It answers as if the assumptions were unit clauses, until this is called again. */
  under(assumptions: readonly Literal[], budget: Budget): Querying {
    if (this.isSpoiled) this[Symbol.dispose]();
    const { variableCount, definitions, assertions } = this.compact;
    const oracle = (this.loaded ??= filledOracle(this.engine, variableCount, budget, (fresh) => {
      fresh.addAll(definitions);
      fresh.addAll(assertions);
    }));
    const assumed = new Set(assumptions);
    const querying: Querying = {
      budget,
      solve: (more = [], oneOf) => {
        oracle.budget = querying.budget;
        // If a call is interrupted, CaDiCaL may keep its `oneOf` clause, so the solver must then be replaced.
        const wasSpoiled = this.isSpoiled;
        this.isSpoiled ||= oneOf !== undefined;
        const isSatisfiable = oracle.solve([...assumptions, ...more], oneOf);
        this.isSpoiled = wasSpoiled;
        return isSatisfiable;
      },
      attempt: (more, conflicts) => {
        oracle.budget = querying.budget;
        return oracle.attempt([...assumptions, ...more], conflicts);
      },
      holds: (literal) => oracle.holds(literal),
      model: (count) => oracle.model(count),
      failed: (literal) => oracle.failed(literal),
      isFixed: (literal) => assumed.has(literal) || oracle.isFixed(literal),
      prefer: (literal) => oracle.prefer(literal),
      forgetPreference: (variable) => oracle.forgetPreference(variable),
    };
    return querying;
  }

  [Symbol.dispose](): void {
    this.loaded?.[Symbol.dispose]();
    this.loaded = undefined;
    this.isSpoiled = false;
  }
}

/** Makes a solver and fills it. If filling throws, the solver is disposed of. */
export function filledOracle(
  engine: CadicalEngine,
  variableCount: number,
  budget: Budget,
  fill: (oracle: Oracle) => void,
): Oracle {
  const oracle = engine.oracle(variableCount, budget);
  try {
    fill(oracle);
    return oracle;
  } catch (error) {
    oracle[Symbol.dispose]();
    throw error;
  }
}
