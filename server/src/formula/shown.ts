/** The definitions that `show` prints beside a model. They are no variables, so they change no count and no clause. */
import type { Model } from '../cnf/clauses.js';
import type { Scalar } from '../cnf/domain.js';
import { decimalText } from '../text/decimal.js';
import { evaluateTerms } from './evaluate.js';
import { isTerm, opOf, type Formula } from './formula.js';

export interface Shown {
  /** `places` are the decimal places of a number's unit. */
  readonly list: readonly { readonly name: string; readonly node: number; readonly places?: number }[];
  readonly formula: Formula;
}

/** A formula is 0 or 1. */
export function shownValues({ list, formula }: Shown, model: Model): Scalar[] {
  const truths = new Uint8Array(formula.ops.length);
  const values = evaluateTerms(formula, model, truths);
  return list.map(({ node, places }) => {
    if (!isTerm(opOf(formula, node))) return truths[node];
    return places ? Number(decimalText(Number(values[node]), places)) : values[node];
  });
}
