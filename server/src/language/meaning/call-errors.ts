/** Uses of definitions and functions that do not fit them. */
import { quoted } from '../../formula/spelling.js';
import { plural } from '../../text/wording.js';
import type { Program } from '../program.js';
import { functionOf, headOf, sourceText, withoutParentheses, type NodeOf } from '../syntax/nodes.js';
import { tokenText, type FunctionName } from '../syntax/tokens.js';
import { Abandoned, quotedText, rewriting, StatementError } from './errors.js';
import { foreignFunctionError } from './foreign-functions.js';
import { roleNoun } from './names.js';
import { notAFormula, unknownName } from './sort-errors.js';
import { definitionOf, hasRole, Role } from './symbols.js';

export function checkCall(program: Program, call: NodeOf<'Call' | 'NameUse'>): void {
  const { symbols, tokens } = program;
  const name = call.$type === 'Call' ? call.name : call;
  const items = call.$type === 'Call' ? call.items : [];
  const symbol = symbols.ofToken[name.first];
  const it = quotedText(program, name);
  if (!hasRole(symbols, symbol, Role.Definition)) {
    if (items.length === 0) throw notAFormula(program, name);
    if (hasRole(symbols, symbol, Role.Family)) {
      const element = `${sourceText(program, name)}[${sourceText(program, { first: name.last + 2, last: call.last - 1 })}]`;
      throw new StatementError(
        'wrong-arguments',
        call,
        `${it} is ${roleNoun(symbols, symbol)}`,
        'Indices go in square brackets.',
        [rewriting(program, call, element)],
      );
    }
    const spelling = foreignFunctionError(program, name);
    if (spelling) throw spelling;
    const advice = `Define it, as in '${tokenText(tokens, name.first)}(a, b) := …', or put an operator before the '('.`;
    throw unknownName(program, name, `There is no definition ${it}`, advice, Role.Definition);
  }
  const definition = definitionOf(program, symbol);
  if (definition?.$type !== 'Definition' || program.isFaulty[definition.index]) throw new Abandoned();
  const wanted = definition.parameters.length;
  if (items.length !== wanted) {
    const fact = `${it} takes ${plural(wanted, 'argument')}, but has ${items.length}`;
    throw new StatementError(
      'wrong-arguments',
      call,
      fact,
      `It is defined as ${quotedText(program, headOf(definition))}.`,
    );
  }
}

export function checkFunctionCall(program: Program, call: NodeOf<'FunctionCall'>): void {
  const name = functionOf(program, call);
  const unquoted = name === 'read' && call.items.find(({ $type }) => $type !== 'Text');
  if (unquoted)
    throw new StatementError(
      'wrong-arguments',
      unquoted,
      `'read' takes a path and headings in double quotes, as in 'read("staff.csv", "name")'`,
      "To read another file for one run, give '--set' a 'read'.",
      unquoted.$type === 'NameUse'
        ? [rewriting(program, unquoted, quoted(sourceText(program, unquoted)))]
        : [],
    );
  const { count, example } = fixedArguments[name] ?? {};
  const hasFor = call.items.some((item) => withoutParentheses(item).$type === 'Comprehension');
  if (count !== undefined && (call.items.length !== count || hasFor))
    throw new StatementError('wrong-arguments', call, `'${name}' takes ${example}`);
}

const fixedArguments: Partial<Record<FunctionName, { count: number; example: string }>> = {
  abs: { count: 1, example: 'one number, as in abs(i - j)' },
  size: { count: 1, example: 'one set, list or map, as in size({1, 2})' },
  position: { count: 2, example: 'a list and an item, as in position(Days, mon)' },
  text: { count: 1, example: 'one number or symbol, as in text(version)' },
  circuit: { count: 1, example: 'one family, as in circuit(next)' },
};
