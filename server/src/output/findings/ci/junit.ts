/** JUnit's XML, as Jenkins defines it: a suite for each file, with a test for the file itself and one for each claim. */
import { inChunks, type Chunks } from '../../../text/byte-writer.js';
import { formatDiagnostic } from '../../../text/diagnostic.js';
import { xmlAttributes, xmlEscaped } from '../../xml.js';
import type { Check } from '../checking.js';
import { withHintsCounted } from '../hint-counts.js';
import type { PlacedFinding } from '../placed-findings.js';
import { fails, isUndecided, type Policy } from './policy.js';
import { reportedFindings, repositoryPath } from './reported.js';

/** The element that says how a test ended, and the findings that are the cause. */
interface Outcome {
  readonly tag: 'failure' | 'error' | 'skipped';
  readonly causes: readonly PlacedFinding[];
}

interface Test {
  readonly name: string;
  readonly findings: readonly PlacedFinding[];
  /** None if it passed. */
  readonly outcome?: Outcome;
}

/** An undecided test never passes. It is an error if it keeps the check from passing, and else it is skipped. */
function testOf(name: string, findings: readonly PlacedFinding[], policy: Policy, mustDecide: boolean): Test {
  const failing = findings.filter((found) => fails(found, policy));
  if (failing.length > 0) return { name, findings, outcome: { tag: 'failure', causes: failing } };
  const causes = findings.filter(({ code }) => code === 'undecided');
  if (causes.length === 0) return { name, findings };
  return { name, findings, outcome: { tag: mustDecide ? 'error' : 'skipped', causes } };
}

function testsOf(check: Check, policy: Policy): Test[] {
  const { name, claims = [] } = check;
  const own: PlacedFinding[] = [];
  const ofClaims = claims.map((): PlacedFinding[] => []);
  for (const found of withHintsCounted(reportedFindings(check), policy.failOn))
    (found.claim === undefined ? own : ofClaims[found.claim]).push(found);
  // The file's test stands for its claims too, if time ran out before they were read.
  const hasUndecidedClaim = check.hasUndecidedClaim && claims.length === 0;
  const mustDecide = isUndecided({ ...check, findings: own, hasUndecidedClaim }, policy);
  // CI follows a test by its name, so a name has no line number, and equal claims are numbered.
  const uses = new Map<string, number>();
  return [
    testOf(repositoryPath(name), own, policy, mustDecide),
    ...claims.map((claim, index) => {
      const use = (uses.get(claim) ?? 0) + 1;
      uses.set(claim, use);
      return testOf(use === 1 ? claim : `${claim} (${use})`, ofClaims[index], policy, true);
    }),
  ];
}

function element(tag: string, findings: readonly PlacedFinding[], attributes = ''): string {
  const lines = findings.map((found) => xmlEscaped(formatDiagnostic(found)));
  return `      <${tag}${attributes}>${lines.join('\n')}</${tag}>`;
}

function* testLines({ name, findings, outcome }: Test, classname: string): Generator<string> {
  const start = `    <testcase${xmlAttributes({ classname, name })}`;
  if (findings.length === 0) {
    yield `${start}/>`;
    return;
  }
  yield `${start}>`;
  if (outcome) {
    const [{ code, message }] = outcome.causes;
    const attributes = outcome.tag === 'skipped' ? '' : xmlAttributes({ type: code, message });
    yield element(outcome.tag, outcome.causes, attributes);
  }
  const causes = new Set(outcome?.causes);
  const others = findings.filter((found) => !causes.has(found));
  if (others.length > 0) yield element('system-out', others);
  yield '    </testcase>';
}

function countOf(tests: readonly Test[], tag: Outcome['tag']): number {
  return tests.filter(({ outcome }) => outcome?.tag === tag).length;
}

function totalsOf(tests: readonly Test[]): Record<string, number> {
  return { tests: tests.length, failures: countOf(tests, 'failure'), errors: countOf(tests, 'error') };
}

function* lines(checks: readonly Check[], policy: Policy): Generator<string> {
  const suites = checks.map((check) => ({ name: repositoryPath(check.name), tests: testsOf(check, policy) }));
  yield '<?xml version="1.0" encoding="UTF-8"?>';
  yield `<testsuites${xmlAttributes({ name: 'satlens', ...totalsOf(suites.flatMap(({ tests }) => tests)) })}>`;
  for (const { name, tests } of suites) {
    yield `  <testsuite${xmlAttributes({ name, ...totalsOf(tests), skipped: countOf(tests, 'skipped') })}>`;
    for (const test of tests) yield* testLines(test, name);
    yield '  </testsuite>';
  }
  yield '</testsuites>';
}

export function junitText(checks: readonly Check[], policy: Policy): Chunks {
  return inChunks(lines(checks, policy));
}
