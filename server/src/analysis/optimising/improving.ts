/** Lowers the upper bound: first by local search near the incumbent, then by linear search on the cost. */
import { clauseAt, clauseCount, holds, literalIn, type Literal } from '../../cnf/clauses.js';
import { Random } from '../../cnf/random.js';
import type { Logic } from '../../formula/problem.js';
import { SharedGates } from '../../formula/shared-gates.js';
import { costOfSoftLiterals } from '../../formula/soft-literals.js';
import type { Oracle } from '../../solvers/cadical.js';
import { upTo } from '../session.js';
import type { MaxSatState, Strategy } from './maxsat-state.js';
import { Neighbourhoods } from './neighbourhoods.js';

const PROBING_CONFLICTS = 200;
const MOST_CHANGES = 2;
/**
 * Conflict limits for one turn of linear search. Turns start short, since conflicts in a large sum are slow and the
 * core-guided search may be nearly done.
 */
const FEWEST_CONFLICTS = 100;
const MOST_CONFLICTS = 5000;

/** Looks for a model of `wanted` that keeps all but a few of `kept`, or else any that the solver's phases lead to. */
function findNearby(oracle: Oracle, wanted: Literal, kept: readonly Literal[], random: Random): boolean {
  for (let changes = 0; changes <= MOST_CHANGES; changes++) {
    const isSatisfiable = oracle.attempt([wanted, ...kept], PROBING_CONFLICTS);
    if (isSatisfiable !== false) return isSatisfiable === true;
    const obstacles = kept.filter((literal) => oracle.failed(literal));
    if (obstacles.length === 0) return false;
    const changed = obstacles[random.below(obstacles.length)];
    kept = kept.filter((literal) => literal !== changed);
  }
  return oracle.attempt([wanted], PROBING_CONFLICTS) === true;
}

/** Local search: tries to satisfy each false soft literal in turn, and to keep the rest of the best model. */
export function* localSearch(state: MaxSatState, oracle: Oracle, inputCount: number): Generator<void, void> {
  const random = new Random();
  let kept: Literal[] = [];
  let whole = state.incumbent;
  // The first model ignored the soft literals. Satisfying thousands one by one is slow, so first prefer them all.
  for (const soft of state.softLiterals) oracle.prefer(soft.literal);
  if (oracle.attempt([], PROBING_CONFLICTS)) state.offer(oracle);
  yield;
  for (let steeredBy, before; before !== state.incumbent;) {
    before = state.incumbent;
    for (const { literal } of state.softLiterals) {
      if (steeredBy !== state.incumbent) {
        steeredBy = state.incumbent;
        whole = state.withHelpers(oracle);
        kept = upTo(inputCount, 1).map((variable) => literalIn(state.incumbent, variable));

        for (const each of kept) oracle.prefer(each);
        for (const soft of state.softLiterals) oracle.prefer(soft.literal);
      }
      if (holds(literal, whole)) continue;
      if (findNearby(oracle, literal, kept, random)) state.offer(oracle);
      yield;
    }
  }
  for (let variable = 1; variable <= state.variableCount; variable++) oracle.forgetPreference(variable);
}

/**
 * Linear SAT-UNSAT search: asks for a model that is cheaper than the best one, until there is none. For a formula, each
 * turn also asks that of neighbourhoods of the best model.
 */
export function* linearSearch(state: MaxSatState, oracle: Oracle, logic: Logic): Strategy {
  const neighbourhoods = logic.kind === 'formula' ? new Neighbourhoods(logic) : undefined;
  const gates = new SharedGates(state.variableCount);
  // Use adders: one circuit serves every bound, while each bound would need its own decision diagram.
  const cost = costOfSoftLiterals(state.softLiterals, gates, 0);
  // CaDiCaL adds variables of its own while it solves, so new helpers must get their numbers from it.
  const helpers: number[] = [];
  const renumbered = (literal: Literal): Literal => {
    const index = Math.abs(literal) - state.variableCount - 1;
    while (helpers.length <= index) helpers.push(oracle.newVariable());
    return index < 0 ? literal : Math.sign(literal) * helpers[index];
  };
  for (let toBeat, added = 0, turn = 1, nearbyEffort = 0; ; yield) {
    if (toBeat !== state.upperBound) {
      const isCheaper = gates.asVariable(-cost.atLeast((toBeat = state.upperBound)));
      const definitions = gates.definitions.build();
      while (added < clauseCount(definitions)) oracle.add(clauseAt(definitions, added++).map(renumbered));
      oracle.add([renumbered(isCheaper)]);
    }
    if (neighbourhoods && nearbyEffort < oracle.effort / 2) {
      const before = oracle.effort;
      const isFound = oracle.attempt(neighbourhoods.keptOf(state.incumbent), PROBING_CONFLICTS);
      if (isFound) state.offer(oracle);
      else neighbourhoods.resize(isFound === false);
      nearbyEffort += oracle.effort - before;
      continue;
    }
    const isSatisfiable = oracle.attempt([], Math.min(FEWEST_CONFLICTS * turn++, MOST_CONFLICTS));
    if (isSatisfiable === false) return;
    if (isSatisfiable) state.offer(oracle);
  }
}
