/** Where Langium's tokens and nodes are in the text. */
import { GrammarUtils, type AstNode, type CstNode, type LexerResult } from 'langium';
import type { Span } from '../../text/source.js';

export type UvlToken = LexerResult['tokens'][number];

/** Without a token, the start of the text. */
export function spanOfToken(token: UvlToken | undefined): Span {
  const { startOffset = 0, image = '' } = token ?? {};
  return { start: startOffset, end: startOffset + image.length };
}

const fileStarts = new WeakMap<CstNode, number>();

/** Each file is parsed alone. From now on, the spans of its nodes are in the joint text, where it starts here. */
export function placeAt({ $cstNode }: AstNode, start: number): void {
  if ($cstNode) fileStarts.set($cstNode.root, start);
}

/** Of a node, or of one of its properties. */
export function spanOfAst({ $cstNode }: AstNode, property?: string): Span {
  const { offset = 0, end = 0 } =
    (property ? GrammarUtils.findNodeForProperty($cstNode, property) : $cstNode) ?? {};
  const start = ($cstNode && fileStarts.get($cstNode.root)) ?? 0;
  return { start: start + offset, end: start + end };
}

export function spanOfAll(nodes: readonly AstNode[]): Span {
  return { start: spanOfAst(nodes[0]).start, end: spanOfAst(nodes[nodes.length - 1]).end };
}
