import { DefaultLexer, type LexerResult } from 'langium';
import { continuesLine, isName, kindOf, Token, type Tokens } from '../syntax/tokens.js';
import type { NodeList } from '../syntax/tree.js';
import type { Stretch } from './deep-operands.js';

/** The grammar's name for each kind of token. */
export const terminalNames: Record<Exclude<Token, Token.Stray | Token.Semicolon>, string> = {
  [Token.Name]: 'PLAIN_NAME',
  [Token.QuotedName]: 'QUOTED_NAME',
  [Token.Element]: 'ELEMENT',
  [Token.True]: 'TRUE',
  [Token.False]: 'FALSE',
  [Token.Bit]: 'BIT',
  [Token.Iff]: 'IFF',
  [Token.Implies]: 'IMPLIES',
  [Token.Or]: 'OR',
  [Token.Xor]: 'XOR',
  [Token.And]: 'AND',
  [Token.Equal]: 'EQUAL',
  [Token.Unequal]: 'UNEQUAL',
  [Token.Not]: 'NOT',
  [Token.AtMost]: 'ATMOST',
  [Token.AtLeast]: 'ATLEAST',
  [Token.Exactly]: 'EXACTLY',
  [Token.Number]: 'NUMBER',
  [Token.Open]: '(',
  [Token.Close]: ')',
  [Token.Comma]: ',',
  [Token.Define]: ':=',
  [Token.Turnstile]: 'TURNSTILE',
  [Token.OpenClause]: 'CLAUSE_START',
  [Token.OpenClauseSet]: 'CLAUSE_SET_START',
  [Token.OpenBracket]: 'INDEX',
  [Token.CloseBracket]: ']',
  [Token.OpenBrace]: '{',
  [Token.CloseBrace]: '}',
  [Token.Colon]: ':',
  [Token.Assign]: '=',
  [Token.Less]: '<',
  [Token.LessOrEqual]: 'AT_MOST_SIGN',
  [Token.Greater]: '>',
  [Token.GreaterOrEqual]: 'AT_LEAST_SIGN',
  [Token.Plus]: '+',
  [Token.Minus]: 'MINUS',
  [Token.Times]: '*',
  [Token.Dots]: '..',
  [Token.In]: 'IN',
  [Token.NotIn]: 'NOT_IN',
  [Token.Div]: 'DIV',
  [Token.Mod]: 'MOD',
  [Token.Union]: 'UNION',
  [Token.For]: 'FOR',
  [Token.Where]: 'WHERE',
  [Token.Forall]: 'FORALL',
  [Token.Exists]: 'EXISTS',
  [Token.Function]: 'FUNCTION',
  [Token.If]: 'IF',
  [Token.Then]: 'THEN',
  [Token.Else]: 'ELSE',
  [Token.Text]: 'TEXT',
  [Token.Import]: 'IMPORT',
  [Token.Let]: 'LET',
  [Token.Var]: 'VAR',
  [Token.Show]: 'SHOW',
  [Token.Minimize]: 'MINIMIZE',
  [Token.Maximize]: 'MAXIMIZE',
  [Token.Prove]: 'PROVE',
  [Token.Possible]: 'POSSIBLE',
};

function terminalOf(tokens: Tokens, token: number): string | undefined {
  const kind = kindOf(tokens, token);
  const followsName = continuesLine(tokens, token) && isName(kindOf(tokens, token - 1));
  const sign = tokens.text[tokens.starts[token]];
  if (kind === Token.Open && sign === '[') return 'GROUP_START';
  if (kind === Token.Close && sign === ']') return 'GROUP_END';
  if (kind === Token.Open && followsName) return 'CALL';
  if (kind === Token.Comma && [Token.CloseBrace, Token.CloseBracket].includes(kindOf(tokens, token + 1)))
    return 'LAST_COMMA';
  if (kind === Token.OpenBracket && !followsName) return '[';
  return (terminalNames as Partial<Record<Token, string>>)[kind];
}

/** No rule takes this terminal, so the parser stops at whatever the grammar has no name for. */
const UNWANTED = 'BLANK';

/** Hands Langium's parser the scanner's tokens. Each has its index as its offset, and so the nodes know their tokens. */
export class ScannerLexer extends DefaultLexer {
  private pending: LexerResult['tokens'] = [];

  /**
   * Sets what the next `tokenize` returns. `parsed` has operands by their first token, and each becomes a single number
   * token.
   */
  feed(tokens: Tokens, { first, end }: Stretch, parsed: ReadonlyMap<number, NodeList>): void {
    this.pending = [];
    for (let token = first; token < end; token++) {
      // `not in` is one terminal.
      if (kindOf(tokens, token) === Token.In && kindOf(tokens, token - 1) === Token.NotIn) continue;
      const startOffset = token;
      const operand = parsed.get(token);
      const tokenType = this.definition[operand ? 'NUMBER' : (terminalOf(tokens, token) ?? UNWANTED)];
      const { tokenTypeIdx = 0 } = tokenType;
      token = operand?.lastToken ?? token;
      const image = '?'.repeat(token - startOffset + 1);
      this.pending.push({ image, startOffset, endOffset: token, tokenType, tokenTypeIdx });
    }
  }

  override tokenize(): LexerResult {
    return { tokens: this.pending.splice(0), hidden: [], errors: [] };
  }
}
