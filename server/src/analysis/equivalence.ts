/**
 * Whether two problems have the same models: each must imply every clause that the other asserts. Both are
 * encoded with the same gates, so whatever they have in common is recognised without any search.
 */
import { clauseAt, clauseCount, renumbered, type Clauses, type Model } from '../cnf/clauses.js';
import { ListMap, LiteralSet } from '../cnf/literal-sets.js';
import { encodeWithGates } from '../formula/compact.js';
import { withRenumberedVariables } from '../formula/formula.js';
import { modelTest, type Logic } from '../formula/problem.js';
import { SharedGates } from '../formula/shared-gates.js';
import type { Budget } from '../solvers/budget.js';
import type { CadicalEngine } from '../solvers/cadical.js';

export interface Pair {
  readonly first: Logic;
  readonly second: Logic;
  /** The variables of both: those of the first under their own numbers, then those that only the second has. */
  readonly variableCount: number;
  /** For each variable of the second, its number among those of both. */
  readonly secondVariables: Int32Array;
}

/** An assignment that satisfies one of two problems and not the other. */
export interface Difference {
  readonly assignment: Model;
  readonly satisfiesFirst: boolean;
}

export function findDifference(engine: CadicalEngine, pair: Pair, budget: Budget): Difference | undefined {
  const logics = [pair.first, withVariables(pair.second, pair.secondVariables)];
  const gates = new SharedGates(pair.variableCount);
  const [first, second] = logics.map((logic) =>
    logic.kind === 'clauses' ? logic.clauses : encodeWithGates(logic.formula, gates).assertions,
  );

  const satisfyOnly = (kept: Clauses, broken: Clauses): Model | undefined => {
    const targets = clausesMissingFrom(kept, broken);
    if (targets.length === 0) return undefined;
    using oracle = engine.oracle(gates.variableCount + targets.length, budget);
    oracle.addAll(gates.definitions.build());
    oracle.addAll(kept);
    const breakers = targets.map((clause, index) => {
      const breaker = gates.variableCount + 1 + index;
      for (const literal of clause) oracle.add([-breaker, -literal]);
      return breaker;
    });
    oracle.add(breakers);
    return oracle.solve() ? oracle.model(pair.variableCount) : undefined;
  };

  const assignment = satisfyOnly(first, second) ?? satisfyOnly(second, first);
  if (!assignment) return undefined;
  const [satisfiesFirst, satisfiesSecond] = logics.map((logic) => modelTest(logic)(assignment));
  if (satisfiesFirst === satisfiesSecond)
    throw new Error('The solver gave an assignment on which the problems agree.');
  return { assignment, satisfiesFirst };
}

function withVariables(logic: Logic, numbers: Int32Array): Logic {
  if (logic.kind === 'clauses') return { ...logic, clauses: renumbered(logic.clauses, numbers) };
  return { ...logic, formula: withRenumberedVariables(logic.formula, (variable) => numbers[variable]) };
}

function clausesMissingFrom(known: Clauses, wanted: Clauses): Int32Array[] {
  const seen = new ListMap(clauseCount(known));
  const set = new LiteralSet();
  const isNew = (clause: Int32Array, id: number): boolean => seen.getOrSet(set.of(clause), id) === id;
  for (let i = 0; i < clauseCount(known); i++) isNew(clauseAt(known, i), -1);
  return Array.from({ length: clauseCount(wanted) }, (_, i) => clauseAt(wanted, i)).filter(isNew);
}
