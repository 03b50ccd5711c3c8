/** Parsing with the Langium grammar, which is what the editor does for files of ordinary size. */
import type { LangiumCoreServices, Module } from 'langium';
import type { BoolFile, Expression } from '../generated/ast.js';
import { findMistake } from '../syntax/check.js';
import { parseIteratively } from '../syntax/iterative-parser.js';
import { bodyOf } from '../syntax/statements.js';
import { TreeBuilder, type Parser } from '../syntax/tree.js';
import { ScannerLexer } from './scanner-lexer.js';

export interface BoolParserServices {
  parser: { Lexer: ScannerLexer };
}

export const boolParserModule: Module<LangiumCoreServices, BoolParserServices> = {
  parser: { Lexer: (services) => new ScannerLexer(services) },
};

type Services = LangiumCoreServices & BoolParserServices;

/** Langium needs about 10 µs a token, and quadratic time for a long list. This keeps a keystroke under 50 ms. */
const MOST_TOKENS = 4000;
/** Its parser recurses through every level of precedence, and overflows the stack from about 150 levels on. */
const DEEPEST = 10;

/** The grammar's parser where it is quick and safe, else the iterative one. */
export function editorParser(services: Services): Parser {
  const parseByGrammar = grammarParser(services);
  return (tokens, statements, isSound) => {
    const fits =
      tokens.kinds.length <= MOST_TOKENS &&
      statements.every((statement, index) => !isSound[index] || !findMistake(tokens, statement, DEEPEST));
    return (fits ? parseByGrammar : parseIteratively)(tokens, statements, isSound);
  };
}

export function grammarParser({ parser }: Services): Parser {
  return (tokens, statements, isSound) => {
    parser.Lexer.feed(
      tokens,
      statements.filter((_, index) => isSound[index]),
    );
    const { value, parserErrors } = parser.LangiumParser.parse<BoolFile>(tokens.text);
    if (parserErrors.length > 0)
      throw new Error(`The grammar rejects a checked statement: ${parserErrors[0].message}`);
    const tree = new TreeBuilder(tokens.kinds.length);
    let parsed = 0;
    const roots = Int32Array.from(statements, (statement, index) => {
      if (!isSound[index]) return -1;
      addExpression(tree, value.statements[parsed++].formula, bodyOf(statement));
      return tree.next - 1;
    });
    return tree.build(roots);
  };
}

/** Adds an expression whose first token is `first`, and returns the token after it. */
function addExpression(tree: TreeBuilder, expression: Expression, first: number): number {
  const firstNode = tree.next;
  switch (expression.$type) {
    case 'NameUse':
    case 'Constant':
      tree.atom(first);
      return first + 1;
    case 'Negation': {
      const end = addExpression(tree, expression.operand, first + 1);
      tree.negation(first);
      return end;
    }
    case 'Group': {
      const closing = addExpression(tree, expression.inner, first + 1);
      tree.enclosure(first, closing, firstNode);
      return closing + 1;
    }
    case 'Counting': {
      const firstComma = first + 3;
      const closing = expression.operands.reduce(
        (comma, operand) => addExpression(tree, operand, comma + 1),
        firstComma,
      );
      tree.enclosure(first, closing, firstNode);
      return closing + 1;
    }
    case 'LeftChain':
    case 'RightChain': {
      const [head, ...rest] = expression.operands;
      const postponed: number[] = [];
      let next = addExpression(tree, head, first);
      for (const operand of rest) {
        const operator = next;
        next = addExpression(tree, operand, operator + 1);
        if (expression.$type === 'LeftChain') tree.binary(operator);
        else postponed.push(operator);
      }
      for (const operator of postponed.reverse()) tree.binary(operator);
      return next;
    }
  }
}
