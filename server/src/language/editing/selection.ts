import type { Span } from '../../text/source.js';
import type { FormulaFile } from '../formula-file.js';
import { contains, ownText, statementsOf, type Statement } from '../syntax/nodes.js';
import { ownSyntax } from '../syntax/parse.js';
import { Token } from '../syntax/tokens.js';
import { tokensIn } from './navigate.js';

/**
 * The text with only the selected formulas left, and the values, declarations and definitions that they may use. All
 * else is blanked out, so every position stays what it is in the whole file. A selection within one definition stands
 * for its formula, and one within a `forall` for all its instances. A claim never becomes a constraint beside others:
 * it stays a claim if it is selected whole, and only a selection within its formula stands for that formula. An
 * objective is kept whole unless the selection is within its list, where weighed items stay an objective.
 */
export function selectedText(file: FormulaFile, selection: Span): string {
  const { tokens } = file;
  const { first, last } = tokensIn(file, selection) ?? { first: 0, last: -1 };
  let text = '';
  const blank = (from: number, to: number): void => {
    if (from >= to) return;
    text += tokens.text.slice(text.length, tokens.starts[from]);
    text += tokens.text.slice(text.length, tokens.ends[to - 1]).replace(/[^\r\n]/g, ' ');
  };
  const keepSelected = (statement: Statement): void => {
    const end = statement.last + 1;
    const body = bodyStartOf(statement);
    const holdsSelection = contains(statement, { first, last });
    if (isNeeded(file, statement) && !(statement.$type === 'Definition' && holdsSelection)) return;
    if (statement.$type === 'Claim' && !(holdsSelection && first >= body)) {
      if (!contains({ first, last }, statement)) blank(statement.first, end);
      return;
    }
    if (statement.$type === 'Objective' && first <= statement.last && last >= statement.first) {
      if (first <= statement.first + 1 || last >= statement.last) return;
      const items = statement.items.filter((item) => contains({ first, last }, item));
      if (
        items.length > 1 ||
        items.some(({ $type }) => $type === 'Arithmetic' || $type === 'Comprehension')
      ) {
        blank(statement.first + 2, items[0].first);
        return blank(items[items.length - 1].last + 1, statement.last);
      }
    }
    if (holdsSelection && last < body) return blank(statement.first, body);
    const kept = holdsSelection ? endOfBinders(statement, first) : undefined;
    if (kept !== undefined) blank(statement.first, body);
    blank(kept ?? statement.first, Math.min(Math.max(first, body), end));
    blank(Math.max(last + 1, first, body), end);
  };
  for (const statement of statementsOf(ownSyntax(file))) keepSelected(statement);
  return text + ownText(file).slice(text.length);
}

function bodyStartOf(statement: Statement): number {
  return (statement.$type === 'Definition' || statement.$type === 'Claim' ? statement.formula : statement)
    .first;
}

/**
 * Whether the selected formulas may need this statement. An unused one with an error is left out, so that its error
 * does not count.
 */
function isNeeded({ symbols, isFlat, isFaulty }: FormulaFile, statement: Statement): boolean {
  if (statement.$type !== 'Let' && statement.$type !== 'Definition')
    return statement.$type === 'Declaration' || statement.$type === 'Import';
  const isSound = statement.$type === 'Let' ? !isFaulty[statement.index] : isFlat[statement.index] === 1;
  return isSound || symbols.counts[symbols.ofToken[statement.name.first]] > 1;
}

/** The token after the `forall …:` that a constraint or a claim starts with, if they stand before `token`. */
function endOfBinders(statement: Statement, token: number): number | undefined {
  if (statement.$type !== 'Constraint' && statement.$type !== 'Claim') return undefined;
  let { formula } = statement;
  while (formula.$type === 'Quantifier' && formula.keyword === Token.Forall && formula.body.first <= token)
    formula = formula.body;
  return formula.first;
}
