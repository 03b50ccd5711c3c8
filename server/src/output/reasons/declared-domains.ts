/** The domains that a reason takes for granted. They are no constraints, so no core has them. */
import { lastStartingBy } from '../../cnf/families.js';
import { userVariablesAmong, type CodedFamily, type UserVariable } from '../../cnf/user-variables.js';
import { userLabelOf } from '../../cnf/variables.js';
import type { Claim } from '../../formula/claims.js';
import { rootsOfConstraint, type Formula } from '../../formula/formula.js';
import { partNodes, type Problem } from '../../formula/problem.js';
import { spelled } from '../../formula/spelling.js';
import { subformula } from '../../formula/subformula.js';
import { domainText } from '../../formula/terms/domain-text.js';
import { listed } from '../../text/wording.js';

interface Cited {
  readonly parts: readonly number[];
  readonly claim?: Claim;
  /** The variables whose value is given. Their domains play no part. */
  readonly settled?: readonly number[];
}

/** `x in 1..4 and each seat in 1..5, as declared`, for the numbers and choices in what is cited, if it has any. */
export function declaredDomainsText(problem: Problem, cited: Cited): string | undefined {
  const { variables } = problem;
  const { coded } = variables;
  if (!coded) return undefined;
  const byFamily = new Map<CodedFamily, UserVariable[]>();
  for (const variable of userVariablesAmong(variables, variablesIn(problem, cited))) {
    const isOpen = variable.coding && !cited.settled?.includes(variable.first);
    const family = isOpen && lastStartingBy(coded, variable.first);
    if (family && !byFamily.get(family)?.push(variable)) byFamily.set(family, [variable]);
  }
  const domains = Array.from(byFamily, ([{ name, coding }, own]) => {
    const subject = own.length > 1 ? `each ${spelled(name)}` : userLabelOf(variables, own[0]);
    return `${subject} in ${domainText(coding.domain)}`;
  });
  return domains.length > 0 ? `${listed(domains)}, as declared` : undefined;
}

function variablesIn({ logic, claims }: Problem, { parts, claim }: Cited): number[] {
  const reached = (formula: Formula, nodes: Iterable<number>): readonly number[] =>
    subformula(formula, [...new Set(nodes)]).variables;
  const inParts =
    logic.kind === 'formula'
      ? reached(
          logic.formula,
          parts.map((part) => partNodes(logic.formula)[part]),
        )
      : [];
  const inClaim =
    claims && claim
      ? reached(claims.formula, rootsOfConstraint(claims.formula, claims.list.indexOf(claim)))
      : [];
  return [...inParts, ...inClaim].sort((a, b) => a - b);
}
