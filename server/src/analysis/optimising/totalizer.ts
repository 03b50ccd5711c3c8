import type { Literal } from '../../cnf/clauses.js';
import type { Oracle } from '../../solvers/cadical.js';

/**
 * Counts true literals in unary, and adds clauses only for the counts that are asked for. Inputs imply outputs but not
 * the reverse, so it can enforce only upper bounds.
 */
export class Totalizer {
  readonly size: number;
  /** `outputs[k - 1]` is true if at least `k` inputs are. */
  private readonly outputs: Literal[] = [];
  private readonly halves: Totalizer[] = [];

  constructor(
    private readonly oracle: Oracle,
    inputs: readonly Literal[],
  ) {
    this.size = inputs.length;
    const middle = inputs.length >> 1;
    if (middle === 0) this.outputs.push(inputs[0]);
    else
      this.halves = [inputs.slice(0, middle), inputs.slice(middle)].map(
        (half) => new Totalizer(oracle, half),
      );
  }

  /** For `count` from 1 to `size`. */
  atLeast(count: number): Literal {
    const [left, right] = this.halves;
    for (let sum = this.outputs.length + 1; sum <= count; sum++) {
      const output = this.oracle.newVariable();
      for (let share = Math.max(0, sum - right.size); share <= Math.min(sum, left.size); share++)
        this.oracle.add([...left.fewerThan(share), ...right.fewerThan(sum - share), output]);
      this.outputs.push(output);
    }
    return this.outputs[count - 1];
  }

  private fewerThan(count: number): Literal[] {
    return count === 0 ? [] : [-this.atLeast(count)];
  }
}
