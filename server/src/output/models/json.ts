/** Models as JSON, with the verdict and the statistics. */
import type { UserValue } from '../../cnf/user-variables.js';
import { userTotalOf } from '../../cnf/variables.js';
import type { SearchState } from '../../questions/search.js';
import { shortageJson, type ShortageJson } from '../reasons/shortage.js';
import { assumptionsJson } from './columns.js';
import { type Maker, LABELS_PER_CHUNK } from './model-format.js';
import { scoreJson, type ScoreJson } from './scores.js';

/** The JSON of `satlens solve`. */
export interface SolveJson extends Partial<ScoreJson> {
  readonly status: 'sat' | 'unsat' | 'unknown';
  readonly reason?: string;
  readonly solver: string;
  /** The values that were taken as given, if any were. */
  readonly assumptions?: Readonly<Record<string, UserValue>>;
  readonly models: readonly Record<string, UserValue>[];
  readonly complete: boolean;
  readonly projected?: boolean;
  /** The status is `unsat`, by a proof that passed the check. */
  readonly verified?: boolean;
  readonly shortage?: ShortageJson;
  readonly stats: {
    readonly variables: number;
    readonly helpers: number;
    readonly clauses: number;
    readonly seconds: number;
    /** What a textbook solver counts, such as `calls`. */
    readonly [counter: string]: number;
  };
}

/** The JSON of `solve` without its models. */
export function solveSummary(search: SearchState): Omit<SolveJson, 'models'> {
  const { status, reason, helpers, clauses, counters } = search;
  const stats = {
    variables: userTotalOf(search.problem.variables),
    helpers,
    clauses,
    seconds: Number(search.seconds.toFixed(4)),
    ...counters,
  };
  return {
    status,
    solver: search.solverName,
    ...assumptionsJson(search),
    complete: search.isComplete,
    ...(search.score && scoreJson(search.problem, search.score)),
    ...(reason && { reason }),
    ...(search.isVerified && { verified: true }),
    ...(status === 'unsat' && shortageJson(search.problem, search.shortage)),
    ...(search.isProjected && { projected: true }),
    stats,
  };
}

export const json: Maker = (_, columns) => {
  const keys: string[] = [];
  const key = (column: number): string =>
    `${column === 0 ? '\n  {' : ', '}${JSON.stringify(columns.label(column))}: `;
  return {
    begin: (search) => [
      `{"status": "${search.status}", "solver": ${JSON.stringify(search.solverName)}, "models": [`,
    ],
    cell(out, column, value) {
      out.text(column < LABELS_PER_CHUNK ? (keys[column] ??= key(column)) : key(column));
      out.text(columns.domains?.[column] ? JSON.stringify(value) : value ? 'true' : 'false');
      if (column === columns.count - 1) out.text('}');
    },
    emptyRow: '{}',
    separator: ',',
    end(search, more) {
      const { assumptions, ...summary } = solveSummary(search);
      const rest = JSON.stringify({ ...summary, status: undefined, solver: undefined });
      // A name can have commas and colons in it.
      const given = Object.entries(assumptions ?? {}).map(
        ([name, value]) => `${JSON.stringify(name)}: ${JSON.stringify(value)}`,
      );
      const assumed = assumptions ? `"assumptions": {${given.join(', ')}}, ` : '';
      const fields = JSON.stringify(more ?? {}).slice(1, -1);
      const further = fields && `${fields}, `;
      return `${search.found > 0 ? '\n' : ''}], ${assumed}${further}${rest.slice(1).replace(/[:,]/g, '$& ')}\n`;
    },
  };
};
