/**
 * The nodes of a statement that does not parse. Its first tokens still tell what kind it is and which names it
 * introduces, so those get their nodes, and the rest is `Malformed`. Both parsers leave this to one place, and so
 * agree on it. Langium's own recovery would invent tokens, and with them names and meanings.
 */
import type { StatementTokens } from './statements.js';
import {
  isClaimWord,
  isClosing,
  isName,
  isObjectiveWord,
  isOpening,
  kindOf,
  Token,
  type Tokens,
} from './tokens.js';
import { Kind, type NodeSink } from './tree.js';

export function recover(tokens: Tokens, statement: StatementTokens, sink: NodeSink): void {
  const { first, body, end, isDefinition } = statement;
  const keyword = kindOf(tokens, first);
  const finish = (kind: Kind, soundChildren: number, rest: number): void => {
    sink.add(Kind.Malformed, Math.min(rest, end), end - 1, 0);
    sink.add(kind, first, end - 1, soundChildren + 1);
  };
  if (isDefinition) {
    const names = range(first, body).filter((token) => isName(kindOf(tokens, token)));
    for (const name of names) sink.add(name === first ? Kind.NameUse : Kind.Identifier, name, name, 0);
    finish(Kind.Definition, names.length, body);
  } else if (keyword === Token.Let && isName(kindOf(tokens, first + 1))) {
    sink.add(Kind.Identifier, first + 1, first + 1, 0);
    finish(Kind.Let, 1, first + 2 + Number(kindOf(tokens, first + 2) === Token.Assign));
  } else if (keyword === Token.Var || keyword === Token.Show) {
    const kind = keyword === Token.Var ? Kind.Declaration : Kind.Projection;
    sink.add(kind, first, end - 1, recoverItems(tokens, statement, sink));
  } else if (keyword === Token.Import) finish(Kind.Import, 0, first + 1);
  else if (isObjectiveWord(keyword)) finish(Kind.Objective, 0, first + 1);
  else finish(isClaimWord(keyword) || statement.isSequent ? Kind.Claim : Kind.Constraint, 0, body);
}

function range(first: number, end: number): number[] {
  return Array.from({ length: end - first }, (_, i) => first + i);
}

/** Each name outside brackets, with what its square brackets hold. Returns how many there are. */
function recoverItems(tokens: Tokens, { first, end }: StatementTokens, sink: NodeSink): number {
  let count = 0;
  for (let token = first + 1, depth = 0; token < end; token++) {
    const kind = kindOf(tokens, token);
    depth += Number(isOpening(kind)) - Number(isClosing(kind));
    if (depth === 0 && kind === Token.In && kindOf(tokens, first) === Token.Var) {
      count++;
      token = recoverDomain(tokens, token, end, sink);
    }
    if (depth !== 0 || !isName(kind)) continue;
    count++;
    sink.add(Kind.NameUse, token, token, 0);
    if (token + 1 < end && kindOf(tokens, token + 1) === Token.OpenBracket)
      token = recoverIndices(tokens, token, end, sink);
  }
  return count;
}

/** Returns the last token of the set, which ends at the next comma. */
function recoverDomain(tokens: Tokens, word: number, end: number, sink: NodeSink): number {
  let token = word + 1;
  for (let depth = 0; token < end && (depth > 0 || kindOf(tokens, token) !== Token.Comma); token++)
    depth += Number(isOpening(kindOf(tokens, token))) - Number(isClosing(kindOf(tokens, token)));
  sink.add(Kind.Malformed, word + 1, token - 1, 0);
  sink.add(Kind.DomainClause, word, token - 1, 1);
  return token - 1;
}

/** Returns the last token of the item. */
function recoverIndices(tokens: Tokens, name: number, end: number, sink: NodeSink): number {
  let childCount = 1;
  let start = name + 2;
  let token = start;
  for (let depth = 0; ; token++) {
    const kind = kindOf(tokens, token);
    depth += Number(isOpening(kind)) - Number(isClosing(kind));
    const isLast = token === end || depth < 0;
    if (!isLast && (depth > 0 || kind !== Token.Comma)) continue;
    sink.add(Kind.Malformed, start, token - 1, 0);
    childCount++;
    start = token + 1;
    if (isLast) break;
  }
  const last = Math.min(token, end - 1);
  sink.add(Kind.Indexed, name, last, childCount);
  return last;
}
