/** Builds the formula of an expansion. A condition makes no node unless it has to, and no node is left unused. */
import type { Domain, Scalar } from '../../cnf/domain.js';
import { FormulaBuilder } from '../../formula/formula-builder.js';
import {
  Op,
  operandsOf,
  opOf,
  type Formula,
  type Lookup,
  type Reading,
  type TermTables,
} from '../../formula/formula.js';
import type { Located } from '../syntax/nodes.js';
import { Token, type Tokens } from '../syntax/tokens.js';
import { Memo, type RecursiveUse } from './memo.js';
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

/** What to do about a variable, where only what is known before solving may stand. */
export const conditionAdvice = {
  where:
    "'where' is decided before solving. Move the test into the body: '… -> …' after 'forall', '… and …' after 'exists' or in a count, and 'if … then … else 0' in a sum.",
  let: "A 'let' is worked out before solving. Name what depends on variables with ':='.",
  var: 'The sets of a declaration are worked out before solving. Declare the widest, and narrow it with a constraint.',
};

/** All formulas of one expansion share these. */
export class TableBuilder implements TermTables {
  readonly constants: Scalar[] = [];
  readonly sets: Domain[] = [];
  readonly lookups: Lookup[] = [];
  /** The encodings are chosen once all constraints are known. */
  readonly readings: Reading[] = [];
}

const MOST_NAMED = 100_000;

export class Target {
  readonly builder: FormulaBuilder;
  readonly memo = new Memo();
  /** What is being decided before solving, if anything. It can have no node. */
  condition?: keyof typeof conditionAdvice;
  /** Whether a flat statement is being lowered. The limit on its text bounds its nodes, so they are not counted. */
  isFlat = false;
  readonly definitionNames = new Map<number, string>();

  constructor(
    readonly tokens: Tokens,
    private readonly work: Pick<Work, 'addNode'>,
    readonly tables: TableBuilder,
    capacity?: number,
  ) {
    this.builder = new FormulaBuilder(capacity);
  }

  get isInCondition(): boolean {
    return this.condition !== undefined;
  }

  add(op: Op, left: number, right: number, place: Located): number {
    if (!this.isFlat) this.work.addNode(place);
    return this.builder.add(op, left, right, this.tokens.starts[place.first], this.tokens.ends[place.last]);
  }

  /** Expands what must be a condition. A variable in it throws. */
  asCondition<Input, Result>(
    expand: (input: Input) => Result,
    input: Input,
    condition: Target['condition'] | null = 'where',
  ): Result {
    const before = this.condition;
    this.condition = condition ?? undefined;
    try {
      return expand(input);
    } finally {
      this.condition = before;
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
  share(
    key: string,
    place: Located,
    expand: () => NodeOrTruth,
    name?: () => string,
    isRecursive = false,
  ): NodeOrTruth {
    const named = (): NodeOrTruth => {
      const outcome = expand();
      if (name && outcome >= 0) this.name(outcome, name);
      return outcome;
    };
    return this.use(this.once(key, named, isRecursive && name ? { place, label: name } : undefined), place);
  }

  /** A node that may have other users. */
  use(outcome: NodeOrTruth, place: Located): NodeOrTruth {
    return outcome < 0 ? outcome : this.add(Op.Use, outcome, 0, place);
  }

  once<T>(key: string, compute: () => T, recursive?: RecursiveUse): T {
    const { condition = null, memo } = this;
    // In a recursion it may run later, from another place.
    const inPlace =
      recursive || memo.isRecursing ? (): T => this.asCondition(compute, undefined, condition) : compute;
    return memo.of(condition ? `?${key}` : key, inPlace, recursive);
  }

  /** Work that a recursion gave up is made into constants, so that it gets no gates. */
  build(): Formula {
    const formula = this.builder.build();
    if (!this.memo.hasUnwound) return formula;
    const isReached = new Uint8Array(formula.ops.length);
    for (const root of formula.roots) isReached[root] = 1;
    for (let node = isReached.length - 1; node >= 0; node--) {
      const op = opOf(formula, node);
      if (isReached[node]) for (const operand of operandsOf(formula, node)) isReached[operand] = 1;
      else if (op !== Op.Variable) [formula.ops[node], formula.left[node]] = [Op.Constant, 0];
    }
    return formula;
  }

  name(node: number, name: () => string): void {
    if (this.definitionNames.size < MOST_NAMED) this.definitionNames.set(node, name());
  }
}

function applied(op: Op, a: boolean, b: boolean): boolean {
  if (op === Op.And || op === Op.Or) return op === Op.And ? a && b : a || b;
  return op === Op.Implies ? !a || b : (a === b) === (op === Op.Iff);
}
