/**
 * A quick parser for a set, a list or a map that is written out: numbers, names, and tuples and lists of those. People
 * paste megabytes of such data, which would take the grammar's parser seconds. A property test holds this to the grammar.
 */
import { kindOfAtom } from './quick-parser.js';
import { closerOf, type StatementTokens } from './statements.js';
import { continuesLine, isAtom, isName, kindOf, Token, type Tokens } from './tokens.js';
import { Kind, NodeList } from './tree.js';

interface Open {
  readonly first: number;
  itemCount: number;
  /** The first token of the key, while the value of an entry is read. */
  key?: number;
}

const kindsByOpener: Partial<Record<Token, Kind>> = {
  [Token.Open]: Kind.Group,
  [Token.OpenBracket]: Kind.ListLiteral,
  [Token.OpenBrace]: Kind.SetLiteral,
};

/** The nodes of the data that opens at a token, or nothing if it has more than data in it, or a mistake. */
function parseData(tokens: Tokens, opener: number, end: number): NodeList | undefined {
  const nodes = new NodeList();
  const open: Open[] = [{ first: opener, itemCount: 0 }];
  const kindAt = (token: number): Token => (token < end ? kindOf(tokens, token) : Token.Stray);
  for (let token = opener + 1; ; token++) {
    for (; kindAt(token) === Token.Open || kindAt(token) === Token.OpenBracket; token++)
      open.push({ first: token, itemCount: 0 });
    let start = token;
    if (kindAt(token) === Token.Minus) token++;
    if (!isAtom(kindAt(token)) && kindAt(token) !== Token.Number) return undefined;
    nodes.add(kindOfAtom(kindAt(token)), token, token, 0);
    if (start < token) nodes.add(Kind.Negative, start, token, 1);

    // The item from `start` to `token` has ended, and with it any number of brackets.
    for (let list = open[open.length - 1]; ; list = open[open.length - 1]) {
      const bracket = kindAt(list.first);
      if (kindAt(++token) === Token.Colon && bracket === Token.OpenBrace && list.key === undefined) {
        list.key = start;
        break;
      }
      if (list.key !== undefined) nodes.add(Kind.Entry, list.key, token - 1, 2);
      list.key = undefined;
      list.itemCount++;
      const closing = token + Number(kindAt(token) === Token.Comma && bracket !== Token.Open);
      if (kindAt(closing) !== closerOf(bracket)) {
        if (kindAt(token) !== Token.Comma) return undefined;
        break;
      }
      nodes.add(
        kindsByOpener[bracket] ?? Kind.Group,
        (start = list.first),
        (token = closing),
        list.itemCount,
      );
      open.pop();
      if (open.length === 0) return nodes;
    }
  }
}

/** Each piece of data in a statement, by its first token. */
export function dataIn(tokens: Tokens, { first, end }: StatementTokens): Map<number, NodeList> {
  const found = new Map<number, NodeList>();
  for (let token = first; token < end; token++) {
    const kind = kindOf(tokens, token);
    const isIndex = continuesLine(tokens, token) && isName(kindOf(tokens, token - 1));
    const opensData = kind === Token.OpenBrace || (kind === Token.OpenBracket && !isIndex);
    const data = opensData && parseData(tokens, token, end);
    if (!data) continue;
    found.set(token, data);
    token = data.lastToken;
  }
  return found;
}
