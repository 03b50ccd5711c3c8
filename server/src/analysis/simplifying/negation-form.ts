import type { Literal } from '../../cnf/clauses.js';
import { countingCircuit } from '../../formula/counters.js';
import { applied, not, type Compound, type BooleanExpression } from '../../formula/expression.js';
import { Op, type Tally } from '../../formula/formula.js';
import { isConstant } from '../../formula/gates.js';

/** A counting constraint in AND, OR, XOR and NOT, by the circuit that encodes it. */
function withoutCounting({ op, operands }: Compound, tally: Tally): BooleanExpression {
  const made: BooleanExpression[] = [];
  const wire = (expression: BooleanExpression): Literal =>
    typeof expression === 'number' && isConstant(expression) ? expression : made.push(expression);
  const at = (wired: Literal): BooleanExpression =>
    isConstant(wired) ? wired : wired < 0 ? not(made[-wired - 1]) : made[wired - 1];
  const gate = (gateOp: Op) => (a: Literal, b: Literal) => wire(applied(gateOp, [at(a), at(b)]));
  const maker = { and: gate(Op.And), or: gate(Op.Or), xor: gate(Op.Xor), not: (a: Literal) => -a };
  return at(countingCircuit(maker, op, tally, operands.map(wire)));
}

/** Only AND, OR and literals. */
export function negationNormalForm(whole: BooleanExpression): BooleanExpression {
  const known = [new Map<Compound, BooleanExpression>(), new Map<Compound, BooleanExpression>()];
  const convert = (expression: BooleanExpression, isNegated: boolean): BooleanExpression => {
    if (typeof expression === 'number') return isNegated ? -expression : expression;
    const result = known[Number(isNegated)].get(expression) ?? rewrite(expression, isNegated);
    known[Number(isNegated)].set(expression, result);
    return result;
  };
  const rewrite = (expression: Compound, isNegated: boolean): BooleanExpression => {
    const { op, operands, tally } = expression;
    if (tally) return convert(withoutCounting(expression, tally), isNegated);
    if (op === Op.Not) return convert(operands[0], !isNegated);
    if (op === Op.Xor || op === Op.Iff) {
      // Splitting a parity in halves makes its size quadratic in its length, and not exponential.
      const middle = operands.length >> 1;
      const [a, b] = [operands.slice(0, middle), operands.slice(middle)].map((half) => applied(Op.Xor, half));
      const differ = (op === Op.Xor) !== isNegated;
      return applied(Op.Or, [
        applied(Op.And, [convert(a, false), convert(b, differ)]),
        applied(Op.And, [convert(a, true), convert(b, !differ)]),
      ]);
    }
    const parts = operands.map((operand, i) =>
      convert(operand, isNegated !== (op === Op.Implies && i === 0)),
    );
    return applied((op === Op.And) === isNegated ? Op.Or : Op.And, parts);
  };
  return convert(whole, false);
}
