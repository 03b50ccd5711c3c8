import type { Span } from '../../text/source.js';
import type { FormulaFile } from '../formula-file.js';
import type { ParsedStatement } from '../grammars/ast.js';
import { definedToken } from '../meaning/symbols.js';
import { tokensIn } from './navigate.js';
import { isClaimWord, kindOf, Token } from '../syntax/tokens.js';

/**
 * The text with only the selected formulas left, and the values, declarations and definitions that they may use. All
 * else is blanked out, so every position stays what it is in the whole file. A selection within one definition stands
 * for its formula, and one within a `forall` for all its instances. A claim never becomes a constraint beside others:
 * it stays a claim if it is selected whole, and only a selection within its formula stands for that formula. An
 * objective is kept whole unless the selection is within its list, where weighed items stay an objective.
 */
export function selectedText(file: FormulaFile, selection: Span): string {
  const { tokens, statements, tree, parsed, symbols } = file;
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
    const name = definedToken(tokens, statement);
    const isNeeded =
      name === undefined
        ? kindOf(tokens, statement.first) === Token.Var
        : tree.roots[index] >= 0 ||
          parsed.get(index)?.$type === 'Let' ||
          symbols.counts[symbols.ofToken[name]] > 1;
    if (isNeeded && !(statement.isDefinition && holdsSelection)) return;
    if (isClaimWord(kindOf(tokens, statement.first)) && !(holdsSelection && first >= body)) {
      if (first > statement.first || last < statement.end - 1) blank(statement.first, statement.end);
      return;
    }
    const objective = parsed.get(index);
    if (objective?.$type === 'Objective' && first <= objective.last && last >= objective.first) {
      if (first <= objective.first + 1 || last >= objective.last) return;
      const items = objective.items.filter((item) => item.first >= first && item.last <= last);
      if (
        items.length > 1 ||
        items.some(({ $type }) => $type === 'Arithmetic' || $type === 'Comprehension')
      ) {
        blank(objective.first + 2, items[0].first);
        return blank(items[items.length - 1].last + 1, objective.last);
      }
    }
    if (holdsSelection && last < body) return blank(statement.first, body);
    const kept = holdsSelection ? endOfBinders(file, parsed.get(index), first) : undefined;
    if (kept !== undefined) blank(statement.first, body);
    blank(kept ?? statement.first, Math.min(Math.max(first, body), statement.end));
    blank(Math.max(last + 1, first, body), statement.end);
  });
  return text + tokens.text.slice(text.length);
}

/** The token after the `forall …:` that a constraint or a claim starts with, if they stand before `token`. */
function endOfBinders(
  { tokens }: FormulaFile,
  statement: ParsedStatement | undefined,
  token: number,
): number | undefined {
  if (statement?.$type !== 'Constraint' && statement?.$type !== 'Claim') return undefined;
  let { formula } = statement;
  while (
    formula.$type === 'Quantifier' &&
    kindOf(tokens, formula.first) === Token.Forall &&
    formula.body.first <= token
  )
    formula = formula.body;
  return formula.first;
}
