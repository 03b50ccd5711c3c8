/** The errors for a value in the place of a formula, and the reverse. */
import { spelled } from '../../formula/spelling.js';
import { typoBetween } from '../../text/spelling-distance.js';
import { listed } from '../../text/wording.js';
import type { Program } from '../program.js';
import {
  atToken,
  nodesOfType,
  operatorAfter,
  sourceText,
  withoutParentheses,
  type Expression,
  type Located,
  type NodeOf,
} from '../syntax/nodes.js';
import { functionNames, kindOf, Token, tokenText } from '../syntax/tokens.js';
import { Abandoned, quotedText, rewriting, StatementError } from './errors.js';
import { roleNoun } from './names.js';
import { sortOf } from './sorts.js';
import { definitionOf, hasRole, Role } from './symbols.js';

/** The name with one of these roles that a token is a misspelling of, among the globals and the locals in scope. */
export function nearestName(program: Program, token: number, ...roles: Role[]): string | undefined {
  const { symbols } = program;
  const name = symbols.names[symbols.ofToken[token]];
  const candidates = [...symbols.origins].filter(([symbol, origin]) => {
    const scope = symbols.localAt.get(origin)?.scope;
    return hasRole(symbols, symbol, ...roles) && (!scope || (scope.first <= token && token <= scope.last));
  });
  const names = candidates.map(([symbol]) => symbols.names[symbol]);
  return (
    names.find((other) => other !== name && other.toLowerCase() === name.toLowerCase()) ??
    names.find((other) => other.length > 2 && typoBetween(name, other))
  );
}

export function unknownName(
  program: Program,
  name: Located,
  fact: string,
  advice: string,
  ...roles: Role[]
): Error {
  if (program.isIncomplete) return new Abandoned();
  const meant = nearestName(program, name.first, ...roles);
  return meant === undefined
    ? new StatementError('unknown-name', name, fact, advice)
    : new StatementError('unknown-name', name, fact, `Did you mean '${meant}'?`, [
        rewriting(program, name, spelled(meant), `Change to '${meant}'`),
      ]);
}

export function notAValue(program: Program, expression: Expression): Error {
  const { tokens, symbols } = program;
  const inner = withoutParentheses(expression);
  const it = quotedText(program, inner);
  const wrong = (fact: string, advice: string): Error =>
    new StatementError('wrong-sort', inner, fact, advice);
  if (inner.$type === 'NameUse' && kindOf(tokens, inner.first) !== Token.Element) {
    const symbol = symbols.ofToken[inner.first];
    if (symbols.roles[symbol] !== 0)
      return wrong(
        `${it} is ${roleNoun(symbols, symbol)}, but a value belongs here`,
        "Values are known before solving, and are named with 'let'.",
      );
    const advice = "Bind it, name a value with 'let', or list it in a set to make it a symbol.";
    return unknownName(program, inner, `${it} is no value`, advice, Role.Value, Role.Listed, Role.Local);
  }
  if (
    inner.$type === 'Call' &&
    !hasRole(symbols, symbols.ofToken[inner.first], Role.Definition, Role.Family)
  ) {
    const fact = `There is no function ${quotedText(program, inner.name)}`;
    return new StatementError(
      'wrong-arguments',
      inner.name,
      fact,
      `The functions are ${listed(functionNames)}.`,
    );
  }
  const operator = inner.$type === 'Connective' ? tokenText(tokens, operatorAfter(inner.operands[0])) : '';
  if (operator === '^') return noPowers(inner);
  if (inner.$type === 'Negation')
    return wrong(
      `${it} is a formula, but a value belongs here`,
      "'not' binds tightly, so put a comparison after it in parentheses.",
    );
  const advice =
    operator === '|'
      ? "A set is built as '{i for i in N where …}', and 'union' joins two."
      : "To count formulas use atmost, atleast or exactly, and to name one use ':='.";
  return wrong(`${it} is a formula, but a value belongs here`, advice);
}

function noPowers(place: Located): StatementError {
  return new StatementError(
    'wrong-sort',
    place,
    "'^' is exclusive or, and there are no powers",
    "Multiply, as in 'n * n'.",
  );
}

export function notAFormula(program: Program, expression: Expression): StatementError {
  const inner = withoutParentheses(expression);
  const it = quotedText(program, inner);
  const wrong = (what: string, advice: string): StatementError =>
    new StatementError('wrong-sort', inner, `${it} is ${what}, but a formula belongs here`, advice);
  if (inner.$type === 'Comprehension')
    return wrong(
      'a list',
      "'for' belongs in a set, or in atmost, atleast or exactly. Here write 'forall' or 'exists'.",
    );
  if (inner.$type === 'Group') return wrong('a tuple', "Join formulas with 'and' or 'or'.");
  if (inner.$type === 'Negative' && sortOf(program, inner.operand) === 'formula') {
    const minus = { first: inner.first, last: inner.first };
    return new StatementError('wrong-spelling', minus, "'-' is not a negation", "Write '!' or 'not'.", [
      rewriting(program, minus, '!'),
    ]);
  }
  if (
    inner.$type === 'Arithmetic' &&
    inner.operands.every((operand) => sortOf(program, operand) === 'formula')
  )
    return new StatementError(
      'wrong-spelling',
      inner,
      'There is no arithmetic on formulas',
      'For "or" write \'or\', for "and" write \'and\', and count with atmost, atleast or exactly.',
    );
  return wrong(
    'a value',
    "Use it as an index or compare it, as in 'x[i]' or 'i > 1'. To name it, write 'let'.",
  );
}

/**
 * The error for a symbol or a family that is used as a formula. Without it, the name would silently become a new
 * variable.
 */
export function nameIsNoFormula(program: Program, name: NodeOf<'NameUse'>): StatementError {
  const { symbols } = program;
  const symbol = symbols.ofToken[name.first];
  const text = sourceText(program, name);
  if (!hasRole(symbols, symbol, Role.Listed, Role.Family)) return notAFormula(program, name);
  const fact = `${quotedText(program, name)} is ${roleNoun(symbols, symbol)}, but a formula belongs here`;
  if (!hasRole(symbols, symbol, Role.Listed))
    return new StatementError('wrong-sort', name, fact, `Give it indices, as in '${text}[i] for i in …'.`);
  const family = onlyFamilyOver(program, symbol);
  const element = `${family ?? 'x'}[${text}]`;
  const advice = `Use it as an index, as in '${element}', or declare 'var ${text}' to make it a variable too.`;
  return new StatementError(
    'wrong-sort',
    name,
    fact,
    advice,
    family ? [rewriting(program, name, element)] : [],
  );
}

export function exact(number: number, place: Located): number {
  // Adding 0 turns -0 into 0.
  if (Number.isSafeInteger(number)) return number + 0;
  throw new StatementError(
    'invalid-value',
    place,
    'This number is too large',
    'Numbers are exact up to 9,007,199,254,740,991 in size.',
  );
}

/** The name of the one family that has a symbol as its only index, if the text shows that. */
function onlyFamilyOver(program: Program, symbol: number): string | undefined {
  const { ofToken } = program.symbols;
  const lists = ({ first, last }: Located): boolean => ofToken.subarray(first, last + 1).includes(symbol);
  const hasSymbol = (set: Expression): boolean => {
    const named = set.$type === 'NameUse' ? definitionOf(program, ofToken[set.first]) : undefined;
    const written = named?.$type === 'Let' ? named.value : set;
    return (
      written.$type === 'SetLiteral' && written.items.some((item) => item.$type === 'NameUse' && lists(item))
    );
  };
  const families = nodesOfType(program, 'Declaration')
    .flatMap(({ items }) => items)
    .filter((item) => item.$type === 'Indexed' && item.items.length === 1 && hasSymbol(item.items[0]));
  return families.length === 1 ? sourceText(program, atToken(families[0].first)) : undefined;
}

/** `2 ^ n` and `n => 1`, in which a connective is meant as arithmetic. */
export function connectiveError(program: Program, chain: NodeOf<'Connective'>): StatementError | undefined {
  const [left] = chain.operands;
  const operator = atToken(operatorAfter(left));
  const spelling = sourceText(program, operator);
  if (spelling === '^' && chain.operands.some((operand) => sortOf(program, operand) === 'value'))
    return noPowers(chain);
  if (spelling !== '=>' || sortOf(program, left) !== 'value') return undefined;
  const fact = `'=>' is "implies", and ${quotedText(program, left)} is a value`;
  return new StatementError('wrong-sort', operator, fact, `For "at least" write '>='.`, [
    rewriting(program, operator, '>='),
  ]);
}

/** The error for a counting bound that is a formula. A name or a call is left to `notAValue`. */
export function boundError(
  program: Program,
  { bound, first }: NodeOf<'Counting'>,
): StatementError | undefined {
  if (sortOf(program, bound) !== 'formula' || bound.$type === 'NameUse' || bound.$type === 'Call')
    return undefined;
  const word = tokenText(program.tokens, first);
  return new StatementError(
    'wrong-sort',
    bound,
    `'${word}' starts with a number`,
    `Write it as in '${word}(1, a, b)'.`,
  );
}
