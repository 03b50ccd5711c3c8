/** A problem in another form. */
import { clauseAt, clauseCount } from '../cnf/clauses.js';
import { encodings } from '../formula/encodings.js';
import { withOutsideClaims } from '../language/given/claims.js';
import { cnfFormatFor, cnfFormats } from '../output/problems/cnf-formats.js';
import { dimacsText, encode, numberedCnf, numberedNames, readableText } from '../output/problems/cnf.js';
import { expandedText } from '../output/problems/expanded.js';
import {
  normalForms,
  simplificationFormats,
  simplificationOf,
  type Simplification,
} from '../output/problems/simplified.js';
import { treeFormats, treeText } from '../output/problems/tree-formats.js';
import { tableFormats, tableText } from '../output/tables/formats.js';
import * as ask from '../questions/ask.js';
import { planTable } from '../questions/table-plan.js';
import type { Table } from '../questions/table.js';
import { joinChunks } from '../text/byte-writer.js';
import { UsageError } from '../text/errors.js';
import { accepted } from './advice.js';
import {
  analysisKeys,
  checkChoice,
  checkedAssumptions,
  limitKeys,
  namesIn,
  type AnalysisOptions,
  type Limits,
  type ModelValue,
} from './options.js';
import { unwrap, type AnyProblem, type Problem } from './problem.js';
import { renderable, stringOf } from './rendering.js';
import { decided } from './undecided.js';
import { knownOptions } from './unknown-options.js';

export interface Cnf {
  readonly variableCount: number;
  readonly clauses: readonly (readonly number[])[];
  /** By DIMACS number, helpers included. */
  readonly names: ReadonlyMap<number, string>;
  toDimacs(): string;
  /** The readable form: `(a or !b) and …`. */
  toString(): string;
}

export interface CnfOptions {
  readonly encoding?: 'classic' | 'compact' | 'direct';
}

/** The Tseitin transformation, `classic` unless another encoding is asked for. With numbers or choices it is `compact`. */
export function toCnf(problem: AnyProblem, options: CnfOptions = {}): Cnf {
  const { encoding } = knownOptions('toCnf', options, ['encoding']);
  checkChoice('encoding', encoding, encodings);
  const encoded = encode(unwrap(problem).problem, encoding ?? 'classic');
  const { variableCount, clauses } = numberedCnf(encoded);
  let lists: number[][] | undefined;
  let names: Map<number, string> | undefined;
  const cnf: Cnf = {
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
  return renderable(problem, cnf, {
    formats: cnfFormats,
    flags: ['aux', 'oneLine'],
    write(style) {
      const request = { ...style, encoding };
      return cnfFormats[cnfFormatFor(request)](encoded.problem, request);
    },
  });
}

/** The problem as a `.bool` text without values, quantifiers or parameters. */
export function expand(problem: AnyProblem): string {
  return joinChunks(expandedText(unwrap(problem).problem));
}

export const treeFormatNames = namesIn(treeFormats);

export interface TreeOptions extends Limits {
  readonly format?: (typeof treeFormatNames)[number];
}

/** The parse tree as text, or the circuit as DOT or SVG. */
export async function tree(problem: AnyProblem, options: TreeOptions = {}): Promise<string> {
  const { format = 'text', ...limits } = knownOptions('tree', options, ['format', ...limitKeys]);
  checkChoice('format', format, treeFormatNames);
  return stringOf(await decided(treeText(unwrap(problem, limits).problem, format, ask.placer(limits))));
}

export interface TableOptions<V extends ModelValue = boolean> extends AnalysisOptions<V> {
  /** Adds a column for each subformula. */
  readonly steps?: boolean;
  readonly trueFirst?: boolean;
}

/** The truth table, held whole. Throws `UndecidedError` if it is not done within the limits. */
export async function table<V extends ModelValue = boolean>(
  problem: Problem<V>,
  options: TableOptions<ModelValue> = {},
): Promise<Table<V>> {
  const { assume, steps, trueFirst, ...limits } = knownOptions('table', options, [
    ...analysisKeys,
    'steps',
    'trueFirst',
  ]);
  const request = { steps, trueFirst, settings: checkedAssumptions(assume ?? {}) };
  const plan = accepted(() => planTable(unwrap(problem, limits).problem, request));
  return renderable(problem, (await decided(ask.table(plan, limits))) as Table<V>, {
    formats: tableFormats,
    flags: ['letters'],
    write: ({ format = 'text', letters }) => tableText(plan, ask.tableRows(plan, {}), { format, letters }),
  });
}

export interface SimplifyOptions extends Limits {
  readonly to?: (typeof normalForms)[number];
  /** A formula. Where it is true, the result is free. */
  readonly dontCare?: string;
}

/** A shorter formula, or a normal form. `timeLimit` is 10 seconds by default, and then it is the best so far. */
export async function simplify(problem: AnyProblem, options: SimplifyOptions = {}): Promise<Simplification> {
  const { to, dontCare, ...limits } = knownOptions('simplify', options, ['to', 'dontCare', ...limitKeys]);
  checkChoice('to', to, normalForms);
  if (dontCare !== undefined && typeof dontCare !== 'string')
    throw new UsageError("'dontCare' is a formula, such as 'a and b'.");
  let inner = unwrap(problem, limits).problem;
  if (dontCare !== undefined) inner = withOutsideClaims(inner, { dontCare });
  const request = { ...limits, form: to, hasDontCare: dontCare !== undefined };
  const result = simplificationOf(inner, await decided(ask.simplify(inner, request)));
  return renderable(problem, result, {
    formats: simplificationFormats,
    write: ({ format = 'text' }) => simplificationFormats[format](result),
  });
}
