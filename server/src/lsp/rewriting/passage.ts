/** Which tokens a rewriting replaces. */
import type { FormulaFile } from '../../language/formula-file.js';
import { tokenAt, tokensIn } from '../../language/editing/navigate.js';
import { compoundAt } from '../../language/editing/subformulas.js';
import { statementAround, type Located, type Statement } from '../../language/syntax/nodes.js';
import type { Span } from '../../text/source.js';

export interface Passage extends Located {
  readonly statement: Statement;
}

/** The selected subformula, or the formula of the constraint or definition that is selected or has the cursor. */
export function passageAt(file: FormulaFile, selection: Span): Passage | undefined {
  const selected = tokensIn(file, selection);
  const token = selected?.first ?? tokenAt(file, selection.start) ?? tokenAt(file, selection.start - 1);
  const statement = token === undefined ? undefined : statementAround(file, token);
  if (
    (statement?.$type !== 'Constraint' && statement?.$type !== 'Definition') ||
    file.isFaulty[statement.index]
  )
    return undefined;

  const { formula } = statement;
  const isWhole = !selected || (selected.first <= formula.first && selected.last === formula.last);
  if (!isWhole && !compoundAt(file, selected)) return undefined;
  const { first, last } = isWhole ? formula : selected;
  // Under a binder or a parameter, the passage stands for many formulas, and a name in the result could be captured.
  const isUnderLocal = file.symbols.locals.some(
    ({ token, scope }) => scope.first <= last && first <= scope.last && (token < first || token > last),
  );
  return isUnderLocal ? undefined : { statement, first, last };
}
