import { reportFormats, reportOn } from '../output/runs/report.js';
import { solutionOf } from '../questions/search.js';
import {
  checkChoice,
  checkWholeNumber,
  namesIn,
  solverKeys,
  type ModelValue,
  type SolverOptions,
} from './options.js';
import type { AnyProblem } from './problem.js';
import { searchFor } from './searching.js';
import { knownOptions } from './unknown-options.js';

export const reportFormatNames = namesIn(reportFormats);

export interface ReportOptions<V extends ModelValue = boolean> extends SolverOptions<V> {
  /** Lists at most this many models, or with `Infinity` all. */
  readonly limit?: number;
  readonly format?: (typeof reportFormatNames)[number];
}

/** The formula, its Tseitin form, sizes, times, the verdict and the assignments, as text or CSV. */
export async function report(problem: AnyProblem, options: ReportOptions<ModelValue> = {}): Promise<string> {
  const {
    limit,
    format = 'text',
    ...known
  } = knownOptions('report', options, [...solverKeys, 'limit', 'format']);
  checkChoice('format', format, reportFormatNames);
  if (limit !== Infinity) checkWholeNumber('limit', limit, 1);
  return reportFormats[format](reportOn(await solutionOf(searchFor(problem, known, limit))), true);
}
