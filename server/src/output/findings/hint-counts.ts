/** Many hints of one kind would hide the other findings in the text of `check`, so it only counts them. */
import { grouped } from '../../text/wording.js';
import type { PlacedFinding } from './placed-findings.js';

const MOST_LISTED = 10;

/** The count takes the place of the first hint of its kind. Those that fail the check are all listed. */
export function withHintsCounted(
  findings: readonly PlacedFinding[],
  failOn: readonly string[] = [],
): PlacedFinding[] {
  const kinds = new Map<string, { first: PlacedFinding; kept: number; total: number }>();
  for (const found of findings) {
    if (found.severity !== 'hint' || failOn.includes(found.code)) continue;
    const kind = kinds.get(found.code) ?? { first: found, kept: 0, total: 0 };
    kind.kept++;
    kind.total += 1 + (found.omitted ?? 0);
    kinds.set(found.code, kind);
  }
  return findings.flatMap((found) => {
    const kind = found.severity === 'hint' ? kinds.get(found.code) : undefined;
    if (!kind || kind.total <= MOST_LISTED) return found;
    if (found !== kind.first) return [];
    const listed = kind.kept < kind.total ? `the first ${grouped(kind.kept)}` : 'them';
    const message = `There are ${grouped(kind.total)} of this kind, from here on. '--format json' lists ${listed}.`;
    return { ...found, message };
  });
}
