/**
 * A cache of parses, since the grammar's parser is slow, the editor rereads a text after each edit, and generated files
 * repeat a few forms. A parse depends only on the kinds of the tokens and on where lines start, so that shape is the
 * key.
 */
import type { StatementTokens } from './statements.js';
import type { Tokens } from './tokens.js';
import type { NodeList, NodeSink, Rejection } from './tree.js';

const MOST_TOKENS_KEPT = 500_000;

interface Parse {
  /** The token at which its statement started. */
  readonly first: number;
  readonly result: NodeList | Rejection;
}

/** By shape, which has a character for each token. The least recently used comes first. */
const parses = new Map<string, Parse>();
let tokensKept = 0;

export function reusingParses(
  { kinds, startsLine }: Tokens,
  { first, end }: StatementTokens,
  sink: NodeSink,
  parse: () => Parse['result'],
): 'parsed' | Rejection {
  let shape = '';
  for (let token = first; token < end; token++)
    shape += String.fromCharCode(2 * kinds[token] + startsLine[token]);
  const known = parses.get(shape) ?? { first, result: parse() };
  keep(shape, known);
  const { result } = known;
  const distance = first - known.first;
  if ('expected' in result) return { ...result, token: result.token + distance };
  result.addTo(sink, distance);
  return 'parsed';
}

function keep(shape: string, parse: Parse): void {
  if (!parses.delete(shape)) tokensKept += shape.length;
  parses.set(shape, parse);
  while (tokensKept > MOST_TOKENS_KEPT) {
    const [oldest] = parses.keys();
    parses.delete(oldest);
    tokensKept -= oldest.length;
  }
}
