/**
 * A shunting-yard parser for flat statements. Generated files have a hundred megabytes of those, nested thousands
 * deep, which is far beyond Langium's parser. The grammar defines the language; a property test holds this to it.
 */
import { IntList } from '../../text/int-list.js';
import type { Statement } from './statements.js';
import {
  isAtom,
  isBinaryOperator,
  isCountingWord,
  kindOf,
  precedenceOf,
  Token,
  type Tokens,
} from './tokens.js';
import { TreeBuilder, type SyntaxTree } from './tree.js';

/** Builds the tree of the statements for which `isFlat` is 1. */
export function parseIteratively(
  tokens: Tokens,
  statements: readonly Statement[],
  isFlat: Uint8Array,
): SyntaxTree {
  const tree = new TreeBuilder(tokens.kinds.length);
  /** Operators that wait for their last operand, and open parentheses and counting words. */
  const waiting = new IntList();
  const enclosureStarts = new IntList();

  const applyOperators = (loosest: number): void => {
    while (waiting.length > 0) {
      const kind = kindOf(tokens, waiting.last);
      if (kind === Token.Not) tree.negation(waiting.pop());
      else if (isBinaryOperator(kind) && precedenceOf(kind) >= loosest) tree.binary(waiting.pop());
      else return;
    }
  };

  const roots = new Int32Array(statements.length).fill(-1);
  statements.forEach((statement, index) => {
    if (!isFlat[index]) return;
    for (let token = statement.body; token < statement.end; token++) {
      const kind = kindOf(tokens, token);
      if (isAtom(kind)) tree.atom(token);
      else if (isBinaryOperator(kind)) {
        const groupsToTheRight = kind === Token.Implies;
        applyOperators(precedenceOf(kind) + Number(groupsToTheRight));
        waiting.push(token);
      } else if (kind === Token.Comma) applyOperators(0);
      else if (kind === Token.Close) {
        applyOperators(0);
        tree.enclosure(waiting.pop(), token, enclosureStarts.pop());
      } else {
        waiting.push(token);
        if (kind !== Token.Not) enclosureStarts.push(tree.next);
        // Past the parenthesis, the bound and the comma.
        if (isCountingWord(kind)) token += 3;
      }
    }
    applyOperators(0);
    roots[index] = tree.next - 1;
  });
  return tree.build(roots);
}
