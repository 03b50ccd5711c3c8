/** Numbers, symbols, tuples and sets. */
import { finding } from '../../text/diagnostic.js';
import { limits } from '../../text/limits.js';
import { StatementError } from '../meaning/errors.js';
import { exact, notAValue } from '../meaning/sort-errors.js';
import { isClosed } from '../meaning/sorts.js';
import { hasRole, Role } from '../meaning/symbols.js';
import { hasOneItem, operatorAfter, type Expression, type Located, type NodeOf } from '../syntax/nodes.js';
import { kindOf, Token, tokenSpan, tokenText } from '../syntax/tokens.js';
import { FormulaArgument, unchecked, type Compiled, type Compiler } from './compiler.js';
import { ListedSet } from './listed-set.js';
import { compileItems } from './loops.js';
import { compileNumber, setOf } from './operands.js';
import { bulkOf, NumberRange, sortName, ValueSet, valueText, type Value } from './values.js';
import { tooMany } from './work.js';

export function compileValue(compiler: Compiler, expression: Expression): Compiled<Value> {
  const { program } = compiler;
  switch (expression.$type) {
    case 'Numeral': {
      const number = Number(tokenText(program.tokens, expression.first));
      return () => number;
    }
    case 'NameUse':
      return compileName(compiler, expression);
    case 'Negative': {
      const operand = compileNumber(compiler, expression.operand);
      return (frame) => 0 - operand(frame);
    }
    case 'Arithmetic':
      return compileArithmetic(compiler, expression);
    case 'Group': {
      const parts = expression.items.map((item) => compiler.value(item));
      if (parts.length === 1) return parts[0];
      return (frame) => {
        const tuple = parts.map((part) => part(frame));
        compiler.work.addPart(tuple, expression);
        return tuple;
      };
    }
    case 'FunctionCall':
      return onceIfClosed(compiler, expression, compileFunction(compiler, expression));
    case 'Range':
      return noted(compiler, expression, operatorAfter(expression.from), compileRange(compiler, expression));
    case 'Union':
      return noted(
        compiler,
        expression,
        operatorAfter(expression.operands[0]),
        compileUnion(compiler, expression),
      );
    case 'SetLiteral':
      return noted(compiler, expression, expression.first, compileSetLiteral(compiler, expression));
    case 'Comprehension':
    case 'Connective':
    case 'Comparison':
    case 'Negation':
    case 'Quantifier':
    case 'Counting':
    case 'Call':
    case 'Constant':
    case 'Indexed':
    case 'Malformed':
      throw unchecked(expression);
  }
}

function onceIfClosed<T>({ program }: Compiler, expression: Expression, compiled: Compiled<T>): Compiled<T> {
  let value: T | undefined;
  return isClosed(program, expression) ? (frame) => (value ??= compiled(frame)) : compiled;
}

export function noteValue({ notes }: Compiler, token: number, value: Value, varies = false): void {
  notes.values.set(token, {
    text: valueText(value, 40),
    size: value instanceof ValueSet ? value.size : undefined,
    varies,
  });
}

function noted(
  compiler: Compiler,
  expression: Expression,
  token: number,
  compiled: Compiled<ValueSet>,
): Compiled<ValueSet> {
  let isNoted = false;
  return onceIfClosed(compiler, expression, (frame) => {
    const set = compiled(frame);
    if (!isNoted) noteValue(compiler, token, set, !isClosed(compiler.program, expression));
    isNoted = true;
    return set;
  });
}

function compileName(compiler: Compiler, name: NodeOf<'NameUse'>): Compiled<Value> {
  const { program } = compiler;
  const { symbols, tokens } = program;
  const symbol = symbols.ofToken[name.first];
  const local = symbols.localAt.get(name.first);
  if (local) {
    const { slot } = local;
    if (!local.isParameter) return (frame) => frame[slot] as Value;
    return (frame) => {
      const given = frame[slot];
      if (!(given instanceof FormulaArgument)) return given;
      if (given.value === undefined) throw notAValue(program, given.source);
      return given.value;
    };
  }
  if (kindOf(tokens, name.first) === Token.QuotedName || hasRole(symbols, symbol, Role.Listed)) {
    const text = symbols.names[symbol];
    return () => text;
  }
  let value: Value | undefined;
  return () => (value ??= compiler.namedValue(symbol));
}

/** The remainder with the sign of the divisor. No step here can round. */
function modulo(a: number, b: number): number {
  const remainder = a % b;
  return remainder !== 0 && remainder < 0 !== b < 0 ? remainder + b : remainder;
}

const arithmetic: Partial<Record<Token, (a: number, b: number) => number>> = {
  [Token.Plus]: (a, b) => a + b,
  [Token.Minus]: (a, b) => a - b,
  [Token.Times]: (a, b) => a * b,
  [Token.Div]: (a, b) => (a - (a % b)) / b - Number(modulo(a, b) !== a % b),
  [Token.Mod]: modulo,
};

/** The first `count` operands of a chain, or all. */
export function compileArithmetic(
  compiler: Compiler,
  chain: NodeOf<'Arithmetic'>,
  count = Infinity,
): Compiled<number> {
  const [head, ...rest] = chain.operands.slice(0, count).map((operand) => compileNumber(compiler, operand));
  const kinds = chain.operators;
  const operations = kinds.map((kind) => {
    const operation = arithmetic[kind];
    if (!operation) throw new Error(`The operator ${Token[kind]} has no arithmetic.`);
    return operation;
  });
  return (frame) => {
    let result = head(frame);
    for (let i = 0; i < rest.length; i++) {
      const operand = rest[i](frame);
      if (operand === 0 && (kinds[i] === Token.Div || kinds[i] === Token.Mod))
        throw new StatementError(
          'invalid-value',
          chain.operands[i + 1],
          'This divides by 0',
          "Leave that case out with 'where'.",
        );
      result = exact(operations[i](result, operand), chain);
    }
    return result;
  };
}

function compileFunction(compiler: Compiler, call: NodeOf<'FunctionCall'>): Compiled<number> {
  const name = tokenText(compiler.program.tokens, call.first).toLowerCase();
  const isSingle = hasOneItem(call);
  if (name === 'size') {
    const set = setOf(compiler, call.items[0]);
    return (frame) => set(frame).size;
  }
  if (name === 'abs') {
    const number = compileNumber(compiler, call.items[0]);
    return (frame) => Math.abs(number(frame));
  }
  const better = name === 'min' ? Math.min : Math.max;
  const items = compileItems(compiler, call.items, (item) => compiler.value(item));
  return (frame) => {
    let best: number | undefined;
    const take = (value: Value): void => {
      if (typeof value !== 'number')
        throw new StatementError(
          'wrong-sort',
          call,
          `'${name}' is given ${valueText(value)}, which is ${sortName(value)}`,
          'Only numbers have an order.',
        );
      best = better(best ?? value, value);
    };
    items(frame, (value) => {
      if (!isSingle || !(value instanceof ValueSet)) return take(value);
      const elements = value instanceof NumberRange && value.size > 0 ? [value.from, value.to] : value;
      compiler.work.addBindings(value instanceof NumberRange ? 2 : value.size, call);
      for (const element of elements) take(element);
    });
    if (best !== undefined) return best;
    throw new StatementError(
      'invalid-value',
      call,
      `There is no '${name}' of an empty set`,
      "Leave that case out with 'size(…) > 0'.",
    );
  };
}

function checkSize(size: number, place: Located): void {
  if (size > limits.setElements)
    throw tooMany(place, limits.setElements, 'elements of a set', 'Make it smaller.');
}

function addElement(set: ListedSet, element: Value, place: Located): void {
  if (!set.add(element)) return;
  checkSize(set.size, place);
  if (set.innerSets > limits.innerSets)
    throw tooMany(place, limits.innerSets, 'sets inside one set', 'Use tuples in their place.');
}

function compileRange(compiler: Compiler, range: NodeOf<'Range'>): Compiled<ValueSet> {
  const from = compileNumber(compiler, range.from);
  const to = compileNumber(compiler, range.to);
  return (frame) => {
    const set = new NumberRange(from(frame), to(frame));
    checkSize(set.size, range);
    return set;
  };
}

/** Warns of a set with several sorts. For example, `{n, e, s, w}` contains a number if a `let` defines `n`. */
function warnIfMixed(compiler: Compiler, set: ValueSet, place: Located): void {
  if (set.samples.length < 2) return;
  const [a, b] = set.samples.map((sample) => `${valueText(sample)} is ${sortName(sample)}`);
  const message = `This set mixes sorts: ${a}, and ${b}. If a name here is meant as a symbol, put it in double quotes.`;
  compiler.warn(finding('mixed-set', tokenSpan(compiler.program.tokens, place.first, place.last), message));
}

function compileUnion(compiler: Compiler, union: NodeOf<'Union'>): Compiled<ValueSet> {
  const operands = union.operands.map((operand) => setOf(compiler, operand));
  return (frame) => {
    const result = new ListedSet();
    const sets = operands.map((operand) => operand(frame));
    for (const set of sets) {
      compiler.work.addBindings(set.size, union);
      for (const element of set) {
        addElement(result, element, union);
        compiler.work.budget.tick(bulkOf(element));
      }
    }
    if (sets.every(({ samples }) => samples.length < 2)) warnIfMixed(compiler, result, union);
    return result;
  };
}

function compileSetLiteral(compiler: Compiler, literal: NodeOf<'SetLiteral'>): Compiled<ValueSet> {
  const items = compileItems(compiler, literal.items, (item) => compiler.value(item));
  return (frame) => {
    const set = new ListedSet();
    items(frame, (value) => {
      compiler.work.addPart(value, literal);
      addElement(set, value, literal);
    });
    warnIfMixed(compiler, set, literal);
    return set;
  };
}
