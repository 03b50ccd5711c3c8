/** What `check` says of a file: what was found in reading it, and what the analyses find. */
import { statementsInForce } from '../language/program.js';
import { findingsWithHints, sourceOfFindings, type InputFile } from '../language/read.js';
import type { Checked } from '../questions/check.js';
import { inChunks, type Chunks } from '../text/byte-writer.js';
import { finding, inTextOrder, type Diagnostic, type Finding } from '../text/diagnostic.js';
import type { Source } from '../text/source.js';
import { withHintsCounted } from './hint-counts.js';
import { jsonText } from './json.js';
import { headline, marksOf } from './marks.js';
import { diagnosticOf, placed, type PlacedFinding } from './placed-findings.js';
import { claimMarks } from './reasons/claims.js';
import { emptinessNote, explainReason } from './verdicts.js';

export interface Check {
  readonly findings: readonly PlacedFinding[];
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
  const checkWith = (more: readonly Finding[]): Check => ({
    findings: inTextOrder([...hints, ...more]).map((found) => placed(joint, found)),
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
  return {
    ...checkWith([...marks, ...claimMarks(problem, claims, timeLimit)]),
    hasUndecidedClaim: claims.verdicts.size < (problem.claims?.list.length ?? 0),
    lacksHints:
      known.status === 'sat' &&
      !(
        known.constant?.complete &&
        known.redundant?.complete &&
        (!problem.featureTree || known.anomalies?.complete)
      ),
  };
}

/** The output formats of `check`. The caller writes a line, since only it knows whether to colour it. */
export const diagnosticFormats = {
  text: (checks: readonly Check[], lineOf: (diagnostic: Diagnostic) => string): Chunks =>
    inChunks(checks.flatMap(({ findings }) => withHintsCounted(findings)).map(lineOf)),
  json: (checks: readonly Check[]): Chunks =>
    jsonText(checks.flatMap(({ findings }) => findings).map(diagnosticOf)),
};
