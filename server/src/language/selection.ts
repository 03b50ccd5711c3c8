import type { Span } from '../text/source.js';
import type { FormulaFile } from './formula-file.js';
import { tokensIn } from './navigate.js';

/**
 * The text with only the selected formulas left, and the definitions that they may use. All else is blanked out,
 * so every position stays what it is in the whole file. A selection within one definition stands for its formula.
 */
export function selectedText(file: FormulaFile, selection: Span): string {
  const { tokens, statements, tree } = file;
  const { first, last } = tokensIn(file, selection) ?? { first: 0, last: -1 };
  let text = '';
  const blank = (from: number, to: number): void => {
    if (from >= to) return;
    text += tokens.text.slice(text.length, tokens.starts[from]);
    text += tokens.text.slice(text.length, tokens.ends[to - 1]).replace(/[^\r\n]/g, ' ');
  };
  statements.forEach((statement, index) => {
    const body = statement.body;
    const holdsSelection = first >= statement.first && last < statement.end;
    const isKeptDefinition =
      statement.isDefinition &&
      !holdsSelection &&
      (tree.roots[index] >= 0 || file.symbols.counts[file.symbols.ofToken[statement.first]] > 1);
    if (isKeptDefinition) return;
    if (holdsSelection && last < body) return blank(statement.first, body);
    blank(statement.first, Math.min(Math.max(first, body), statement.end));
    blank(Math.max(last + 1, first, body), statement.end);
  });
  return text + tokens.text.slice(text.length);
}
