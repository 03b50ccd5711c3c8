/** The items of a counting list, a sum or an objective: formulas with their weights, and terms. */
import { limits } from '../../text/limits.js';
import { StatementError } from '../meaning/errors.js';
import { isPlainWord, sortOf, weightedItem } from '../meaning/sorts.js';
import type { Expression, Located } from '../syntax/nodes.js';
import { compileArithmetic } from './compile-arithmetic.js';
import type { Compiled, Compiler, Frame } from './compiler.js';
import { isQuantity, placesOf, productOf, unitsAt, type Quantity } from './decimals.js';
import { spread } from './lookups.js';
import { compileItems } from './loops.js';
import { compileItemValue, hasNoNumber, notANumber } from './operands.js';
import { HOLDS, outcomeOf, type NodeOrTruth } from './target.js';
import { formulaAsValue, indicator, multiplied, total, type Numeric } from './terms.js';
import { isFormulaTerm, isKnown, Term, type Value } from './values.js';
import { tooMany } from './work.js';

export interface Weighed {
  /** A number that is known is the weight of a condition that holds. */
  readonly outcomes: readonly NodeOrTruth[];
  readonly weights: readonly number[];
  readonly terms: readonly Term[];
  /** The weights and the terms are in a unit with this many decimal places. */
  readonly places: number;
}

/** An outcome with its weight, or else a value with its place. */
type Item = { outcome: NodeOrTruth; weight: Quantity; place: Located } | { value: Value; place: Located };

/**
 * The compiled list throws unless the absolute weights add up to a safe integer, so every partial sum is exact. In a
 * sum `0` and `1` are numbers, and elsewhere constants.
 */
export function compileWeighed(
  compiler: Compiler,
  list: Located & { $type: string; items: readonly Expression[] },
  isSum = false,
): (frame: Frame, leastPlaces?: number) => Weighed {
  const takesTerms = list.$type !== 'Counting';
  const items = compileItems(compiler, list.items, (item) => compileItem(compiler, item, takesTerms, isSum));
  return (frame, leastPlaces = 0) => {
    const { target } = compiler;
    const outcomes: NodeOrTruth[] = [];
    const known: Quantity[] = [];
    const unknown: Quantity[] = [];
    let places = leastPlaces;
    const add = (outcome: NodeOrTruth, weight: Quantity, place: Located): void => {
      if (outcomes.length + unknown.length >= limits.listItems)
        throw tooMany(list, limits.listItems, 'items of one list');
      places = Math.max(places, placesOf(weight));
      if (!isKnown(weight)) {
        const truth = indicator(target, formulaAsValue(target, outcome, place), place);
        return void unknown.push(productOf(target, weight, truth, place));
      }
      outcomes.push(outcome);
      known.push(weight);
    };
    items(frame, (item) => {
      const { place } = item;
      if ('outcome' in item) return add(item.outcome, item.weight, place);
      spread(compiler, item.value, place, (value) => {
        if (isQuantity(value)) add(HOLDS, value, place);
        else if (typeof value === 'boolean') add(outcomeOf(value), 1, place);
        else if (isFormulaTerm(value)) add(target.use(value.node, place), 1, place);
        else throw (value === item.value ? notANumber : hasNoNumber)(compiler, place, value);
      });
    });
    const inUnits = (all: Quantity[]): Quantity[] =>
      places === 0 ? all : all.map((each) => unitsAt(target, each, places, list));
    const weights = inUnits(known) as number[];
    if (Number.isSafeInteger(weights.reduce((sum, weight) => sum + Math.abs(weight), 0)))
      return { outcomes, weights, terms: inUnits(unknown) as Term[], places };
    const advice =
      'Sums are exact up to 9,007,199,254,740,991. Choose a larger unit, so that the weights are smaller.';
    throw new StatementError('invalid-value', list, 'The sum of these weights is too large', advice);
  };
}

function compileItem(
  compiler: Compiler,
  place: Expression,
  takesTerms: boolean,
  isSum: boolean,
): Compiled<Item> {
  const { program } = compiler;
  const weighted = weightedItem(place);
  const last = weighted?.formula ?? place;
  const sort = sortOf(program, last);
  if (takesTerms && sort !== 'formula' && (sort === 'value' || isSum || !isPlainWord(program, last))) {
    const value = compileItemValue(compiler, place);
    return (frame) => ({ value: value(frame), place });
  }
  const weightOf = weighted && compileArithmetic(compiler, weighted.product, weighted.factors.length);
  const formula = compiler.formula(last);
  return (frame) => ({ weight: weightOf?.(frame) ?? 1, outcome: formula(frame), place });
}

/** In the unit of the items. */
export function totalOfWeighed(
  { target }: Compiler,
  { outcomes, weights, terms }: Weighed,
  place: Located,
): Numeric {
  const weighted = outcomes.map((outcome, i) =>
    multiplied(target, weights[i], indicator(target, formulaAsValue(target, outcome, place), place), place),
  );
  return total(target, [...terms, ...weighted], place);
}
