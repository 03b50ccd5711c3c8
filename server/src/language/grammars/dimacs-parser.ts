/** Parses a stretch of a DIMACS file by one rule of dimacs.langium. */
import type { AstNode, LangiumCoreServices, LangiumParser } from 'langium';
import type { Literal } from '../../cnf/clauses.js';
import type { Span } from '../../text/source.js';
import type { DimacsLiteral, SatlensAstType } from '../generated/ast.js';
import { leaveOutComments } from './without-comments.js';

type Rule = 'DimacsClause' | 'ClauseWeight' | 'CnfHeader' | 'WcnfHeader' | 'ThreeSatHeader';

/** The parser recovers from mistakes, so a node may lack any of its parts. */
export type DimacsParser = <Name extends Rule>(rule: Name, text: string) => SatlensAstType[Name];

export function dimacsParser(services: LangiumCoreServices): DimacsParser {
  // It is built on first use, so that the server's start does not wait for it.
  let parser: LangiumParser | undefined;
  return (rule, text) => {
    if (!parser) {
      parser = services.parser.LangiumParser;
      leaveOutComments(parser);
    }
    return parser.parse<SatlensAstType[typeof rule]>(text, { rule }).value;
  };
}

/** Where a node is in its file, if the text that was parsed starts at `origin`. */
export function spanOfNode({ $cstNode }: AstNode, origin: number): Span {
  const { offset = 0, end = 0 } = $cstNode ?? {};
  return { start: origin + offset, end: origin + end };
}

export function literalOf({ text }: DimacsLiteral): Literal {
  return Number(text.replace(/^[−–]/, '-'));
}
