import type { Literal } from '../../cnf/clauses.js';
import { applied, type BooleanExpression } from '../../formula/expression.js';
import { Op } from '../../formula/formula.js';
import type { Budget } from '../../solvers/budget.js';
import type { Term } from './cover.js';

/** Lists of literals joined by `outer`, each of them joined by the other of AND and OR. */
export function twoLevel(outer: Op, lists: readonly Term[]): BooleanExpression {
  return applied(
    outer,
    lists.map((list) => applied(outer === Op.Or ? Op.And : Op.Or, list)),
  );
}

/** Like `twoLevel`, but repeatedly factors out the most common literal: `a and (b or c)`. */
export function factored(outer: Op, lists: readonly Term[], budget: Budget): BooleanExpression {
  const parts: BooleanExpression[] = [];
  for (let left = lists; ;) {
    const counts = new Map<Literal, number>();
    for (const literal of left.flat()) counts.set(literal, (counts.get(literal) ?? 0) + 1);
    const [common, count] = [...counts].reduce((a, b) => (b[1] > a[1] ? b : a), [0, 1]);
    if (count === 1) return applied(outer, [...parts, twoLevel(outer, left)]);
    budget.tick(left.length);
    const sharing = left.filter((list) => list.includes(common));
    const factor = new Set(
      sharing.reduce((shared, list) => shared.filter((literal) => list.includes(literal))),
    );
    const rests = sharing.map((list) => list.filter((literal) => !factor.has(literal)));
    parts.push(applied(outer === Op.Or ? Op.And : Op.Or, [...factor, factored(outer, rests, budget)]));
    left = left.filter((list) => !list.includes(common));
  }
}
