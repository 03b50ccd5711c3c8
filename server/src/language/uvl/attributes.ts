/** The attributes of features. Most mean nothing to satlens, so a value is looked at only where it is used. */
import type { NumericAttribute } from '../../formula/feature-tree.js';
import { MOST_PLACES } from '../../text/decimal.js';
import type { Span } from '../../text/source.js';
import type { UvlAttributes, UvlFormula, UvlVector } from '../generated/ast.js';
import { nameOf } from './names.js';
import { spanOfAst } from './spans.js';

export interface Attribute {
  readonly span: Span;
  /** As it is written, if the value is a number. */
  readonly numeral?: string;
  readonly word?: string;
  /** One feature has it twice, so its value is unclear. */
  readonly isRepeated?: boolean;
}

/** By name. That of `b` in `{a {b 1}}` is `a.b`. */
export type Attributes = ReadonlyMap<string, Attribute>;

/** It may recurse, since layout.ts limits the depth. */
export function attributesIn(written: UvlAttributes | undefined, prefix = ''): Map<string, Attribute> {
  const attributes = new Map<string, Attribute>();
  for (const item of written?.items ?? []) {
    const { key, numeral, word, nested } = item;
    if (key === undefined) continue;
    const name = prefix + nameOf(key);
    attributes.set(name, { span: spanOfAst(item), numeral, word, isRepeated: attributes.has(name) });
    if (nested?.$type === 'UvlAttributes')
      for (const [inner, attribute] of attributesIn(nested, `${name}.`)) attributes.set(inner, attribute);
  }
  return attributes;
}

export function constraintsIn(attributes: UvlAttributes | UvlVector | undefined): UvlFormula[] {
  return (attributes?.items ?? []).flatMap((item) =>
    item.$type === 'UvlAttribute'
      ? [...item.constraints, ...constraintsIn(item.nested)]
      : constraintsIn(item),
  );
}

export function isAbstract(attributes: Attributes): boolean {
  const attribute = attributes.get('abstract');
  return attribute !== undefined && attribute.word?.toLowerCase() !== 'false';
}

export interface Decimal {
  readonly units: bigint;
  readonly places: number;
}

const LONGEST_NUMERAL = 100;

/** Nothing if it has too many digits to calculate with. */
export function decimalOf(numeral: string): Decimal | undefined {
  const [, whole = '', fraction = '', exponent = '0'] = /^(-?\d*)\.?(\d*)(?:e(.+))?$/i.exec(numeral) ?? [];
  let places = fraction.length - Number(exponent);
  if (numeral.length > LONGEST_NUMERAL || Math.abs(places) > LONGEST_NUMERAL) return undefined;
  let units = BigInt(whole + fraction);
  for (; places < 0; places++) units *= 10n;
  for (; places > 0 && units % 10n === 0n; places--) units /= 10n;
  return places <= MOST_PLACES && Number.isSafeInteger(Number(units)) ? { units, places } : undefined;
}

/** Those that are a number wherever they stand, and whose every sum is exact. `all` is in the order of the variables. */
export function numericAttributes(all: readonly Attributes[]): NumericAttribute[] {
  const byName = new Map<string, Map<number, Decimal | undefined>>();
  all.forEach((attributes, index) => {
    for (const [name, { numeral, isRepeated }] of attributes) {
      const value = numeral === undefined || isRepeated ? undefined : decimalOf(numeral);
      byName.set(name, (byName.get(name) ?? new Map<number, Decimal | undefined>()).set(index + 1, value));
    }
  });
  return [...byName].flatMap(([name, byFeature]) => {
    const values = [...byFeature.values()].filter((value) => value !== undefined);
    const places = values.reduce((most, value) => Math.max(most, value.places), 0);
    const units = values.map((value) => Number(value.units * 10n ** BigInt(places - value.places)));
    const isExact = Number.isSafeInteger(units.reduce((sum, each) => sum + Math.abs(each), 0));
    return values.length === byFeature.size && isExact
      ? { name, places, features: [...byFeature.keys()], units }
      : [];
  });
}
