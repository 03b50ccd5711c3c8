/** Builds the formula of an expansion. A condition makes no node unless it has to, and no node is left unused. */
import { FormulaBuilder, Op } from '../../formula/formula.js';
import type { Located } from '../syntax/nodes.js';
import { Token, type Tokens } from '../syntax/tokens.js';
import type { Work } from './work.js';

/** A node, or else one of the two values of a condition. */
export type NodeOrTruth = number;
export const HOLDS: NodeOrTruth = -1;
export const FAILS: NodeOrTruth = -2;

export function outcomeOf(holds: boolean): NodeOrTruth {
  return holds ? HOLDS : FAILS;
}

/** The condition that settles a chain of this operator, whatever follows. */
export function decisiveFor(operator: Token): NodeOrTruth | undefined {
  return operator === Token.And ? FAILS : operator === Token.Or ? HOLDS : undefined;
}

/** The table of shared results is cleared at this size. That loses some sharing, and changes no meaning. */
const MOST_SHARED = 500_000;
const MOST_NAMED = 100_000;

export class Target {
  readonly builder: FormulaBuilder;
  /** Whether a `where` is being decided, in which there can be no node. */
  isInCondition = false;
  /** Whether a flat statement is being lowered. The limit on its text bounds its nodes, so they are not counted. */
  isFlat = false;
  readonly definitionNames = new Map<number, string>();
  private readonly shared = new Map<string, NodeOrTruth>();

  constructor(
    private readonly tokens: Tokens,
    private readonly work: Pick<Work, 'addNode'>,
    capacity?: number,
  ) {
    this.builder = new FormulaBuilder(capacity);
  }

  add(op: Op, left: number, right: number, place: Located): number {
    if (!this.isFlat) this.work.addNode(place);
    return this.builder.add(op, left, right, this.tokens.starts[place.first], this.tokens.ends[place.last]);
  }

  /** Expands what must be a condition. A variable in it throws. */
  asCondition<Input>(expand: (input: Input) => NodeOrTruth, input: Input): NodeOrTruth {
    const before = this.isInCondition;
    this.isInCondition = true;
    try {
      return expand(input);
    } finally {
      this.isInCondition = before;
    }
  }

  /**
   * A written `true` or `false`. Outside a `where` it is a node and does not short-circuit, so `false and a` still has
   * the variable `a`.
   */
  constant(value: boolean, place: Located): NodeOrTruth {
    return this.isInCondition ? outcomeOf(value) : this.add(Op.Constant, Number(value), 0, place);
  }

  nodeOf(outcome: NodeOrTruth, place: Located): number {
    return outcome >= 0 ? outcome : this.add(Op.Constant, Number(outcome === HOLDS), 0, place);
  }

  not(operand: NodeOrTruth, place: Located): NodeOrTruth {
    return operand < 0 ? outcomeOf(operand === FAILS) : this.add(Op.Not, operand, 0, place);
  }

  /**
   * A condition that does not decide the result is dropped. One that decides it becomes a constant node, so that the
   * other operand's variables stay in the formula.
   */
  binary(op: Op, left: NodeOrTruth, right: NodeOrTruth, place: Located): NodeOrTruth {
    if (left >= 0 && right >= 0) return this.add(op, left, right, place);
    if (left < 0 && right < 0) return outcomeOf(applied(op, left === HOLDS, right === HOLDS));
    const [whenFalse, whenTrue] = [false, true].map((other) =>
      left < 0 ? applied(op, left === HOLDS, other) : applied(op, other, right === HOLDS),
    );
    const node = Math.max(left, right);
    if (whenFalse !== whenTrue) return whenTrue ? node : this.not(node, place);
    return this.add(op, this.nodeOf(left, place), this.nodeOf(right, place), place);
  }

  /** A use of what `expand` gives, which runs only the first time for each key. */
  share(key: string, place: Located, expand: () => NodeOrTruth, name?: () => string): NodeOrTruth {
    const fullKey = this.isInCondition ? `?${key}` : key;
    let outcome = this.shared.get(fullKey);
    if (outcome === undefined) {
      outcome = expand();
      if (this.shared.size === MOST_SHARED) this.shared.clear();
      this.shared.set(fullKey, outcome);
      if (name && outcome >= 0) this.name(outcome, name);
    }
    return outcome < 0 ? outcome : this.add(Op.Use, outcome, 0, place);
  }

  name(node: number, name: () => string): void {
    if (this.definitionNames.size < MOST_NAMED) this.definitionNames.set(node, name());
  }
}

function applied(op: Op, a: boolean, b: boolean): boolean {
  if (op === Op.And || op === Op.Or) return op === Op.And ? a && b : a || b;
  return op === Op.Implies ? !a || b : (a === b) === (op === Op.Iff);
}
