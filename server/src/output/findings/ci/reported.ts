/** What the formats for CI share: the findings of a file, how grave each is, and the paths of files. */
import { joinedPath } from '../../../text/paths.js';
import type { Check } from '../checking.js';
import type { PlacedFinding } from '../placed-findings.js';
import { fails, type Policy } from './policy.js';

export type Level = 'error' | 'warning' | 'note';

/** Nobody reads standard error in a run that passes, so an unfinished analysis is a finding here. */
export function reportedFindings({ name, findings, lacksHints }: Check): readonly PlacedFinding[] {
  if (!lacksHints) return findings;
  const start = { file: name, line: 1, column: 1, endLine: 1, endColumn: 1 };
  const message =
    'This is satisfiable, but time ran out before all hints were found. Allow the check more time.';
  return [{ ...start, severity: 'information', code: 'undecided', message }, ...findings];
}

/** Whatever fails the check is an error. What is undecided is at least a warning, since a note is easily overlooked. */
export function levelOf(found: PlacedFinding, policy: Policy): Level {
  if (fails(found, policy)) return 'error';
  return found.severity === 'warning' || found.code === 'undecided' ? 'warning' : 'note';
}

/** As a repository knows it: with `/` on every system, and without `./`. */
export function repositoryPath(name: string): string {
  return (name.startsWith('\\\\') ? '/' : '') + (joinedPath('', name) || '.');
}
