/** Chooses the encoding of each declared number and choice, by the size of its domain and by how it is used. */
import type { Coding, ValueEncoding } from '../../cnf/coding.js';
import { isSymbolic } from '../../cnf/domain.js';
import {
  countedOperands,
  hasList,
  isCounting,
  isTerm,
  Op,
  opOf,
  tablesOf,
  type Formula,
  type Reading,
} from '../formula.js';

/** As bits. */
enum Usage {
  /** Its single values matter, as in `alldifferent` or in an index. */
  Values = 1,
  Order = 2,
  /** It is multiplied by another variable, or is in a sum of three or more. */
  Arithmetic = 4,
}

/** The largest domains that get a variable for each value. */
const MOST = { plain: 16, values: 1000, valuesAndOrder: 256, order: 1024, arithmetic: 128 };
/** A family that would take more Boolean variables than this is held in bits. */
const MOST_IN_FAMILY = 1_000_000;

/** The place of the declaration tells them apart. Symbols and single values are `direct` whatever it says. */
export type EncodingChoice = (declaration: number, name: string) => ValueEncoding | undefined;

/** By reading. `counts` has how many variables each is for. The roots of `objectives` are minimised or maximised. */
export function chooseCodings(
  readings: readonly Reading[],
  counts: readonly number[],
  formulas: readonly Formula[],
  choice?: (declaration: number) => ValueEncoding | undefined,
): Coding[] {
  const usages = new Uint8Array(readings.length);
  for (const formula of formulas) if (formula.terms) noteUsages(formula, usages);
  return readings.map(({ coding: { domain } }, i) => ({
    domain,
    encoding:
      isSymbolic(domain) || domain.size === 1
        ? 'direct'
        : (choice?.(i) ?? encodingFor(domain.size, counts[i], usages[i])),
  }));
}

function encodingFor(size: number, count: number, usage: number): ValueEncoding {
  if (size * count > MOST_IN_FAMILY && size > MOST.plain) return 'binary';
  const mostDirect = [MOST.plain, MOST.values].at(usage) ?? (usage & Usage.Values ? MOST.valuesAndOrder : 0);
  if (size > 2 && size <= mostDirect) return 'direct';
  return size <= (usage & Usage.Arithmetic ? MOST.arithmetic : MOST.order) ? 'order' : 'binary';
}

/** One pass from users down to operands. */
function noteUsages(formula: Formula, byReading: Uint8Array): void {
  const usages = new Uint8Array(formula.ops.length);
  for (const root of formula.roots) usages[root] = Usage.Order;
  for (let node = usages.length - 1; node >= 0; node--) {
    const op = opOf(formula, node);
    if (op === Op.DomainVariable) byReading[formula.right[node]] |= usages[node];
    if (!hasList(op) || isCounting(op)) continue;
    const operands = countedOperands(formula, node);
    const unknowns = operands.filter((operand) => opOf(formula, operand) !== Op.Scalar).length;
    const usage = usageOfOperands(op, isTerm(op) ? usages[node] : 0, unknowns);
    const indices =
      op === Op.Lookup || op === Op.Select ? tablesOf(formula).lookups[formula.left[node]].keys.length : 0;
    operands.forEach((operand, i) => (usages[operand] |= i < indices ? Usage.Values : usage));
  }
}

function usageOfOperands(op: Op, own: number, unknowns: number): number {
  switch (op) {
    case Op.AllDifferent:
    case Op.Circuit:
      return Usage.Values;
    case Op.Less:
    case Op.LessOrEqual:
    case Op.Greater:
    case Op.GreaterOrEqual:
    case Op.Abs:
    case Op.Min:
    case Op.Max:
      return own | Usage.Order;
    case Op.Add:
      return unknowns === 1
        ? own
        : (own & Usage.Arithmetic) | Usage.Order | (unknowns > 2 ? Usage.Arithmetic : 0);
    case Op.Multiply:
    case Op.Divide:
    case Op.Modulo:
      return unknowns === 1 ? own : Usage.Arithmetic;
    default:
      return own;
  }
}
