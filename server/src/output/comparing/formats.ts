/** The output formats of `equiv`. */
import type { Comparison } from '../../questions/compare.js';
import { jsonText } from '../json.js';
import { explainReason } from '../verdicts.js';
import { equivalenceOf } from './json.js';
import { effectsText, comparisonText, projectionText, type Choosing } from './text.js';

interface Comparing {
  readonly early: Comparison;
  /** Gives the comparison with its effects. */
  readonly finish: () => Comparison | Promise<Comparison>;
  /** The names of the flags or options that give more time, to decide and to count. */
  readonly limitNames: { readonly deciding: string; readonly counting: string };
  readonly choosing: Choosing;
}

export const comparisonFormats = {
  /** The relation is written before the counting begins. */
  async *text({ early, finish, limitNames, choosing }: Comparing): AsyncGenerator<string> {
    yield comparisonText(early, choosing);
    if (early.relation === 'equivalent' && !early.on) return;
    const comparison = await finish();
    const limit = comparison.relation ? limitNames.counting : limitNames.deciding;
    if (early.relation !== 'equivalent')
      yield effectsText(comparison, explainReason(comparison.reason, limit));
    if (early.on) yield projectionText(comparison, (reason) => explainReason(reason, limitNames.counting));
  },
  async *json({ finish }: Comparing): AsyncGenerator<string> {
    yield* jsonText(equivalenceOf(await finish()));
  },
};
