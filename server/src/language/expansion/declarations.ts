/** `var`: the index sets of each family, and the domain of each number and choice. */
import { isSymbolic, leastOf, mostOf, type Domain } from '../../cnf/domain.js';
import { productOfSizes, type Axis } from '../../cnf/families.js';
import { limits } from '../../text/limits.js';
import { listed } from '../../text/wording.js';
import { quotedText, StatementError } from '../meaning/errors.js';
import type { DeclaredItem, Expression, Located } from '../syntax/nodes.js';
import type { Compiler } from './compiler.js';
import { isQuantity, notWhole } from './decimals.js';
import { ListedSet } from './listed-set.js';
import { setOf } from './operands.js';
import { isOperand } from './terms.js';
import {
  Decimal,
  domainOfSet,
  indicesOf,
  isTuple,
  NumberRange,
  shortest,
  sortName,
  valueText,
  type DeclaredFamily,
  type Value,
  type ValueSet,
} from './values.js';
import { tooMany } from './work.js';

function nestingOf(value: Value): string {
  return isTuple(value) ? `(${value.map(nestingOf).join()})` : '';
}

function refuseDecimals(set: ValueSet, place: Located, role: string): void {
  if (!(set instanceof ListedSet)) return;
  const hasNumber = set.samples.flatMap(indicesOf).some(isQuantity);
  for (const element of hasNumber ? set : []) {
    const decimal = indicesOf(element).find((part) => part instanceof Decimal);
    if (decimal) throw notWhole(place, `${valueText(decimal)} cannot be ${role}`).blaming(valueText(decimal));
  }
}

function domainOf(compiler: Compiler, written: Expression): Domain {
  const set = setOf(compiler, written)([]);
  const domain = domainOfSet(set);
  const it = quotedText(compiler.program, written);
  if (!domain) {
    refuseDecimals(set, written, 'in a domain');
    const fact = `${it} has ${listed(set.samples.map(sortName))}`;
    const isBoolean = set.samples.every((sample) => typeof sample === 'boolean');
    const advice = isBoolean
      ? "A variable without 'in' is true or false already."
      : 'A domain has only whole numbers, or only symbols. For a tuple, declare a variable for each part.';
    throw new StatementError('wrong-sort', written, fact, advice).blaming(
      ...set.samples.map((sample) => valueText(sample)),
    );
  }
  if (domain.size === 0)
    throw new StatementError(
      'invalid-value',
      written,
      `${it} is empty`,
      'A variable needs a value that it can have.',
    );
  if (!isSymbolic(domain) && !Number.isSafeInteger(mostOf(domain) - leastOf(domain) + 1))
    throw tooMany(
      written,
      Number.MAX_SAFE_INTEGER,
      'values in a domain',
      'Narrow it, or choose a larger unit.',
    );
  return domain;
}

/** `baseNow` gives the number of elements in the families that are declared so far. */
export function declareFamily(
  compiler: Compiler,
  { item: declaration, domain: written }: DeclaredItem,
  baseNow: () => number,
): DeclaredFamily {
  const { symbols } = compiler.program;
  const items = declaration.$type === 'Indexed' ? declaration.items : [];
  const sets = items.map((item) => setOf(compiler, item)([]));
  const domain = written && domainOf(compiler, written);
  const widths = sets.map(({ samples }, axis) => {
    const shapes = samples.map(indicesOf);
    const place = items[axis];
    refuseDecimals(sets[axis], place, 'an index');
    const odd = shapes.flat().find((part) => !isOperand(part));
    if (odd !== undefined)
      throw new StatementError(
        'wrong-sort',
        place,
        `A${sortName(odd).slice(1)} cannot be an index`,
        'Use numbers, symbols or tuples of them.',
      );
    if (shapes.some(({ length }) => length !== shapes[0].length))
      throw new StatementError(
        'wrong-sort',
        place,
        'These elements give different numbers of indices',
        'Make the tuples equally long.',
      );
    // `(1, (2, 3))` and `((1, 2), 3)` would be two variables of one name.
    if (samples.some((sample) => nestingOf(sample) !== nestingOf(samples[0])))
      throw new StatementError(
        'wrong-sort',
        place,
        'These tuples are nested in different ways',
        'Give them all one form.',
      );
    return shapes.at(0)?.length ?? 1;
  });
  const size = productOfSizes(sets);
  const base = baseNow();
  if (base + size > limits.variables) throw tooMany(declaration, limits.variables, 'variables');
  const { readings } = compiler.target.tables;
  const reading = domain ? readings.push({ coding: { domain, encoding: 'direct' } }) - 1 : 0;
  const place = { first: declaration.first, last: (written ?? declaration).last };
  return {
    name: symbols.names[symbols.ofToken[declaration.first]],
    sets,
    widths,
    base,
    size,
    domain,
    reading,
    place,
  };
}

export function axesOf({ sets, widths }: DeclaredFamily): Axis[] {
  return sets.map((set, axis): Axis => {
    const { size, samples } = set;
    if (set instanceof NumberRange) return { size, sort: 'number', width: 1, from: set.from };
    const kind = samples.length === 1 ? typeof shortest(samples[0]) : 'object';
    const labels = Array.from(set, (value) =>
      indicesOf(value)
        .map((part) => valueText(part))
        .join(),
    );
    return {
      size,
      sort: kind === 'number' ? kind : kind === 'string' ? 'symbol' : 'other',
      width: widths[axis],
      labels,
    };
  });
}
