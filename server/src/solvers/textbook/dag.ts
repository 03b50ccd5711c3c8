/** A formula in ¬ and ∧ alone, with equal subformulas shared: what the linear solver marks. */
import { ListMap } from '../../cnf/literal-sets.js';
import { countingCircuit } from '../../formula/counters.js';
import { countedOperands, Op, opOf, tallyOf, type BooleanOp, type Formula } from '../../formula/formula.js';
import type { GateMaker } from '../../formula/gate-maker.js';
import { isConstant, TRUE } from '../../formula/gates.js';
import { IntList } from '../../text/int-list.js';

export enum DagKind {
  /** `left` is the variable. */
  Variable,
  True,
  Not,
  And,
}

/** Nodes count from 1, children before parents. A child that a node does not have is 0. */
export interface Dag {
  readonly kinds: Int32Array;
  readonly left: Int32Array;
  readonly right: Int32Array;
  readonly root: number;
}

export function dagKindOf({ kinds }: Dag, node: number): DagKind {
  return kinds[node];
}

export function childrenOfNode(dag: Dag, node: number): number[] {
  const kind = dagKindOf(dag, node);
  return kind === DagKind.And
    ? [dag.left[node], dag.right[node]]
    : kind === DagKind.Not
      ? [dag.left[node]]
      : [];
}

/** How many edges lead to each node. One with several is shared. */
export function parentCounts(dag: Dag): Int32Array {
  const counts = new Int32Array(dag.kinds.length);
  for (let node = 1; node < counts.length; node++)
    for (const child of childrenOfNode(dag, node)) counts[child]++;
  return counts;
}

/** The conjunction of all constraints of the formulas. */
export function translate(formulas: readonly Formula[]): Dag {
  const builder = new DagBuilder();
  const tops = formulas.flatMap((formula) => translateConstraints(builder, formula));
  return builder.build(
    tops.length > 0 ? tops.reduce((all, top) => builder.and(all, top)) : builder.constant(true),
  );
}

function translateConstraints(builder: DagBuilder, formula: Formula): number[] {
  const { left, right } = formula;
  // Double negations are dropped from the input, so a negation is made only for the top of a run of them.
  const isUnderNot = new Uint8Array(left.length);
  const isOddNot = new Uint8Array(left.length);
  const nodes = new Int32Array(left.length);
  for (let node = 0; node < left.length; node++)
    if (opOf(formula, node) === Op.Not) isUnderNot[left[node]] = 1;

  const translateNode = (node: number): number => {
    const op = opOf(formula, node);
    const a = nodes[left[node]];
    const b = nodes[right[node]];
    switch (op as BooleanOp) {
      case Op.Variable:
        return builder.variable(left[node]);
      case Op.Constant:
        return builder.constant(left[node] === 1);
      case Op.Use:
        return a;
      case Op.Not:
        isOddNot[node] = 1 - isOddNot[left[node]];
        return isOddNot[node] && !isUnderNot[node] ? builder.not(a) : a;
      case Op.And:
        return builder.and(a, b);
      case Op.Or:
        return builder.or(a, b);
      case Op.Implies:
        return builder.implies(a, b);
      case Op.Iff:
        return builder.iff(a, b);
      case Op.Xor:
        return builder.xor(a, b);
      case Op.AtMost:
      case Op.AtLeast:
      case Op.Exactly: {
        const result = countingCircuit(
          builder,
          op,
          tallyOf(formula, node),
          countedOperands(formula, node).map((operand) => nodes[operand]),
        );
        return isConstant(result) ? builder.constant(result === TRUE) : result;
      }
    }
  };
  for (let node = 0; node < left.length; node++) nodes[node] = translateNode(node);
  return Array.from(formula.roots, (root) => nodes[root]);
}

class DagBuilder implements GateMaker {
  private readonly kinds = new IntList();
  private readonly left = new IntList();
  private readonly right = new IntList();
  private readonly made = new ListMap();
  private readonly key = new IntList();

  constructor() {
    // Node 0 stands for "no child".
    this.node(DagKind.Variable, 0);
  }

  variable(variable: number): number {
    return this.node(DagKind.Variable, variable);
  }

  constant(value: boolean): number {
    return value ? this.node(DagKind.True, 0) : this.not(this.constant(true));
  }

  not(a: number): number {
    return this.node(DagKind.Not, a);
  }

  and(a: number, b: number): number {
    return this.node(DagKind.And, a, b);
  }

  or(a: number, b: number): number {
    return this.not(this.and(this.not(a), this.not(b)));
  }

  implies(a: number, b: number): number {
    return this.not(this.and(a, this.not(b)));
  }

  iff(a: number, b: number): number {
    return this.and(this.implies(a, b), this.implies(b, a));
  }

  xor(a: number, b: number): number {
    return this.not(this.iff(a, b));
  }

  build(root: number): Dag {
    return { kinds: this.kinds.view(), left: this.left.view(), right: this.right.view(), root };
  }

  private node(kind: DagKind, left: number, right = 0): number {
    const { key } = this;
    key.length = 0;
    for (const item of [kind, left, right]) key.push(item);
    const node = this.made.getOrSet(key, this.kinds.length);
    if (node < this.kinds.length) return node;
    this.left.push(left);
    this.right.push(right);
    return this.kinds.push(kind);
  }
}
