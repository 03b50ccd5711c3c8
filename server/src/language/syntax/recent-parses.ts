/**
 * The grammar's parser takes long over a large set of data, and the editor reads the text again after each edit.
 * A tree depends only on the kinds of its tokens and on where lines start, so one of the same shape is moved into place.
 */
import type { ParsedStatement } from '../grammars/ast.js';
import type { Statement } from './statements.js';
import type { Tokens } from './tokens.js';

const FEWEST_TOKENS = 200;
const MOST_TOKENS_KEPT = 500_000;

/** By shape, which has a character for each token. The one used last is last. */
const trees = new Map<string, ParsedStatement>();
let tokensKept = 0;

export function reusingTrees<Other extends object>(
  { kinds, startsLine }: Tokens,
  { first, end }: Statement,
  parse: () => ParsedStatement | Other,
): ParsedStatement | Other {
  if (end - first < FEWEST_TOKENS) return parse();
  let shape = '';
  for (let token = first; token < end; token++)
    shape += String.fromCharCode(2 * kinds[token] + startsLine[token]);
  const known = trees.get(shape);
  const result = known ? (moved(known, first - known.first) as ParsedStatement) : parse();
  if (!('$type' in result)) return result;
  if (!trees.delete(shape)) tokensKept += shape.length;
  trees.set(shape, result);
  for (const oldest of trees.keys()) {
    if (tokensKept <= MOST_TOKENS_KEPT) break;
    trees.delete(oldest);
    tokensKept -= oldest.length;
  }
  return result;
}

function moved(value: unknown, distance: number): unknown {
  if (distance === 0 || typeof value !== 'object') return value;
  if (Array.isArray(value)) return value.map((item) => moved(item, distance));
  const node: Record<string, unknown> = { ...value };
  for (const key in node)
    node[key] =
      key === 'first' || key === 'last' ? (node[key] as number) + distance : moved(node[key], distance);
  return node;
}
