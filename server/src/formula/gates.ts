import type { ClauseBuilder, Literal } from '../cnf/clauses.js';

export enum Gate {
  AND,
  NAND,
  OR,
  NOR,
  XOR,
  XNOR,
  IMPLIES,
  NOT,
}

/** The constants, as literals of a variable that no problem has. Each is the other's negation. */
export const TRUE: Literal = 2 ** 30 - 1;
export const FALSE: Literal = -TRUE;

export function isConstant(literal: Literal): boolean {
  return literal === TRUE || literal === FALSE;
}

const [A, B, C] = [1, 2, 3];

/** The clauses that make the output C equal to a gate's value on A and B, in textbook order. */
// prettier-ignore
const gateClauses: Record<Gate, readonly (readonly number[])[]> = {
  [Gate.AND]:     [[-A, -B, C], [A, -C], [B, -C]],
  [Gate.NAND]:    [[-A, -B, -C], [A, C], [B, C]],
  [Gate.OR]:      [[A, B, -C], [-A, C], [-B, C]],
  [Gate.NOR]:     [[A, B, C], [-A, -C], [-B, -C]],
  [Gate.XOR]:     [[-A, -B, -C], [A, B, -C], [A, -B, C], [-A, B, C]],
  [Gate.XNOR]:    [[-A, -B, C], [A, B, C], [A, -B, -C], [-A, B, -C]],
  [Gate.IMPLIES]: [[-A, B, -C], [A, C], [-B, C]],
  [Gate.NOT]:     [[-A, -C], [A, C]],
};

/** Adds a gate's clauses. A constant drops the clauses that it makes true, and is dropped from the others. */
export function addGateClauses(out: ClauseBuilder, gate: Gate, a: Literal, b: Literal, c: Literal): void {
  const hasConstant = isConstant(a) || isConstant(b);
  const clauses = gateClauses[gate];
  for (let i = 0; i < clauses.length; i++) {
    const pins = clauses[i];
    if (hasConstant && isMadeTrue(pins, a, b)) continue;
    for (let j = 0; j < pins.length; j++) {
      const literal = literalAt(pins[j], a, b, c);
      if (literal !== FALSE) out.push(literal);
    }
    out.endClause();
  }
}

function literalAt(pin: number, a: Literal, b: Literal, c: Literal): Literal {
  const input = pin === A || pin === -A ? a : pin === B || pin === -B ? b : c;
  return pin < 0 ? -input : input;
}

function isMadeTrue(pins: readonly number[], a: Literal, b: Literal): boolean {
  return pins.some((pin) => literalAt(pin, a, b, 0) === TRUE);
}

/** Bit `2a + b` is the gate's value on `a` and `b`. */
const truthTables: Record<Gate, number> = {
  [Gate.AND]: 0b1000,
  [Gate.NAND]: 0b0111,
  [Gate.OR]: 0b1110,
  [Gate.NOR]: 0b0001,
  [Gate.XOR]: 0b0110,
  [Gate.XNOR]: 0b1001,
  [Gate.IMPLIES]: 0b1011,
  [Gate.NOT]: 0b0011,
};

export function gateValue(gate: Gate, a: number, b: number): number {
  return (truthTables[gate] >> (2 * a + b)) & 1;
}
