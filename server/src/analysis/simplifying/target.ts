import type { Literal, Model } from '../../cnf/clauses.js';
import { encodeNodes } from '../../formula/compact.js';
import { Op, opOf, type Formula } from '../../formula/formula.js';
import { modelTest } from '../../formula/problem.js';
import { SharedGates } from '../../formula/shared-gates.js';
import { Budget } from '../../solvers/budget.js';
import type { CadicalEngine, Oracle } from '../../solvers/cadical.js';

/** A function to express. Each formula stands for the conjunction of its roots. */
export interface PartialFunction {
  readonly variableCount: number;
  readonly formula: Formula;
  /** Where this holds, the result is free. */
  readonly dontCare?: Formula;
  /** Where this does not hold, the result is free too. */
  readonly given?: Formula;
}

/** A function loaded into a solver. `on` is true where the result must be true, and `off` where it must be false. */
export interface EncodedTarget extends Disposable {
  readonly oracle: Oracle;
  readonly on: Literal;
  readonly off: Literal;
  /** The literal of the `other` formula that was given to `encode`. */
  readonly other: Literal;
}

/** Answers questions about a function, or about its complement, whose DNF is the negation of a CNF. */
export class TargetFunction {
  /** Those that occur, ascending. */
  readonly variables: readonly number[];
  /** What the result must be at a point, if anything. */
  readonly valueAt: (point: Model) => boolean | undefined;

  constructor(
    readonly engine: CadicalEngine,
    readonly goal: PartialFunction,
    readonly budget: Budget,
    private readonly isComplement = false,
  ) {
    const { variableCount, formula, dontCare, given } = goal;
    const used = new Set<number>();
    let size = 0;
    const [holds, isFree, isGiven] = [formula, dontCare, given].map((each) => {
      each?.left.forEach((variable, node) => opOf(each, node) === Op.Variable && used.add(variable));
      size += each?.ops.length ?? 0;
      return each && modelTest({ kind: 'formula', formula: each, variableCount });
    });
    this.variables = [...used].sort((a, b) => a - b);
    this.valueAt = (point) => {
      budget.tick(1 + (size >> 7));
      return isFree?.(point) || isGiven?.(point) === false ? undefined : holds?.(point) !== isComplement;
    };
  }

  /** `other` may have `extraCount` variables of its own, after those of the function. */
  encode(other?: Formula, extraCount = 0): EncodedTarget {
    const { variableCount, formula, dontCare, given } = this.goal;
    const gates = new SharedGates(variableCount + extraCount);
    const truthOf = (each?: Formula): Literal =>
      gates.all(each ? each.roots.map(encodeNodes(each, each.roots, gates)) : []);
    const value = this.isComplement ? -truthOf(formula) : truthOf(formula);
    const matters = dontCare ? gates.and(truthOf(given), -truthOf(dontCare)) : truthOf(given);
    const [on, off, otherLiteral] = [
      gates.and(matters, value),
      gates.and(matters, -value),
      truthOf(other),
    ].map((literal) => gates.asVariable(literal));
    const oracle = this.engine.oracle(gates.variableCount, new Budget());
    // Load without a time limit: after an interruption here, the caller would have no solver to dispose of.
    oracle.addAll(gates.definitions.build());
    oracle.budget = this.budget;
    return { oracle, on, off, other: otherLiteral, [Symbol.dispose]: () => oracle[Symbol.dispose]() };
  }
}

/** Whether the `other` formula of an encoding equals the function, except at don't-care points. */
export function agrees(
  { oracle, on, off, other }: EncodedTarget,
  assumptions: readonly Literal[] = [],
): boolean {
  return !oracle.solve([...assumptions, on, -other]) && !oracle.solve([...assumptions, off, other]);
}
