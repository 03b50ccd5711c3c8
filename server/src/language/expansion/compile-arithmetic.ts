/** Arithmetic and the built-in functions. Of numbers they give a number, and of terms a term. */
import { hasValue, valueAt } from '../../cnf/domain.js';
import { Op } from '../../formula/formula.js';
import { operations, type FoldedOp } from '../../formula/terms/arithmetic.js';
import { onceEach } from '../../text/once-each.js';
import { StatementError } from '../meaning/errors.js';
import { exact } from '../meaning/sort-errors.js';
import { functionOf, hasOneItem, type Expression, type Located, type NodeOf } from '../syntax/nodes.js';
import { Token } from '../syntax/tokens.js';
import { unchecked, type Compiled, type Compiler } from './compiler.js';
import { ListedSet } from './listed-set.js';
import { spread } from './lookups.js';
import { compileItems } from './loops.js';
import {
  asSet,
  compileItemValue,
  compileNumeric,
  factAbout,
  notANumber,
  unknownBeforeSolving,
} from './operands.js';
import {
  indicator,
  isNumeric,
  multiplied,
  negative,
  operation,
  rangeOf,
  total,
  type Numeric,
} from './terms.js';
import {
  FamilyValue,
  isFormulaTerm,
  NumberRange,
  sortName,
  Table,
  Term,
  ValueSet,
  valueText,
  type Value,
} from './values.js';
import { compileWeighed, totalOfWeighed } from './weights.js';

const operators: Partial<Record<Token, FoldedOp>> = {
  [Token.Plus]: Op.Add,
  [Token.Minus]: Op.Add,
  [Token.Times]: Op.Multiply,
  [Token.Div]: Op.Divide,
  [Token.Mod]: Op.Modulo,
};

/** The first `count` operands of a chain, or all. */
export function compileArithmetic(
  compiler: Compiler,
  chain: NodeOf<'Arithmetic'>,
  count = Infinity,
): Compiled<Numeric> {
  const kinds = chain.operators;
  const [head, ...rest] = chain.operands
    .slice(0, count)
    .map((operand, i) => (kinds[i - 1] === Token.Times ? compileFactor : compileNumeric)(compiler, operand));
  const ops = kinds.map((kind) => {
    const op = operators[kind];
    if (!op) throw new Error(`The operator ${Token[kind]} has no arithmetic.`);
    return op;
  });
  return (frame) => {
    const { target } = compiler;
    let result = head(frame);
    let summands: Numeric[] | undefined;
    for (let i = 0; i < rest.length; i++) {
      const op = ops[i];
      const place = chain.operands[i + 1];
      const operand = kinds[i] === Token.Minus ? negative(target, rest[i](frame), place) : rest[i](frame);
      if (op === Op.Divide || op === Op.Modulo) checkDivisor(operand, place);
      if (!summands && typeof result === 'number' && typeof operand === 'number')
        result = exact(operations[op](result, operand), chain);
      else if (op === Op.Add) (summands ??= [result]).push(operand);
      else if (op === Op.Multiply)
        result = multiplied(target, result, operand, { first: chain.first, last: place.last });
      else result = operation(target, op, [result, operand], { first: chain.first, last: place.last });
    }
    return summands ? total(target, summands, chain) : result;
  };
}

function checkDivisor(divisor: Numeric, place: Located): void {
  if (divisor === 0)
    throw new StatementError(
      'invalid-value',
      place,
      'This divides by 0',
      "Leave that case out with 'where'.",
    );
  if (!(divisor instanceof Term) || !hasValue(rangeOf(divisor), 0)) return;
  const text = divisor.text();
  const advice = `Only domains count here, not constraints. Take 0 out of the domain, or divide by 'max(${text}, 1)'.`;
  throw new StatementError('invalid-value', place, `This divides by '${text}', which can be 0`, advice);
}

export function asNumeric(compiler: Compiler, value: Value, place: Located): Numeric {
  if (isNumeric(value)) return value;
  if (typeof value === 'boolean' || isFormulaTerm(value)) return indicator(compiler.target, value, place);
  throw notANumber(compiler, place, value);
}

/** After a `*`, a formula counts as 1 or 0. */
function compileFactor(compiler: Compiler, factor: Expression): Compiled<Numeric> {
  const compiled = compileItemValue(compiler, factor);
  return (frame) => asNumeric(compiler, compiled(frame), factor);
}

export function compileFunction(compiler: Compiler, call: NodeOf<'FunctionCall'>): Compiled<Value> {
  const name = functionOf(compiler.program, call);
  switch (name) {
    case 'size':
      return compileSize(compiler, call.items[0]);
    case 'abs': {
      const number = compileNumeric(compiler, call.items[0]);
      return (frame) => {
        const value = number(frame);
        return value instanceof Term ? operation(compiler.target, Op.Abs, [value], call) : Math.abs(value);
      };
    }
    case 'min':
    case 'max':
      return compileExtreme(compiler, call, name);
    case 'sum': {
      const items = compileWeighed(compiler, call, true);
      return (frame) => totalOfWeighed(compiler, items(frame), call);
    }
    case 'position':
      return compilePosition(compiler, call);
    case 'alldifferent':
    case 'circuit':
      throw unchecked(call);
  }
}

function compileSize(compiler: Compiler, item: Expression): Compiled<number> {
  const compiled = compiler.value(item);
  return (frame) => {
    const value = compiled(frame);
    if (value instanceof FamilyValue) return value.family.size;
    return value instanceof Table ? value.items.length : exact(asSet(compiler, value, item).size, item);
  };
}

function compileExtreme(
  compiler: Compiler,
  call: NodeOf<'FunctionCall'>,
  name: 'min' | 'max',
): Compiled<Numeric> {
  const op = name === 'min' ? Op.Min : Op.Max;
  const isSingle = hasOneItem(call);
  const items = compileItems(compiler, call.items, (item) => {
    const compiled = compiler.value(item);
    return (frame) => ({ item, value: compiled(frame) });
  });
  return (frame) => {
    let best: number | undefined;
    const terms: Numeric[] = [];
    const take = (value: Value): void => {
      if (!isNumeric(value)) {
        const fact = `'${name}' is given ${valueText(value)}, which is ${sortName(value)}`;
        throw new StatementError('wrong-sort', call, fact, 'Only numbers have an order.');
      }
      if (value instanceof Term) terms.push(value);
      else best = operations[op](best ?? value, value);
    };
    items(frame, ({ item, value }) => {
      if (value instanceof ValueSet && !isSingle) take(value);
      else if (value instanceof NumberRange && value.size > 0) [value.from, value.to].forEach(take);
      else spread(compiler, value, item, take);
    });
    if (best !== undefined) terms.push(best);
    if (terms.length > 0) return terms.length === 1 ? terms[0] : operation(compiler.target, op, terms, call);
    const advice = "Leave that case out with 'size(…) > 0'.";
    throw new StatementError('invalid-value', call, `There is no '${name}' of an empty set`, advice);
  };
}

/** For each different item of a list, in their order, its first place. */
const firstPlaces = onceEach((list: Table): { items: ValueSet; places: number[] } => {
  const items = new ListedSet();
  return { items, places: list.items.flatMap((item, at) => (items.add(item) ? at + 1 : [])) };
});

function compilePosition(compiler: Compiler, call: NodeOf<'FunctionCall'>): Compiled<Numeric> {
  const [listOf, itemOf] = call.items.map((item) => compiler.value(item));
  return (frame) => {
    const list = listOf(frame);
    const item = itemOf(frame);
    if (!(list instanceof Table) || !list.isList)
      throw new StatementError(
        'wrong-sort',
        call.items[0],
        factAbout(compiler, call.items[0], list, 'a list'),
        "Write it in square brackets, as in '[mon, tue]'.",
      );
    if (!list.isKnown)
      throw unknownBeforeSolving(
        compiler,
        call.items[0],
        'Declare a variable for the place, and use it as an index.',
      );
    const { items, places } = firstPlaces(list);
    const placeOf = (value: Value): number => {
      const position = items.positionOf(value);
      if (position >= 0) return places[position];
      const it =
        item instanceof Term ? `'${item.text()}' can be ${valueText(value)}, which` : valueText(value, 4);
      throw new StatementError(
        'invalid-value',
        call,
        `${it} is not in the list`,
        `The list is ${valueText(list)}.`,
      );
    };
    if (!(item instanceof Term)) return placeOf(item);
    const keys = rangeOf(item);
    const entries: number[] = [];
    while (entries.length < keys.size) entries.push(placeOf(valueAt(keys, entries.length)));
    return operation(compiler.target, Op.Lookup, [item, ...entries], call, { keys: [keys] });
  };
}
