/** What the analyses that mark the text find in a file. */
import type { Analysis } from '../analysis/survey.js';
import { type Problem, hasChoice } from '../formula/problem.js';
import type { Limits } from '../jobs/limits.js';
import { hasErrors, isExpanded, problemOf, type InputFile } from '../language/read.js';
import type { Source } from '../text/source.js';
import { final } from './asking.js';
import { survey, type Knowledge } from './explain.js';
import { prove, type ClaimsKnown } from './prove.js';

export interface Checked {
  readonly problem: Problem;
  readonly known: Knowledge;
  readonly claims: ClaimsKnown;
}

/** Nothing if the file has errors, or time ran out in its expansion. */
export async function check(source: Source, file: InputFile, limits: Limits): Promise<Checked | undefined> {
  if (hasErrors(file) || !isExpanded(file)) return undefined;
  const problem = problemOf(source, file);
  const wanted: Analysis[] = ['core', 'constant', 'redundant', 'impliers'];
  // Only a choice and a feature get a mark for what is forced.
  if (hasChoice(problem.logic) || problem.featureTree) wanted.push('forced', 'anomalies', 'causes');
  const [known, claims] = await Promise.all([
    final(survey({ problem }, wanted, limits)),
    final(prove({ problem }, limits)),
  ]);
  return { problem, known, claims };
}
