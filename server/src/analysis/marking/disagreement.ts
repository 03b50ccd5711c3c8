/** An assignment on which an answer and its key differ. */
import type { Model } from '../../cnf/clauses.js';
import { sharedPlaces, type Matching } from '../../formula/matching.js';
import type { Budget } from '../../solvers/budget.js';
import type { CadicalEngine } from '../../solvers/cadical.js';
import { findDifferences } from '../comparing/differences.js';
import { projectedPair, type Pair } from '../comparing/pair.js';
import { findProjectedDifferences } from '../comparing/projected-differences.js';
import { upTo } from '../session.js';

export interface Disagreement {
  /** The places in the matching that the model is about. */
  readonly places: readonly number[];
  readonly model: Model;
  readonly keyHolds: boolean;
}

interface Question {
  /** The key comes first. */
  readonly pair: Pair;
  readonly matching: Matching;
  /** Whether the variables that only the answer has are forgotten. */
  readonly hasHelpers: boolean;
}

/** Nothing if they are equivalent. */
export function findDisagreement(
  engine: CadicalEngine,
  { pair, matching, hasHelpers }: Question,
  budget: Budget,
): Disagreement | undefined {
  const helpers = new Set(hasHelpers ? matching.onlySecond : []);
  const places = upTo(matching.labels.length, 1).filter((place) => !helpers.has(place));
  const patienceMilliseconds = 0;
  const search =
    helpers.size > 0
      ? findProjectedDifferences(
          engine,
          {
            pair: projectedPair(pair, places),
            chosen: places,
            shared: sharedPlaces(matching),
            patienceMilliseconds,
          },
          budget,
        )
      : findDifferences(engine, { pair, patienceMilliseconds }, budget);
  for (const { lost, gained, witness } of search) {
    const example = lost ?? gained;
    // The example after the witness has the fewest true variables.
    if (example && !witness) return { places, model: example.model, keyHolds: Boolean(lost) };
  }
  return undefined;
}
