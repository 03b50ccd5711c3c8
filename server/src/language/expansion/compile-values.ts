/** Names, tuples, sets, lists and maps, and the way to all other values. */
import { isSymbolic, unionOf } from '../../cnf/domain.js';
import { finding } from '../../text/diagnostic.js';
import { limits } from '../../text/limits.js';
import { StatementError } from '../meaning/errors.js';
import { isClosed } from '../meaning/sorts.js';
import { hasRole, namesSymbol, Role } from '../meaning/symbols.js';
import { isMap, operatorAfter, type Expression, type Located, type NodeOf } from '../syntax/nodes.js';
import { tokenSpan, tokenText } from '../syntax/tokens.js';
import { compileValueCall } from './calls.js';
import { compileArithmetic, negatedQuantity } from './compile-arithmetic.js';
import { compileFunction } from './compile-functions.js';
import { unchecked, type Compiled, type Compiler } from './compiler.js';
import { compileConditional } from './conditionals.js';
import { numberWritten } from './decimals.js';
import { ListedSet } from './listed-set.js';
import { compileIndexed } from './lookups.js';
import { compileItems } from './loops.js';
import { asValue, checkSize, compileItemValue, compileNumber, compileQuantity, setOf } from './operands.js';
import { variableTerm } from './terms.js';
import {
  areEqual,
  bulkOf,
  domainOfSet,
  FamilyValue,
  isKnown,
  NumberRange,
  NumberSet,
  sortName,
  Table,
  ValueSet,
  valueText,
  type Value,
} from './values.js';
import { tooMany } from './work.js';

export function compileValue(compiler: Compiler, expression: Expression): Compiled<Value> {
  const { program } = compiler;
  switch (expression.$type) {
    case 'Numeral': {
      const number = numberWritten(tokenText(program.tokens, expression.first));
      if (number === undefined) throw unchecked(expression);
      return () => number;
    }
    case 'NameUse':
      return compileName(compiler, expression);
    case 'Negative': {
      const operand = compileQuantity(compiler, expression.operand);
      return (frame) => negatedQuantity(compiler.target, operand(frame), expression);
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
      return noted<Value>(
        compiler,
        expression,
        expression.first,
        (isMap(expression) ? compileMap : compileSetLiteral)(compiler, expression),
      );
    case 'ListLiteral':
      return noted(compiler, expression, expression.first, compileList(compiler, expression));
    case 'Constant':
      return compileItemValue(compiler, expression);
    case 'Indexed':
      return compileIndexed(compiler, expression);
    case 'Call':
      return compileValueCall(compiler, expression, expression.items);
    case 'Conditional':
      return compileConditional(compiler, expression, (branch) => compiler.value(branch));
    case 'Text':
    case 'Entry':
    case 'Comprehension':
    case 'Connective':
    case 'Clause':
    case 'ClauseSet':
    case 'Sequent':
    case 'Comparison':
    case 'Negation':
    case 'Quantifier':
    case 'Counting':
    case 'Malformed':
      throw unchecked(expression);
  }
}

/** A term is never kept, since its node belongs to one formula. */
function onceIfClosed<T extends Value>(
  { program }: Compiler,
  expression: Expression,
  compiled: Compiled<T>,
): Compiled<T> {
  if (!isClosed(program, expression)) return compiled;
  let kept: T | undefined;
  return (frame) => {
    if (kept !== undefined) return kept;
    const value = compiled(frame);
    if (isKnown(value)) kept = value;
    return value;
  };
}

export function noteValue({ notes }: Compiler, token: number, value: Value, varies = false): void {
  notes.values.set(token, {
    text: valueText(value, 40),
    size: value instanceof ValueSet ? value.size : value instanceof Table ? value.items.length : undefined,
    ...(value instanceof Table && { kind: value.isList ? 'list' : 'map' }),
    varies,
  });
}

function noted<T extends Value>(
  compiler: Compiler,
  expression: Expression,
  token: number,
  compiled: Compiled<T>,
): Compiled<T> {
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
  const { symbols } = program;
  const symbol = symbols.ofToken[name.first];
  const local = symbols.localAt.get(name.first);
  if (local) {
    const { slot } = local;
    if (!local.isParameter) return (frame) => frame[slot] as Value;
    return (frame) => asValue(compiler, frame[slot]);
  }
  if (namesSymbol(program, name.first)) {
    const text = symbols.names[symbol];
    return () => text;
  }
  if (hasRole(symbols, symbol, Role.Coded))
    return () => variableTerm(compiler.target, compiler.codedVariable(symbol), 0, name);
  if (hasRole(symbols, symbol, Role.Family)) return () => new FamilyValue(compiler.family(symbol));
  if (hasRole(symbols, symbol, Role.Definition)) return compileValueCall(compiler, name, []);
  let value: Value | undefined;
  return () => (value ??= compiler.namedValue(symbol));
}

function addElement(set: ListedSet, element: Value, place: Located): void {
  if (!isKnown(element)) {
    const fact = `${valueText(element, 4)} depends on variables, but a set has only values`;
    const advice =
      "For a symbol of this name, write it in double quotes. To compare with variables, write 'x = y or x = z'.";
    throw new StatementError('wrong-sort', place, fact, advice);
  }
  if (!set.add(element)) return;
  checkSize(set.size, place);
  if (set.innerSets > limits.innerSets)
    throw tooMany(place, limits.innerSets, 'sets inside one set', 'Use tuples in their place.');
}

function compileRange(compiler: Compiler, range: NodeOf<'Range'>): Compiled<ValueSet> {
  const from = compileNumber(compiler, range.from);
  const to = compileNumber(compiler, range.to);
  return (frame) => new NumberRange(from(frame), to(frame));
}

/** Warns of a set with several sorts. For example, `{n, e, s, w}` contains a number if a `let` defines `n`. */
function warnIfMixed(compiler: Compiler, set: ValueSet, place: Located): void {
  if (set.samples.length < 2) return;
  const [a, b] = set.samples.map((sample) => `${valueText(sample)} is ${sortName(sample)}`);
  const message = `This set mixes sorts: ${a}, and ${b}. If a name here is meant as a symbol, put it in double quotes.`;
  compiler.warn(finding('mixed-set', tokenSpan(compiler.program.tokens, place.first, place.last), message));
}

/** A union with a larger range was refused by earlier releases, so its order is free, and it can stay a few ranges. */
const MOST_LISTED_IN_UNION = limits.setElements;

function compileUnion(compiler: Compiler, union: NodeOf<'Union'>): Compiled<ValueSet> {
  const operands = union.operands.map((operand) => setOf(compiler, operand));
  return (frame) => {
    const result = new ListedSet();
    const sets = operands.map((operand) => operand(frame));
    const domains = sets.some(({ size }) => size > MOST_LISTED_IN_UNION)
      ? sets.flatMap((set) => domainOfSet(set) ?? [])
      : [];
    if (domains.length === sets.length && !domains.some(isSymbolic)) return new NumberSet(unionOf(domains));
    for (const set of sets) {
      checkSize(set.size, union);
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

function compileList(compiler: Compiler, literal: NodeOf<'ListLiteral'>): Compiled<Table> {
  const compiled = compileItems(compiler, literal.items, (item) => compileItemValue(compiler, item));
  return (frame) => {
    const items: Value[] = [];
    compiled(frame, (item) => {
      if (items.push(item) > limits.listItems) throw tooMany(literal, limits.listItems, 'items of one list');
    });
    return checkedTable(new Table(new NumberRange(1, items.length), items, true), literal);
  };
}

function compileMap(compiler: Compiler, literal: NodeOf<'SetLiteral'>): Compiled<Table> {
  const entries = compileItems(compiler, literal.items, (item) => {
    const entry = item as NodeOf<'Entry'>;
    const key = compiler.value(entry.key);
    const value = compileItemValue(compiler, entry.value);
    return (frame) => ({ entry, key: key(frame), value: value(frame) });
  });
  return (frame) => {
    const keys = new ListedSet();
    const items: Value[] = [];
    entries(frame, ({ entry, key, value }) => {
      compiler.work.addPart(key, entry);
      addElement(keys, key, entry);
      if (items.length < keys.size) return items.push(value);
      const earlier = items[keys.positionOf(key)];
      if (areEqual(earlier, value)) return undefined;
      const fact = `The key ${valueText(key, 4)} has two values, ${valueText(earlier, 4)} and ${valueText(value, 4)}`;
      throw new StatementError('invalid-value', entry, fact, 'Keep one, or add them up with sum(…).').blaming(
        valueText(key),
      );
    });
    return checkedTable(new Table(keys, items, false), literal);
  };
}

/** The code that walks a value recurses, and cannot be interrupted. */
function checkedTable(table: Table, place: Located): Table {
  if (table.depth > limits.valueNesting)
    throw tooMany(place, limits.valueNesting, 'lists and maps inside each other');
  if (table.bulk > limits.tableBulk) throw tooMany(place, limits.tableBulk, 'values inside one list or map');
  return table;
}
