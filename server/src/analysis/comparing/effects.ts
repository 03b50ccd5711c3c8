/** What a change did to the models as a whole: the values that it forces, and how many it loses and gains. */
import { clausesFrom, concatClauses, type Literal } from '../../cnf/clauses.js';
import type { Logic } from '../../formula/problem.js';
import { Interrupted, type Budget } from '../../solvers/budget.js';
import type { CadicalEngine } from '../../solvers/cadical.js';
import { countModels } from '../counting/count.js';
import { findForced } from '../consequences/forced.js';
import { Session } from '../session.js';
import { clausesMissingFrom, encodePair, withHiddenApart, type Pair } from './pair.js';

/** How the second version's models stand to those of the first. */
export type Relation = 'equivalent' | 'stricter' | 'looser' | 'incomparable';

/** In decimal. */
export type ModelCounts = Readonly<Record<'first' | 'second' | 'lost' | 'gained', string>>;

export interface Effects {
  /** Forced in the second version and not in the first. Empty if either has no model. */
  readonly newlyForced?: readonly Literal[];
  /** The variables that are true in every model of both. */
  readonly commonCore?: readonly number[];
  readonly counts?: ModelCounts;
}

export interface EffectQuestion {
  readonly pair: Pair;
  readonly relation: Relation;
}

/** Yields the forced literals and then the counts, which take longer. */
export function* findEffects(
  engine: CadicalEngine,
  { pair, relation }: EffectQuestion,
  budget: Budget,
): Generator<Effects> {
  using before = new Session(engine, pair.first, [], budget);
  using after = new Session(engine, pair.second, [], budget);
  const [forcedBefore, forcedAfter] = [before, after].map(forcedIn);
  const old = new Set(forcedBefore);
  const compared = pair.first.projection && new Set(pair.first.projection);
  const now = ((forcedBefore && forcedAfter) ?? []).filter(
    (literal) => compared?.has(Math.abs(literal)) ?? true,
  );
  yield {
    newlyForced: now.filter((literal) => !old.has(literal)),
    commonCore: now.filter((literal) => literal > 0 && old.has(literal)),
  };

  const first = countModels(before, forcedBefore);
  const second = countModels(after, forcedAfter);
  // Where one version's models are among the other's, those that both have are counted already.
  let common = first < second ? first : second;
  if (relation === 'incomparable') {
    using both = new Session(engine, conjunctionOf(pair), [], budget);
    common = countModels(both);
  }
  const lost = first - common;
  const gained = second - common;
  yield { counts: { first: `${first}`, second: `${second}`, lost: `${lost}`, gained: `${gained}` } };
}

/** All the forced literals, or nothing if there is no model. */
function forcedIn(session: Session): readonly Literal[] | undefined {
  const model = session.findModel();
  if (!model) return undefined;
  const { literals, complete } = findForced(session, model);
  if (!complete) throw new Interrupted(session.budget.stopReason ?? 'incomplete');
  return literals;
}

/**
 * The conjunction of both versions, as clauses. The helpers do not change the count, since the inputs determine them.
 */
function conjunctionOf(pair: Pair): Logic {
  const { variableCount, definitions, first, second } = encodePair(withHiddenApart(pair));
  const clauses = [definitions, first, clausesFrom(clausesMissingFrom(first, second))].reduce(concatClauses);
  const { unheldCount, projection } = pair.first;
  return { kind: 'clauses', clauses, variableCount, unheldCount, projection };
}
