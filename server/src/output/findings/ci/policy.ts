/** What fails a check. The exit status and the formats for CI all ask here, so they agree. */
import { likelyMeant } from '../../../language/uvl/names.js';
import { isError, severities } from '../../../text/diagnostic.js';
import { UsageError } from '../../../text/errors.js';
import { listed } from '../../../text/wording.js';
import type { Check } from '../checking.js';
import type { PlacedFinding } from '../placed-findings.js';

export interface Policy {
  readonly strict?: boolean;
  /** Diagnostic codes. */
  readonly failOn?: readonly string[];
}

/** A misspelt code would never fail anything, so it is refused. */
export function checkCodes(given: readonly string[]): void {
  const codes = Object.keys(severities);
  const unknown = given.find((code) => !codes.includes(code));
  if (unknown === undefined) return;
  const overlapping = codes.filter((code) => unknown && (code.includes(unknown) || unknown.includes(code)));
  const meant = likelyMeant(unknown, codes) ?? (overlapping.length === 1 ? overlapping[0] : undefined);
  const advice = meant
    ? `Did you mean '${meant}'?`
    : overlapping.length > 0
      ? `Similar codes are ${listed(overlapping)}.`
      : "A diagnostic has its code after its severity, as in 'hint redundant'. docs/reference/diagnostics.md lists them all.";
  throw new UsageError(`There is no diagnostic code '${unknown}'. ${advice}`);
}

export function fails(found: PlacedFinding, { strict = false, failOn = [] }: Policy): boolean {
  return isError(found) || (strict && found.severity === 'warning') || failOn.includes(found.code);
}

/**
 * Whether something that could fail the check was left open. An undecided claim counts even without `strict`, so that
 * CI does not pass a claim that was never checked. The same goes for a code that was not looked for to the end.
 */
export function isUndecided(check: Check, { strict = false, failOn = [] }: Policy): boolean {
  const hasUndecided = check.findings.some(({ code }) => code === 'undecided');
  if (failOn.length > 0) return hasUndecided || check.lacksHints === true;
  return strict ? hasUndecided : check.hasUndecidedClaim === true;
}
