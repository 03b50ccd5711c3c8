/** Checks the built library against a folder's EXPECTED.tsv. docs/development.md describes its columns. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type * as Satlens from '../server/src/index.js';

export interface Row {
  readonly file: string;
  readonly path: string;
  readonly verdict?: string;
  readonly models?: string;
  readonly optimum?: string;
  readonly forced_true?: string;
  readonly forced_false?: string;
  readonly projected?: string;
}

const SECONDS = 120;
/** The forced variables come first. The search for redundant clauses after them can take minutes. */
const EXPLAINING_SECONDS = 30;
const PROJECTION_LINE = /^c\s+(ind|p show)\s.*$/gm;

export function readExpectations(folder: string): Row[] {
  const [header, ...lines] = readFileSync(join(folder, 'EXPECTED.tsv'), 'utf8')
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line.split('\t'));
  return lines.map((cells) => {
    const row = Object.fromEntries(header.map((column, i) => [column, cells[i] ?? '']));
    return { ...row, file: row.file, path: join(folder, row.file) };
  });
}

async function forcedCounts(satlens: typeof Satlens, problem: Satlens.Problem): Promise<string> {
  const explanation = await satlens.explain(problem, { timeLimit: EXPLAINING_SECONDS });
  const values = explanation.status === 'sat' ? Object.values(explanation.forced) : [];
  return [true, false].map((wanted) => values.filter((value) => value === wanted).length).join(' and ');
}

/** What differs from the row, if anything does. */
export async function mismatchOf(satlens: typeof Satlens, row: Row): Promise<string | undefined> {
  const { path, verdict, models = '', optimum = '', projected } = row;
  const isRefused = verdict === 'refused' || models === 'refused';
  let problem: Satlens.Problem;
  try {
    problem = await satlens.load(path);
  } catch (error) {
    if (!(error instanceof satlens.SatlensError)) throw error;
    return isRefused && error.diagnostics[0].code !== 'unreadable-file'
      ? undefined
      : `refused: ${error.message}`;
  }
  if (isRefused) return 'read, but it should be refused';

  const expected = verdict?.toLowerCase() ?? (models === '0' ? 'unsat' : 'sat');
  const found = await satlens.solve(problem, { timeLimit: SECONDS });
  if (found.status !== expected) return `${found.status}, not ${expected}`;
  if (found.status === 'sat' && optimum !== '' && !(found.optimal && found.objectives?.join() === optimum))
    return `${found.objectives?.join()}${found.optimal ? '' : ' so far'}, not the optimum ${optimum}`;
  if (found.status === 'unsat') {
    const answer = await satlens.solve(problem, { verify: true, timeLimit: 4 * SECONDS });
    if (answer.status !== 'unsat' || !answer.verified) return `${answer.status}, not verified`;
  }
  if (row.forced_true && row.forced_false) {
    const forced = await forcedCounts(satlens, problem);
    const wanted = `${row.forced_true} and ${row.forced_false}`;
    if (forced !== wanted) return `${forced} forced true and false, not ${wanted}`;
  }
  if (models === '') return undefined;

  const text = readFileSync(path, 'utf8');
  const unprojected = text.replace(PROJECTION_LINE, '');
  const counted = unprojected === text || projected === 'yes' ? problem : satlens.parse(unprojected);
  const count = String(await satlens.count(counted, { timeLimit: SECONDS }));
  return count === models ? undefined : `${count} models, not ${models}`;
}
