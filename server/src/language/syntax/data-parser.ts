/**
 * A quick parser for a set that is written out: numbers, names, and tuples of those. People paste megabytes of such
 * data, which would take the grammar's parser seconds. A property test holds this to the grammar.
 */
import { kindOfAtom } from './quick-parser.js';
import type { StatementTokens } from './statements.js';
import { isAtom, kindOf, Token, type Tokens } from './tokens.js';
import { Kind, NodeList } from './tree.js';

/** The nodes of the set that opens at a token, or nothing if it has more than data in it, or a mistake. */
export function parseData(tokens: Tokens, brace: number, end: number): NodeList | undefined {
  const nodes = new NodeList();
  const open = [{ first: brace, itemCount: 0 }];
  const kindAt = (token: number): Token => (token < end ? kindOf(tokens, token) : Token.Stray);
  for (let token = brace + 1; ; token++) {
    for (; kindAt(token) === Token.Open; token++) open.push({ first: token, itemCount: 0 });
    const isNegative = kindAt(token) === Token.Minus;
    if (isNegative) token++;
    if (!isAtom(kindAt(token)) && kindAt(token) !== Token.Number) return undefined;
    nodes.add(kindOfAtom(kindAt(token)), token, token, 0);
    if (isNegative) nodes.add(Kind.Negative, token - 1, token, 1);

    let list = open[open.length - 1];
    for (list.itemCount++; kindAt(++token) === Token.Close && open.length > 1; list.itemCount++) {
      nodes.add(Kind.Group, list.first, token, list.itemCount);
      open.pop();
      list = open[open.length - 1];
    }
    const closing = token + Number(kindAt(token) === Token.Comma);
    if (open.length === 1 && kindAt(closing) === Token.CloseBrace) {
      nodes.add(Kind.SetLiteral, brace, closing, list.itemCount);
      return nodes;
    }
    if (kindAt(token) !== Token.Comma) return undefined;
  }
}

/** Each set of data in a statement, by its first token. */
export function dataIn(tokens: Tokens, { first, end }: StatementTokens): Map<number, NodeList> {
  const found = new Map<number, NodeList>();
  for (let token = first; token < end; token++) {
    const data = kindOf(tokens, token) === Token.OpenBrace && parseData(tokens, token, end);
    if (!data) continue;
    found.set(token, data);
    token = data.lastToken;
  }
  return found;
}
