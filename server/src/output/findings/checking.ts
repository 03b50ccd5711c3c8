/** What `check` says of a file: what was found in reading it, and what the analyses find. */
import { type Problem, hasChoice } from '../../formula/problem.js';
import { statementsInForce } from '../../language/program.js';
import { findingsWithHints, sourceOfFindings, type InputFile } from '../../language/read.js';
import type { Checked } from '../../questions/check.js';
import type { Knowledge } from '../../questions/explain.js';
import { finding, inTextOrder, type Finding } from '../../text/diagnostic.js';
import type { Source } from '../../text/source.js';
import { excerptText } from '../reasons/citing.js';
import { claimMarks } from '../reasons/claims.js';
import { emptinessNote, explainReason } from '../verdicts.js';
import { headline, marksOf } from './marks.js';
import { placed, type PlacedFinding } from './placed-findings.js';

export interface Check {
  /** Of the file that was checked. A finding may be in one that it imports. */
  readonly name: string;
  readonly findings: readonly PlacedFinding[];
  /** Each claim, on one line. */
  readonly claims?: readonly string[];
  readonly hasUndecidedClaim?: boolean;
  /** It is satisfiable, but time ran out before all hints were found. */
  readonly lacksHints?: boolean;
}

/** `timeLimit` names the flag or option that gives more time. */
export function checkOf(
  source: Source,
  file: InputFile,
  checked: Checked | undefined,
  timeLimit: string,
): Check {
  const hints = findingsWithHints(source, file);
  const joint = sourceOfFindings(source, file);
  const checkWith = (
    more: readonly Finding[],
    claimOf?: ReadonlyMap<Finding, number | undefined>,
  ): Check => ({
    name: source.name,
    findings: inTextOrder([...hints, ...more]).map((found) => placed(joint, found, claimOf?.get(found))),
  });
  if (file.format === 'bool' && !file.isExpanded) {
    const message = `The file is not expanded yet. ${explainReason('timeout', timeLimit)}`;
    return {
      ...checkWith([finding('undecided', { start: 0, end: 0 }, message)]),
      hasUndecidedClaim: statementsInForce(file).some(({ $type }) => $type === 'Claim'),
    };
  }
  if (!checked) return checkWith([]);
  const { problem, known, claims } = checked;
  const marks = marksOf(problem, file, known, hints);
  const message = `Whether this is satisfiable is undecided. ${explainReason(known.reason, timeLimit)}`;
  if (!known.status) marks.push(finding('undecided', headline(problem, file), message));
  const emptiness = emptinessNote(problem);
  if (emptiness) marks.push(finding('no-constraints', headline(problem, file), emptiness));
  const list = problem.claims?.list ?? [];
  const claimAt = new Map(list.map(({ span }, index) => [span?.start, index]));
  const verdicts = claimMarks(problem, claims, timeLimit);
  const claimOf = new Map(verdicts.map((mark) => [mark, claimAt.get(mark.start)]));
  return {
    ...checkWith([...marks, ...verdicts], claimOf),
    claims: list.map((claim) => `${claim.kind} ${excerptText(claim)}`),
    hasUndecidedClaim: claims.verdicts.size < list.length,
    lacksHints: known.status === 'sat' && isCutShort(problem, known),
  };
}

/** Whether an analysis that marks the text ran out of time. */
function isCutShort({ featureTree, logic }: Problem, known: Knowledge): boolean {
  const { constant, redundant, anomalies, forced } = known;

  const wanted = [constant, redundant, ...(featureTree ? [anomalies] : hasChoice(logic) ? [forced] : [])];
  return wanted.some((result) => !result?.complete);
}
