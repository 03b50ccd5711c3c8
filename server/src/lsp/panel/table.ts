/** The Table tab: a page of the truth table, and its export. */
import { rowCountOf } from '../../analysis/listing/truth-table.js';
import type { UserValue } from '../../cnf/user-variables.js';
import { constraintCount, constraintNoun, type Problem } from '../../formula/problem.js';
import { scalarText } from '../../formula/terms/domain-text.js';
import { tableText } from '../../output/tables/formats.js';
import type { Heading, Params, TablePage, TableScope } from '../../protocol.js';
import type { Exhibit } from '../../protocol/exports.js';
import * as ask from '../../questions/ask.js';
import type { Limits } from '../../questions/asking.js';
import { planTable, type TablePlan } from '../../questions/table-plan.js';
import { SatlensError } from '../../text/errors.js';
import { plural } from '../../text/wording.js';
import type { Export } from '../files/huge-exports.js';

const MOST_STATEMENTS = 1000;
const MOST_PAGE_ROWS = 64;
const MOST_PAGE_CELLS = 8192;

export function planInPanel(problem: Problem, { pins, steps, trueFirst }: TableScope): TablePlan {
  const plan = planTable(problem, { steps, trueFirst, settings: pins });
  if (constraintCount(problem.logic) + (problem.claims?.list.length ?? 0) > MOST_STATEMENTS)
    throw new SatlensError(
      `A table of more than ${plural(MOST_STATEMENTS, constraintNoun(problem))} is too wide for the panel. Use 'satlens table'.`,
    );
  return plan;
}

/** The columns of the claims that a row decides: it refutes a `prove`, or shows a `possible`. */
function decidedBy(row: readonly UserValue[], headings: readonly Heading[]): number[] {
  if (headings.some(({ kind }, column) => kind === 'constraint' && !row[column])) return [];
  return headings.flatMap(({ kind }, column) =>
    kind === (row[column] ? 'possible' : 'prove') ? column : [],
  );
}

export async function tablePage(
  problem: Problem,
  params: Params<'table'>,
  limits: Limits,
): Promise<TablePage> {
  const { headings, question } = planInPanel(problem, params);
  const rowCount = rowCountOf(question);
  const fitting = 2 ** Math.floor(Math.log2(MOST_PAGE_CELLS / headings.length));
  const limit = Math.max(1, Math.min(MOST_PAGE_ROWS, fitting));
  const skip = limit * Math.floor(Math.max(0, Math.min(params.row, rowCount - 1)) / limit);
  const { rows } = await ask.table({ headings, question: { ...question, page: { skip, limit } } }, limits);
  return {
    // The page needs to know only that a column has values, and there can be millions.
    headings: headings.map((heading) => (heading.values ? { ...heading, values: [] } : heading)),
    rowCount,
    skip,
    rows: rows.map((row) => ({
      values: problem.variables.coded
        ? row.map((value) => scalarText(typeof value === 'boolean' ? Number(value) : value))
        : row.map(Number).join(''),
      marked: decidedBy(row, headings),
    })),
  };
}

export function tableExport(
  problem: Problem,
  params: Extract<Exhibit, { kind: 'table' }>,
  limits: Limits,
): Export {
  const plan = planInPanel(problem, params);
  const count = rowCountOf(plan.question);
  const { length } = plan.question.assumptions;
  return {
    output: tableText(plan, ask.tableRows(plan, limits), params),
    extent: () => ({ count, noun: 'row' }),
    note: () => plural(count, 'row') + (length > 0 ? `, under ${plural(length, 'pin')}` : ''),
  };
}
