/**
 * What elimination has left is forgotten by search: find an assignment that the rules so far allow and that has no
 * completion, and rule it out. Groups of clauses that share no hidden variable are completed each by itself.
 */
import { clausesFrom, literalIn } from '../../cnf/clauses.js';
import { compactCnf } from '../../formula/compact.js';
import type { Logic } from '../../formula/problem.js';
import type { Clause } from '../../solvers/textbook/steps.js';
import { findDefinitions } from '../comparing/definitions.js';
import { Refinement, solverOf, type Version } from '../comparing/projected-differences.js';
import type { Session } from '../session.js';

export function hiddenIn(clause: Clause, kept: ReadonlySet<number>): number[] {
  return clause.map(Math.abs).filter((variable) => !kept.has(variable));
}

/** The clauses that have hidden variables, in the groups that those connect. */
function componentsOf(clauses: readonly Clause[], kept: ReadonlySet<number>): Clause[][] {
  const unvisited = new Map<number, Clause[]>();
  for (const clause of clauses)
    for (const variable of hiddenIn(clause, kept))
      if (!unvisited.get(variable)?.push(clause)) unvisited.set(variable, [clause]);
  const components: Clause[][] = [];
  for (const start of unvisited.values()) {
    const component = new Set(start);
    for (const clause of component) {
      for (const variable of hiddenIn(clause, kept)) {
        for (const other of unvisited.get(variable) ?? []) component.add(other);
        unvisited.delete(variable);
      }
    }
    components.push([...component]);
  }
  return components;
}

/**
 * Calls `close` with a clause that follows from the remainder and not from the rules, until there is none. It returns
 * that clause or a part of it, which then counts among the rules.
 */
export function closeGaps(
  { engine, budget, logic }: Session,
  rules: () => Logic,
  remainder: { readonly variableCount: number; readonly clauses: readonly Clause[] },
  kept: ReadonlySet<number>,
  close: (gap: Clause) => Clause,
): void {
  const chosen = [...kept];
  const versionOf = (of: Logic): Version => ({
    ...findDefinitions(compactCnf(of), chosen, 'some', budget),
    logic: of,
  });
  for (const component of componentsOf(remainder.clauses, kept)) {
    const allowed = versionOf(rules());
    const wanted = versionOf({
      kind: 'clauses',
      variableCount: remainder.variableCount,
      clauses: clausesFrom(component),
    });
    using proposer = engine.oracle(logic.variableCount, budget);
    using keeper = solverOf(engine, allowed, budget);
    using completer = solverOf(engine, wanted, budget);
    const search = new Refinement(allowed, wanted, { proposer, keeper, completer });
    for (let model = search.find(); model; model = search.find()) {
      const assignment = chosen.map(literalIn.bind(undefined, model));
      proposer.add(
        close(assignment.filter((literal) => completer.failed(literal)).map((literal) => -literal)),
      );
    }
  }
}
