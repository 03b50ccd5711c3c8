/** Names that are probably misspellings of others. */
import { spelled } from '../../formula/spelling.js';
import { finding, replace, type Findings, type Severity } from '../../text/diagnostic.js';
import { typoBetween } from '../../text/spelling-distance.js';
import type { Span } from '../../text/source.js';

/** Among shorter names, one letter of difference is normal: `red` and `bed`, `in` and `on`. */
const SHORTEST_WITH_TYPO = 4;
const LONGEST_WITH_TYPO = 64;
/** If both names are used once, it takes more to suspect one: `rain` and `train` are fine. */
const SHORTEST_RARE_WITH_TYPO = 6;
/** A file with more names was not typed, and to compare all that are used once would take seconds. */
const MOST_TYPED_NAMES = 5000;
/** Of the names that share a variant. With more, one letter tells them apart on purpose. */
const MOST_ALIKE = 100;

export interface UsedNames {
  /** In the order of the text. */
  readonly names: readonly string[];
  /** Whether a name is used more than once, or is declared. */
  isFrequent(index: number): boolean;
  /**
   * Whether a set lists the name as a symbol. Files of the first release have no symbols, so a warning about one breaks
   * none of them.
   */
  isListed(index: number): boolean;
  spanOf(index: number): Span;
}

export function checkTypos(vocabulary: UsedNames, findings: Findings): void {
  const { names } = vocabulary;
  const isFrequent = (index: number): boolean => vocabulary.isFrequent(index);
  const mayBeMeant = (index: number): boolean => names.length <= MOST_TYPED_NAMES || isFrequent(index);
  if (!names.some((_, index) => mayBeMeant(index))) return;
  // Names that differ in their digits are never typos of each other, which rules out most pairs cheaply.
  const rareByDigits = groupBy(names.keys(), (index) => (isFrequent(index) ? [] : [digitsOf(names[index])]));
  if (rareByDigits.size === 0) return;
  const comparable = groupBy(names.keys(), (index) => {
    const digits = mayBeMeant(index) ? digitsOf(names[index]) : undefined;
    return digits !== undefined && rareByDigits.has(digits) ? [digits] : [];
  });
  for (const [digits, others] of comparable) {
    const byVariant = groupBy(others, (index) => variantsOf(names[index]));
    for (const rare of rareByDigits.get(digits) ?? []) {
      const name = names[rare];
      const severityFor = (other: number): Severity | undefined =>
        isFrequent(other) || other < rare ? suspicionOf(name, names[other], isFrequent(other)) : undefined;
      const candidates = variantsOf(name).flatMap(
        (variant) => byVariant.get(variant)?.slice(0, MOST_ALIKE) ?? [],
      );
      const meant =
        candidates.find((other) => isFrequent(other) && severityFor(other) === 'warning') ??
        candidates.find(severityFor);
      if (meant === undefined) continue;
      const span = vocabulary.spanOf(rare);
      const fixes = [{ title: `Change to '${names[meant]}'`, edits: [replace(span, spelled(names[meant]))] }];
      const message = `'${name}' is used only here. Did you mean '${names[meant]}'?`;
      findings.add(
        finding('possible-typo', span, message, {
          fixes,
          severity: vocabulary.isListed(rare) && isFrequent(meant) ? 'warning' : severityFor(meant),
        }),
      );
    }
  }
}

/** A looser test, for a caller that already has a reason to expect `meant` in place of `name`. */
export function mayBeTypoOf(name: string, meant: string): boolean {
  const isLongEnough = Math.max(name.length, meant.length) >= SHORTEST_WITH_TYPO;
  return (
    (isLongEnough || name.toLowerCase() === meant.toLowerCase()) &&
    suspicionOf(name, meant, true) !== undefined
  );
}

function groupBy(indices: Iterable<number>, keysOf: (index: number) => string[]): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  for (const index of indices) {
    for (const key of keysOf(index)) {
      const group = groups.get(key);
      if (group) group.push(index);
      else groups.set(key, [index]);
    }
  }
  return groups;
}

function digitsOf(name: string): string {
  return name.replace(/\D+/g, '');
}

/** The name in lower case, and with each letter left out in turn. Names one letter apart share a variant. */
export function variantsOf(name: string): string[] {
  const lower = name.toLowerCase();
  if (name.length < SHORTEST_WITH_TYPO || name.length > LONGEST_WITH_TYPO) return [lower];
  return [
    lower,
    ...Array.from(lower.matchAll(/\p{L}/gu), ({ index }) => lower.slice(0, index) + lower.slice(index + 1)),
  ];
}

/**
 * How to report `name` as a typo of `meant`, if at all. Only the cases of the first release are warnings, so that no
 * file that passed `check --strict` fails it.
 */
function suspicionOf(name: string, meant: string, isMeantFrequent: boolean): Severity | undefined {
  const [shorter, longer] = name.length < meant.length ? [name, meant] : [meant, name];
  if (name.toLowerCase() === meant.toLowerCase())
    return isMeantFrequent ? 'warning' : name.length > 2 ? 'information' : undefined;
  const typo = typoBetween(name, meant);
  if (!typo || (typo.kind === 'replaced' && !isMeantFrequent) || !isLetterOfWord(longer, typo.at))
    return undefined;
  if (typo.kind === 'swapped') return isLetterOfWord(longer, typo.at + 1) ? 'information' : undefined;
  if (typo.kind === 'replaced' && !isLetterOfWord(shorter, typo.at)) return undefined;
  if (isMeantFrequent) return 'warning';
  return typo.kind === 'added' && longer.length >= SHORTEST_RARE_WITH_TYPO ? 'information' : undefined;
}

/** A letter on its own, as in `seat_a` or `seatB`, tells things apart on purpose, like a digit. */
function isLetterOfWord(name: string, at: number): boolean {
  const words = name.matchAll(/\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{Lo}+/gu);
  return Array.from(words).some(
    ({ index, 0: word }) => word.length > 2 && at >= index && at < index + word.length,
  );
}
