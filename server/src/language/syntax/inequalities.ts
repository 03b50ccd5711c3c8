/** `a + b <= 1`, which is `atmost(1, a, b)` here. */
import { finding, replace, type Finding } from '../../text/diagnostic.js';
import type { Site } from './habits.js';
import { bodyOf } from './statements.js';
import { isAtom, isName, kindOf, Token, tokenSpan, tokenText } from './tokens.js';

/** Each comparison's counting word, and what to add to its number. */
const comparisons = new Map<string, readonly [word: string, shift: number]>([
  ['<=', ['atmost', 0]],
  ['=<', ['atmost', 0]],
  ['≤', ['atmost', 0]],
  ['<', ['atmost', -1]],
  ['>=', ['atleast', 0]],
  ['≥', ['atleast', 0]],
  ['>', ['atleast', 1]],
  ['=', ['exactly', 0]],
  ['==', ['exactly', 0]],
  ...['!=', '≠', '~=', '<>'].map((text) => [text, ['not exactly', 0]] as const),
]);

export function explainInequality({ tokens, statement, token, followsOperand }: Site): Finding | undefined {
  const text = (at: number): string => (at < statement.end ? tokenText(tokens, at) : '');
  const isInSum = (at: number): boolean =>
    isAtom(kindOf(tokens, at)) ||
    [Token.Not, Token.Number].includes(kindOf(tokens, at)) ||
    /^[-+*]$/.test(text(at));

  let comparison = token;
  while (comparison < statement.end && isInSum(comparison)) comparison++;
  const meaning = comparisons.get(text(comparison));
  if (!meaning || !/^\d+$/.test(text(comparison + 1))) return undefined;
  // `a = 1` is more likely "a is true".
  if (meaning[0].endsWith('exactly') && comparison === token) return undefined;

  let first = followsOperand ? token - 1 : token;
  while (first > bodyOf(statement) && kindOf(tokens, first - 1) === Token.Not) first--;
  const terms = [''];
  let isPlainSum = true;
  for (let at = first; at < comparison; at++) {
    const isTermEnd = at + 1 === comparison || text(at + 1) === '+';
    if (text(at) === '+' && terms[terms.length - 1] !== '') terms.push('');
    else if (kindOf(tokens, at) === Token.Not && !isTermEnd) terms[terms.length - 1] += '!';
    else if (isName(kindOf(tokens, at)) && isTermEnd) terms[terms.length - 1] += text(at);
    else isPlainSum = false;
  }
  const bound = Number(text(comparison + 1)) + meaning[1];
  const advice = 'There is no arithmetic. Count with atmost, atleast or exactly';
  if (!isPlainSum || terms.includes('') || bound < 0) {
    return finding('wrong-spelling', tokenSpan(tokens, token), `${advice}, as in 'atmost(1, a, b)'.`);
  }
  const written = (shown: string[]): string => `${meaning[0]}(${bound}, ${shown.join(', ')})`;
  const short = written(terms.length > 4 ? [...terms.slice(0, 3), '…'] : terms);
  const fix = {
    title: `Write '${short}'`,
    edits: [replace(tokenSpan(tokens, first, comparison + 1), written(terms))],
  };
  return finding('wrong-spelling', tokenSpan(tokens, token), `${advice}: write '${short}'.`, {
    fixes: [fix],
  });
}
