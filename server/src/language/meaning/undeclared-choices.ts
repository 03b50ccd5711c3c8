/** `plan == "free"` without a declaration, which is an equivalence of two Booleans and is likely meant as a choice. */
import { finding, type Findings } from '../../text/diagnostic.js';
import type { Program } from '../program.js';
import { declaring } from '../syntax/foreign-notation/comparisons.js';
import { nodesOfType, spanOf, statementAround, type Expression, type NodeOf } from '../syntax/nodes.js';
import { isEquality, kindOf, Token, tokenText } from '../syntax/tokens.js';
import { Kind } from '../syntax/tree.js';
import { quotedText } from './errors.js';

export function checkUndeclaredChoices(program: Program, findings: Findings): void {
  const { tokens, symbols } = program;
  if (!tokens.kinds.includes(Token.QuotedName) || !program.tree.kinds.includes(Kind.Comparison)) return;
  const isPlain = ({ $type, first }: Expression, kind: Token): boolean =>
    $type === 'NameUse' && kindOf(tokens, first) === kind && symbols.roles[symbols.ofToken[first]] === 0;

  const tests = new Map<number, NodeOf<'Comparison'>[]>();
  for (const comparison of nodesOfType(program, 'Comparison')) {
    const { operands, operators, first } = comparison;
    const isTest =
      operands.length === 2 && isPlain(operands[0], Token.Name) && isPlain(operands[1], Token.QuotedName);
    if (isTest && isEquality(operators[0]) && !tests.get(symbols.ofToken[first])?.push(comparison))
      tests.set(symbols.ofToken[first], [comparison]);
  }
  for (const [symbol, own] of tests) {
    // A name that is also used by itself is a Boolean.
    if (own.length < symbols.counts[symbol]) continue;
    findings.addLazily('undeclared-choice', () => {
      const name = tokenText(tokens, own[0].first);
      const values = [...new Set(own.map(({ last }) => tokenText(tokens, last)))];
      const declaration = `var ${name} in {${[...values, ...(values.includes('"other"') ? [] : ['"other"'])].join(', ')}}`;
      const message = `${quotedText(program, own[0])} compares two variables that are each true or false. If '${name}' is one of several things, declare them: '${declaration}'.`;
      const statement = statementAround(program, own[0].first)?.first ?? 0;
      return finding('undeclared-choice', spanOf(program, own[0]), message, {
        fixes: [declaring(tokens, statement, declaration)],
      });
    });
  }
}
