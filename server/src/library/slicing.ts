import { slicedText } from '../output/problems/sliced.js';
import * as ask from '../questions/ask.js';
import { UsageError } from '../text/errors.js';
import { limitKeys, type Limits } from './options.js';
import { unwrap, type AnyProblem } from './problem.js';
import { checkedVariables } from './projection.js';
import { stringOf } from './rendering.js';
import { decided } from './undecided.js';
import { knownOptions } from './unknown-options.js';

export interface SliceOptions extends Limits {
  /** The variables or families to keep, or all that have a name. The default is those of the text's `show`. */
  readonly keep?: readonly (string | number)[] | 'named';
  /** In place of `keep`: those to forget. */
  readonly drop?: readonly (string | number)[] | 'named';
}

/** A `.bool` text over only some variables, whose models are those of the problem with the rest forgotten. */
export async function slice(problem: AnyProblem, options: SliceOptions = {}): Promise<string> {
  const { keep, drop, ...limits } = knownOptions('slice', options, ['keep', 'drop', ...limitKeys]);
  if (keep !== undefined && drop !== undefined) throw new UsageError("Give 'keep' or 'drop', but not both.");
  const request = { ...limits, keep: checkedVariables(keep, 'keep'), drop: checkedVariables(drop, 'drop') };
  return stringOf(slicedText(await decided(ask.slice(unwrap(problem, limits).problem, request))));
}
