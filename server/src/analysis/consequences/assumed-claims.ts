/** Claims under assumptions. The assumed variables become constants, and each verdict gets them back. */
import type { Literal } from '../../cnf/clauses.js';
import { rootsOfConstraint, withAssumed } from '../../formula/formula.js';
import { formulaOf } from '../../formula/normal-forms.js';
import { partNodes } from '../../formula/problem.js';
import { subformula } from '../../formula/subformula.js';
import type { Budget } from '../../solvers/budget.js';
import type { CadicalEngine } from '../../solvers/cadical.js';
import type { ArgumentStep } from '../reasons/argument.js';
import { type ClaimNews, type ClaimQuestion, type ClaimVerdict, decideClaims } from './claims.js';

export function* decideClaimsUnder(
  engine: CadicalEngine,
  question: ClaimQuestion & { readonly assumptions: readonly Literal[] },
  budget: Budget,
): Generator<ClaimNews> {
  const { logic, claims, assumptions } = question;
  if (assumptions.length === 0) {
    yield* decideClaims(engine, question, budget);
    return;
  }
  // A variable that helps to hold a number cannot become a constant.
  if (logic.coded) {
    yield* decideClaims(engine, { ...question, logic: { ...logic, given: assumptions } }, budget);
    return;
  }
  const rules = formulaOf(logic);
  const restricted = {
    ...question,
    logic: { kind: 'formula', variableCount: logic.variableCount, formula: withAssumed(rules, assumptions) },
    claims: { ...claims, formula: withAssumed(claims.formula, assumptions) },
  } as const;
  const nodes = partNodes(rules);

  /** The assumptions that the claim or these parts mention. */
  function givenSteps(claim: number, parts: readonly number[]): ArgumentStep[] {
    const mentioned = new Set([
      ...subformula(
        rules,
        parts.map((part) => nodes[part]),
      ).variables,
      ...subformula(claims.formula, Array.from(rootsOfConstraint(claims.formula, claim))).variables,
    ]);
    return assumptions
      .filter((literal) => mentioned.has(Math.abs(literal)))
      .map((literal) => ({ kind: 'given', depth: 0, literal, isDerived: false }));
  }

  function restored(claim: number, verdict: ClaimVerdict): ClaimVerdict {
    const model = verdict.model?.slice();
    for (const literal of assumptions) model?.set([Number(literal > 0)], Math.abs(literal));
    const { grounds } = verdict;
    if (typeof grounds?.argument !== 'object') return { ...verdict, model };
    const argument = [...givenSteps(claim, grounds.parts), ...grounds.argument];
    return { ...verdict, model, grounds: { ...grounds, argument } };
  }

  for (const news of decideClaims(engine, restricted, budget))
    yield new Map(Array.from(news, ([claim, verdict]) => [claim, restored(claim, verdict)]));
}
