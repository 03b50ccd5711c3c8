/** The errors for a value in the place of a formula, and the reverse. */
import { textLike } from '../../data/data-file.js';
import { quoted, spelled } from '../../formula/spelling.js';
import { onceEach } from '../../text/once-each.js';
import { typoBetween } from '../../text/spelling-distance.js';
import type { Program } from '../program.js';
import { FUNCTIONS } from '../syntax/foreign-notation/functions.js';
import {
  atToken,
  declaredItems,
  nodesOfType,
  operatorAfter,
  sourceText,
  withoutParentheses,
  type Expression,
  type Located,
  type NodeOf,
} from '../syntax/nodes.js';
import { readsData } from '../syntax/paths.js';
import { isValueOperator, kindOf, Token, tokenText } from '../syntax/tokens.js';
import { Abandoned, quotedText, rewriting, StatementError } from './errors.js';
import { foreignFunctionError } from './foreign-functions.js';
import { missingElse } from './item-errors.js';
import { roleNoun } from './names.js';
import { sortOf } from './sorts.js';
import { definitionOf, hasRole, Role, type Symbols } from './symbols.js';

/** Each search goes through all names, and of thousands of errors only the first are shown. */
const MOST_SEARCHES = 200;
const searchesIn = onceEach<Symbols, { count: number }>(() => ({ count: 0 }));

/** The name with one of these roles that a token is a misspelling of, among the globals and the locals in scope. */
export function nearestName(program: Program, token: number, ...roles: Role[]): string | undefined {
  const { symbols } = program;
  if (++searchesIn(symbols).count > MOST_SEARCHES) return undefined;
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

/** How the data spells a name, if it has that name in any case. */
function spellingInData({ linked }: Program, name: string): string | undefined {
  const found = Array.from(linked?.targets.values() ?? [], ({ content }) =>
    content.kind === 'data' ? textLike(content.data, name) : undefined,
  );
  return found.includes(name) ? name : found.find(Boolean);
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
        hasRole(symbols, symbol, Role.Declared)
          ? `It is true or false. Declare a number with its range, as in 'var ${sourceText(program, inner)} in 0..9', or count it with 'sum(…)'.`
          : "Values are known before solving, and are named with 'let'. 'sum(…)' counts a formula as 1 or 0.",
      );
    if (standsForSet(program, inner)) return unknownSet(program, inner);
    const roles = [Role.Value, Role.Listed, Role.Local, Role.Coded];
    const isOwnName = program.isIncomplete || nearestName(program, inner.first, ...roles) !== undefined;
    const inData = isOwnName ? undefined : spellingInData(program, symbols.names[symbol]);
    if (inData !== undefined && inData !== symbols.names[symbol])
      return new StatementError(
        'unknown-name',
        inner,
        `${it} is no value`,
        `The data has ${spelled(inData)}. For that symbol, write ${quoted(inData)}.`,
        [rewriting(program, inner, quoted(inData), `Change to ${quoted(inData)}`)],
      );
    const advice = readsData(program)
      ? `For a symbol in the data, write ${quoted(sourceText(program, inner))}. Else bind it, name a value with 'let', or declare it with 'var'.`
      : `Bind it, name a value with 'let', list it in a set to make it a symbol, or declare a number, as in 'var ${sourceText(program, inner)} in 0..9'.`;
    return unknownName(program, inner, `${it} is no value`, advice, ...roles);
  }
  if (
    inner.$type === 'Call' &&
    !hasRole(symbols, symbols.ofToken[inner.first], Role.Definition, Role.Family)
  ) {
    const fact = `There is no function ${quotedText(program, inner.name)}`;
    return (
      foreignFunctionError(program, inner.name) ??
      new StatementError('wrong-arguments', inner.name, fact, FUNCTIONS)
    );
  }
  if (inner.$type === 'Indexed' && !hasRole(symbols, symbols.ofToken[inner.first], Role.Family))
    return unknownName(
      program,
      inner.name,
      `${quotedText(program, inner.name)} is not declared`,
      `Declare a family of numbers, as in 'var ${sourceText(program, inner.name)}[1..9] in 0..9', or name a list with 'let'.`,
      Role.Family,
      Role.Value,
    );
  if (inner.$type === 'Conditional' && !inner.alternative) return missingElse(program, inner);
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
      : "To count formulas use 'sum(…)', atmost, atleast or exactly, and to name one use ':='.";
  return wrong(`${it} is a formula, but a value belongs here`, advice);
}

function standsForSet({ tokens }: Program, { first, last }: Located): boolean {
  const next = kindOf(tokens, last + 1);
  const isAfterIn = [Token.In, Token.NotIn].includes(kindOf(tokens, first - 1));
  return isAfterIn && (next === Token.Union || !isValueOperator(next));
}

const adviceOnTypes: readonly (readonly [RegExp, string])[] = [
  [
    /^(u?int(eger)?s?|nat(ural)?s?|[ℕℤ])$/i,
    "A number needs a range, such as '0..100', so choose one that is wide enough.",
  ],
  [/^bool(ean)?s?$/i, "A variable that is declared without 'in' is true or false."],
  [
    /^(real|float|double|ℝ)s?$/i,
    "A number is whole, so choose a smaller unit, such as cents, and a range such as '0..1000'.",
  ],
  [/^str(ing)?s?$/i, "List the symbols that it can be, as in '{red, green}'."],
];

function unknownSet(program: Program, name: Located): Error {
  const text = sourceText(program, name);
  const [, advice = `Name one, as in 'let ${text} = 1..9' or 'let ${text} = {red, green}'.`] =
    adviceOnTypes.find(([pattern]) => pattern.test(text)) ?? [];
  return unknownName(
    program,
    name,
    `There is no set ${quotedText(program, name)}`,
    advice,
    Role.Value,
    Role.Local,
  );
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
  if (inner.$type === 'ListLiteral')
    return wrong('a list', "Here only '(' and ')' group, around one formula.");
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
  if (namesCodedVariable(program, inner)) return termIsNoFormula(program, inner);
  return wrong(
    'a value',
    "Use it as an index or compare it, as in 'x[i]' or 'i > 1'. To name it, write 'let'.",
  );
}

function namesCodedVariable({ symbols }: Program, { first, last }: Located): boolean {
  return symbols.ofToken
    .subarray(first, last + 1)
    .some((symbol) => hasRole(symbols, symbol, Role.Coded, Role.CodedFamily));
}

/** The fixes compare it: a number with 0, and a choice with each of the first symbols of its domain. */
function termIsNoFormula(program: Program, term: Expression): StatementError {
  const symbols = choicesOf(program, term);
  const text = sourceText(program, term);
  const tests =
    symbols.length > 0
      ? symbols.slice(0, 3).map((symbol) => `${text} = ${symbol}`)
      : [`${text} > 0`, `${text} != 0`];
  const isNegated = kindOf(program.tokens, term.first - 1) === Token.Not;
  const fixes = tests.map((test) =>
    rewriting(program, term, isNegated ? `(${test})` : test, `Write '${test}'`),
  );
  const fact = `${quotedText(program, term)} is ${symbols.length > 0 ? 'a choice' : 'a number'}, but a formula belongs here`;
  return new StatementError('wrong-sort', term, fact, `Compare it, as in '${tests[0]}'.`, fixes);
}

/** The symbols of a variable's domain as they are written, if its declaration or one `let` shows them. */
function choicesOf(program: Program, { $type, first }: Pick<Expression, '$type' | 'first'>): string[] {
  const { symbols } = program;
  const { domain } =
    nodesOfType(program, 'Declaration')
      .flatMap(declaredItems)
      .find(({ item }) => item.$type === $type && symbols.ofToken[item.first] === symbols.ofToken[first]) ??
    {};
  const named =
    domain?.$type === 'NameUse' ? definitionOf(program, symbols.ofToken[domain.first]) : undefined;
  const written = named?.$type === 'Let' ? named.value : domain;
  if (written?.$type !== 'SetLiteral' && written?.$type !== 'ListLiteral') return [];
  return written.items.flatMap((item) =>
    item.$type === 'NameUse' && hasRole(symbols, symbols.ofToken[item.first], Role.Listed)
      ? sourceText(program, item)
      : [],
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
  if (!hasRole(symbols, symbol, Role.Listed, Role.Family) || hasRole(symbols, symbol, Role.Coded))
    return notAFormula(program, name);
  const fact = `${quotedText(program, name)} is ${roleNoun(symbols, symbol)}, but a formula belongs here`;
  if (!hasRole(symbols, symbol, Role.Listed))
    return new StatementError('wrong-sort', name, fact, `Give it indices, as in '${text}[i] for i in …'.`);
  const choice = onlyChoiceWith(program, text);
  if (choice) {
    const test = `${choice} = ${text}`;
    const written = kindOf(program.tokens, name.first - 1) === Token.Not ? `(${test})` : test;
    return new StatementError('wrong-sort', name, fact, `Compare it, as in '${test}'.`, [
      rewriting(program, name, written),
    ]);
  }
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

function onlyChoiceWith(program: Program, symbol: string): string | undefined {
  const choices = nodesOfType(program, 'Declaration')
    .flatMap(declaredItems)
    .filter(({ item, domain }) => domain && item.$type === 'NameUse')
    .slice(0, MOST_CHOICES_SEARCHED)
    .filter(({ item }) => choicesOf(program, item).includes(symbol));
  return choices.length === 1 ? sourceText(program, choices[0].item) : undefined;
}

const MOST_CHOICES_SEARCHED = 100;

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
