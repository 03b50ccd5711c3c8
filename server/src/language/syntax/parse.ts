/** From files to the tree. Which parser takes a statement depends on its tokens alone, and changes no node. */
import { lastAtMost } from '../../text/int-list.js';
import type { SourceFile } from '../../text/source-map.js';
import { parseStatement } from '../grammars/on-demand.js';
import { microsecondsFor, type BeforeWork } from '../reading-work.js';
import { dataIn } from './data-parser.js';
import { scanFiles, type Hindsight } from './files.js';
import { ownText, type Syntax } from './nodes.js';
import { QuickParser } from './quick-parser.js';
import { reusingParses } from './recent-parses.js';
import { recover } from './recovery.js';
import { passedLimit } from './size-limits.js';
import type { StatementTokens } from './statements.js';
import type { Tokens } from './tokens.js';
import { TreeBuilder, type NodeSink, type Rejection } from './tree.js';

/** The `expected` of the rejection for a statement that is too long or too deep to parse. */
export const LESS = 'less';

/** It never fails. A statement with a mistake is among the tree's `rejections`. */
export function parse(given: readonly SourceFile[], beforeWork?: BeforeWork, hindsight?: Hindsight): Syntax {
  const { files, tokens, statements } = scanFiles(given, hindsight);
  const builder = new TreeBuilder(tokens.kinds.length + statements.length);
  const quickParser = new QuickParser(tokens, builder);
  const rejections = new Map<number, Rejection>();
  statements.forEach((statement, index) => {
    const quickly = quickParser.parse(statement);
    const outcome = quickly === 'not flat' ? parseByGrammar(tokens, statement, builder, beforeWork) : quickly;
    if (outcome === 'parsed') return;
    rejections.set(index, outcome);
    recover(tokens, statement, builder);
  });
  return { files, tokens, tree: builder.build(rejections) };
}

export function parseText(text: string): Syntax {
  return parse([{ name: '', role: 'main', text }]);
}

/** The main file alone, without what it imports and what options add. Its tokens are the same. */
export function ownSyntax(syntax: Syntax): Syntax {
  const { files, tokens } = syntax;
  if (files.starts.length === 1) return syntax;
  const text = ownText(syntax);
  const count = lastAtMost(tokens.starts, text.length) + 1;
  const commentCount = lastAtMost(tokens.comments.starts, text.length) + 1;
  const { kinds, starts, ends, startsLine, comments } = tokens;
  const { tree } = syntax;
  return {
    files: { files: files.files.slice(0, 1), starts: [0] },
    tokens: {
      ...tokens,
      text,
      kinds: kinds.subarray(0, count),
      starts: starts.subarray(0, count),
      ends: ends.subarray(0, count),
      startsLine: startsLine.subarray(0, count),
      comments: {
        starts: comments.starts.subarray(0, commentCount),
        ends: comments.ends.subarray(0, commentCount),
      },
    },
    tree: { ...tree, roots: tree.roots.filter((root) => tree.firstTokens[root] < count) },
  };
}

function parseByGrammar(
  tokens: Tokens,
  statement: StatementTokens,
  sink: NodeSink,
  beforeWork?: BeforeWork,
): 'parsed' | Rejection {
  const { first, end } = statement;
  if (passedLimit(tokens, { first, last: end - 1 })) return { token: first, expected: LESS };
  try {
    return reusingParses(tokens, statement, sink, () => {
      const data = dataIn(tokens, statement);
      const rest = [...data].reduce(
        (count, [brace, { lastToken }]) => count - (lastToken - brace),
        end - first,
      );
      beforeWork?.(rest * microsecondsFor.token + (end - first - rest) * microsecondsFor.dataToken);
      return parseStatement(tokens, statement, data);
    });
  } catch (error) {
    // The stack can overflow within the nesting limit, if the caller has used much of it.
    if (error instanceof RangeError) return { token: first, expected: LESS };
    throw error;
  }
}
