/** The items of a counting list or an objective: a formula, or `number * formula`. */
import { limits } from '../../text/limits.js';
import {
  sourceText,
  operatorAfter,
  withoutParentheses,
  type Expression,
  type Located,
} from '../syntax/nodes.js';
import { kindOf, Token } from '../syntax/tokens.js';
import { type Compiled, type Compiler, type Frame } from './compiler.js';
import { ExpansionError } from './errors.js';
import { compileItems } from './loops.js';
import { numberOf } from './operands.js';
import { rewriting, sortOf } from './sorts.js';
import type { Outcome } from './target.js';
import { tooMany } from './work.js';

export interface Weighed {
  readonly outcomes: readonly Outcome[];
  readonly weights: readonly number[];
}

/** The sizes of the weights have an exact sum, and so has any choice of them. */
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
      // Set last, since the formula may hold this same list.
      weight = own;
      return outcome;
    };
  });
  return (frame) => {
    const [outcomes, weights]: number[][] = [[], []];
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
    throw new ExpansionError('invalid-value', list, 'The sum of these weights is too large', advice);
  };
}

function compileItem(
  compiler: Compiler,
  item: Expression,
): { weightOf?: Compiled<number>; formula: Compiled<Outcome> } {
  const { program } = compiler;
  const inner = withoutParentheses(item);
  const isProduct = (each: Expression): boolean =>
    each.$type === 'Arithmetic' &&
    kindOf(program.tokens, each.operands[each.operands.length - 1].first - 1) === Token.Times;
  if (
    inner.$type === 'Connective' &&
    inner.operands[0].$type === 'Arithmetic' &&
    isProduct(inner.operands[0])
  ) {
    const { first } = inner.operands[0].operands[inner.operands[0].operands.length - 1];
    const formula = { first, last: inner.last };
    const fix = rewriting(
      program,
      formula,
      `(${sourceText(program, formula)})`,
      'Put the formula in parentheses',
    );
    throw new ExpansionError(
      'wrong-sort',
      inner,
      "'*' binds tightly, so the weight is on one operand alone",
      'Put the whole formula in parentheses.',
      [fix],
    );
  }
  if (inner.$type !== 'Arithmetic') return { formula: compiler.formula(item) };
  const factors = inner.operands.slice(0, -1);
  const counted = inner.operands[factors.length];
  if (!isProduct(inner)) {
    const isList = inner.operands.every((term) => sortOf(program, term) === 'formula' || isProduct(term));
    const isPlus = factors.every((term) => kindOf(program.tokens, operatorAfter(term)) === Token.Plus);
    if (!isList || !isPlus)
      throw new ExpansionError(
        'wrong-sort',
        inner,
        "An item is a formula, or 'number * formula'",
        "Put a weight that has '+' or '-' in parentheses: '(w + 1) * a'.",
      );
    const listed = inner.operands.map((term) => sourceText(program, term)).join(', ');
    throw new ExpansionError(
      'wrong-spelling',
      inner,
      'The items of a list are added up already',
      "Separate them with commas, not '+'.",
      [rewriting(program, inner, listed, "Replace '+' with ','")],
    );
  }
  const weight: Expression =
    factors.length === 1
      ? factors[0]
      : {
          $type: 'Arithmetic',
          id: inner.id,
          first: inner.first,
          last: counted.first - 2,
          children: factors,
          operands: factors,
          operators: inner.operators.slice(0, -1),
        };
  if (sortOf(program, weight) === 'formula' && sortOf(program, counted) !== 'formula') {
    const turned = `${sourceText(program, counted)} * ${sourceText(program, weight)}`;
    throw new ExpansionError('wrong-sort', inner, 'The weight comes first', `Write '${turned}'.`, [
      rewriting(program, inner, turned),
    ]);
  }
  return { weightOf: numberOf(compiler, weight), formula: compiler.formula(counted) };
}
