/** Values, domains and what is known of a variable, as they are written in the `.bool` language. */
import type { Restriction } from '../../cnf/coding.js';
import {
  difference,
  firstOf,
  isSymbolic,
  leastOf,
  mostOf,
  range,
  valuesOf,
  type Domain,
  type Interval,
  type Scalar,
} from '../../cnf/domain.js';
import { userLabelOf, type Variables } from '../../cnf/variables.js';
import { onceEach } from '../../text/once-each.js';
import { codedSpellerFor, spelled } from '../spelling.js';

export function scalarText(value: Scalar, spellSymbol = spelled): string {
  return typeof value === 'string' ? spellSymbol(value) : String(value);
}

/** An interval of fewer numbers than this is listed. */
const SHORTEST_RANGE = 4;

/** `{pro, team}`, `10..500` or `1..4 union {7, 9}`, with at most `most` values or ranges. */
export function domainText(domain: Domain, most = 12, spellSymbol = spelled): string {
  if (domain.intervals.length === 1 && domain.size > 2) return `${leastOf(domain)}..${mostOf(domain)}`;
  const all = isSymbolic(domain)
    ? domain.symbols
    : domain.intervals.flatMap<number | Interval>(([from, to]) =>
        to - from + 1 < SHORTEST_RANGE ? valuesOf(range(from, to)).map(Number) : [[from, to] as const],
      );
  const parts: (string | string[])[] = [];
  for (const item of all.slice(0, most)) {
    const last = parts.at(-1);
    if (typeof item === 'object') parts.push(item.join('..'));
    else if (Array.isArray(last)) last.push(scalarText(item, spellSymbol));
    else parts.push([scalarText(item, spellSymbol)]);
  }
  if (all.length > most) parts.push([...(Array.isArray(parts.at(-1)) ? (parts.pop() ?? []) : []), '…']);
  return parts.map((part) => (Array.isArray(part) ? `{${part.join(', ')}}` : part)).join(' union ') || '{}';
}

/** What follows a variable's name to say that it has one of these values: `= 3`, `!= pro`, `>= 10` or `in {1, 5}`. */
export function conditionText(
  { coding: { domain }, values }: Omit<Restriction, 'first'>,
  most?: number,
): string {
  if (values.size === 1) return `= ${scalarText(firstOf(values))}`;
  const others = difference(domain, values);
  if (others.size === 1) return `!= ${scalarText(firstOf(others))}`;
  if (!isSymbolic(domain) && values.size > 0 && others.size > 0) {
    if (mostOf(others) < leastOf(values)) return `>= ${leastOf(values)}`;
    if (mostOf(values) < leastOf(others)) return `<= ${mostOf(values)}`;
  }
  return others.intervals.length + others.symbols.length < values.intervals.length + values.symbols.length &&
    others.size > 0
    ? `not in ${domainText(others, most)}`
    : `in ${domainText(values, most)}`;
}

export function restrictionText(variables: Variables, restriction: Restriction): string {
  return `${userLabelOf(variables, restriction)} ${conditionText(restriction)}`;
}

/** In full, and so that it can be read back. */
export function restrictionAsWritten(variables: Variables, restriction: Restriction): string {
  return `${codedSpellerFor(variables)(restriction.first)} ${conditionText(restriction, Infinity)}`;
}

/** The most characters that one of its values takes. */
export const widestIn = onceEach((domain: Domain): number => {
  const extremes = isSymbolic(domain) ? domain.symbols : [leastOf(domain), mostOf(domain)];
  return extremes.reduce<number>((widest, value) => Math.max(widest, scalarText(value).length), 0);
});
