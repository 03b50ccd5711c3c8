import type { Literal } from '../cnf/clauses.js';
import { FALSE, isConstant, TRUE } from './gates.js';

/** Makes gates for an encoding. It is never given a constant. */
export interface GateMaker {
  and(a: Literal, b: Literal): Literal;
  or(a: Literal, b: Literal): Literal;
  xor(a: Literal, b: Literal): Literal;
  not(a: Literal): Literal;
}

export function foldingConstants(maker: GateMaker): GateMaker {
  const not = (a: Literal): Literal => (isConstant(a) ? -a : maker.not(a));
  const fold =
    (gate: 'and' | 'or' | 'xor', withConstant: (constant: Literal, other: Literal) => Literal) =>
    (a: Literal, b: Literal): Literal =>
      isConstant(a) ? withConstant(a, b) : isConstant(b) ? withConstant(b, a) : maker[gate](a, b);
  return {
    not,
    and: fold('and', (constant, other) => (constant === TRUE ? other : FALSE)),
    or: fold('or', (constant, other) => (constant === TRUE ? TRUE : other)),
    xor: fold('xor', (constant, other) => (constant === TRUE ? not(other) : other)),
  };
}
