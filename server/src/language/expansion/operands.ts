/** Operands that must be of one sort. */
import { limits } from '../../text/limits.js';
import { onceEach } from '../../text/once-each.js';
import { quotedText, rewriting, StatementError } from '../meaning/errors.js';
import { notAValue } from '../meaning/sort-errors.js';
import { sortOf } from '../meaning/sorts.js';
import {
  namesOneValue,
  sourceText,
  withoutParentheses,
  type Expression,
  type Located,
  type NodeOf,
} from '../syntax/nodes.js';
import { kindOf, Token } from '../syntax/tokens.js';
import { FormulaArgument, type Argument, type Compiled, type Compiler } from './compiler.js';
import { isQuantity, notWhole, type Quantity } from './decimals.js';
import { ListedSet } from './listed-set.js';
import { outcomeOf, type NodeOrTruth } from './target.js';
import { formulaAsValue } from './terms.js';
import {
  asTuple,
  FamilyValue,
  isFormulaTerm,
  isKnown,
  shortest,
  sortName,
  Table,
  Term,
  ValueSet,
  valueText,
  type Value,
} from './values.js';
import { tooMany } from './work.js';

const SET_ADVICE =
  "'size(…)' is the number of its elements, 'union' joins sets, and '{x for x in A where x not in B}' takes one from another.";

export function factAbout({ program }: Compiler, expression: Located, value: Value, wanted: string): string {
  const it = quotedText(program, expression);
  const text = value instanceof Term || it === `'${valueText(value)}'` ? '' : `, ${valueText(value, 4)}`;
  return `${it} is ${sortName(value)}${text}, but ${wanted} belongs here`;
}

/** For a term, or a value that has one in it, where it must be known before solving. */
export function unknownBeforeSolving({ program }: Compiler, place: Located, advice: string): StatementError {
  const fact = `${quotedText(program, place)} depends on variables, but must be known before solving`;
  return new StatementError('wrong-sort', place, fact, advice);
}

export function notANumber(compiler: Compiler, place: Located, value: Value, advice = ''): StatementError {
  const text = sourceText(compiler.program, place);
  const hint =
    value instanceof ValueSet
      ? SET_ADVICE
      : value instanceof Table || value instanceof FamilyValue
        ? `Give it an index, as in '${text}[i]', or add it up with 'sum(${text})'.`
        : typeof value === 'boolean' || isFormulaTerm(value)
          ? `'sum(${text})' counts it as 1 or 0.`
          : advice || `A map gives each symbol a number, as in 'price[${text}]'.`;
  return new StatementError('wrong-sort', place, factAbout(compiler, place, value, 'a number'), hint).blaming(
    valueText(value),
  );
}

/** For an element of the list, the set or the family at `place`. */
export function hasNoNumber({ program }: Compiler, place: Located, element: Value): StatementError {
  const text = element instanceof Term ? '' : `, ${valueText(element, 4)}`;
  const fact = `${quotedText(program, place)} has ${sortName(element)}${text}, but a number belongs here`;
  const advice = `Say what each counts, as in 'price[x] for x in ${sourceText(program, place)}'.`;
  return new StatementError(
    'wrong-sort',
    place,
    fact,
    element instanceof Term ? 'Compare each with a value.' : advice,
  ).blaming(valueText(element));
}

/** A number, or a term that is one. */
export function compileQuantity(compiler: Compiler, expression: Expression, advice = ''): Compiled<Quantity> {
  const compiled = compiler.value(expression);
  return (frame) => {
    const value = compiled(frame);
    if (isQuantity(value)) return value;
    throw notANumber(compiler, expression, value, advice);
  };
}

/** The end of a range. */
export function compileNumber(compiler: Compiler, expression: Expression): Compiled<number> {
  const compiled = compileQuantity(compiler, expression);
  return (frame) => {
    const value = shortest(compiled(frame));
    if (typeof value === 'number') return value;
    if (isKnown(value)) throw notWhole(expression, `${valueText(value)} cannot be the end of a range`);
    throw unknownBeforeSolving(
      compiler,
      expression,
      "Take the widest range, and compare: 'forall i in N: i <= x -> …'.",
    );
  };
}

const itemsAsSet = onceEach((list: Table): ValueSet => {
  const set = new ListedSet();
  for (const item of list.items) set.add(asTuple(item));
  return set;
});

/** A list stands for the set of its items, and a map for that of its keys. */
export function asSet(compiler: Compiler, value: Value, expression: Expression): ValueSet {
  if (value instanceof ValueSet) return value;
  if (value instanceof Table && !value.isList) return value.keys;
  if (value instanceof Table && value.isKnown) return itemsAsSet(value);
  if (!isKnown(value) && !(value instanceof FamilyValue))
    throw unknownBeforeSolving(
      compiler,
      expression,
      "A set has only values. Compare with each, as in 'x = y or x = z'.",
    );
  const text = sourceText(compiler.program, expression);
  const fact = factAbout(compiler, expression, value, 'a set');
  if (value instanceof FamilyValue)
    throw new StatementError(
      'wrong-sort',
      expression,
      fact,
      `Go through its indices, as in 'forall i in N: ${text}[i] …'.`,
    );
  const isWrittenTuple = expression.$type === 'Group' && expression.items.length > 1;
  const meant = typeof value === 'number' ? `1..${text}` : `{${isWrittenTuple ? text.slice(1, -1) : text}}`;
  throw new StatementError('wrong-sort', expression, fact, `Write '${meant}'.`, [
    rewriting(compiler.program, expression, meant),
  ]);
}

export function setOf(compiler: Compiler, expression: Expression): Compiled<ValueSet> {
  const compiled = compiler.value(expression);
  return (frame) => asSet(compiler, compiled(frame), expression);
}

export function checkSize(size: number, place: Located): void {
  if (size > limits.setElements)
    throw tooMany(place, limits.setElements, 'elements of a set', 'Make it smaller.');
}

/** What a binder runs over. */
export type Sequence = Pick<ValueSet, 'size' | 'at'>;

export function sequenceOf(compiler: Compiler, binder: NodeOf<'Binder'>): Compiled<Sequence> {
  const { set } = binder;
  const compiled = compiler.value(set);
  const isSingle = namesOneValue(compiler.program, binder);
  return (frame) => {
    const value = compiled(frame);
    if (isSingle) return { size: 1, at: () => value };
    if (value instanceof Table && value.isList)
      return { size: value.items.length, at: (at) => value.items[at] };
    const elements = asSet(compiler, value, set);
    checkSize(elements.size, set);
    return elements;
  };
}

export function asValue({ program }: Compiler, given: Argument): Value {
  if (!(given instanceof FormulaArgument)) return given;
  if (given.value === undefined) throw notAValue(program, given.source);
  return given.value;
}

export function asFormula(compiler: Compiler, given: Argument, place: Located, advice?: string): NodeOrTruth {
  if (given instanceof FormulaArgument) return given.expand();
  if (typeof given === 'boolean') return outcomeOf(given);
  if (isFormulaTerm(given)) return compiler.target.use(given.node, place);
  const it = quotedText(compiler.program, place);
  const fact = `${it} is ${sortName(given)}, but a formula belongs here`;
  throw new StatementError('wrong-sort', place, fact, advice ?? `Compare it, as in ${it.slice(0, -1)} = …'.`);
}

/** As an item of a list or a map, where a formula may stand too. */
function asItem(compiler: Compiler, given: Argument, place: Located): Value {
  if (!(given instanceof FormulaArgument)) return given;
  return given.value ?? formulaAsValue(compiler.target, given.expand(), place);
}

/** An item of a list, a map or a sum, or a factor after `*`. */
export function compileItemValue(compiler: Compiler, item: Expression): Compiled<Value> {
  const { program } = compiler;
  const inner = withoutParentheses(item);
  const sort = sortOf(program, inner);
  if (inner.$type === 'Constant') {
    const truth = kindOf(program.tokens, inner.first) === Token.True;
    return () => truth;
  }
  if (sort === 'value' || inner.$type === 'Numeral') return compiler.value(inner);
  if (sort === 'formula') {
    const formula = compiler.formula(inner);
    return (frame) => formulaAsValue(compiler.target, formula(frame), inner);
  }
  const either = compiler.either(inner);
  return (frame) => asItem(compiler, either(frame), inner);
}
