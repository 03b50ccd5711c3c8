/** Reading places and names off the grammar's nodes. */
import { GrammarUtils, type AstNode } from 'langium';
import type { Span } from '../../text/source.js';

/** Of a node, or of one of its properties. */
export function spanOf({ $cstNode }: AstNode, property?: string): Span {
  const { offset = 0, end = 0 } =
    (property ? GrammarUtils.findNodeForProperty($cstNode, property) : $cstNode) ?? {};
  return { start: offset, end };
}

/** Quotes are no part of a name, so `"GPS"` and `GPS` are one feature. */
export function nameOf(written: string): string {
  return written.replaceAll('"', '').normalize('NFC');
}

/** `Camera.price` or `imported.Feature`. A dot between quotes is part of a name. */
export function isPath(written: string): boolean {
  return /^("[^"]*"|[^".]+)\./.test(written);
}
