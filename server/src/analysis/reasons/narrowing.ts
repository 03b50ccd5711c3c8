/** What one premise takes from the domain of one variable, as the steps that a person would write down. */
import type { CodedVariable } from '../../cnf/coding.js';
import {
  difference,
  firstOf,
  intersection,
  isSymbolic,
  leastOf,
  mostOf,
  ofValues,
  range,
  valueAt,
  valuesOf,
  type Domain,
} from '../../cnf/domain.js';
import { isCoded, type UserVariable } from '../../cnf/user-variables.js';
import { MOST_TRIED_SINGLY, type Premise } from './premise.js';
import { among, denial, type Assertion, type Valuation } from './valuation.js';

/** The variable must have more than one value left, and the premise must not be broken. Each result takes some away. */
export function narrowings(premise: Premise, variable: CodedVariable, valuation: Valuation): Assertion[] {
  const { domain } = variable.coding;
  const left = valuation.valuesLeft(variable);
  const isOut = (values: Domain): boolean => premise.isBrokenWith(variable, values, valuation);
  const kept =
    left.size <= MOST_TRIED_SINGLY || isSymbolic(left)
      ? ofValues(valuesOf(left).filter((value) => !isOut(ofValues([value]))))
      : withoutEnds(left, isOut);
  if (kept.size === left.size) return [];
  // If no value is left, one is kept, with which the premise then fails outright.
  if (kept.size <= 1) return [among(variable, kept.size === 1 ? kept : ofValues([firstOf(left)]))];

  const steps: Assertion[] = [];
  let lost = difference(left, kept);
  if (!isSymbolic(left) && (premise.hasOrder || left.size > MOST_TRIED_SINGLY)) {
    const from = (least: number, most: number): Assertion =>
      among(variable, intersection(domain, range(least, most)));
    if (leastOf(kept) > leastOf(left)) steps.push(from(leastOf(kept), mostOf(domain)));
    if (mostOf(kept) < mostOf(left)) steps.push(from(leastOf(domain), mostOf(kept)));
    lost = intersection(lost, range(leastOf(kept), mostOf(kept)));
  }
  // Each value that `alldifferent` takes has a reason of its own.
  const holes = premise.hasAllDifferent ? valuesOf(lost).map((value) => ofValues([value])) : [lost];
  return [
    ...steps,
    ...holes.flatMap((hole) => (hole.size > 0 ? among(variable, difference(domain, hole)) : [])),
  ];
}

function withoutEnds(left: Domain, isOut: (values: Domain) => boolean): Domain {
  /** The most values that can be cut from one end, by bisection. */
  const mostCut = (end: (count: number) => Domain): number => {
    if (!isOut(end(1))) return 0;
    let low = 1;
    for (let high = left.size - 1; low < high;) {
      const middle = low + Math.ceil((high - low) / 2);
      if (isOut(end(middle))) low = middle;
      else high = middle - 1;
    }
    return low;
  };
  const between = (first: number, last: number): Domain =>
    intersection(left, range(Number(valueAt(left, first)), Number(valueAt(left, last))));
  const last = left.size - 1;
  const fromBelow = mostCut((count) => between(0, count - 1));
  const fromAbove = mostCut((count) => between(last + 1 - count, last));
  return between(fromBelow, Math.max(last - fromAbove, fromBelow));
}

/** The cases to try for a variable that is still open. */
export function casesOf(variable: UserVariable, valuation: Valuation): Assertion[] {
  if (!isCoded(variable)) return [{ literal: variable.first }, { literal: -variable.first }];
  const left = valuation.valuesLeft(variable);
  const { domain } = variable.coding;
  if (isSymbolic(left) || left.size <= 3)
    return valuesOf(left)
      .slice(0, 3)
      .map((value) => among(variable, ofValues([value])));
  const middle = Number(valueAt(left, Math.floor((left.size - 1) / 2)));
  const lower = among(variable, intersection(domain, range(leastOf(domain), middle)));
  return [lower, denial(lower)];
}
