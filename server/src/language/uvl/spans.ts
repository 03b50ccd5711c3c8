/** Where Langium's tokens and nodes are in the text. */
import { GrammarUtils, type AstNode, type LexerResult } from 'langium';
import type { Span } from '../../text/source.js';

export type UvlToken = LexerResult['tokens'][number];

/** Without a token, the start of the text. */
export function spanOfToken(token: UvlToken | undefined): Span {
  const { startOffset = 0, image = '' } = token ?? {};
  return { start: startOffset, end: startOffset + image.length };
}

/** Of a node, or of one of its properties. */
export function spanOfAst({ $cstNode }: AstNode, property?: string): Span {
  const { offset = 0, end = 0 } =
    (property ? GrammarUtils.findNodeForProperty($cstNode, property) : $cstNode) ?? {};
  return { start: offset, end };
}
