/** The counter's work as a circuit (a decision-DNNF): branches exclude each other, and children share no variable. */

/** The models of a component. */
export interface DdnnfNode {
  readonly count: bigint;
  /** The variables of which each branch says how many are true, if that is more than one variable. */
  readonly alike?: readonly number[];
  /** Those that have a model. There are none unless the work is kept. */
  readonly branches: readonly Branch[];
}

/** A variable of the component that it does not mention, and that no child has, is false. */
export interface Branch {
  count: bigint;
  /** Its part of the node's count, once sampling has needed that. */
  chance: number | undefined;
  /** How many of the node's `alike` are true. Any of them may be the ones. */
  readonly chosen: number;
  readonly trues: readonly number[];
  /** These can have either value. */
  readonly free: readonly number[];
  readonly children: DdnnfNode[];
}

export interface Ddnnf {
  /** Children come before their parents, and the root is the last. */
  readonly nodes: readonly DdnnfNode[];
  /** For each variable, the literal or constant that has its value. */
  readonly images: Int32Array;
}
