import { DefaultLexer, type LexerResult } from 'langium';
import type { Statement } from '../syntax/statements.js';
import { kindOf, Token, tokenText, type Tokens } from '../syntax/tokens.js';

/** The grammar's name for each kind of token. */
export const terminalNames: Record<Exclude<Token, Token.Stray>, string> = {
  [Token.Name]: 'PLAIN_NAME',
  [Token.QuotedName]: 'QUOTED_NAME',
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
  [Token.Semicolon]: ';',
};

/** Hands Langium's parser the scanner's tokens, with a `;` wherever a statement ends. */
export class ScannerLexer extends DefaultLexer {
  private pending: LexerResult['tokens'] = [];

  /** Sets what the next `tokenize` returns. The statements must have no stray tokens. */
  feed(tokens: Tokens, statements: readonly Statement[]): void {
    this.pending = statements.flatMap(({ first, end }) => [
      ...Array.from({ length: end - first }, (_, i) =>
        this.token(kindOf(tokens, first + i), tokenText(tokens, first + i), tokens.starts[first + i]),
      ),
      this.token(Token.Semicolon, '', tokens.ends[end - 1]),
    ]);
  }

  override tokenize(): LexerResult {
    return { tokens: this.pending.splice(0), hidden: [], errors: [] };
  }

  private token(kind: Token, image: string, startOffset: number): LexerResult['tokens'][number] {
    const tokenType = this.definition[terminalNames[kind as keyof typeof terminalNames]];
    const endOffset = startOffset + image.length - 1;
    return { image, startOffset, endOffset, tokenType, tokenTypeIdx: tokenType.tokenTypeIdx ?? 0 };
  }
}
