/**
 * Evaluates one part in three-valued logic, as a person would: an operator has a value as soon as its known operands
 * settle it. This infers less than a solver, so each step is easy to check.
 */
import type { Literal } from '../../cnf/clauses.js';
import { countedOperands, isCounting, Op, opOf, tallyOf, type Formula } from '../../formula/formula.js';

/** 1, -1, or 0 if it is not known. */
export type Truth = number;

export class Premise {
  private readonly truths: Int8Array;

  /** `variables[v - 1]` is the problem's variable for the formula's `v`. If `isDenied`, it says that a root is false. */
  constructor(
    private readonly formula: Formula,
    readonly variables: readonly number[],
    private readonly isDenied = false,
  ) {
    this.truths = new Int8Array(formula.ops.length);
  }

  get size(): number {
    return this.truths.length;
  }

  /** The truth of each node, until the next call. The values are by variable of the problem. */
  truthsUnder(values: Int8Array): Int8Array {
    const { truths } = this;
    for (let node = 0; node < truths.length; node++) truths[node] = this.truthOf(node, values);
    return truths;
  }

  /** Whether it cannot hold with these values, which are by variable of the problem. */
  isBroken(values: Int8Array): boolean {
    const truths = this.truthsUnder(values);
    const whole = this.formula.roots.reduce((least, root) => Math.min(least, truths[root]), 1);
    return whole === (this.isDenied ? 1 : -1);
  }

  /** Whether it leaves a variable that is still open no other value than the literal's. */
  forces(literal: Literal, values: Int8Array): boolean {
    values[Math.abs(literal)] = -Math.sign(literal);
    const isForced = this.isBroken(values);
    values[Math.abs(literal)] = 0;
    return isForced;
  }

  private truthOf(node: number, values: Int8Array): Truth {
    const { formula, truths } = this;
    const op = opOf(formula, node);
    const left = formula.left[node];
    const right = formula.right[node];
    if (op === Op.Variable) return values[this.variables[left - 1]];
    if (op === Op.Constant) return 2 * left - 1;
    if (isCounting(op)) {
      const { bound, weights } = tallyOf(formula, node);
      let least = 0;
      let most = 0;
      countedOperands(formula, node).forEach((operand, i) => {
        const weight = weights?.[i] ?? 1;
        least += truths[operand] === 0 ? Math.min(weight, 0) : truths[operand] > 0 ? weight : 0;
        most += truths[operand] === 0 ? Math.max(weight, 0) : truths[operand] > 0 ? weight : 0;
      });
      const atLeast = op === Op.AtMost || least >= bound ? 1 : most < bound ? -1 : 0;
      const atMost = op === Op.AtLeast || most <= bound ? 1 : least > bound ? -1 : 0;
      return Math.min(atLeast, atMost);
    }
    const a = truths[left];
    if (op === Op.Use || op === Op.Not) return op === Op.Use ? a : -a;
    const b = truths[right];
    if (op === Op.And) return Math.min(a, b);
    if (op === Op.Or || op === Op.Implies) return Math.max(op === Op.Or ? a : -a, b);
    return op === Op.Iff ? a * b : -a * b;
  }
}
