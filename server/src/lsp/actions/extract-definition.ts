/**
 * Gives the selected subformula a name.
 *
 *     a -> «b and c»    becomes    part := b and c
 *                                  a -> part
 *
 * The binders and parameters that it uses become its parameters.
 */
import { itemsAfter } from '../../language/editing/brackets.js';
import type { FormulaFile } from '../../language/formula-file.js';
import { walk, withoutParentheses, type Located, type Node } from '../../language/grammars/ast.js';
import { unusedName } from '../../language/meaning/symbols.js';
import { tokensIn } from '../../language/editing/navigate.js';
import { replaceOperand } from '../../language/editing/statement-edits.js';
import { statementOf } from '../../language/syntax/statements.js';
import { isBinaryOperator, kindOf, precedenceOf, Token, tokenSpan } from '../../language/syntax/tokens.js';
import { childrenOf, nodeKind } from '../../language/syntax/tree.js';
import { insert, type Fix } from '../../text/diagnostic.js';
import type { Span } from '../../text/source.js';

export function extractDefinition(file: FormulaFile, selection: Span, lineBreak: string): Fix | undefined {
  const { tokens, symbols, statements } = file;
  const selected = tokensIn(file, selection);
  const statement = selected ? statementOf(file, selected.first) : -1;
  if (!selected || statement < 0 || !isSubformula(file, statement, selected)) return undefined;

  const { first, last } = selected;
  const span = tokenSpan(tokens, first, last);
  let formula = tokens.text.slice(span.start, span.end);
  const isGroup = kindOf(tokens, first) === Token.Open && itemsAfter(file, first).at(-1)?.last === last - 1;
  if (isGroup && !/[#%/\r\n]/.test(formula)) formula = formula.slice(1, -1).trim();
  // Outside its brackets, a line break could end it.
  else if (file.parsed.has(statement) && !isGroup && /[\r\n]/.test(formula)) formula = `(${formula})`;
  const parameters = new Set<string>();
  for (let token = first; token <= last; token++) {
    const bound = symbols.localAt.get(token)?.token ?? first;
    if (bound < first || bound > last) parameters.add(symbols.names[symbols.ofToken[token]]);
  }
  const use = unusedName(symbols, 'part') + (parameters.size > 0 ? `(${[...parameters].join(', ')})` : '');
  const definition = insert(tokens.starts[statements[statement].first], `${use} := ${formula}${lineBreak}`);
  return { title: 'Extract a definition', edits: [definition, replaceOperand(tokens.text, span, use)] };
}

/** Whether these tokens of a statement are a compound formula. */
export function isSubformula(file: FormulaFile, statement: number, selected: Located): boolean {
  const parsed = file.parsed.get(statement);
  return parsed ? isFormulaIn(parsed, selected) : isFlatFormula(file, statement, selected);
}

/** These are formulas wherever they stand. */
const formulaTypes: readonly Node['$type'][] = ['Connective', 'Negation', 'Quantifier', 'Counting'];

function isFormulaIn(statement: Node, { first, last }: Located): boolean {
  const found: Node[] = [];
  walk(statement, (node) => {
    if (node.first === first && node.last === last)
      found.push(node.$type === 'Group' ? withoutParentheses(node) : node);
  });
  return found.some(({ $type }) => formulaTypes.includes($type));
}

function isFlatFormula(file: FormulaFile, statement: number, { first, last }: Located): boolean {
  const { tree } = file;
  if (first === last || tree.roots[statement] < 0) return false;
  const node = smallestNodeAround(file, tree.roots[statement], first, last);
  return (
    tree.lastTokens[node] === last && (tree.firstTokens[node] === first || isEndOfChain(file, node, first))
  );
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
