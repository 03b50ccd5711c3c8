/** Functions that other languages have, and what stands in their place here. */
import { finding } from '../../../text/diagnostic.js';
import { listed } from '../../../text/wording.js';
import { functionNames, tokenSpan, type FunctionName } from '../tokens.js';
import { replaceTokens, textAt, touchesNext, type ForeignNotation } from './site.js';

export const FUNCTIONS = `The functions are ${listed(functionNames, Infinity)}.`;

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

/** `meant` is the function that does the same here. */
export function inPlaceOf(name: string): { advice: string; meant?: FunctionName } | undefined {
  const [, meant] = spellings.find(([pattern]) => pattern.test(name)) ?? [];
  if (meant) return { advice: `Write '${meant}'.`, meant };
  const [, advice] = absences.find(([pattern]) => pattern.test(name)) ?? [];
  return advice ? { advice: `${advice} ${FUNCTIONS}` } : undefined;
}

/** In a flat file a call does not parse, so the mistake is at its '('. */
export const foreignFunction: ForeignNotation = (site) => {
  const { tokens, token, text, followsOperand } = site;
  const name = token - 1;
  const isCall = followsOperand && text === '(' && touchesNext(tokens, name);
  const { advice, meant } = (isCall && inPlaceOf(textAt(site, name))) || {};
  if (!advice) return undefined;
  return finding(
    'syntax-error',
    tokenSpan(tokens, name),
    `There is no function '${textAt(site, name)}'. ${advice}`,
    {
      fixes: meant && [replaceTokens(site, `Change to '${meant}'`, name, name, meant)],
    },
  );
};
