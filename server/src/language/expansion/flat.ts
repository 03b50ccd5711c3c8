/** From a flat statement's tree to the formula: parentheses go, and names become variables or uses of definitions. */
import { Op, type FormulaBuilder } from '../../formula/formula.js';
import type { Program } from '../program.js';
import { isName, kindOf, meanings, Token, tokenText } from '../syntax/tokens.js';
import { Kind, kindOfNode, NONE } from '../syntax/tree.js';

/** More than any formula has operands, and small enough for 32 bits. */
const LARGEST_BOUND = 1_000_000_000;

/** Nothing here recurses. A broken or cyclic definition is taken for a variable, so that hovers go on. */
export class FlatLowering {
  /** The node of each flat definition that is lowered, by its statement. */
  readonly bodies = new Map<number, number>();

  constructor(
    private readonly program: Program,
    private readonly builder: FormulaBuilder,
    /** Adds a use of the definition named at this token, which is not flat. */
    private readonly useExpanded: (token: number) => number,
  ) {}

  /** The top node of a statement's formula, which is lowered once. It is -1 while that is under way. */
  lower(statement: number): number {
    const { builder, bodies } = this;
    const { tokens, tree, symbols, isFlat, isFaulty } = this.program;
    const { firstChildren, nextSiblings, firstTokens, lastTokens, roots } = tree;
    const add = (op: Op, left: number, right: number, first: number, last = first): number =>
      builder.add(op, left, right, tokens.starts[firstTokens[first]], tokens.ends[lastTokens[last]]);
    const open: { node: number; operands: number[]; children: number[] }[] = [];
    const definitionAt = (node: number): number => symbols.definitions[symbols.ofToken[firstTokens[node]]];
    const top = roots[statement] - 1;
    if (bodies.has(statement)) return bodies.get(statement) ?? -1;
    if (kindOfNode(tree, top + 1) === Kind.Definition) bodies.set(statement, -1);
    for (let node = top; ;) {
      const kind = kindOfNode(tree, node);
      const definition = kind === Kind.NameUse ? definitionAt(node) : -1;
      const isNew = isFlat[definition] && !bodies.has(definition);
      if (isNew) bodies.set(definition, -1);
      if (isNew || firstChildren[node] !== NONE) {
        open.push({ node, operands: [], children: [] });
        node = isNew
          ? roots[definition] - 1
          : kind === Kind.Counting
            ? nextSiblings[firstChildren[node]]
            : firstChildren[node];
        continue;
      }
      const token = firstTokens[node];
      const body = bodies.get(definition) ?? -1;
      let result = !isName(kindOf(tokens, token))
        ? add(
            Op.Constant,
            Number(kindOf(tokens, token) === Token.True || tokenText(tokens, token) === '1'),
            0,
            node,
          )
        : definition >= 0 && !isFlat[definition] && !isFaulty[definition]
          ? this.useExpanded(token)
          : body >= 0
            ? add(Op.Use, body, 0, node)
            : add(Op.Variable, symbols.ofToken[token], 0, node);
      for (;;) {
        const parent = open.at(-1);
        if (!parent) {
          if (bodies.has(statement)) bodies.set(statement, result);
          return result;
        }
        const { operands, children } = parent;
        const outer = kindOfNode(tree, parent.node);
        const isChain = outer === Kind.Connective || outer === Kind.Comparison;
        const op = meanings[kindOf(tokens, firstTokens[node] - 1)];
        if (isChain && operands.length > 0 && op !== Op.Implies)
          result = add(op, operands.pop() ?? 0, result, parent.node, node);
        if (outer !== Kind.NameUse && nextSiblings[node] !== NONE) {
          operands.push(result);
          children.push(node);
          node = nextSiblings[node];
          break;
        }
        node = parent.node;
        open.pop();
        if (outer === Kind.Negation) result = add(Op.Not, result, 0, node);
        else if (outer === Kind.NameUse) {
          bodies.set(definitionAt(node), result);
          result = add(Op.Use, result, 0, node);
        } else if (outer === Kind.Counting) {
          const bound = Math.min(Number(tokenText(tokens, firstTokens[firstChildren[node]])), LARGEST_BOUND);
          result = add(
            meanings[kindOf(tokens, firstTokens[node])],
            bound,
            builder.addList([...operands, result]),
            node,
          );
        } else
          for (let i = operands.length - 1; i >= 0; i--)
            result = add(Op.Implies, operands[i], result, children[i], node);
      }
    }
  }
}
