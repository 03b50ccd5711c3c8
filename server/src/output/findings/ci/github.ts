/** The workflow commands of GitHub Actions, which become annotations on the lines of a pull request. */
import { inChunks, type Chunks } from '../../../text/byte-writer.js';
import { printable } from '../../../text/wording.js';
import type { Check } from '../checking.js';
import { withHintsCounted } from '../hint-counts.js';
import type { PlacedFinding } from '../placed-findings.js';
import type { Policy } from './policy.js';
import { levelOf, reportedFindings, repositoryPath, type Level } from './reported.js';

const commands: Record<Level, string> = { error: 'error', warning: 'warning', note: 'notice' };
const SPECIAL_IN_DATA = /[%\r\n]/g;
const SPECIAL_IN_PROPERTY = /[%\r\n:,]/g;

function escaped(text: string, special: RegExp): string {
  return printable(text.replace(special, encodeURIComponent));
}

function annotation(found: PlacedFinding, policy: Policy): string {
  const { file, line, column, endLine, endColumn, code, message } = found;
  const properties = {
    file: repositoryPath(file),
    line,
    endLine,
    // GitHub takes columns only within one line.
    ...(line === endLine && { col: column, endColumn }),
    title: `satlens: ${code}`,
  };
  const list = Object.entries(properties).map(
    ([name, value]) => `${name}=${escaped(String(value), SPECIAL_IN_PROPERTY)}`,
  );
  return `::${commands[levelOf(found, policy)]} ${list.join(',')}::${escaped(message, SPECIAL_IN_DATA)}`;
}

export function githubText(checks: readonly Check[], policy: Policy): Chunks {
  const findings = checks.flatMap((check) => withHintsCounted(reportedFindings(check), policy.failOn));
  return inChunks(findings.map((found) => annotation(found, policy)));
}
