/**
 * One solver for a problem that gets further increments, and loses the last ones again. What it learns stays. An increment that
 * may be taken back holds only under a selector, which is assumed while the increment is there, and is false after that.
 */
import { clauseAt, clauseCount, holds, type Clauses, type Literal, type Model } from '../cnf/clauses.js';
import { encodeCompact } from '../formula/compact.js';
import { modelTest, type Logic } from '../formula/problem.js';
import type { Budget } from '../solvers/budget.js';
import type { CadicalEngine, Oracle } from '../solvers/cadical.js';
import { WrongModel } from '../solvers/check.js';

/** Its variables are those of the increments before it, and then any new ones. */
export interface Increment {
  readonly logic: Logic;
  readonly isTemporary: boolean;
}

/** How to get from the increments that a solver has to those of the next question. */
export interface IncrementChange {
  readonly kept: number;
  readonly added: readonly Increment[];
}

interface Loaded {
  readonly selector?: Literal;
  /** How many of the solver's variables it took. */
  readonly size: number;
}

/** A search has to give values to the variables of increments that are gone too. With more than this, a new solver pays. */
const MOST_DEAD_VARIABLES = 300;

export class GrowingSolver implements Disposable {
  private readonly increments: (Increment & { readonly isModel: (model: Model) => boolean })[] = [];
  private readonly loaded: Loaded[] = [];
  /** The solver's variable for each of the problem's. */
  private readonly variables = [0];
  private readonly retired: Literal[] = [];
  private oracle?: Oracle;
  private allocated = 0;

  constructor(
    private readonly engine: CadicalEngine,
    base: Logic,
  ) {
    this.increments.push({ logic: base, isTemporary: false, isModel: modelTest(base) });
  }

  /** It does no work that could be interrupted, so the caller always knows which increments it has. */
  change({ kept, added }: IncrementChange): void {
    const { increments, variables } = this;
    increments.length = 1 + kept;
    variables.length = Math.min(variables.length, increments[kept].logic.variableCount + 1);
    for (const { selector } of this.loaded.splice(1 + kept)) if (selector) this.retired.push(selector);
    for (const increment of added) increments.push({ ...increment, isModel: modelTest(increment.logic) });
  }

  /** A model, checked against every increment. */
  solve(assumptions: readonly Literal[], budget: Budget): Model | undefined {
    const oracle = this.upToDate(budget);
    const { variables } = this;
    const selectors = this.loaded.flatMap(({ selector }) => selector ?? []);
    const own = assumptions.map((literal) => Math.sign(literal) * variables[Math.abs(literal)]);
    if (!oracle.solve([...selectors, ...own])) return undefined;
    const model = new Uint8Array(variables.length);
    for (let variable = 1; variable < model.length; variable++)
      model[variable] = Number(oracle.holds(variables[variable]));
    if (
      this.increments.every(({ isModel }) => isModel(model)) &&
      assumptions.every((literal) => holds(literal, model))
    )
      return model;
    throw new WrongModel(this.engine.name, model);
  }

  [Symbol.dispose](): void {
    this.oracle?.[Symbol.dispose]();
    this.oracle = undefined;
    this.allocated = this.loaded.length = this.retired.length = 0;
    this.variables.length = 1;
  }

  private upToDate(budget: Budget): Oracle {
    const live = this.loaded.reduce((sum, { size }) => sum + size, 0);
    if (this.allocated - live > Math.max(MOST_DEAD_VARIABLES, live)) this[Symbol.dispose]();
    const oracle = (this.oracle ??= this.engine.oracle(0, budget));
    oracle.budget = budget;
    for (const selector of this.retired.splice(0)) oracle.add([-selector]);
    while (this.loaded.length < this.increments.length)
      this.loaded.push(this.load(oracle, this.increments[this.loaded.length]));
    return oracle;
  }

  private load(oracle: Oracle, { logic, isTemporary }: Increment): Loaded {
    const { variables } = this;
    const before = this.allocated;
    const fresh = (): number => (this.allocated = oracle.newVariable());
    const { variableCount, definitions, assertions } = encodeCompact(logic);
    while (variables.length <= logic.variableCount) variables.push(fresh());
    const helpers = Array.from({ length: variableCount - logic.variableCount }, fresh);
    const inSolver = (literal: Literal): Literal => {
      const variable = Math.abs(literal);
      return (
        Math.sign(literal) *
        (variable > logic.variableCount ? helpers[variable - logic.variableCount - 1] : variables[variable])
      );
    };
    const add = (clauses: Clauses, guard: readonly Literal[]): void => {
      for (let i = 0; i < clauseCount(clauses); i++)
        oracle.add([...clauseAt(clauses, i).map(inSolver), ...guard]);
    };
    const selector = isTemporary ? fresh() : undefined;
    // Definitions rule out no model, so they can stay for ever.
    add(definitions, []);
    add(assertions, selector ? [-selector] : []);
    return { selector, size: this.allocated - before };
  }
}
