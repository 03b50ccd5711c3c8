/** The items of a counting list or an objective: a formula, or `number * formula`. */
import { limits } from '../../text/limits.js';
import { StatementError } from '../meaning/errors.js';
import { weightedItem } from '../meaning/sorts.js';
import type { Expression, Located } from '../syntax/nodes.js';
import { compileArithmetic } from './compile-values.js';
import type { Compiled, Compiler, Frame } from './compiler.js';
import { compileItems } from './loops.js';
import type { NodeOrTruth } from './target.js';
import { tooMany } from './work.js';

export interface Weighed {
  readonly outcomes: readonly NodeOrTruth[];
  readonly weights: readonly number[];
}

/** The compiled list throws unless the absolute weights add up to a safe integer, so every partial sum is exact. */
export function compileWeighed(
  compiler: Compiler,
  list: Located & { items: readonly Expression[] },
): Compiled<Weighed> {
  let weight = 1;
  const items = compileItems(compiler, list.items, (item) => {
    const { weightOf, formula } = compileItem(compiler, item);
    return (frame: Frame) => {
      const own = weightOf?.(frame) ?? 1;
      const outcome = formula(frame);
      // Set `weight` last, since expanding the formula may run this same list again and overwrite it.
      weight = own;
      return outcome;
    };
  });
  return (frame) => {
    const outcomes: NodeOrTruth[] = [];
    const weights: number[] = [];
    let total = 0;
    items(frame, (outcome) => {
      if (outcomes.push(outcome) > limits.listItems)
        throw tooMany(list, limits.listItems, 'items of one list');
      weights.push(weight);
      total += Math.abs(weight);
    });
    if (Number.isSafeInteger(total)) return { outcomes, weights };
    const advice =
      'Sums are exact up to 9,007,199,254,740,991. Choose a larger unit, so that the weights are smaller.';
    throw new StatementError('invalid-value', list, 'The sum of these weights is too large', advice);
  };
}

function compileItem(
  compiler: Compiler,
  item: Expression,
): { weightOf?: Compiled<number>; formula: Compiled<NodeOrTruth> } {
  const weighted = weightedItem(item);
  if (!weighted) return { formula: compiler.formula(item) };
  const { product, factors, formula } = weighted;
  return {
    weightOf: compileArithmetic(compiler, product, factors.length),
    formula: compiler.formula(formula),
  };
}
