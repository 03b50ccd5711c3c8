/**
 * Lists of names as other programs write them: `c 1: a`, `c var 1 a` and `c 1 -> a`. Numbered notes and headings look
 * the same, so a comment is judged together with the others of its form.
 */
import { isAmongClauses, isPlainlyProse, isSentence, isTerm, type Contents, type Label } from './names.js';

const SEPARATED = /^(?::|->)\s+(\S.*)/s;
const HAS_LETTER = /^"|\p{L}/u;
/** `a or b`, as in a list that spells out each clause. */
const FORMULA = /\s(and|x?or|implies|iff|v|[&|∧∨→↔]+|<?[-=]>)\s/i;

/**
 * The entries that are lists of names, with any number. `numbered` are comments such as `c 1: a`, `declared` such as
 * `c var 1 a`, and `labels` include those such as `c 1 -> a`.
 */
export function listedLabels(
  { labels, numbered, declared }: Record<'labels' | 'numbered' | 'declared', readonly Label[]>,
  file: Contents,
): Label[] {
  const separated = labels.flatMap((label) => {
    const text = SEPARATED.exec(label.text)?.[1];
    return text === undefined ? [] : { ...label, text };
  });
  // Among the clauses, only `var` tells a name from a numbered heading.
  const isApart = (label: Label): boolean => !isAmongClauses(label, file);
  return [numbered.filter(isApart), separated.filter(isApart), declared]
    .flatMap((entries) => namesIn(entries, file.variableCount))
    .sort((a, b) => a.offset - b.offset);
}

function namesIn(entries: readonly Label[], variableCount: number): Label[] {
  const names = entries.filter(({ text }) => HAS_LETTER.test(text) && (isTerm(text) || isPhrase(text)));
  const variables = new Set(names.map(({ number }) => number).filter((number) => number <= variableCount));
  const isList = variables.size >= Math.min(2, variableCount) && 2 * names.length > entries.length;
  const isMostlyTerms = 2 * names.filter(({ text }) => isTerm(text)).length >= names.length;
  return isList && (isMostlyTerms || variables.size >= variableCount) ? names : [];
}

function isPhrase(text: string): boolean {
  return !isPlainlyProse(text) && !isSentence(text) && !FORMULA.test(text);
}
