/** The output formats of `check`. */
import { inChunks, type Chunks } from '../../text/byte-writer.js';
import { formatDiagnostic, type Diagnostic } from '../../text/diagnostic.js';
import { printable } from '../../text/wording.js';
import { jsonText } from '../json.js';
import type { Check } from './checking.js';
import { githubText } from './ci/github.js';
import { junitText } from './ci/junit.js';
import type { Policy } from './ci/policy.js';
import { sarifText } from './ci/sarif.js';
import { withHintsCounted } from './hint-counts.js';
import { diagnosticOf } from './placed-findings.js';
import { withoutRepeats } from './repeated-findings.js';

interface CheckStyle extends Policy {
  /** Writes a line of the text. Only the caller knows whether to colour it. */
  readonly lineOf?: (diagnostic: Diagnostic) => string;
}

function plainLine(diagnostic: Diagnostic): string {
  return printable(formatDiagnostic(diagnostic));
}

export const checkFormats = {
  text: (checks, { failOn, lineOf = plainLine }) =>
    inChunks(
      withoutRepeats(checks)
        .flatMap(({ findings }) => withHintsCounted(findings, failOn))
        .map(lineOf),
    ),
  json: (checks) =>
    jsonText(
      withoutRepeats(checks)
        .flatMap(({ findings }) => findings)
        .map(diagnosticOf),
    ),
  github: (checks, policy) => githubText(withoutRepeats(checks), policy),
  sarif: (checks, policy) => sarifText(withoutRepeats(checks), policy),
  // Each file is a test, which a fault in its imports has to fail.
  junit: junitText,
} satisfies Record<string, (checks: readonly Check[], style: CheckStyle) => Chunks>;
