/**
 * The trace of the counter's search, as a decision-DNNF: branches exclude each other, and children share no variable.
 */

/** The models of a component. */
export interface DdnnfNode {
  readonly count: bigint;
  /** The variables of which each branch says how many are true, if that is more than one variable. */
  readonly alike?: readonly number[];
  /** The branches that have a model. It is empty unless the counter was made with `keepsWork`. */
  readonly branches: readonly Branch[];
}

/** A variable of the component is false if neither the branch nor one of its children mentions it. */
export interface Branch {
  count: bigint;
  /** The branch's share of the node's count. Sampling fills it in on first use. */
  chance: number | undefined;
  /** How many of the node's `alike` variables are true. Every choice of that many is a model. */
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
