import type { LangiumCoreServices } from 'langium';
import type { Literal } from '../../cnf/clauses.js';
import { textOf, type Source, type Span } from '../../text/source.js';
import type { DimacsText } from '../generated/ast.js';

export interface WrittenLiteral extends Span {
  readonly literal: Literal;
}

/** Finds the literals in a stretch of a file, which must not start inside a comment or a number. */
export type LiteralFinder = (source: Source, stretch: Span) => WrittenLiteral[];

export function literalFinder({ parser }: LangiumCoreServices): LiteralFinder {
  return (source, { start, end }) =>
    parser.LangiumParser.parse<DimacsText>(textOf(source, start, end)).value.literals.map(
      ({ text, $cstNode }) => {
        const offset = start + ($cstNode?.offset ?? 0);
        return { literal: Number(text.replace(/^[−–]/, '-')), start: offset, end: offset + text.length };
      },
    );
}
