import type { ClauseSink, Literal } from '../cnf/clauses.js';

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

type Sink = Pick<ClauseSink, 'addShort'>;

/** The clauses that make the output `c` equal to a gate's value on `a` and `b`, in textbook order. */
// prettier-ignore
const gateClauses: Record<Gate, (out: Sink, a: Literal, b: Literal, c: Literal) => void> = {
  [Gate.AND]:     (out, a, b, c) => { out.addShort(-a, -b, c);  out.addShort(a, -c);  out.addShort(b, -c); },
  [Gate.NAND]:    (out, a, b, c) => { out.addShort(-a, -b, -c); out.addShort(a, c);   out.addShort(b, c); },
  [Gate.OR]:      (out, a, b, c) => { out.addShort(a, b, -c);   out.addShort(-a, c);  out.addShort(-b, c); },
  [Gate.NOR]:     (out, a, b, c) => { out.addShort(a, b, c);    out.addShort(-a, -c); out.addShort(-b, -c); },
  [Gate.IMPLIES]: (out, a, b, c) => { out.addShort(-a, b, -c);  out.addShort(a, c);   out.addShort(-b, c); },
  [Gate.XOR]:     (out, a, b, c) => { out.addShort(-a, -b, -c); out.addShort(a, b, -c);
                                      out.addShort(a, -b, c);   out.addShort(-a, b, c); },
  [Gate.XNOR]:    (out, a, b, c) => { out.addShort(-a, -b, c);  out.addShort(a, b, c);
                                      out.addShort(a, -b, -c);  out.addShort(-a, b, -c); },
  [Gate.NOT]:     (out, a, _, c) => { out.addShort(-a, -c);     out.addShort(a, c); },
};

export function addGateClauses(out: ClauseSink, gate: Gate, a: Literal, b: Literal, c: Literal): void {
  const hasConstant = isConstant(a) || (gate !== Gate.NOT && isConstant(b));
  gateClauses[gate](hasConstant ? withoutConstants(out) : out, a, b, c);
}

/** A constant drops the clauses that it makes true, and is dropped from the others. */
function withoutConstants(out: ClauseSink): Sink {
  return {
    addShort(...clause: Literal[]): void {
      if (!clause.includes(TRUE)) out.add(clause.filter((literal) => literal !== FALSE));
    },
  };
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
