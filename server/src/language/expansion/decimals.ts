/** Arithmetic with decimals. Operands are brought to one unit, and are then whole numbers or terms like any other. */
import { MOST_PLACES, parseDecimal } from '../../text/decimal.js';
import { StatementError } from '../meaning/errors.js';
import type { Located } from '../syntax/nodes.js';
import type { Argument } from './compiler.js';
import type { Target } from './target.js';
import { isNumeric, multiplied, type Numeric } from './terms.js';
import { Decimal, shortest } from './values.js';

/** A number, whole or not, and known or not. */
export type Quantity = Numeric | Decimal;

export function isQuantity(value: Argument): value is Quantity {
  return isNumeric(value) || value instanceof Decimal;
}

export function placesOf(quantity: Quantity): number {
  return quantity instanceof Decimal ? quantity.places : 0;
}

export function unitsOf(quantity: Quantity): Numeric {
  return quantity instanceof Decimal ? quantity.units : quantity;
}

export function withPlaces(units: Numeric, places: number): Quantity {
  return places === 0 ? units : new Decimal(units, places);
}

/** Nothing if it cannot be exact. */
export function numberWritten(text: string): number | Decimal | undefined {
  const parsed = parseDecimal(text);
  return parsed && (withPlaces(parsed.units, parsed.places) as number | Decimal);
}

/** `places` must be at least its own. */
export function unitsAt(target: Target, quantity: Quantity, places: number, place: Located): Numeric {
  return multiplied(target, 10 ** (places - placesOf(quantity)), unitsOf(quantity), place);
}

/** In the largest unit that holds them all. */
export function aligned(
  target: Target,
  quantities: readonly Quantity[],
  place: Located,
): { units: Numeric[]; places: number } {
  const places = quantities.reduce<number>((most, each) => Math.max(most, placesOf(each)), 0);
  return { places, units: quantities.map((each) => unitsAt(target, each, places, place)) };
}

/** Values that are to be compared with each other. If they are numbers, those returned are whole. */
export function comparable<T extends Argument>(
  target: Target,
  values: readonly T[],
  place: Located,
): readonly (T | Numeric)[] {
  const given: readonly Argument[] = values;
  if (!given.some((value) => value instanceof Decimal) || !given.every(isQuantity)) return values;
  return aligned(target, given.map(shortest), place).units;
}

/** The places of the unit that `comparable` puts them in. */
export function comparedPlaces(values: readonly Argument[]): number {
  return Math.max(...values.map((value) => (value instanceof Decimal ? placesOf(shortest(value)) : 0)));
}

/** Below 0 if the first is less. It cannot overflow, as bringing two numbers to one unit can. */
export function orderOfKnown(a: Quantity, b: Quantity): number {
  if (typeof a === 'number' && typeof b === 'number') return Math.sign(a - b);
  const inBillionths = (each: Quantity): bigint =>
    BigInt(unitsOf(each) as number) * 10n ** BigInt(MOST_PLACES - placesOf(each));
  return Math.sign(Number(inBillionths(a) - inBillionths(b)));
}

export function productOf(target: Target, a: Quantity, b: Quantity, place: Located): Quantity {
  const factors = placesOf(a) + placesOf(b) > MOST_PLACES ? [shortest(a), shortest(b)] : [a, b];
  const units = multiplied(target, unitsOf(factors[0]), unitsOf(factors[1]), place);
  const whole = withPlaces(units, placesOf(factors[0]) + placesOf(factors[1]));
  const result = placesOf(whole) > MOST_PLACES ? shortest(whole) : whole;
  if (placesOf(result) <= MOST_PLACES) return result;
  throw new StatementError(
    'invalid-value',
    place,
    `This product has more than ${MOST_PLACES} decimal places`,
    'Round its factors, or choose a smaller unit.',
  );
}

/** For a place that takes only whole numbers. */
export function notWhole(place: Located, fact: string): StatementError {
  const advice =
    "A domain, a range or an index is whole or symbolic. For a label such as a version, write 'text(…)'. For an amount, choose a smaller unit, such as cents.";
  return new StatementError('wrong-sort', place, fact, advice);
}
