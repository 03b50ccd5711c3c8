/** A file that is checked beside one that imports it would have its findings listed twice. */
import type { Check } from './checking.js';
import { repositoryPath } from './ci/reported.js';
import type { PlacedFinding } from './placed-findings.js';

function keyOf({ file, line, column, code }: PlacedFinding): string {
  return `${repositoryPath(file)}:${line}:${column} ${code}`;
}

/** A file's own check has the last word, since an importer calls a feature by its qualified name. */
export function withoutRepeats(checks: readonly Check[]): Check[] {
  const ownKeys = new Set(
    checks.flatMap(({ name, findings }) => findings.filter(({ file }) => file === name).map(keyOf)),
  );
  const listed = new Set<string>();
  const isNew = (found: PlacedFinding): boolean => {
    const key = keyOf(found);
    const whole = `${key} ${found.message}`;
    if (ownKeys.has(key) || listed.has(whole)) return false;
    listed.add(whole);
    return true;
  };
  return checks.map((check) => ({
    ...check,
    findings: check.findings.filter((found) => found.file === check.name || isNew(found)),
  }));
}
