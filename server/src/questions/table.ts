import { rowCountOf, type Batch } from '../analysis/listing/truth-table.js';
import type { UserValue } from '../cnf/user-variables.js';
import type { Limits } from '../jobs/limits.js';
import { pool } from '../jobs/pool.js';
import { grouped } from '../text/wording.js';
import { Refusal } from './refusal.js';
import type { TablePlan } from './table-plan.js';

/** The JSON of `satlens table`. */
export interface Table<Value = boolean> {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly (Value | boolean)[])[];
}

/** The most cells of a table in memory, which take about half a gigabyte. */
const MOST_CELLS = 50_000_000;

export function tableRows({ question }: TablePlan, limits: Limits): AsyncIterable<Batch> {
  return pool.run('table', question, limits);
}

/** The table, or the page of it that the plan asks for, held whole. */
export async function table(plan: TablePlan, limits: Limits): Promise<Table<UserValue>> {
  const { headings, question } = plan;
  const width = headings.length;
  if (width * Math.min(rowCountOf(question), question.page?.limit ?? Infinity) > MOST_CELLS) {
    throw new Refusal(`A table of more than ${grouped(MOST_CELLS)} cells does not fit in memory.`, {
      code: 'table-too-large',
    });
  }
  const rows: UserValue[][] = [];
  for await (const batch of tableRows(plan, limits)) {
    for (let at = 0; at < batch.length; at += width)
      rows.push(
        headings.map(({ values }, column) => values?.[batch[at + column]] ?? batch[at + column] === 1),
      );
  }
  return { columns: headings.map(({ text }) => text), rows };
}
