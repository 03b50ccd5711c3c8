/** Functions that other languages have, and what stands in their place here. */
import { listed } from '../../text/wording.js';
import type { Program } from '../program.js';
import type { Located } from '../syntax/nodes.js';
import { functionNames, tokenText, type FunctionName } from '../syntax/tokens.js';
import { quotedText, rewriting, StatementError } from './errors.js';

const spellings: readonly (readonly [RegExp, FunctionName])[] = [
  [/^(all_?diff(erent)?|distinct)$/i, 'alldifferent'],
  [/^(count|total)$/i, 'sum'],
  [/^(len|length|card)$/i, 'size'],
  [/^index_?(of)?$/i, 'position'],
];

const absences: readonly (readonly [RegExp, string])[] = [
  [/^sqrt$/i, "For the root of x, declare a number r and write 'r * r <= x and x < (r + 1) * (r + 1)'."],
  [/^pow(er)?$/i, "Multiply, as in 'n * n'."],
  [/^(floor|ceil|round)$/i, "'x div 1' rounds down, and '(x + 0.5) div 1' to the nearest."],
];

/** For a name that is called, and that nothing defines. */
export function foreignFunctionError(program: Program, name: Located): StatementError | undefined {
  const written = tokenText(program.tokens, name.first);
  const fact = `There is no function ${quotedText(program, name)}`;
  const [, meant] = spellings.find(([pattern]) => pattern.test(written)) ?? [];
  if (meant)
    return new StatementError('wrong-arguments', name, fact, `Write '${meant}'.`, [
      rewriting(program, name, meant, `Change to '${meant}'`),
    ]);
  const [, advice] = absences.find(([pattern]) => pattern.test(written)) ?? [];
  return advice ? new StatementError('wrong-arguments', name, fact, `${advice} ${FUNCTIONS}`) : undefined;
}

export const FUNCTIONS = `The functions are ${listed(functionNames)}.`;
