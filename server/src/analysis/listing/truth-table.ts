import type { Literal } from '../../cnf/clauses.js';
import { setValue } from '../../cnf/coding.js';
import type { Scalar } from '../../cnf/domain.js';
import type { UserVariable } from '../../cnf/user-variables.js';
import { evaluate } from '../../formula/evaluate.js';
import type { Formula } from '../../formula/formula.js';
import type { Budget } from '../../solvers/budget.js';

/** A column that is true where all of these nodes are. */
export interface NodeColumn {
  /** Its place in `formulas`. */
  readonly formula: number;
  readonly nodes: ArrayLike<number>;
}

/** A number or a choice has the values that the assumptions leave it, and its cells are places among those. */
export interface TableVariable extends UserVariable {
  readonly values?: readonly Scalar[];
}

/** Rows, one after another. It takes a byte for each cell unless a variable has more values than that tells apart. */
export type Batch = Uint8Array | Uint32Array;

export interface TableQuestion {
  /** All of the user's, in the order of their columns. */
  readonly variables: readonly TableVariable[];
  /** Of the engine's variables. */
  readonly variableCount: number;
  readonly formulas: readonly Formula[];
  /** They follow a column for each variable. */
  readonly columns: readonly NodeColumn[];
  readonly assumptions: readonly Literal[];
  readonly isTrueFirst?: boolean;
  /** The rows that are wanted, if not all. */
  readonly page?: { readonly skip: number; readonly limit: number };
}

const BATCH_BYTES = 1 << 17;

/** How many values each variable runs through. */
function sizesOf({ variables, assumptions }: Pick<TableQuestion, 'variables' | 'assumptions'>): number[] {
  const assumed = new Set(assumptions.map(Math.abs));
  return variables.map(({ first, values }) => values?.length ?? (assumed.has(first) ? 1 : 2));
}

export function rowCountOf(question: TableQuestion): number {
  const { assumptions } = question;
  return assumptions.some((literal) => assumptions.includes(-literal))
    ? 0
    : sizesOf(question).reduce((product, size) => product * size, 1);
}

/** The last variable changes fastest. */
export function* tableRows(question: TableQuestion, budget: Budget): Generator<Batch> {
  const { variables, variableCount, formulas, columns, assumptions, isTrueFirst, page } = question;
  const sizes = sizesOf(question);
  const point = new Uint8Array(variableCount + 1);
  for (const literal of assumptions) point[Math.abs(literal)] = Number(literal > 0);
  const values = formulas.map(({ ops }) => new Uint8Array(ops.length));
  const work = 1 + (values.reduce((sum, { length }) => sum + length, 0) >> 7);
  const width = variables.length + columns.length;

  const fill = (batch: Batch, row: number): void => {
    for (let at = 0; at < batch.length; row++) {
      budget.tick(work);
      for (let column = variables.length - 1, rest = row; column >= 0; rest = (rest / sizes[column--]) | 0) {
        const { first, coding, values: own } = variables[column];
        const place = rest % sizes[column];
        if (coding && own) setValue(point, { first, coding }, own[place]);
        else if (sizes[column] === 2) point[first] = isTrueFirst ? 1 - place : place;
        batch[at + column] = own ? place : point[first];
      }
      at += variables.length;
      for (let i = 0; i < formulas.length; i++) evaluate(formulas[i], point, values[i]);
      for (const { formula, nodes } of columns) {
        let value = 1;
        for (let i = 0; i < nodes.length; i++) value &= values[formula][nodes[i]];
        batch[at++] = value;
      }
    }
  };
  const end = Math.min(rowCountOf(question), page ? page.skip + page.limit : Infinity);
  const rowsPerBatch = Math.ceil(BATCH_BYTES / Math.max(width, work));
  for (let row = page?.skip ?? 0; row < end; row += rowsPerBatch) {
    const batch = new (sizes.some((size) => size > 256) ? Uint32Array : Uint8Array)(
      width * Math.min(rowsPerBatch, end - row),
    );
    fill(batch, row);
    yield batch;
  }
}
