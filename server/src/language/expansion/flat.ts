/** From a flat statement's tree to the formula: parentheses go, and names become variables or uses of definitions. */
import { Op, type FormulaBuilder } from '../../formula/formula.js';
import type { Program } from '../syntax-and-names.js';
import {
  isBinaryOperator,
  isCountingWord,
  isName,
  kindOf,
  meanings,
  Token,
  tokenText,
} from '../syntax/tokens.js';
import { childrenOf } from '../syntax/tree.js';

/** More than any formula has operands, and small enough for 32 bits. */
const LARGEST_BOUND = 1_000_000_000;

/** Nothing here recurses. A broken or cyclic definition is taken for a variable, so that hovers go on. */
export class FlatLowering {
  /** The formula's node for each syntax node, or -1 in a definition that nothing reaches. */
  readonly nodeOf: Int32Array;
  private readonly isEntered: Uint8Array;

  constructor(
    private readonly program: Program,
    private readonly builder: FormulaBuilder,
    /** Adds a use of the definition named at this token, which is not flat. */
    private readonly useExpanded: (token: number) => number,
  ) {
    this.nodeOf = new Int32Array(program.tree.mainTokens.length).fill(-1);
    this.isEntered = new Uint8Array(program.statements.length);
  }

  /** The top node of a statement's formula, which is lowered once. It is -1 while that is under way. */
  lower(statement: number): number {
    const { nodeOf, isEntered } = this;
    const { roots, firstNodes } = this.program.tree;
    let root = roots[statement];
    if (isEntered[statement]) return nodeOf[root];
    isEntered[statement] = 1;
    // A definition is lowered at its first use, which interrupts the statement that uses it.
    let interrupted: { node: number; root: number }[] | undefined;
    for (let node = firstNodes[root]; ;) {
      if (node > root) {
        const outer = interrupted?.pop();
        if (!outer) return nodeOf[root];
        ({ node, root } = outer);
      }
      const definition = this.definitionAt(node);
      if (definition >= 0 && roots[definition] >= 0 && !isEntered[definition]) {
        isEntered[definition] = 1;
        (interrupted ??= []).push({ node, root });
        root = roots[definition];
        node = firstNodes[root];
      } else {
        nodeOf[node] = this.lowerNode(node, definition);
        node++;
      }
    }
  }

  /** The statement that defines the name at a node, or -1. */
  private definitionAt(node: number): number {
    const { symbols, tree } = this.program;
    const symbol = symbols.ofToken[tree.mainTokens[node]];
    return symbol < 0 ? -1 : symbols.definitions[symbol];
  }

  private lowerNode(node: number, definition: number): number {
    const { builder, nodeOf } = this;
    const { tokens, tree, symbols, parsed } = this.program;
    const token = tree.mainTokens[node];
    const kind = kindOf(tokens, token);
    const start = tokens.starts[tree.firstTokens[node]];
    const end = tokens.ends[tree.lastTokens[node]];
    if (isName(kind)) {
      if (definition >= 0 && parsed.has(definition)) return this.useExpanded(token);
      const body = definition < 0 || tree.roots[definition] < 0 ? -1 : nodeOf[tree.roots[definition]];
      return body >= 0
        ? builder.add(Op.Use, body, 0, start, end)
        : builder.add(Op.Variable, symbols.ofToken[token], 0, start, end);
    }
    if (isBinaryOperator(kind))
      return builder.add(meanings[kind], nodeOf[tree.firstNodes[node - 1] - 1], nodeOf[node - 1], start, end);
    if (kind === Token.Not) return builder.add(Op.Not, nodeOf[node - 1], 0, start, end);
    if (kind === Token.Open) return nodeOf[node - 1];
    if (isCountingWord(kind)) {
      const bound = Math.min(Number(tokenText(tokens, token + 2)), LARGEST_BOUND);
      const list = builder.addList(childrenOf(tree, node).map((child) => nodeOf[child]));
      return builder.add(meanings[kind], bound, list, start, end);
    }
    return builder.add(
      Op.Constant,
      Number(kind === Token.True || tokenText(tokens, token) === '1'),
      0,
      start,
      end,
    );
  }
}
