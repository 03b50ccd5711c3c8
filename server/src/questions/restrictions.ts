/** Assumptions about numbers and choices. Each becomes one literal, so the analyses need to know nothing more. */
import type { Literal } from '../cnf/clauses.js';
import {
  literalOfRestriction,
  opposite,
  type Atom,
  type CodedVariable,
  type Restriction,
} from '../cnf/coding.js';
import { difference, firstOf, isSymbolic, ofValues, type Domain } from '../cnf/domain.js';
import { codedVariableNamed, type UserValue } from '../cnf/user-variables.js';
import type { Variables } from '../cnf/variables.js';
import { Op, withRenumberedVariables } from '../formula/formula.js';
import type { Logic, Problem } from '../formula/problem.js';
import { domainText, restrictionText, scalarText } from '../formula/terms/domain-text.js';
import { comparisonOps } from '../language/expansion/relations.js';
import { readCondition, valuesMeeting, type Condition } from '../language/given/conditions.js';
import { Token } from '../language/syntax/tokens.js';
import { UsageError } from '../text/errors.js';
import { normalised } from '../text/normal-form.js';
import { onceEach } from '../text/once-each.js';
import { typoBetween } from '../text/spelling-distance.js';

export function codedVariableCalled({ coded }: Variables, label: string): CodedVariable | undefined {
  return coded && codedVariableNamed(coded, normalised(label));
}

/**
 * What a setting says of a number or a choice: its label names one and it has a value, or its label is a condition.
 * Nothing if it is about none. Throws a `UsageError` if the value does not fit.
 */
export function restrictionFor(
  variables: Variables,
  label: string,
  value: UserValue,
): Restriction | undefined {
  if (!variables.coded) return undefined;
  const named = codedVariableCalled(variables, label);
  if (named && typeof value === 'boolean') {
    const example = scalarText(firstOf(named.coding.domain));
    throw new UsageError(`'${label}' is not true or false. Give it a value, as in '${label}=${example}'.`);
  }
  const condition =
    typeof value === 'boolean'
      ? readCondition(label)
      : { name: label, operator: Token.Assign, values: ofValues([value]) };
  const variable = condition && codedVariableCalled(variables, condition.name);
  if (!variable) return undefined;
  checkValues(condition, variable.coding.domain);
  const restriction = { ...variable, values: valuesMeeting(condition, variable.coding.domain) };
  return value === false ? opposite(restriction) : restriction;
}

/** A number outside the domain is fine in an order or in a set. Elsewhere it is more likely a mistake. */
function checkValues({ name, operator, values }: Condition, domain: Domain): void {
  const isEquation = comparisonOps[operator] === Op.Equal;
  const mustBeInside = isEquation || isSymbolic(values) || isSymbolic(domain);
  const outside = difference(values, domain);
  if (!mustBeInside || outside.size === 0) return;
  const value = firstOf(outside);
  const meant = domain.symbols.find((symbol) => typoBetween(String(value), symbol));
  const advice = meant === undefined ? '' : ` Did you mean '${meant}'?`;
  throw new UsageError(`'${name}' cannot be ${scalarText(value)}: it is in ${domainText(domain)}.${advice}`);
}

/** The same for two restrictions that allow the same values of one variable. */
function keyOf({ first, values }: Restriction): string {
  return JSON.stringify([first, values.intervals, values.symbols.toSorted()]);
}

const atomsByKey = onceEach(({ atoms = [] }: Logic) => new Map(atoms.map((atom) => [keyOf(atom), atom])));

/** A literal for each restriction. The problem returned has an atom for each that none of its literals says. */
export function withAtomsFor(
  problem: Problem,
  restrictions: readonly Restriction[],
): { problem: Problem; literals: Literal[] } {
  if (restrictions.length === 0) return { problem, literals: [] };
  const { variables, logic, claims } = problem;
  const fresh = new Map<string, Atom>();
  const literals = restrictions.map((restriction) => {
    const key = keyOf(restriction);
    const known =
      literalOfRestriction(restriction) ?? (atomsByKey(logic).get(key) ?? fresh.get(key))?.variable;
    if (known !== undefined) return known;
    const variable = variables.count + fresh.size + 1;
    fresh.set(key, { ...restriction, variable });
    return variable;
  });
  const added = fresh.size;
  if (added === 0) return { problem, literals };
  const count = variables.count + added;
  const atoms = [...(logic.atoms ?? []), ...fresh.values()];
  const names = new Map(variables.names);
  for (const atom of fresh.values()) names.set(atom.variable, restrictionText(variables, atom));
  // The names that only claims have are numbered after all variables.
  const shift = (variable: number): number => (variable > variables.count ? variable + added : variable);
  return {
    literals,
    problem: {
      ...problem,
      variables: { ...variables, count, total: count, names, atoms },
      logic: { ...logic, variableCount: count, atoms },
      claims: claims && { ...claims, formula: withRenumberedVariables(claims.formula, shift) },
    },
  };
}
