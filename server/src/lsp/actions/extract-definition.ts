/**
 * Gives the selected subformula a name.
 *
 *     a -> «b and c»    becomes    part := b and c
 *                                  a -> part
 */
import type { FormulaFile } from '../../language/formula-file.js';
import { unusedName } from '../../language/meaning/symbols.js';
import { tokensIn } from '../../language/navigate.js';
import { replaceOperand } from '../../language/statement-edits.js';
import { statementOf } from '../../language/syntax/statements.js';
import { isBinaryOperator, precedenceOf, Token, tokenSpan } from '../../language/syntax/tokens.js';
import { childrenOf, nodeKind } from '../../language/syntax/tree.js';
import { insert, type Fix } from '../../text/diagnostic.js';
import type { Span } from '../../text/source.js';

export function extractDefinition(file: FormulaFile, selection: Span, lineBreak: string): Fix | undefined {
  const { tokens, tree, statements } = file;
  const selected = tokensIn(file, selection);
  const statement = selected ? statementOf(file, selected.first) : -1;
  if (!selected || statement < 0 || tree.roots[statement] < 0) return undefined;
  const { first, last } = selected;
  const node = smallestNodeAround(file, tree.roots[statement], first, last);
  if (
    first === last ||
    tree.lastTokens[node] !== last ||
    !(tree.firstTokens[node] === first || isEndOfChain(file, node, first))
  )
    return undefined;

  const span = tokenSpan(tokens, first, last);
  let formula = tokens.text.slice(span.start, span.end);
  if (nodeKind(file, node) === Token.Open && !/[#%/\r\n]/.test(formula))
    formula = formula.slice(1, -1).trim();
  const name = unusedName(file.symbols, 'part');
  const definition = insert(tokens.starts[statements[statement].first], `${name} := ${formula}${lineBreak}`);
  return { title: 'Extract a definition', edits: [definition, replaceOperand(tokens.text, span, name)] };
}

function smallestNodeAround({ tree }: FormulaFile, root: number, first: number, last: number): number {
  let node = tree.firstNodes[root];
  while (node < root && (tree.firstTokens[node] > first || tree.lastTokens[node] < last)) node++;
  return node;
}

/** `b and c` is no node of `a and b and c`, but all operators that group to the left are associative. */
function isEndOfChain(file: FormulaFile, top: number, first: number): boolean {
  const kind = nodeKind(file, top);
  if (!isBinaryOperator(kind) || kind === Token.Implies) return false;
  for (
    let node = top;
    precedenceOf(nodeKind(file, node)) === precedenceOf(kind);
    [node] = childrenOf(file.tree, node)
  ) {
    if (file.tree.mainTokens[node] === first - 1) return true;
  }
  return false;
}
