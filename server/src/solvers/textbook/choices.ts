/** What an algorithm leaves open, and an exercise fixes. */
import type { Literal } from '../../cnf/clauses.js';
import type { Encoding } from '../../formula/encodings.js';

export interface Choices {
  /** `small` is `direct` where that stays small. Without it, each algorithm has its own. */
  readonly encoding?: Encoding | 'small';
  /** The variables, in the order in which to decide or eliminate them. Those that it lacks come last. */
  readonly order?: readonly number[];
  /** The value that a decision tries first. */
  readonly phase?: boolean;
  /** The literals that a student has chosen, by the number of the decision, which counts from 1. */
  readonly decisions?: ReadonlyMap<number, Literal>;
}

/** Every variable once. */
export function wholeOrder(order: readonly number[], variableCount: number): number[] {
  return [...new Set([...order, ...Array.from({ length: variableCount }, (_, i) => i + 1)])];
}

interface Assignment {
  isAssigned(variable: number): boolean;
  /** Whether a variable without a value is to be decided, when its turn comes in a given order. */
  needsValue(variable: number): boolean;
  /** The first variable without a value in the first clause that is not satisfied. */
  firstOpenVariable(): number;
}

export class Decider {
  /** The decisions so far. */
  count = 0;
  private readonly order?: readonly number[];

  constructor(
    private readonly choices: Choices,
    private readonly variableCount: number,
    private readonly assignment: Assignment,
  ) {
    this.order = choices.order && wholeOrder(choices.order, variableCount);
  }

  /** Some clause must be left. */
  next(): { literal: Literal; ordinal: number; isChosen: boolean } {
    const { assignment, order } = this;
    const ordinal = ++this.count;
    const chosen = this.choices.decisions?.get(ordinal);
    if (chosen && Math.abs(chosen) <= this.variableCount && !assignment.isAssigned(Math.abs(chosen)))
      return { literal: chosen, ordinal, isChosen: true };
    const variable =
      order?.find((each) => !assignment.isAssigned(each) && assignment.needsValue(each)) ??
      assignment.firstOpenVariable();
    return { literal: this.choices.phase === false ? -variable : variable, ordinal, isChosen: false };
  }
}
