/**
 * Gives the selected subformula a name.
 *
 *     a -> «b and c»    becomes    part := b and c
 *                                  a -> part
 *
 * The binders and parameters that it uses become its parameters.
 */
import { tokensIn } from '../../language/editing/navigate.js';
import { replaceOperand } from '../../language/editing/statement-edits.js';
import { compoundAt } from '../../language/editing/subformulas.js';
import type { FormulaFile } from '../../language/formula-file.js';
import { unusedName } from '../../language/meaning/symbols.js';
import { tokenSpan } from '../../language/syntax/tokens.js';
import { insert, type Fix } from '../../text/diagnostic.js';
import type { Span } from '../../text/source.js';

export function extractDefinition(file: FormulaFile, selection: Span, lineBreak: string): Fix | undefined {
  const { tokens, symbols } = file;
  const covered = tokensIn(file, selection);
  const selected = covered && compoundAt(file, covered);
  if (!selected) return undefined;

  const { first, last, node, statement } = selected;
  const span = tokenSpan(tokens, first, last);
  let formula = tokens.text.slice(span.start, span.end);
  const isGroup = node.$type === 'Group';
  if (isGroup && !/[#%/\r\n]/.test(formula)) formula = formula.slice(1, -1).trim();
  // Outside its brackets, a line break could end it.
  else if (!file.isFlat[statement.index] && !isGroup && /[\r\n]/.test(formula)) formula = `(${formula})`;
  const parameters = new Set<string>();
  for (let token = first; token <= last; token++) {
    const bound = symbols.localAt.get(token)?.token ?? first;
    if (bound < first || bound > last) parameters.add(symbols.names[symbols.ofToken[token]]);
  }
  const use = unusedName(symbols, 'part') + (parameters.size > 0 ? `(${[...parameters].join(', ')})` : '');
  const definition = insert(tokens.starts[statement.first], `${use} := ${formula}${lineBreak}`);
  return { title: 'Extract a definition', edits: [definition, replaceOperand(tokens.text, span, use)] };
}
