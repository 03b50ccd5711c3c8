import type { Finding } from '../../text/diagnostic.js';
import type { Span } from '../../text/source.js';
import type { Clauses } from '../clauses.js';

/** The formats that are lists of numbers. DNF and 3SAT text differ from DIMACS CNF only in small ways. */
export type ClauseFormat = 'dimacs' | 'dnf' | '3sat';

export interface Header extends Span {
  readonly kind: 'cnf' | 'dnf' | '3sat';
  readonly variables: number;
  readonly clauses: number;
}

/** Many spans, in the order of the text. */
export interface Spans {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

export function spanAt({ starts, ends }: Spans, index: number): Span {
  return { start: starts[index], end: ends[index] };
}

/** What a file says, in its own numbering. If a finding is an error, the rest is a best effort for the editor. */
export interface ClauseFile {
  readonly format: ClauseFormat;
  readonly header?: Header;
  /** In DNF, the terms. */
  readonly clauses: Clauses;
  readonly clauseSpans: Spans;
  /** Comments, and any other text that was passed over. */
  readonly skipped: Spans;
  readonly variableCount: number;
  readonly names: ReadonlyMap<number, string>;
  readonly projection?: readonly number[];
  /** The first comment that gives a weight for counting. */
  readonly weights?: Span;
  readonly findings: readonly Finding[];
}

/** What the format calls a list of literals. */
export function clauseNoun(format: ClauseFormat): string {
  return format === 'dnf' ? 'term' : 'clause';
}
