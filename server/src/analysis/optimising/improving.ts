/** Finds better models: first near the best one, then by asking outright for a lower cost. */
import { clauseAt, clauseCount, literalIn, type Literal } from '../../cnf/clauses.js';
import { SharedGates } from '../../formula/shared-gates.js';
import { costOfWishes } from '../../formula/wishes.js';
import type { Oracle } from '../../solvers/cadical.js';
import type { Race, Strategy } from './race.js';

const PROBING_CONFLICTS = 200;
/** Short at first, since a conflict in a large sum is slow, and the other strategy may be nearly done. */
const [FEWEST_CONFLICTS, MOST_CONFLICTS] = [100, 5000];

/** Tries to grant each broken wish in turn, and to leave the rest of the best model as it is. */
export function* grantWishes(race: Race, oracle: Oracle, inputCount: number): Generator<void, void> {
  for (let steeredBy, before; before !== race.best;) {
    before = race.best;
    for (const { literal } of race.wishes) {
      if (literalIn(race.best, Math.abs(literal)) === literal) continue;
      if (steeredBy !== race.best) {
        steeredBy = race.best;
        for (let variable = 1; variable <= inputCount; variable++)
          oracle.prefer(literalIn(steeredBy, variable));
        for (const wish of race.wishes) oracle.prefer(wish.literal);
      }
      if (oracle.attempt([literal], PROBING_CONFLICTS)) race.offer(oracle);
      yield;
    }
  }
  for (let variable = 1; variable <= race.variableCount; variable++) oracle.forgetPreference(variable);
}

export function* undercut(race: Race, oracle: Oracle): Strategy {
  const gates = new SharedGates(race.variableCount);
  const cost = costOfWishes(race.wishes, gates);
  // The solver makes variables of its own as it goes, so it has to number the new helpers.
  const helpers: number[] = [];
  const renumbered = (literal: Literal): Literal => {
    const index = Math.abs(literal) - race.variableCount - 1;
    while (helpers.length <= index) helpers.push(oracle.newVariable());
    return index < 0 ? literal : Math.sign(literal) * helpers[index];
  };
  for (let toBeat, added = 0, turn = 1; ; yield) {
    if (toBeat !== race.cost) {
      const isCheaper = gates.asVariable(-cost.atLeast((toBeat = race.cost)));
      const definitions = gates.definitions.build();
      while (added < clauseCount(definitions)) oracle.add(clauseAt(definitions, added++).map(renumbered));
      oracle.add([renumbered(isCheaper)]);
    }
    const isSatisfiable = oracle.attempt([], Math.min(FEWEST_CONFLICTS * turn++, MOST_CONFLICTS));
    if (isSatisfiable === false) return;
    if (isSatisfiable) race.offer(oracle);
  }
}
