import { clauseAt, clausesFrom, type Cnf, concatClauses, type Literal, type Model } from '../cnf/clauses.js';
import { type Compact, encodeCompact, wholeCnf } from '../formula/compact.js';
import type { Logic } from '../formula/problem.js';
import type { Budget } from '../solvers/budget.js';
import type { Attempt, CadicalEngine, Oracle } from '../solvers/cadical.js';
import { modelGuard } from '../solvers/check.js';
import { NearbySolver } from '../solvers/nearby.js';
import { filledOracle, type Querying, type SharedSolver } from './shared-solver.js';

/** What the analyses of one problem, under one set of assumptions, share. */
export class Session implements Disposable {
  /** The whole problem, with the assumptions as unit clauses. */
  readonly cnf: Cnf;
  /** Throws unless a model satisfies the input and the assumptions. */
  readonly check: (model: Model) => void;
  private own?: Oracle;
  private loaded?: Querying;
  private verdict?: { model?: Model; whole?: Model };

  constructor(
    readonly engine: CadicalEngine,
    readonly logic: Logic,
    readonly assumptions: readonly Literal[],
    public budget: Budget,
    readonly compact: Compact = encodeCompact(logic),
    /** A solver that holds the clauses of `compact`. Without one, the session loads its own. */
    private readonly shared?: SharedSolver,
  ) {
    const units = clausesFrom(assumptions.map((literal) => [literal]));
    const { variableCount, clauses } = wholeCnf(this.compact);
    this.cnf = { variableCount, clauses: concatClauses(clauses, units) };
    this.check = modelGuard(logic, units, engine.name);
  }

  get partCount(): number {
    return this.compact.partStarts.length - 1;
  }

  /** An incremental solver that holds `cnf`. */
  get oracle(): Querying {
    this.loaded ??=
      this.shared?.under(this.assumptions, this.budget) ??
      (this.own = this.newOracle(0, (oracle) => oracle.addAll(this.cnf.clauses)));
    this.loaded.budget = this.budget;
    return this.loaded;
  }

  /** A checked model of the user's variables, or nothing if there is none. */
  findModel(): Model | undefined {
    return (this.verdict ??= this.verdictOf(this.oracle.solve())).model;
  }

  /** Lets `decide` try the solver for a while, and give the verdict in its place. */
  async settleBy(decide: (attempt: Attempt) => Promise<boolean | undefined>): Promise<void> {
    const isSatisfiable = await decide((conflicts) => this.oracle.attempt([], conflicts));
    if (isSatisfiable !== undefined) this.verdict = this.verdictOf(isSatisfiable);
  }

  private verdictOf(isSatisfiable: boolean): { model?: Model; whole?: Model } {
    const whole = isSatisfiable ? this.oracle.model(this.cnf.variableCount) : undefined;
    const model = whole?.slice(0, this.logic.variableCount + 1);
    if (model) this.check(model);
    return { model, whole };
  }

  /** A new solver for easy questions about `cnf`, which must have a model. */
  nearbySolver(): NearbySolver {
    this.findModel();
    return new NearbySolver(this.cnf, this.verdict?.whole as Model, this.budget);
  }

  /** Runs `work` with a fraction of the time that is left. */
  within<T>(fraction: number, work: () => T): T {
    const whole = this.budget;
    this.budget = whole.share(fraction);
    try {
      return work();
    } finally {
      this.budget = whole;
    }
  }

  /** The literal that switches on the `index`th group of clauses of an oracle. */
  selector(index: number): Literal {
    return this.compact.variableCount + 1 + index;
  }

  /** A solver with the definitions of the helpers, and each of `parts` under the selector of its index. */
  oracleWithSelectors(parts: readonly number[]): Oracle {
    return this.newOracle(parts.length, (oracle) => {
      oracle.addAll(this.compact.definitions);
      parts.forEach((part, index) => {
        for (const clause of this.clausesOf(part, part + 1)) oracle.add([...clause, -this.selector(index)]);
      });
    });
  }

  /** The clauses of the parts from `first` up to, but not including, `end`. */
  clausesOf(first: number, end: number): Int32Array[] {
    const { assertions, partStarts } = this.compact;
    const clauses: Int32Array[] = [];
    for (let i = partStarts[first]; i < partStarts[end]; i++) clauses.push(clauseAt(assertions, i));
    return clauses;
  }

  newOracle(selectorCount: number, fill: (oracle: Oracle) => void): Oracle {
    return filledOracle(this.engine, this.compact.variableCount + selectorCount, this.budget, fill);
  }

  [Symbol.dispose](): void {
    this.own?.[Symbol.dispose]();
  }
}

export function upTo(count: number, first = 0): number[] {
  return Array.from({ length: count }, (_, i) => first + i);
}
