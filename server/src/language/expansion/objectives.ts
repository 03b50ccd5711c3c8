import type { Objective, Objectives } from '../../formula/objectives.js';
import type { NodeOf } from '../syntax/nodes.js';
import { Token, tokenSpan } from '../syntax/tokens.js';
import type { Expander } from './expander.js';
import { refuseIfTooLarge } from './forecast.js';
import { compileWeighed } from './weights.js';

/** Each item becomes a root of a new formula. Its variables are not numbered yet. */
export function expandObjectives(
  expander: Expander,
  statements: readonly NodeOf<'Objective'>[],
): Objectives | undefined {
  if (statements.length === 0) return undefined;
  expander.startFormula();
  const { target } = expander;
  const { tokens } = expander.program;
  const items: { node: number; weight: number }[] = [];
  const list = statements.map((statement): Objective => {
    const first = items.length;
    const places = expander.attempt(() => {
      const compiled = compileWeighed(expander, statement);
      refuseIfTooLarge(expander, statement);
      const { outcomes, weights, terms, places } = compiled([]);
      const own = [
        ...outcomes.map((outcome, i) => ({ node: target.nodeOf(outcome, statement), weight: weights[i] })),
        ...terms.map(({ node }) => ({ node, weight: 1 })),
      ];
      // Roots must ascend, but the constant node for a condition is made after the other items' nodes.
      for (const item of own.sort((a, b) => a.node - b.node)) items.push(item);
      return places;
    });
    const isMaximized = statement.keyword === Token.Maximize;
    return {
      isMaximized,
      first,
      end: items.length,
      ...(places && { places }),
      span: tokenSpan(tokens, statement.first, statement.last),
    };
  });
  for (const { node } of items) target.builder.addConstraint(node);
  return {
    list,
    formula: target.build(),
    definitionNames: expander.definitionNames(),
    weights: BigInt64Array.from(items, ({ weight }) => BigInt(weight)),
  };
}
