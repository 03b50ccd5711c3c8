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
  const rare = [...names.keys()].filter((symbol) => !isFrequent(symbol));
  if (rare.length === 0 || rare.length === names.length) return;

  // Names that differ in their digits are never typos of each other, which rules out most pairs cheaply.
  const rareDigits = new Set(rare.map((symbol) => digitsOf(names[symbol])));
  const byDigits = groupBy(names.keys(), (symbol) =>
    isFrequent(symbol) ? [digitsOf(names[symbol])].filter((digits) => rareDigits.has(digits)) : [],
  );
  const indexes = new Map<number[], Map<string, number[]>>();
  for (const symbol of rare) {
    const name = names[symbol];
    const frequent = byDigits.get(digitsOf(name));
    if (!frequent) continue;
    const byVariant = indexes.get(frequent) ?? groupBy(frequent, (other) => variantsOf(names[other]));
    indexes.set(frequent, byVariant);
    const candidates = variantsOf(name).flatMap((variant) => byVariant.get(variant) ?? []);
    const meant = candidates.map((other) => names[other]).find((other) => isTypo(name, other));
    if (meant === undefined) continue;
    const span = tokenSpan(tokens, firstTokens[symbol]);
    const fixes = [{ title: `Change to '${meant}'`, edits: [replace(span, spelled(meant))] }];
    findings.add(
      finding('possible-typo', span, `'${name}' is used only here. Did you mean '${meant}'?`, { fixes }),
    );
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
