/**
 * The sets of variables that have the same value as each other in every model. All start as candidates for one set, and
 * each model that is found splits the candidates on which it differs. A variable joins a set once neither way of
 * differing from its first member has a model.
 */
import type { Literal, Model } from '../../cnf/clauses.js';
import type { NearbySolver } from '../../solvers/nearby.js';
import type { Session } from '../session.js';

export class AtomicSets {
  private readonly nearby: NearbySolver;
  /** By variable. All models so far agree on those that have the same. */
  private readonly blockOf: Int32Array;
  private blockCount = 2;
  /** By block, the one set in it that is proven so far. */
  private readonly setOf = new Map<number, number[]>();
  private readonly sets: number[][] = [];

  /** `model` is the session's, and `forced` are literals that every model has. */
  constructor(
    private readonly session: Session,
    model: Model,
    forced: readonly Literal[],
  ) {
    this.nearby = session.nearbySolver();
    for (const literal of forced) this.nearby.fix(literal);
    this.blockOf = Int32Array.from(model);
  }

  /** Those of two or more that are proven so far, each ascending. */
  get proven(): number[][] {
    return this.sets.filter(({ length }) => length > 1);
  }

  /** Variables are added in ascending order. `twin` is an earlier one that is known to be equal to it. */
  add(variable: number, twin?: number): void {
    const { blockOf, setOf } = this;
    let set = setOf.get(blockOf[variable]);
    while (set && twin === undefined && (this.canHold(set[0], -variable) || this.canHold(-set[0], variable)))
      set = setOf.get(blockOf[variable]);
    if (set) return void set.push(variable);
    this.sets.push([variable]);
    setOf.set(blockOf[variable], this.sets[this.sets.length - 1]);
  }

  /** Whether some model has both. */
  canHold(a: Literal, b: Literal): boolean {
    const { nearby, session } = this;
    const isEasy = nearby.attempt([a, b]);
    if (isEasy) this.splitOff(nearby.changed);
    if (isEasy !== undefined) return isEasy;
    if (!session.oracle.solve([a, b])) return false;
    const model = session.oracle.model(this.blockOf.length - 1);
    this.splitOff([...model.keys()].filter((variable) => model[variable]));
    return true;
  }

  /** Of two variables in one block, a new model tells those apart of which only one is given here. */
  private splitOff(variables: readonly number[]): void {
    const { blockOf, setOf } = this;
    const newBlocks = new Map<number, number>();
    for (const variable of variables) {
      if (variable >= blockOf.length) continue;
      const old = blockOf[variable];
      const block = newBlocks.get(old) ?? this.blockCount++;
      newBlocks.set(old, block);
      blockOf[variable] = block;
      const set = setOf.get(old);
      if (set?.[0] === variable && setOf.delete(old)) setOf.set(block, set);
    }
  }
}
