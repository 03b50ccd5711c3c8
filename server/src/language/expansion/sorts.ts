/** Whether an expression is a value or a formula, and the errors for one in the place of the other. */
import { spelled } from '../../formula/spelling.js';
import { replace, type Fix } from '../../text/diagnostic.js';
import { slipBetween } from '../../text/spelling-distance.js';
import {
  sourceText,
  operatorAfter,
  withoutParentheses,
  type Expression,
  type Located,
  type NodeOf,
} from '../syntax/nodes.js';
import { roleNoun } from '../meaning/names.js';
import { hasRole, isVariable, Role } from '../meaning/symbols.js';
import type { Program } from '../program.js';
import { kindOf, Token, tokenSpan, tokenText } from '../syntax/tokens.js';
import { quotedText } from './compiler.js';
import { Abandoned, ExpansionError } from './errors.js';

export type Sort = 'value' | 'formula' | 'either';

const valueForms = new Set<Expression['$type']>([
  'Arithmetic',
  'Negative',
  'Range',
  'Union',
  'SetLiteral',
  'Group',
  'FunctionCall',
  'Comprehension',
]);

export function sortOf({ tokens, symbols }: Program, expression: Expression): Sort {
  const { $type, first } = withoutParentheses(expression);
  if ($type === 'Numeral') return kindOf(tokens, first) === Token.Bit ? 'either' : 'value';
  if ($type !== 'NameUse') return valueForms.has($type) ? 'value' : 'formula';
  const symbol = symbols.ofToken[first];
  const local = symbols.localAt.get(first);
  if (local) return local.isParameter ? 'either' : 'value';
  if (hasRole(symbols, symbol, Role.Listed)) return isVariable(symbols, symbol) ? 'either' : 'value';
  if (hasRole(symbols, symbol, Role.Value)) return 'value';
  return kindOf(tokens, first) === Token.QuotedName ? 'either' : 'formula';
}

export function rewriting(
  { tokens }: Program,
  { first, last }: Located,
  text: string,
  title = `Write '${text}'`,
): Fix {
  return {
    title: title.length > 70 ? `${title.slice(0, 69)}…` : title,
    edits: [replace(tokenSpan(tokens, first, last), text)],
  };
}

/** The name with one of these roles that a token is a slip for, among the globals and the locals in scope. */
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
    names.find((other) => other.length > 2 && slipBetween(name, other))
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
    ? new ExpansionError('unknown-name', name, fact, advice)
    : new ExpansionError('unknown-name', name, fact, `Did you mean '${meant}'?`, [
        rewriting(program, name, spelled(meant), `Change to '${meant}'`),
      ]);
}

export function notAValue(program: Program, expression: Expression): Error {
  const { tokens, symbols } = program;
  const inner = withoutParentheses(expression);
  const it = quotedText(program, inner);
  const wrong = (fact: string, advice: string): Error =>
    new ExpansionError('wrong-sort', inner, fact, advice);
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

export function noPowers(place: Located): ExpansionError {
  return new ExpansionError(
    'wrong-sort',
    place,
    "'^' is exclusive or, and there are no powers",
    "Multiply, as in 'n * n'.",
  );
}

export function notAFormula(program: Program, expression: Expression): ExpansionError {
  const inner = withoutParentheses(expression);
  const it = quotedText(program, inner);
  const wrong = (what: string, advice: string): ExpansionError =>
    new ExpansionError('wrong-sort', inner, `${it} is ${what}, but a formula belongs here`, advice);
  if (inner.$type === 'Comprehension')
    return wrong(
      'a list',
      "'for' belongs in a set, or in atmost, atleast or exactly. Here write 'forall' or 'exists'.",
    );
  if (inner.$type === 'Group') return wrong('a tuple', "Join formulas with 'and' or 'or'.");
  if (inner.$type === 'Negative' && sortOf(program, inner.operand) === 'formula') {
    const minus = { first: inner.first, last: inner.first };
    return new ExpansionError('wrong-spelling', minus, "'-' is not a negation", "Write '!' or 'not'.", [
      rewriting(program, minus, '!'),
    ]);
  }
  if (
    inner.$type === 'Arithmetic' &&
    inner.operands.every((operand) => sortOf(program, operand) === 'formula')
  )
    return new ExpansionError(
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

/** A symbol or a family that stands alone would otherwise be a new variable, without a word. */
export function nameIsNoFormula(
  program: Program,
  name: NodeOf<'NameUse'>,
  familyOfSymbol?: string,
): ExpansionError {
  const { symbols } = program;
  const symbol = symbols.ofToken[name.first];
  const text = sourceText(program, name);
  if (!hasRole(symbols, symbol, Role.Listed, Role.Family)) return notAFormula(program, name);
  const fact = `${quotedText(program, name)} is ${roleNoun(symbols, symbol)}, but a formula belongs here`;
  if (!hasRole(symbols, symbol, Role.Listed))
    return new ExpansionError('wrong-sort', name, fact, `Give it indices, as in '${text}[i] for i in …'.`);
  const element = `${familyOfSymbol ?? 'x'}[${text}]`;
  const advice = `Use it as an index, as in '${element}', or declare 'var ${text}' to make it a variable too.`;
  return new ExpansionError(
    'wrong-sort',
    name,
    fact,
    advice,
    familyOfSymbol ? [rewriting(program, name, element)] : [],
  );
}

/** Whether an expression has the same value under all bindings. */
export function isClosed({ symbols }: Program, { first, last }: Located): boolean {
  for (let token = first; token <= last; token++) {
    const introduced = symbols.localAt.get(token)?.token ?? token;
    if (introduced < first || introduced > last) return false;
  }
  return true;
}

/** Whether a variable or a family is named in it. */
export function namesVariable({ symbols }: Program, { first, last }: Located): boolean {
  return symbols.ofToken
    .subarray(first, last + 1)
    .some((symbol) => symbol >= 0 && (isVariable(symbols, symbol) || hasRole(symbols, symbol, Role.Family)));
}
