/** The built-in functions. Of values they give a value, and of terms a term. */
import { valueAt } from '../../cnf/domain.js';
import { Op } from '../../formula/formula.js';
import { onceEach } from '../../text/once-each.js';
import { StatementError } from '../meaning/errors.js';
import { exact } from '../meaning/sort-errors.js';
import { functionOf, hasOneItem, type Expression, type NodeOf } from '../syntax/nodes.js';
import { compileRead, compileText } from './compile-read.js';
import { unchecked, type Compiled, type Compiler } from './compiler.js';
import {
  aligned,
  isQuantity,
  notWhole,
  orderOfKnown,
  placesOf,
  unitsOf,
  withPlaces,
  type Quantity,
} from './decimals.js';
import { ListedSet } from './listed-set.js';
import { spread } from './lookups.js';
import { compileItems } from './loops.js';
import { asSet, compileQuantity, factAbout, unknownBeforeSolving } from './operands.js';
import { operation, rangeOf, type Numeric } from './terms.js';
import {
  Decimal,
  FamilyValue,
  isKnown,
  NumberRange,
  sortName,
  Table,
  Term,
  ValueSet,
  valueText,
  type Value,
} from './values.js';
import { compileWeighed, totalOfWeighed } from './weights.js';

export function compileFunction(compiler: Compiler, call: NodeOf<'FunctionCall'>): Compiled<Value> {
  const name = functionOf(compiler.program, call);
  switch (name) {
    case 'size':
      return compileSize(compiler, call.items[0]);
    case 'abs': {
      const number = compileQuantity(compiler, call.items[0]);
      return (frame) => {
        const value = number(frame);
        const units = unitsOf(value);
        return withPlaces(
          units instanceof Term ? operation(compiler.target, Op.Abs, [units], call) : Math.abs(units),
          placesOf(value),
        );
      };
    }
    case 'min':
    case 'max':
      return compileExtreme(compiler, call, name);
    case 'sum': {
      const items = compileWeighed(compiler, call, true);
      return (frame) => {
        const all = items(frame);
        return withPlaces(totalOfWeighed(compiler, all, call), all.places);
      };
    }
    case 'read':
      return compileRead(compiler, call);
    case 'text':
      return compileText(compiler, call);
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
): Compiled<Quantity> {
  const op = name === 'min' ? Op.Min : Op.Max;
  const isSingle = hasOneItem(call);
  const items = compileItems(compiler, call.items, (item) => {
    const compiled = compiler.value(item);
    return (frame) => ({ item, value: compiled(frame) });
  });
  return (frame) => {
    let best: Quantity | undefined;
    const terms: Quantity[] = [];
    const take = (value: Value): void => {
      if (!isQuantity(value)) {
        const fact = `'${name}' is given ${valueText(value)}, which is ${sortName(value)}`;
        throw new StatementError('wrong-sort', call, fact, 'Only numbers have an order.').blaming(
          valueText(value),
        );
      }
      if (!isKnown(value)) terms.push(value);
      else if (best === undefined || orderOfKnown(value, best) === (op === Op.Min ? -1 : 1)) best = value;
    };
    items(frame, ({ item, value }) => {
      if (value instanceof ValueSet && !isSingle) take(value);
      else if (value instanceof NumberRange && value.size > 0) [value.from, value.to].forEach(take);
      else spread(compiler, value, item, take);
    });
    if (best !== undefined) terms.push(best);
    if (terms.length === 1) return terms[0];
    if (terms.length > 1) {
      const { units, places } = aligned(compiler.target, terms, call);
      return withPlaces(operation(compiler.target, op, units, call), places);
    }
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
      ).blaming(valueText(value));
    };
    if (item instanceof Decimal && !isKnown(item))
      throw notWhole(call.items[1], 'This is a decimal that depends on variables');
    if (!(item instanceof Term)) return placeOf(item);
    const keys = rangeOf(item);
    const entries: number[] = [];
    while (entries.length < keys.size) entries.push(placeOf(valueAt(keys, entries.length)));
    return operation(compiler.target, Op.Lookup, [item, ...entries], call, { keys: [keys] });
  };
}
