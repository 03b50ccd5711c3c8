import { rowCountOf } from '../analysis/listing/truth-table.js';
import type { Limits } from '../jobs/limits.js';
import { pool } from '../jobs/pool.js';
import { grouped } from '../text/wording.js';
import { Refusal } from './refusal.js';
import type { TablePlan } from './table-plan.js';

/** The JSON of `satlens table`. */
export interface Table {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly boolean[])[];
}

/** The most cells of a table in memory, which take about half a gigabyte. */
const MOST_CELLS = 50_000_000;

/** The rows in batches, one after another, with a byte for each cell. */
export function tableRows({ question }: TablePlan, limits: Limits): AsyncIterable<Uint8Array> {
  return pool.run('table', question, limits);
}

/** The table, or the page of it that the plan asks for, held whole. */
export async function table(plan: TablePlan, limits: Limits): Promise<Table> {
  const { headings, question } = plan;
  const width = headings.length;
  if (width * Math.min(rowCountOf(question), question.page?.limit ?? Infinity) > MOST_CELLS) {
    throw new Refusal(`A table of more than ${grouped(MOST_CELLS)} cells does not fit in memory.`, {
      code: 'table-too-large',
    });
  }
  const rows: boolean[][] = [];
  for await (const batch of tableRows(plan, limits)) {
    for (let at = 0; at < batch.length; at += width)
      rows.push(headings.map((_, column) => batch[at + column] === 1));
  }
  return { columns: headings.map(({ text }) => text), rows };
}
