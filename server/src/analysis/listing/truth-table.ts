import type { Literal } from '../../cnf/clauses.js';
import { evaluate } from '../../formula/evaluate.js';
import type { Formula } from '../../formula/formula.js';
import type { Budget } from '../../solvers/budget.js';

/** A column that is true where all of these nodes are. */
export interface NodeColumn {
  /** Its place in `formulas`. */
  readonly formula: number;
  readonly nodes: ArrayLike<number>;
}

export interface TableQuestion {
  /** All of them, in the order of their columns. */
  readonly variables: readonly number[];
  readonly formulas: readonly Formula[];
  /** They follow a column for each variable. */
  readonly columns: readonly NodeColumn[];
  readonly assumptions: readonly Literal[];
  readonly isTrueFirst?: boolean;
  /** The rows that are wanted, if not all. */
  readonly page?: { readonly skip: number; readonly limit: number };
}

const BATCH_BYTES = 1 << 17;

function openVariables({ variables, assumptions }: TableQuestion): number[] {
  const assumed = new Set(assumptions.map(Math.abs));
  return variables.filter((variable) => !assumed.has(variable));
}

export function rowCountOf(question: TableQuestion): number {
  const { assumptions } = question;
  return assumptions.some((literal) => assumptions.includes(-literal))
    ? 0
    : 2 ** openVariables(question).length;
}

/** Yields the rows in batches, one after another, with a byte for each cell. The last variable changes fastest. */
export function* tableRows(question: TableQuestion, budget: Budget): Generator<Uint8Array> {
  const { variables, formulas, columns, assumptions, isTrueFirst, page } = question;
  const open = openVariables(question).reverse();
  const point = new Uint8Array(variables.length + 1);
  for (const literal of assumptions) point[Math.abs(literal)] = Number(literal > 0);
  const values = formulas.map(({ ops }) => new Uint8Array(ops.length));
  const work = 1 + (values.reduce((sum, { length }) => sum + length, 0) >> 7);
  const width = variables.length + columns.length;

  const fill = (batch: Uint8Array, row: number): void => {
    for (let at = 0; at < batch.length; row++) {
      budget.tick(work);
      for (let i = 0; i < open.length; i++) point[open[i]] = ((isTrueFirst ? ~row : row) >> i) & 1;
      for (let i = 0; i < formulas.length; i++) evaluate(formulas[i], point, values[i]);
      for (const variable of variables) batch[at++] = point[variable];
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
    const batch = new Uint8Array(width * Math.min(rowsPerBatch, end - row));
    fill(batch, row);
    yield batch;
  }
}
