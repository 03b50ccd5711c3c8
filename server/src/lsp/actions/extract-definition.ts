/**
 * Gives the selected subformula a name.
 *
 *     a -> «b and c»    becomes    part := b and c
 *                                  a -> part
 *
 * The binders and parameters that it uses become its parameters.
 */
import { tokensIn } from '../../language/editing/navigate.js';
import { operand, pieceOf, replaceNode } from '../../language/editing/printer.js';
import { compoundAt } from '../../language/editing/subformulas.js';
import type { FormulaFile } from '../../language/formula-file.js';
import { unusedName } from '../../language/meaning/symbols.js';
import { sourceText, withoutParentheses } from '../../language/syntax/nodes.js';
import { insert, type Fix } from '../../text/diagnostic.js';
import type { Span } from '../../text/source.js';
import { ifHarmless } from './checked.js';

export function extractDefinition(file: FormulaFile, selection: Span, lineBreak: string): Fix | undefined {
  const { tokens, symbols } = file;
  const covered = tokensIn(file, selection);
  const selected = covered && compoundAt(file, covered);
  if (!selected) return undefined;

  const { first, last, node, statement } = selected;
  const inner = node.$type === 'Group' ? withoutParentheses(node) : node;
  // Parentheses that hold a comment or a line break stay.
  const formula =
    node.$type === 'Group' && !/[#%/\r\n]/.test(sourceText(file, node))
      ? pieceOf(file, inner)
      : pieceOf(file, node, selected);
  const parameters = new Set<string>();
  for (let token = first; token <= last; token++) {
    const bound = symbols.localAt.get(token)?.token ?? first;
    if (bound < first || bound > last) parameters.add(symbols.names[symbols.ofToken[token]]);
  }
  const use = unusedName(symbols, 'part') + (parameters.size > 0 ? `(${[...parameters].join(', ')})` : '');
  const definition = insert(tokens.starts[statement.first], `${use} := ${formula.text}${lineBreak}`);
  return ifHarmless(file, {
    title: 'Extract a definition',
    edits: [definition, replaceNode(file, selected, operand(use))],
  });
}
