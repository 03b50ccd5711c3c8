/** From the syntax tree to the formula: parentheses go, and names become variables or uses of definitions. */
import type { Variables } from '../../cnf/variables.js';
import { FormulaBuilder, Op, opOf, type Formula } from '../../formula/formula.js';
import {
  isBinaryOperator,
  isCountingWord,
  isName,
  kindOf,
  meanings,
  Token,
  tokenText,
} from '../syntax/tokens.js';
import { childrenOf, type Syntax } from '../syntax/tree.js';
import type { Symbols } from './symbols.js';

export interface Lowered {
  readonly formula: Formula;
  readonly variables: Variables;
  /** The formula's node for each syntax node, or -1 in a definition that no constraint reaches. */
  readonly nodeOf: Int32Array;
  /** The variable of each symbol, or 0. */
  readonly variableOf: Int32Array;
}

/** More than any formula has operands, and small enough for 32 bits. */
const LARGEST_BOUND = 1_000_000_000;

/** Lowers the sound constraints. A broken or cyclic definition is taken for a variable, so that hovers go on. */
export function lower(syntax: Syntax, symbols: Symbols): Lowered {
  const { tokens, statements, tree } = syntax;
  const { mainTokens, firstTokens, lastTokens, firstNodes, roots } = tree;
  const builder = new FormulaBuilder(mainTokens.length);
  const nodeOf = new Int32Array(mainTokens.length).fill(-1);
  const isEntered = new Uint8Array(statements.length);

  /** The sound statement that defines the name at a node, or -1. */
  const definitionAt = (node: number): number => {
    const symbol = symbols.ofToken[mainTokens[node]];
    const statement = symbol < 0 ? -1 : symbols.definitions[symbol];
    return statement >= 0 && roots[statement] >= 0 ? statement : -1;
  };

  const lowerNode = (node: number): number => {
    const token = mainTokens[node];
    const kind = kindOf(tokens, token);
    const start = tokens.starts[firstTokens[node]];
    const end = tokens.ends[lastTokens[node]];
    if (isName(kind)) {
      const definition = definitionAt(node);
      const body = definition < 0 ? -1 : nodeOf[roots[definition]];
      return body >= 0
        ? builder.add(Op.Use, body, 0, start, end)
        : builder.add(Op.Variable, symbols.ofToken[token], 0, start, end);
    }
    if (isBinaryOperator(kind))
      return builder.add(meanings[kind], nodeOf[firstNodes[node - 1] - 1], nodeOf[node - 1], start, end);
    if (kind === Token.Not) return builder.add(Op.Not, nodeOf[node - 1], 0, start, end);
    if (kind === Token.Open) return nodeOf[node - 1];
    if (isCountingWord(kind)) {
      const bound = Math.min(Number(tokenText(tokens, token + 2)), LARGEST_BOUND);
      return builder.add(
        meanings[kind],
        bound,
        builder.addList(childrenOf(tree, node).map((child) => nodeOf[child])),
        start,
        end,
      );
    }
    return builder.add(
      Op.Constant,
      Number(kind === Token.True || tokenText(tokens, token) === '1'),
      0,
      start,
      end,
    );
  };

  // A definition is lowered at its first use, which interrupts the statement that uses it.
  const interrupted: { node: number; root: number }[] = [];
  for (let index = 0; index < statements.length; index++) {
    if (statements[index].isDefinition || roots[index] < 0) continue;
    let root = roots[index];
    let node = firstNodes[root];
    for (;;) {
      if (node > root) {
        const outer = interrupted.pop();
        if (!outer) break;
        ({ node, root } = outer);
      }
      const definition = definitionAt(node);
      if (definition >= 0 && !isEntered[definition]) {
        isEntered[definition] = 1;
        interrupted.push({ node, root });
        root = roots[definition];
        node = firstNodes[root];
      } else {
        nodeOf[node] = lowerNode(node);
        node++;
      }
    }
    builder.addConstraint(nodeOf[root]);
    builder.setSpan(nodeOf[root], tokens.starts[firstTokens[root]], tokens.ends[lastTokens[root]]);
  }
  const formula = builder.build();
  return { formula, nodeOf, ...numberVariables(formula, symbols) };
}

/** Replaces the symbols in variable nodes by numbers from 1 up, in the order of the text. */
function numberVariables(formula: Formula, symbols: Symbols): Pick<Lowered, 'variables' | 'variableOf'> {
  const { left } = formula;
  const variableOf = new Int32Array(symbols.names.length);
  for (let node = 0; node < left.length; node++)
    if (opOf(formula, node) === Op.Variable) variableOf[left[node]] = 1;
  const names = new Map<number, string>();
  symbols.names.forEach((name, symbol) => {
    if (variableOf[symbol]) names.set((variableOf[symbol] = names.size + 1), name);
  });
  for (let node = 0; node < left.length; node++)
    if (opOf(formula, node) === Op.Variable) left[node] = variableOf[left[node]];
  return { variables: { count: names.size, total: names.size, names, prefix: '' }, variableOf };
}
