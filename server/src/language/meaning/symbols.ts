import { ListMap } from '../../cnf/literal-sets.js';
import { unquoted } from '../../formula/spelling.js';
import { IntList } from '../../text/int-list.js';
import { isName, kindOf, Token, tokenText, type Tokens } from '../syntax/tokens.js';
import type { Syntax } from '../syntax/tree.js';

/** The names of a file, numbered in order of first appearance. Statements with mistakes count too. */
export interface Symbols {
  readonly names: readonly string[];
  /** The symbol of each token, or -1. */
  readonly ofToken: Int32Array;
  /** How often each symbol is written. */
  readonly counts: Int32Array;
  readonly firstTokens: Int32Array;
  /** The first statement that defines each symbol, or -1 for a variable. */
  readonly definitions: Int32Array;
}

export function findSymbols({ tokens, statements }: Syntax): Symbols {
  const isAscii = !/[\x80-\uffff]/.test(tokens.text);
  // Looking names up by their characters spares a string for each token, and is twice as fast as a `Map`.
  const byName = new ListMap();
  const characters = new IntList();
  const keyOf = (text: string, start: number, end: number): IntList => {
    characters.length = 0;
    for (let i = start; i < end; i++) characters.push(text.charCodeAt(i));
    return characters;
  };
  const names: string[] = [];
  const firstTokens = new IntList();
  const ofToken = new Int32Array(tokens.kinds.length).fill(-1);
  for (let token = 0; token < ofToken.length; token++) {
    if (!isName(kindOf(tokens, token))) continue;
    const isAsWritten = isAscii && kindOf(tokens, token) === Token.Name;
    const normal = isAsWritten ? undefined : writtenName(tokens, token).normalize('NFC');
    const key = normal
      ? keyOf(normal, 0, normal.length)
      : keyOf(tokens.text, tokens.starts[token], tokens.ends[token]);
    const symbol = byName.getOrSet(key, names.length);
    if (symbol === names.length) {
      names.push(normal ?? tokenText(tokens, token));
      firstTokens.push(token);
    }
    ofToken[token] = symbol;
  }
  const counts = new Int32Array(names.length);
  for (let token = 0; token < ofToken.length; token++) if (ofToken[token] >= 0) counts[ofToken[token]]++;

  const definitions = new Int32Array(names.length).fill(-1);
  for (let index = statements.length - 1; index >= 0; index--) {
    if (statements[index].isDefinition) definitions[ofToken[statements[index].first]] = index;
  }
  return { names, ofToken, counts, firstTokens: firstTokens.view(), definitions };
}

function writtenName(tokens: Tokens, token: number): string {
  const text = tokenText(tokens, token);
  return kindOf(tokens, token) === Token.QuotedName ? unquoted(text) : text;
}

/** The tokens at which a symbol is written. */
export function occurrencesOf({ ofToken, firstTokens, counts }: Symbols, symbol: number): number[] {
  const found = [firstTokens[symbol]];
  while (found.length < counts[symbol]) found.push(ofToken.indexOf(symbol, found[found.length - 1] + 1));
  return found;
}

/** `wanted`, or else the first of `wanted_2`, `wanted_3`, … that is not in use. */
export function unusedName({ names }: Symbols, wanted: string): string {
  const taken = new Set(names.filter((name) => name.startsWith(wanted)));
  let name = wanted;
  for (let suffix = 2; taken.has(name); suffix++) name = `${wanted}_${suffix}`;
  return name;
}
