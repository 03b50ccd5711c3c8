import type { Finding } from '../../text/diagnostic.js';
import type { Span } from '../../text/source.js';
import type { Clauses } from '../clauses.js';

/** The formats that are lists of numbers. DNF, WCNF and 3SAT text differ from DIMACS CNF only in small ways. */
export type ClauseFormat = 'dimacs' | 'dnf' | '3sat' | 'wcnf';

export interface Header extends Span {
  readonly kind: 'cnf' | 'pcnf' | 'dnf' | '3sat' | 'wcnf';
  readonly variables: number;
  readonly clauses: number;
  /** In WCNF, the least weight of a hard clause. */
  readonly top?: bigint;
  /** In the counting competition's files, how many variables the projection has. */
  readonly projected?: number;
}

export function headerText({ kind, variables, clauses, top, projected }: Omit<Header, keyof Span>): string {
  const third = top ?? projected;
  const counts = `${variables} ${BigInt(clauses)}${third === undefined ? '' : ` ${third}`}`;
  return kind === '3sat' ? counts : `p ${kind} ${counts}`;
}

/** The weight that marks a hard clause. */
export const HARD = -1n;

/** Many spans, in the order of the text. */
export interface Spans {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

export function spanAt({ starts, ends }: Spans, index: number): Span {
  return { start: starts[index], end: ends[index] };
}

export interface LocatedClauses {
  readonly clauses: Clauses;
  readonly clauseSpans: Spans;
}

/** The comments that name a variable, in the order of the text. `name-comments.ts` reads them. */
export interface NameComments {
  readonly starts: Int32Array;
  readonly variables: Int32Array;
  /** Of each name as it is written. It ends its comment. */
  readonly lengths: Int32Array;
}

/** What a file's comments say about counting its models. */
export interface CountingNotes {
  /** The first comment that gives a weight, which makes a plain count the wrong answer. */
  readonly weights?: Span;
  /** What the count is to be multiplied by. */
  readonly countFactor?: bigint;
  /** The lines that another counter needs to get the same count from a copy. */
  readonly keptComments?: readonly string[];
}

/** What a file says, in its own numbering. If a finding is an error, the rest is a best effort for the editor. */
export interface ClauseFile extends CountingNotes {
  readonly format: ClauseFormat;
  readonly header?: Header;
  /** In DNF, the terms. */
  readonly clauses: Clauses;
  readonly clauseSpans: Spans;
  /** In WCNF, the weight of each clause. A clause's span includes its weight. */
  readonly clauseWeights?: BigInt64Array;
  /** Whether plain CNF is read as WCNF. Then each clause is soft with the weight 1, which is not written. */
  readonly isUnweighted: boolean;
  /** Comments, and any other text that was passed over. */
  readonly skipped: Spans;
  readonly variableCount: number;
  readonly names: ReadonlyMap<number, string>;
  /** See `Variables`. */
  readonly displayNames?: ReadonlyMap<number, string>;
  /** See `Variables`. */
  readonly areNamesListed: boolean;
  readonly nameComments: NameComments;
  /** They change no answer, so they are not among `findings`, which every command shows. */
  readonly nameLints: readonly Finding[];
  readonly projection?: readonly number[];
  readonly findings: readonly Finding[];
}

/** What the format calls a list of literals. */
export function clauseNoun(format: ClauseFormat): string {
  return format === 'dnf' ? 'term' : 'clause';
}
