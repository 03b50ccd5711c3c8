import { reportFormats, reportOn } from '../output/runs/report.js';
import { solutionOf } from '../questions/search.js';
import { checkChoice, checkWholeNumber, namesIn, solverKeys, type SolverOptions } from './options.js';
import type { Problem } from './problem.js';
import { searchFor } from './solving.js';
import { knownOptions } from './unknown-options.js';

export const reportFormatNames = namesIn(reportFormats);

export interface ReportOptions extends SolverOptions {
  /** Lists at most this many models, or with `Infinity` all. */
  readonly limit?: number;
  readonly format?: (typeof reportFormatNames)[number];
}

/** The formula, its Tseitin form, sizes, times, the verdict and the assignments, as text or CSV. */
export async function report(problem: Problem, options: ReportOptions = {}): Promise<string> {
  const {
    limit,
    format = 'text',
    ...known
  } = knownOptions('report', options, [...solverKeys, 'limit', 'format']);
  checkChoice('format', format, reportFormatNames);
  if (limit !== Infinity) checkWholeNumber('limit', limit, 1);
  return reportFormats[format](reportOn(await solutionOf(searchFor(problem, known, limit))), true);
}
