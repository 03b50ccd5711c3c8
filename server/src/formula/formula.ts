import type { Literal } from '../cnf/clauses.js';
import type { CodedVariable, Coding } from '../cnf/coding.js';
import type { Spans } from '../cnf/dimacs/file.js';
import type { Domain, Scalar } from '../cnf/domain.js';
import type { Span } from '../text/source.js';

/** What a node is. The comments say what its `left` and `right` hold. */
export enum Op {
  /** left: the variable. */
  Variable,
  /** left: 0 or 1. */
  Constant,
  /** left: the operand. */
  Not,
  /** A use of a definition. left: the definition's formula, which all its uses share. */
  Use,
  // left and right: the operands.
  And,
  Or,
  Xor,
  Iff,
  Implies,
  // left: the bound. right: where in `lists` the number of operands stands, followed by the operands.
  AtMost,
  AtLeast,
  Exactly,

  // From here on, right is a list of operands too, and left a place in one of the `TermTables`, or 0.
  // These are formulas about terms.
  Equal,
  Unequal,
  Less,
  LessOrEqual,
  Greater,
  GreaterOrEqual,
  /** left: the set. */
  Member,
  AllDifferent,
  /** left: the lookup, whose keys are those of the operands. */
  Circuit,
  /** As `Lookup`, where the entries are formulas. */
  Select,

  // These are terms. A term can have any number of users.
  /** left: the constant. */
  Scalar,
  /** left: the first Boolean variable that holds it. right: its place in `readings`. It has no operands. */
  DomainVariable,
  /** 1 if its formula is true, and else 0. */
  Indicator,
  Add,
  Negate,
  Multiply,
  Divide,
  Modulo,
  Abs,
  Min,
  Max,
  /** A formula, and then two terms. */
  If,
  /** left: the lookup. An index for each of its keys, and then the entries, last index fastest. */
  Lookup,
}

/** How a `DomainVariable` is read. */
export interface Reading {
  readonly coding: Coding;
  /**
   * The values that the formula was written for, if the coding has more. Any other is read as the first of these, so
   * that no index is outside and no divisor is 0.
   */
  readonly within?: Domain;
}

export interface Lookup {
  readonly keys: readonly Domain[];
  /** For a family: its name, and its indices as they are written, with nothing for each one that is a term. */
  readonly family?: { readonly name: string; readonly indices: readonly (string | undefined)[] };
}

/** What the nodes about terms refer to. */
export interface TermTables {
  readonly constants: readonly Scalar[];
  readonly sets: readonly Domain[];
  readonly lookups: readonly Lookup[];
  readonly readings: readonly Reading[];
}

/**
 * Constraints as a graph in flat arrays, indexed by node. Nodes are in post-order, left operand first, so a
 * loop upward meets operands before their users, a loop downward meets users first, and nothing has to recurse.
 * Each node has one user, except the formula of a definition, which stands just before its first use.
 */
export interface Formula {
  readonly ops: Int32Array;
  readonly left: Int32Array;
  readonly right: Int32Array;
  readonly lists: Int32Array;
  /** Where each node is in the source. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** The nodes that must be true, ascending. Without `grouping`, each is one constraint. */
  readonly roots: Int32Array;
  readonly grouping?: Grouping;
  /** Of the counting nodes that have weights. Their `left` means nothing. */
  readonly weightings?: ReadonlyMap<number, Tally>;
  /** Of the counts and comparisons of decimals: the places of the unit that their whole numbers are in. */
  readonly places?: ReadonlyMap<number, number>;
  /** It is absent unless a node is a term. */
  readonly terms?: TermTables;
}

/**
 * The bound and weights of a counting node. Without weights, each operand counts once. The absolute weights add up to a
 * safe integer.
 */
export interface Tally {
  readonly bound: number;
  readonly weights?: readonly number[];
}

/** The constraints of a file in which some were expanded, to any number of roots each. */
export interface Grouping extends Spans {
  /** Constraint `c` has the roots from `firstRoots[c]` up to `firstRoots[c + 1]`. */
  readonly firstRoots: Int32Array;
  /** 1 if the constraint was expanded. Then each of its roots is a part, however many conjuncts it has. */
  readonly isExpanded: Int32Array;
}

export function isBinary(op: Op): boolean {
  return op >= Op.And && op <= Op.Implies;
}

export function isCounting(op: Op): boolean {
  return op >= Op.AtMost && op <= Op.Exactly;
}

export type TermOp = Exclude<Op, BooleanOp | RelationOp>;
/** A formula about terms. */
export type RelationOp = ComparisonOp | Op.Member | Op.AllDifferent | Op.Circuit | Op.Select;
export type ComparisonOp = Op.Equal | Op.Unequal | Op.Less | Op.LessOrEqual | Op.Greater | Op.GreaterOrEqual;
export type BooleanOp =
  | Op.Variable
  | Op.Constant
  | Op.Not
  | Op.Use
  | Op.And
  | Op.Or
  | Op.Xor
  | Op.Iff
  | Op.Implies
  | Op.AtMost
  | Op.AtLeast
  | Op.Exactly;

export function isTerm(op: Op): op is TermOp {
  return op >= Op.Scalar;
}

export function isRelation(op: Op): op is RelationOp {
  return op >= Op.Equal && op < Op.Scalar;
}

export function isComparison(op: Op): op is ComparisonOp {
  return op >= Op.Equal && op <= Op.GreaterOrEqual;
}

/** Whether its operands are in `lists`. */
export function hasList(op: Op): boolean {
  return op >= Op.AtMost && op !== Op.Scalar && op !== Op.DomainVariable;
}

/** Of a formula that has a term. */
export function tablesOf({ terms }: Formula): TermTables {
  if (!terms) throw new Error('A formula has a term, and no tables.');
  return terms;
}

export function codedVariableAt(formula: Formula, node: number): CodedVariable & Reading {
  return { first: formula.left[node], ...tablesOf(formula).readings[formula.right[node]] };
}

export function opOf(formula: Formula, node: number): Op {
  return formula.ops[node];
}

export function countedOperands({ right, lists }: Formula, node: number): Int32Array {
  return lists.subarray(right[node] + 1, right[node] + 1 + lists[right[node]]);
}

export function tallyOf({ left, weightings }: Formula, node: number): Tally {
  return weightings?.get(node) ?? { bound: left[node] };
}

export function operandsOf(formula: Formula, node: number): ArrayLike<number> & Iterable<number> {
  const op = opOf(formula, node);
  if (isBinary(op)) return [formula.left[node], formula.right[node]];
  if (hasList(op)) return countedOperands(formula, node);
  return op === Op.Not || op === Op.Use ? [formula.left[node]] : [];
}

export function spanOfNode({ starts, ends }: Formula, node: number): Span {
  return { start: starts[node], end: ends[node] };
}

/** The operands of the conjunction at `node`, however it is parenthesised, or else the node itself. */
function conjunctsOf(formula: Formula, node: number): number[] {
  const conjuncts: number[] = [];
  const pending = [node];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (opOf(formula, next) === Op.And) pending.push(formula.right[next], formula.left[next]);
    else conjuncts.push(next);
  }
  return conjuncts;
}

export function constraintCountOf({ roots, grouping }: Formula): number {
  return (grouping?.isExpanded ?? roots).length;
}

export function rootsOfConstraint({ roots, grouping }: Formula, constraint: number): Int32Array {
  return grouping
    ? roots.subarray(grouping.firstRoots[constraint], grouping.firstRoots[constraint + 1])
    : roots.subarray(constraint, constraint + 1);
}

/** Cores and repairs are made of parts: the conjuncts of a constraint, or the instances that it was expanded to. */
export function partsOfConstraint(formula: Formula, constraint: number): number[] {
  const { roots, grouping } = formula;
  if (grouping?.isExpanded[constraint]) return Array.from(rootsOfConstraint(formula, constraint));
  return conjunctsOf(formula, roots[grouping ? grouping.firstRoots[constraint] : constraint]);
}

/** A copy in which each node for which `leftAt` returns a value becomes a leaf with that value as its `left`. */
export function withLeaves(
  formula: Formula,
  leaf: Op.Variable | Op.Constant,
  leftAt: (node: number) => number | undefined,
): Formula {
  return {
    ...formula,
    ops: formula.ops.map((op, node) => (leftAt(node) === undefined ? op : leaf)),
    left: formula.left.map((left, node) => leftAt(node) ?? left),
  };
}

/** A copy with constants in the place of the assumed variables. No variable may be assumed with both values. */
export function withAssumed(formula: Formula, assumptions: readonly Literal[]): Formula {
  const values = new Map(assumptions.map((literal) => [Math.abs(literal), Number(literal > 0)]));
  return withLeaves(formula, Op.Constant, (node) =>
    opOf(formula, node) === Op.Variable ? values.get(formula.left[node]) : undefined,
  );
}

/** A copy that has the variable `numberOf(v)` wherever this one has `v`. */
export function withRenumberedVariables(formula: Formula, numberOf: (variable: number) => number): Formula {
  const left = formula.left.map((value, node) =>
    opOf(formula, node) === Op.Variable || opOf(formula, node) === Op.DomainVariable
      ? numberOf(value)
      : value,
  );
  return { ...formula, left };
}

/** The negation of a formula that has one constraint. */
export function negated(formula: Formula): Formula {
  const [root] = formula.roots;
  const append = (column: Int32Array, value: number): Int32Array => {
    const longer = new Int32Array(column.length + 1);
    longer.set(column);
    longer[column.length] = value;
    return longer;
  };
  return {
    ops: append(formula.ops, Op.Not),
    left: append(formula.left, root),
    right: append(formula.right, 0),
    lists: formula.lists,
    weightings: formula.weightings,
    terms: formula.terms,
    starts: append(formula.starts, formula.starts[root]),
    ends: append(formula.ends, formula.ends[root]),
    roots: Int32Array.of(formula.ops.length),
  };
}

/** The first node at or below `top` that is not a negation, and whether an odd number of them were passed. */
export function underNegations(formula: Formula, top: number): { node: number; isNegated: boolean } {
  let node = top;
  let isNegated = false;
  for (; opOf(formula, node) === Op.Not; node = formula.left[node]) isNegated = !isNegated;
  return { node, isNegated };
}
