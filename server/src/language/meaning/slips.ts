/** What is valid but probably a slip: a mistyped name, or `^` meant as "and". */
import { spelled } from '../../formula/spelling.js';
import { finding, replace, type Findings, type Fix } from '../../text/diagnostic.js';
import { Token, tokenSpan, tokenText } from '../syntax/tokens.js';
import type { Syntax } from '../syntax/tree.js';
import type { Symbols } from './symbols.js';

export function checkCarets({ tokens }: Syntax, findings: Findings): void {
  const { kinds } = tokens;
  if (kinds.includes(Token.And)) return;
  const carets: number[] = [];
  for (let token = kinds.indexOf(Token.Xor); token >= 0; token = kinds.indexOf(Token.Xor, token + 1)) {
    if (tokenText(tokens, token) === '^') carets.push(token);
  }
  if (carets.length === 0) return;
  const replaceAll = (title: string, text: string): Fix => ({
    title,
    edits: carets.map((token) => replace(tokenSpan(tokens, token), text)),
  });
  const fixes = [replaceAll("Replace every '^' with '&&'", '&&'), replaceAll("Write every '^' as '⊕'", '⊕')];
  const message = `'^' means exclusive or. If you mean "and", write '&&' or 'and'.`;
  findings.add(finding('caret-is-xor', tokenSpan(tokens, carets[0]), message, { fixes }));
}

/** Among shorter names, one letter of difference is normal: `red` and `bed`, `in` and `on`. */
const SHORTEST_WITH_TYPO = 4;
const LONGEST_WITH_TYPO = 64;

export function checkTypos(
  { tokens }: Syntax,
  { names, counts, definitions, firstTokens }: Symbols,
  findings: Findings,
): void {
  const isFrequent = (symbol: number): boolean => counts[symbol] > 1 || definitions[symbol] >= 0;
  if (!names.some((_, symbol) => isFrequent(symbol))) return;
  // Names that differ in their digits are never typos of each other, which rules out most pairs cheaply.
  const rareByDigits = groupBy(names.keys(), (symbol) =>
    isFrequent(symbol) ? [] : [digitsOf(names[symbol])],
  );
  if (rareByDigits.size === 0) return;
  const comparable = groupBy(names.keys(), (symbol) => {
    const digits = isFrequent(symbol) ? digitsOf(names[symbol]) : undefined;
    return digits !== undefined && rareByDigits.has(digits) ? [digits] : [];
  });
  for (const [digits, frequent] of comparable) {
    const byVariant = groupBy(frequent, (symbol) => variantsOf(names[symbol]));
    for (const rare of rareByDigits.get(digits) ?? []) {
      const name = names[rare];
      const candidates = variantsOf(name).flatMap((variant) => byVariant.get(variant) ?? []);
      const meant = candidates.find((symbol) => isTypo(name, names[symbol]));
      if (meant === undefined) continue;
      const span = tokenSpan(tokens, firstTokens[rare]);
      const fixes = [{ title: `Change to '${names[meant]}'`, edits: [replace(span, spelled(names[meant]))] }];
      findings.add(
        finding('possible-typo', span, `'${name}' is used only here. Did you mean '${names[meant]}'?`, {
          fixes,
        }),
      );
    }
  }
}

function groupBy(symbols: Iterable<number>, keysOf: (symbol: number) => string[]): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  for (const symbol of symbols) {
    for (const key of keysOf(symbol)) {
      const group = groups.get(key);
      if (group) group.push(symbol);
      else groups.set(key, [symbol]);
    }
  }
  return groups;
}

function digitsOf(name: string): string {
  return name.replace(/\D+/g, '');
}

/** The name in lower case, and with each letter left out in turn. Names one letter apart share a variant. */
function variantsOf(name: string): string[] {
  const lower = name.toLowerCase();
  if (name.length < SHORTEST_WITH_TYPO || name.length > LONGEST_WITH_TYPO) return [lower];
  return [
    lower,
    ...Array.from(lower.matchAll(/\p{L}/gu), ({ index }) => lower.slice(0, index) + lower.slice(index + 1)),
  ];
}

function isTypo(name: string, meant: string): boolean {
  if (name.toLowerCase() === meant.toLowerCase()) return true;
  const [shorter, longer] = name.length < meant.length ? [name, meant] : [meant, name];
  let at = 0;
  while (at < shorter.length && shorter[at] === longer[at]) at++;
  const isReplaced = shorter.length === longer.length;
  if (shorter.slice(at + Number(isReplaced)) !== longer.slice(at + 1)) return false;
  return isLetterOfWord(longer, at) && (!isReplaced || isLetterOfWord(shorter, at));
}

/** A letter on its own, as in `seat_a` or `seatB`, tells things apart on purpose, like a digit. */
function isLetterOfWord(name: string, at: number): boolean {
  const words = name.matchAll(/\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{Lo}+/gu);
  return Array.from(words).some(
    ({ index, 0: word }) => word.length > 2 && at >= index && at < index + word.length,
  );
}
