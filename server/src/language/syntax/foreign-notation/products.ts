/** The switching algebra of circuit books: `a'b + ab'`, where letters side by side are a conjunction. */
import { kindOf, Token, tokenText, type Tokens } from '../tokens.js';
import {
  endsOperand,
  replaceTokens,
  startsOperand,
  wrongSpelling,
  type ForeignNotation,
  type Site,
} from './site.js';

const PRIME = /^['’′]$/;
const LETTER = /[a-zA-Z]\d*/g;
const LETTERS = /^([a-zA-Z]\d*){2,8}$/;
/** Books take their variables from one stretch of the alphabet: `a` to `f`, `p` to `s`, or `w` to `z`. */
const WIDEST_STRETCH = 6;

function lettersOf(name: string): string[] {
  return LETTERS.test(name) ? (name.match(LETTER) ?? []) : [name];
}

function isInAlphabeticalOrder(letters: readonly string[]): boolean {
  const codes = letters.map((letter) => letter.charCodeAt(0));
  return (
    letters.every((letter, i) => i === 0 || letters[i - 1] < letter) &&
    codes[codes.length - 1] - codes[0] < WIDEST_STRETCH
  );
}

/** Whether operands stand side by side in these tokens, and every longer name can be such a product. */
function hasProducts(tokens: Tokens, all: readonly number[]): boolean {
  const names = all
    .filter((token) => kindOf(tokens, token) === Token.Name)
    .map((token) => tokenText(tokens, token));
  const singles = new Set(names.filter((name) => /^[a-zA-Z]\d*$/.test(name)));
  const longer = names.filter((name) => !singles.has(name));
  const isProduct = (name: string): boolean =>
    LETTERS.test(name) &&
    (lettersOf(name).every((letter) => singles.has(letter)) || isInAlphabeticalOrder(lettersOf(name)));
  const followsPrime = all
    .slice(1)
    .some((token) => PRIME.test(tokenText(tokens, token - 1)) && startsOperand(tokens, token));
  return followsPrime
    ? longer.every((name) => LETTERS.test(name))
    : longer.length > 0 && longer.every(isProduct);
}

function translated(site: Site, all: readonly number[]): string {
  const { tokens } = site;
  const words: string[] = [];
  const opened: number[] = [];
  /** The word at which the last whole operand starts, if one has just ended. */
  let operand: number | undefined;
  const startOperand = (word: string): number => {
    if (operand !== undefined) words.push('and');
    return words.push(word) - 1;
  };
  for (const token of all) {
    const text = tokenText(tokens, token);
    const kind = kindOf(tokens, token);
    if (PRIME.test(text) && operand !== undefined) words[operand] = `not ${words[operand]}`;
    else if (kind === Token.Close) {
      words.push(text);
      operand = opened.pop();
    } else if (endsOperand(tokens, token))
      for (const letter of kind === Token.Name ? lettersOf(text) : [text]) operand = startOperand(letter);
    else {
      if (kind === Token.Open) opened.push(startOperand(text));
      else if (kind === Token.Not) startOperand(text);
      else words.push(text === '+' ? 'or' : /^[*·⋅]$/.test(text) ? 'and' : text);
      operand = undefined;
    }
  }
  return words
    .map((word, i) => (i === 0 || words[i - 1].endsWith('(') || word === ')' ? word : ` ${word}`))
    .join('');
}

export const productsOfLetters: ForeignNotation = (site) => {
  const { tokens, statement, text, followsOperand } = site;
  if (!followsOperand || (text !== '+' && !PRIME.test(text))) return undefined;
  const all = Array.from({ length: statement.end - statement.body }, (_, i) => statement.body + i);
  if (!hasProducts(tokens, all)) return undefined;
  const message = `Letters side by side are one name here, and there is no '+' or prime. For "a'b + c" write 'not a and b or c'.`;
  const fix = replaceTokens(
    site,
    "Write it with 'not', 'and' and 'or'",
    statement.body,
    statement.end - 1,
    translated(site, all),
  );
  return wrongSpelling(site, message, [fix]);
};
