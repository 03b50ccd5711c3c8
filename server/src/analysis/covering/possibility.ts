/** Decides which combinations some model has. There can be a million such questions, so few may reach a solver. */
import { holds, type Literal, type Model } from '../../cnf/clauses.js';
import type { Session } from '../session.js';
import type { Levels } from './factors.js';
import type { PartialRow } from './partial-row.js';

/** Gives a model with the literals, if there is one. */
export type ModelFinder = (literals: readonly Literal[]) => Model | undefined;

const MOST_WITNESSES = 32;

/** The session must have a model. */
export function modelFinder(session: Session): ModelFinder {
  const nearby = session.nearbySolver();
  const { variableCount } = session.logic;
  return (literals) => {
    const canHold = nearby.attempt(literals);
    if (canHold !== undefined) return canHold ? nearby.model(variableCount) : undefined;
    return session.oracle.solve(literals) ? session.oracle.model(variableCount) : undefined;
  };
}

/**
 * Returns a test for combinations that come in the order of their indices. Neighbours there differ only in their first
 * level, so they share the propagation of the others, and a model of one is often a model of the next.
 */
export function possibilityTest(
  levels: Levels,
  partial: PartialRow,
  modelWith: ModelFinder,
): (combination: readonly number[]) => boolean {
  const isAlive = levels.literals.map((literals) => modelWith(literals) !== undefined);
  let shared: readonly number[] | undefined;
  let canShare = false;
  let witnesses: Model[] = [];
  return (combination) => {
    const [first, ...rest] = combination;
    if (!shared?.every((level, i) => level === rest[i])) {
      shared = rest;
      canShare = rest.every((level) => isAlive[level]) && partial.begin(levels.literalsOf(rest));
      witnesses = [];
    }
    if (!canShare || !isAlive[first] || partial.excludes(first)) return false;
    if (witnesses.some((model) => levels.literals[first].every((literal) => holds(literal, model))))
      return true;
    const model = modelWith(levels.literalsOf(combination));
    if (model) witnesses = [model, ...witnesses.slice(0, MOST_WITNESSES - 1)];
    return model !== undefined;
  };
}
