/** Arithmetic. Of numbers it gives a number, and of terms a term. */
import { hasValue } from '../../cnf/domain.js';
import { Op } from '../../formula/formula.js';
import { operations, type FoldedOp } from '../../formula/terms/arithmetic.js';
import { StatementError } from '../meaning/errors.js';
import { exact } from '../meaning/sort-errors.js';
import type { Expression, Located, NodeOf } from '../syntax/nodes.js';
import { Token } from '../syntax/tokens.js';
import type { Compiled, Compiler } from './compiler.js';
import { aligned, isQuantity, placesOf, productOf, unitsOf, withPlaces, type Quantity } from './decimals.js';
import { compileItemValue, compileQuantity, notANumber } from './operands.js';
import type { Target } from './target.js';
import { indicator, negative, operation, rangeOf, total, type Numeric } from './terms.js';
import { isFormulaTerm, Term, type Value } from './values.js';

const operators: Partial<Record<Token, FoldedOp>> = {
  [Token.Plus]: Op.Add,
  [Token.Minus]: Op.Add,
  [Token.Times]: Op.Multiply,
  [Token.Div]: Op.Divide,
  [Token.Mod]: Op.Modulo,
};

/** The first `count` operands of a chain, or all. */
export function compileArithmetic(
  compiler: Compiler,
  chain: NodeOf<'Arithmetic'>,
  count = Infinity,
): Compiled<Quantity> {
  const kinds = chain.operators;
  const [head, ...rest] = chain.operands
    .slice(0, count)
    .map((operand, i) => (kinds[i - 1] === Token.Times ? compileFactor : compileQuantity)(compiler, operand));
  const ops = kinds.map((kind) => {
    const op = operators[kind];
    if (!op) throw new Error(`The operator ${Token[kind]} has no arithmetic.`);
    return op;
  });
  return (frame) => {
    const { target } = compiler;
    let result = head(frame);
    let summands: Quantity[] | undefined;
    for (let i = 0; i < rest.length; i++) {
      const op = ops[i];
      const place = chain.operands[i + 1];
      const operand =
        kinds[i] === Token.Minus ? negatedQuantity(target, rest[i](frame), place) : rest[i](frame);
      if (op === Op.Divide || op === Op.Modulo) checkDivisor(unitsOf(operand), place);
      if (!summands && typeof result === 'number' && typeof operand === 'number')
        result = exact(operations[op](result, operand), chain);
      else if (op === Op.Add) (summands ??= [result]).push(operand);
      else if (op === Op.Multiply)
        result = productOf(target, result, operand, { first: chain.first, last: place.last });
      else result = divided(target, op, [result, operand], { first: chain.first, last: place.last });
    }
    if (!summands) return result;
    const { units, places } = aligned(target, summands, chain);
    return withPlaces(total(target, units, chain), places);
  };
}

export function negatedQuantity(target: Target, quantity: Quantity, place: Located): Quantity {
  return withPlaces(negative(target, unitsOf(quantity), place), placesOf(quantity));
}

/** A quotient is whole, and a remainder has the places of the operands. */
function divided(target: Target, op: FoldedOp, operands: readonly Quantity[], place: Located): Quantity {
  const { units, places } = aligned(target, operands, place);
  const [a, b] = units;
  const result =
    typeof a === 'number' && typeof b === 'number'
      ? exact(operations[op](a, b), place)
      : operation(target, op, units, place);
  return withPlaces(result, op === Op.Modulo ? places : 0);
}

function checkDivisor(divisor: Numeric, place: Located): void {
  if (divisor === 0)
    throw new StatementError(
      'invalid-value',
      place,
      'This divides by 0',
      "Leave that case out with 'where'.",
    );
  if (!(divisor instanceof Term) || !hasValue(rangeOf(divisor), 0)) return;
  const text = divisor.text();
  const advice = `Only domains count here, not constraints. Take 0 out of the domain, or divide by 'max(${text}, 1)'.`;
  throw new StatementError('invalid-value', place, `This divides by '${text}', which can be 0`, advice);
}

function asFactor(compiler: Compiler, value: Value, place: Located): Quantity {
  if (isQuantity(value)) return value;
  if (typeof value === 'boolean' || isFormulaTerm(value)) return indicator(compiler.target, value, place);
  throw notANumber(compiler, place, value);
}

/** After a `*`, a formula counts as 1 or 0. */
function compileFactor(compiler: Compiler, factor: Expression): Compiled<Quantity> {
  const compiled = compileItemValue(compiler, factor);
  return (frame) => asFactor(compiler, compiled(frame), factor);
}
