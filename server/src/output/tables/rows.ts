import { rowCountOf } from '../../analysis/listing/truth-table.js';
import { pool, type Limits } from '../../jobs/pool.js';
import { SatlensError } from '../../text/errors.js';
import { grouped } from '../../text/wording.js';
import type { TablePlan } from './plan.js';

/** The JSON of `satlens table`. */
export interface Table {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly boolean[])[];
}

/** About half a gigabyte as lists. */
const MOST_CELLS = 50_000_000;

/** The table, or the page of it that the plan asks for, held whole. */
export async function tableOf({ headings, question }: TablePlan, limits: Limits): Promise<Table> {
  const width = headings.length;
  if (width * Math.min(rowCountOf(question), question.page?.limit ?? Infinity) > MOST_CELLS) {
    throw new SatlensError(
      `A table of more than ${grouped(MOST_CELLS)} cells does not fit in memory. Assume values for some variables, or stream it with 'satlens table'.`,
    );
  }
  const rows: boolean[][] = [];
  for await (const batch of pool.run('table', question, limits)) {
    for (let at = 0; at < batch.length; at += width)
      rows.push(headings.map((_, column) => batch[at + column] === 1));
  }
  return { columns: headings.map(({ text }) => text), rows };
}
