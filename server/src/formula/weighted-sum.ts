/**
 * A weighted sum of literals, compared with bounds. A decision diagram propagates well but can be exponentially large,
 * so adders take over once it exceeds a size that is linear in the number of inputs.
 */
import type { Literal } from '../cnf/clauses.js';
import { binarySum, isAtLeast } from './adders.js';
import type { GateMaker } from './gate-maker.js';
import { FALSE, TRUE } from './gates.js';

/** "The inputs from `level` on reach k", which is the same function for every k from `low` to `high`. */
interface Decision {
  readonly low: bigint;
  readonly high: bigint;
  readonly level: number;
  readonly ifTrue?: Decision;
  readonly ifFalse?: Decision;
  /** Once its gates are made. */
  output?: Literal;
}

/** The diagram is built by recursion over the inputs. */
const MOST_INPUTS = 1500;
const NODES_PER_INPUT = 150;

class TooLarge extends Error {}

export class WeightedSum {
  /** Heaviest first, with positive weights. */
  private readonly terms: { literal: Literal; weight: bigint }[] = [];
  /** The least that the sum can be. */
  private readonly least: bigint = 0n;
  /** `rests[i]` is the total weight of the terms from `i` on. */
  private readonly rests: bigint[] = [0n];
  /** For each level, ascending. */
  private readonly decisions: Decision[][];
  private room = 0;
  private digits?: Literal[];

  /** `gates` must fold constants. */
  constructor(
    private readonly gates: GateMaker,
    inputs: ArrayLike<Literal>,
    weights: readonly bigint[],
    private readonly mostNodes = NODES_PER_INPUT * weights.length,
  ) {
    for (const [i, weight] of weights.entries()) {
      if (weight < 0n) this.least += weight;
      if (weight !== 0n)
        this.terms.push(
          weight < 0n ? { literal: gates.not(inputs[i]), weight: -weight } : { literal: inputs[i], weight },
        );
    }
    this.terms.sort((a, b) => Number(b.weight - a.weight));
    for (const { weight } of this.terms.toReversed())
      this.rests.push(this.rests[this.rests.length - 1] + weight);
    this.rests.reverse();
    this.decisions = this.terms.map(() => []);
  }

  atLeast(bound: bigint): Literal {
    const wanted = bound - this.least;
    if (wanted <= 0n || wanted > this.rests[0]) return wanted <= 0n ? TRUE : FALSE;
    try {
      this.room = this.mostNodes;
      if (!this.digits && this.terms.length <= MOST_INPUTS) return this.outputOf(this.decide(0, wanted));
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
    }
    return isAtLeast(this.gates, (this.digits ??= this.added()), wanted);
  }

  private decide(level: number, wanted: bigint): Decision {
    const beyond = 2n * this.rests[0];
    if (wanted <= 0n) return { low: -beyond, high: 0n, level, output: TRUE };
    if (wanted > this.rests[level])
      return { low: this.rests[level] + 1n, high: beyond, level, output: FALSE };
    const known = this.decisions[level];
    let from = 0;
    let to = known.length;
    while (from < to) {
      const middle = (from + to) >>> 1;
      if (known[middle].high < wanted) from = middle + 1;
      else to = middle;
    }
    if (from < known.length && known[from].low <= wanted) return known[from];
    if (--this.room < 0) throw new TooLarge();
    const { weight } = this.terms[level];
    const ifTrue = this.decide(level + 1, wanted - weight);
    const ifFalse = this.decide(level + 1, wanted);
    const low = ifTrue.low + weight > ifFalse.low ? ifTrue.low + weight : ifFalse.low;
    const high = ifTrue.high + weight < ifFalse.high ? ifTrue.high + weight : ifFalse.high;
    known.splice(from, 0, { low, high, level, ifTrue, ifFalse });
    return known[from];
  }

  private outputOf(decision: Decision): Literal {
    const { ifTrue, ifFalse, level } = decision;
    if (decision.output !== undefined || !ifTrue || !ifFalse) return decision.output ?? FALSE;
    const without = this.outputOf(ifFalse);
    const within = this.outputOf(ifTrue);
    // The sum is monotone: `without` implies `within`. So this needs one gate fewer than an if-then-else.
    return (decision.output =
      without === within
        ? without
        : this.gates.or(without, this.gates.and(this.terms[level].literal, within)));
  }

  private added(): Literal[] {
    const columns: Literal[][] = [];
    for (const { literal, weight } of this.terms) {
      for (let rest = weight, i = 0; rest > 0n; rest >>= 1n, i++) {
        columns[i] ??= [];
        if (rest & 1n) columns[i].push(literal);
      }
    }
    return binarySum(this.gates, columns);
  }
}
