import { applied, formulaOfExpression, type BooleanExpression } from '../../formula/expression.js';
import { Op } from '../../formula/formula.js';
import { FALSE, TRUE } from '../../formula/gates.js';
import { reasonIfInterrupted } from '../../solvers/budget.js';
import { upTo } from '../session.js';
import { agrees, type TargetFunction } from './target.js';

/** The constant that removes an operand. */
function neutralOf(op: Op, index: number): BooleanExpression | undefined {
  if (op === Op.And || (op === Op.Implies && index === 0)) return TRUE;
  return op === Op.Or || op === Op.Implies ? FALSE : undefined;
}

/** Rebuilds an expression with each removable operand replaced. They are numbered from 0, inner ones first. */
function replacing(
  whole: BooleanExpression,
  replace: (operand: BooleanExpression, neutral: BooleanExpression, place: number) => BooleanExpression,
): BooleanExpression {
  let place = 0;
  const rebuild = (expression: BooleanExpression): BooleanExpression => {
    if (typeof expression === 'number') return expression;
    const { op, operands, tally } = expression;
    const rebuilt = operands.map((operand, index) => {
      const inner = rebuild(operand);
      const neutral = neutralOf(op, index);
      return neutral === undefined ? inner : replace(inner, neutral, place++);
    });
    return applied(op, rebuilt, tally);
  };
  return rebuild(whole);
}

/** Removes operands that change nothing: the outer and later ones first, and as many as there is time for. */
export function pruned(target: TargetFunction, whole: BooleanExpression): BooleanExpression {
  const first = target.goal.variableCount + 1;
  let count = 0;
  const switchable = replacing(whole, (operand, neutral, place) => {
    count++;
    return neutral === TRUE
      ? applied(Op.Or, [operand, first + place])
      : applied(Op.And, [operand, -first - place]);
  });
  using encoding = target.encode(formulaOfExpression(switchable), count);
  const removed = new Set<number>();
  reasonIfInterrupted(() => {
    const kept = upTo(count, first).map((removal) => -removal);
    for (let keeping = kept.pop(); keeping !== undefined; keeping = kept.pop()) {
      const isSpare = agrees(encoding, [...kept, -keeping]);
      if (isSpare) removed.add(-keeping - first);
      encoding.oracle.add([isSpare ? -keeping : keeping]);
    }
  });
  return replacing(whole, (operand, neutral, place) => (removed.has(place) ? neutral : operand));
}
