/**
 * Among values, moving a formula can change more than its shape: a condition guards only what follows it in its own
 * statement. And what square brackets and braces mean depends on their place. So such a refactoring is offered only once the edited text has been read back.
 */
import type { FormulaFile } from '../../language/formula-file.js';
import { hasFormulaBrackets } from '../../language/syntax/formula-brackets.js';
import { ownText } from '../../language/syntax/nodes.js';
import { applyEdits, isError, type Fix } from '../../text/diagnostic.js';
import { sourceFromText } from '../../text/source.js';
import { readBriefly } from '../documents/reading.js';

/** The fix, unless it adds an error, loses or gains a variable, or cannot be checked at once. */
export function ifHarmless(file: FormulaFile, fix: Fix): Fix | undefined {
  if (!file.isFlat.includes(0) && !hasFormulaBrackets(file.tokens)) return fix;
  const edited = readBriefly(sourceFromText(applyEdits(ownText(file), fix.edits), ''), {
    from: 'bool',
    linked: file.linked,
  });
  if (edited?.format !== 'bool' || !edited.isExpanded || !file.isExpanded) return undefined;
  const errorsIn = ({ findings }: FormulaFile): number => findings.filter(isError).length;
  const namesIn = ({ variables, claims }: FormulaFile): string =>
    [...variables.names.values(), '', ...(claims?.freeNames ?? [])].sort().join('\n');
  return errorsIn(edited) <= errorsIn(file) && namesIn(edited) === namesIn(file) ? fix : undefined;
}
