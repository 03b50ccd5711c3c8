/** A problem in another form. */
import { clauseAt, clauseCount } from '../cnf/clauses.js';
import { withOutsideClaims } from '../language/given/claims.js';
import { dimacsText, encode, numberedCnf, numberedNames, readableText } from '../output/problems/cnf.js';
import { expandedText } from '../output/problems/expanded.js';
import { normalForms, simplificationOf, type Simplification } from '../output/problems/simplified.js';
import { planTable } from '../output/tables/plan.js';
import { tableOf, type Table } from '../output/tables/rows.js';
import { joinChunks } from '../text/byte-writer.js';
import { UsageError } from '../text/errors.js';
import {
  analysisKeys,
  checkChoice,
  checkedAssumptions,
  limitKeys,
  type AnalysisOptions,
  type Limits,
} from './options.js';
import { unwrap, type Problem } from './problem.js';
import { decided } from './undecided.js';
import { warnOfUnknownOptions } from './unknown-options.js';

export interface Cnf {
  readonly variableCount: number;
  readonly clauses: readonly (readonly number[])[];
  /** By DIMACS number, helpers included. */
  readonly names: ReadonlyMap<number, string>;
  toDimacs(): string;
  /** The readable form: `(a or !b) and …`. */
  toString(): string;
}

/** The Tseitin transformation, `classic` unless another encoding is asked for. */
export function toCnf(problem: Problem, options: { encoding?: 'classic' | 'compact' } = {}): Cnf {
  warnOfUnknownOptions('toCnf', options, ['encoding']);
  const { encoding = 'classic' } = options;
  checkChoice('encoding', encoding, ['classic', 'compact']);
  const encoded = encode(unwrap(problem).problem, encoding);
  const { variableCount, clauses } = numberedCnf(encoded);
  let lists: number[][] | undefined;
  let names: Map<number, string> | undefined;
  return {
    variableCount,
    get clauses() {
      return (lists ??= Array.from({ length: clauseCount(clauses) }, (_, i) =>
        Array.from(clauseAt(clauses, i)),
      ));
    },
    get names() {
      return (names ??= new Map(numberedNames(encoded, true)));
    },
    toDimacs: () => joinChunks(dimacsText(encoded)),
    toString: () => joinChunks(readableText(encoded)),
  };
}

/** The problem as a `.bool` text without values, quantifiers or parameters. */
export function expand(problem: Problem): string {
  return joinChunks(expandedText(unwrap(problem).problem));
}

/** The truth table, held whole. Throws `UndecidedError` if it is not done within the limits. */
export async function table(
  problem: Problem,
  options: AnalysisOptions & { steps?: boolean; trueFirst?: boolean } = {},
): Promise<Table> {
  warnOfUnknownOptions('table', options, [...analysisKeys, 'steps', 'trueFirst']);
  const { problem: inner } = unwrap(problem, { timeLimit: options.timeLimit });
  const settings = checkedAssumptions(options.assume ?? {});
  return decided(tableOf(planTable(inner, { ...options, settings }), options));
}

/** A shorter formula, or a normal form. `timeLimit` is 10 seconds by default, and then it is the best so far. */
export async function simplify(
  problem: Problem,
  options: Limits & { to?: 'dnf' | 'cnf' | 'nnf'; dontCare?: string } = {},
): Promise<Simplification> {
  warnOfUnknownOptions('simplify', options, ['to', 'dontCare', ...limitKeys]);
  const { to, dontCare, signal, timeLimit } = options;
  checkChoice('to', to, normalForms);
  if (dontCare !== undefined && typeof dontCare !== 'string')
    throw new UsageError("'dontCare' is a formula, such as 'a and b'.");
  let inner = unwrap(problem, { timeLimit }).problem;
  if (dontCare !== undefined) inner = withOutsideClaims(inner, { dontCare });
  return decided(simplificationOf(inner, to, dontCare !== undefined, { signal, timeLimit }));
}
