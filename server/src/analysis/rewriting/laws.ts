/**
 * The laws of propositional logic that lead to a normal form. Each looks at the top of one formula, and gives what it
 * becomes, or nothing if the law does not apply there.
 *
 * A chain such as `A and B and C` is read without regard to grouping or order, so associativity and commutativity are
 * no steps. A law that is stated for `and` also holds with `and` and `or`, and `true` and `false`, exchanged.
 */
import { Op } from '../../formula/formula.js';
import {
  and,
  chainOf,
  compound,
  constant,
  dualOf,
  isJunction,
  joined,
  not,
  or,
  type Junction,
  type Tree,
} from './tree.js';

export type LawName =
  | 'implication'
  | 'equivalence'
  | 'exclusive or'
  | 'count expansion'
  | 'De Morgan'
  | 'double negation'
  | 'distribution'
  | 'negated constant'
  | 'domination'
  | 'identity'
  | 'idempotence'
  | 'complement'
  | 'absorption'
  | 'truth table';

export interface Application {
  readonly law: LawName;
  readonly result: Tree;
  /** If the law takes only two operands of a chain: the one that the result replaces, and the one that goes. */
  readonly pair?: readonly [kept: number, dropped: number];
}

export type Law = (formula: Tree) => Application | undefined;

/** `A -> B` ≡ `not A or B` */
export const implication: Law = ({ op, operands: [a, b] }) =>
  op === Op.Implies ? { law: 'implication', result: or(not(a), b) } : undefined;

/** `A <-> B` ≡ `(A -> B) and (B -> A)` ≡ `(A and B) or (not A and not B)`, whichever has `outer` on top. */
export function equivalence(outer: Junction): Law {
  return ({ op, operands: [a, b] }) => {
    if (op !== Op.Iff) return undefined;
    const result =
      outer === Op.And
        ? and(compound(Op.Implies, [a, b]), compound(Op.Implies, [b, a]))
        : or(and(a, b), and(not(a), not(b)));
    return { law: 'equivalence', result };
  };
}

/** `A xor B` ≡ `(A or B) and (not A or not B)` ≡ `(A and not B) or (not A and B)`, whichever has `outer` on top. */
export function exclusiveOr(outer: Junction): Law {
  return ({ op, operands: [a, b] }) => {
    if (op !== Op.Xor) return undefined;
    const result = outer === Op.And ? and(or(a, b), or(not(a), not(b))) : or(and(a, not(b)), and(not(a), b));
    return { law: 'exclusive or', result };
  };
}

/** `not not A` ≡ `A` */
export const doubleNegation: Law = ({ op, operands: [inner] }) =>
  op === Op.Not && inner.op === Op.Not ? { law: 'double negation', result: inner.operands[0] } : undefined;

/** `not (A and B)` ≡ `not A or not B` */
export const deMorgan: Law = ({ op, operands: [inner] }) =>
  op === Op.Not && isJunction(inner.op)
    ? { law: 'De Morgan', result: joined(dualOf(inner.op), inner.operands.map(not)) }
    : undefined;

/** `(A and B) or C` ≡ `(A or C) and (B or C)`, in the direction that brings `outer` to the top. */
export function distribution(outer: Junction): Law {
  const inner = dualOf(outer);
  return ({ op, operands }) => {
    const at = op === inner ? operands.findIndex((operand) => operand.op === outer) : -1;
    if (at < 0) return undefined;
    const parts = operands[at].operands.map((part) => joined(inner, operands.with(at, part)));
    return { law: 'distribution', result: joined(outer, parts) };
  };
}

/** `not true` ≡ `false` */
export const negatedConstant: Law = ({ op, operands: [inner] }) =>
  op === Op.Not && inner.op === Op.Constant
    ? { law: 'negated constant', result: constant(!inner.value) }
    : undefined;

function indexOf(operands: readonly Tree[], { key }: Tree): number {
  return operands.findIndex((operand) => operand.key === key);
}

/** `A and false` ≡ `false` */
export const domination: Law = ({ op, operands }) => {
  const result = constant(op === Op.Or);
  return isJunction(op) && indexOf(operands, result) >= 0 ? { law: 'domination', result } : undefined;
};

/** `A and true` ≡ `A` */
export const identity: Law = ({ op, operands }) => {
  const at = isJunction(op) ? indexOf(operands, constant(op === Op.And)) : -1;
  if (at < 0) return undefined;
  const neighbour = at === 0 ? 1 : at - 1;
  return { law: 'identity', result: operands[neighbour], pair: [neighbour, at] };
};

/** `A and A` ≡ `A` */
export const idempotence: Law = ({ op, operands }) => {
  if (!isJunction(op)) return undefined;
  for (const [at, operand] of operands.entries()) {
    const first = indexOf(operands, operand);
    if (first < at) return { law: 'idempotence', result: operands[first], pair: [first, at] };
  }
  return undefined;
};

/** `A and not A` ≡ `false` */
export const complement: Law = ({ op, operands }) => {
  if (!isJunction(op)) return undefined;
  for (const [at, operand] of operands.entries()) {
    const other = operand.op === Op.Not ? indexOf(operands, operand.operands[0]) : -1;
    if (other >= 0) return { law: 'complement', result: constant(op === Op.Or), pair: [other, at] };
  }
  return undefined;
};

/** `A and (A or B)` ≡ `A` */
export const absorption: Law = ({ op, operands }) => {
  if (!isJunction(op)) return undefined;
  const chains = operands.map((operand) => chainOf(dualOf(op), operand));
  for (const [at, longer] of chains.entries()) {
    const keys = new Set(longer.map(({ key }) => key));
    const kept = chains.findIndex(
      (shorter) => shorter.length < longer.length && shorter.every(({ key }) => keys.has(key)),
    );
    if (kept >= 0) return { law: 'absorption', result: operands[kept], pair: [kept, at] };
  }
  return undefined;
};
