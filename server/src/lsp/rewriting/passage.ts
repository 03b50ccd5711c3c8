/** Which tokens a rewriting replaces. */
import type { FormulaFile } from '../../language/formula-file.js';
import type { Located } from '../../language/grammars/ast.js';
import { tokenAt, tokensIn } from '../../language/editing/navigate.js';
import { statementOf } from '../../language/syntax/statements.js';
import type { Span } from '../../text/source.js';
import { isSubformula } from '../actions/extract-definition.js';

export interface Passage extends Located {
  readonly statement: number;
}

/** The selected subformula, or the formula of the constraint or definition that is selected or has the cursor. */
export function passageAt(file: FormulaFile, selection: Span): Passage | undefined {
  const selected = tokensIn(file, selection);
  const statement = selected ? statementOf(file, selected.first) : statementAt(file, selection.start);
  const type = file.parsed.get(statement)?.$type;
  if (!(file.tree.roots[statement] >= 0 || type === 'Constraint' || type === 'Definition')) return undefined;

  const { body, end } = file.statements[statement];
  const isWhole = !selected || (selected.first <= body && selected.last === end - 1);
  if (!isWhole && !isSubformula(file, statement, selected)) return undefined;
  const { first, last } = isWhole ? { first: body, last: end - 1 } : selected;
  // Under a binder or a parameter, the passage stands for many formulas, and a name in the result could be captured.
  const isUnderLocal = file.symbols.locals.some(
    ({ token, scope }) => scope.first <= last && first <= scope.last && (token < first || token > last),
  );
  return isUnderLocal ? undefined : { statement, first, last };
}

function statementAt(file: FormulaFile, offset: number): number {
  const token = tokenAt(file, offset) ?? tokenAt(file, offset - 1);
  return token === undefined ? -1 : statementOf(file, token);
}
