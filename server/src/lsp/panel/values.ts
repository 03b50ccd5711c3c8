/** Models, domains and pins as the panel has them. It has a column for each of the user's variables. */
import type { Assertion } from '../../analysis/reasons/valuation.js';
import type { Model } from '../../cnf/clauses.js';
import { opposite, setValues, valueIn } from '../../cnf/coding.js';
import { firstOf, isSymbolic, valuesOf, type Domain } from '../../cnf/domain.js';
import { isCoded, userVariablesOf } from '../../cnf/user-variables.js';
import { labelOf, type Variables } from '../../cnf/variables.js';
import type { Problem } from '../../formula/problem.js';
import { codedSpellerFor, unquoted } from '../../formula/spelling.js';
import { domainText, restrictionAsWritten, scalarText } from '../../formula/terms/domain-text.js';
import { MOST_CHOICES } from '../../output/grids/drawn.js';
import type { Row } from '../../output/models/columns.js';
import type { Values } from '../../protocol/models.js';
import type { DomainView } from '../../protocol/runs.js';
import type { Pin } from '../../protocol/scope.js';
import { meaningOf } from '../../questions/subject.js';
import { onceEach } from '../../text/once-each.js';

const ZERO = 48;

export const columnVariables = onceEach((variables: Variables) =>
  userVariablesOf(variables, variables.count),
);

export function digitsOf(values: Row): Values {
  return new TextDecoder().decode(Uint8Array.from(values, (value) => ZERO + Number(value)));
}

export function panelValuesOf({ variables }: Problem, model: Model): Values {
  if (!variables.coded) return new TextDecoder().decode(model.subarray(1).map((value) => ZERO + value));
  return columnVariables(variables).map((variable) =>
    scalarText(isCoded(variable) ? valueIn(model, variable) : model[variable.first]),
  );
}

/** Digits past the problem's variables, which are those of helpers, are left out. */
export function modelOf({ variables }: Problem, values: Values): Model {
  const model = new Uint8Array(variables.count + 1);
  if (!variables.coded) return model.map((_, variable) => Number(values[variable - 1] === '1'));
  const written = new Map(columnVariables(variables).map(({ first }, column) => [first, values[column]]));
  for (const [first, text] of written) model[first] = Number(text === '1');
  return setValues(variables, model, ({ first, coding: { domain } }) => {
    const text = written.get(first) ?? '';
    return isSymbolic(domain) ? (text.startsWith('"') ? unquoted(text) : text) : Number(text);
  });
}

export function domainView(domain: Domain): DomainView {
  return {
    text: domainText(domain, 6),
    values:
      domain.size <= MOST_CHOICES || isSymbolic(domain)
        ? valuesOf(domain).map((value) => scalarText(value))
        : undefined,
    intervals: isSymbolic(domain) ? undefined : domain.intervals,
  };
}

/** One value that is taken or ruled out is a pin on that value. Any other restriction is a condition that holds. */
export function pinOf(variables: Variables, { literal, restriction }: Assertion): Pin {
  if (!restriction) return [labelOf(variables, Math.abs(literal)), literal > 0];
  const name = codedSpellerFor(variables)(restriction.first);
  const single = [restriction, opposite(restriction)].find(({ values }) => values.size === 1);
  return single
    ? [`${name} = ${scalarText(firstOf(single.values))}`, single === restriction]
    : [restrictionAsWritten(variables, restriction), true];
}

/** As a line of saved pins. */
export function pinAsWritten(problem: Problem, pin: Pin): Pin | string {
  const meaning = meaningOf(problem, pin);
  if (typeof meaning !== 'object') return pin;
  // A condition that leaves no value has no shorter form.
  if (meaning.values.size === 0 && pin[1]) return pin[0];
  return restrictionAsWritten(problem.variables, meaning);
}
