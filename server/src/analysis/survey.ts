/** All analyses of a problem in one budget, cheapest and most useful first: what the editor and `check` show. */
import { clauseCount } from '../cnf/clauses.js';
import { Interrupted, reasonIfInterrupted } from '../solvers/budget.js';
import {
  findAnomalies,
  groundsOfAnomalies,
  type Anomalies,
  type Hierarchy,
} from './consequences/anomalies.js';
import { findConstants, type Constants } from './consequences/constant.js';
import { findDomainsLeft, type DomainLeft } from './consequences/domains-left.js';
import { findForced, type Forced } from './consequences/forced.js';
import { findRedundant, impliersOf, type Redundant } from './consequences/redundant.js';
import { isValid } from './consequences/valid.js';
import { countModels } from './counting/count.js';
import { partsOfShortage, type Shortage } from './linear/shortage.js';
import {
  clashingAssumptions,
  CONFLICTS_BESIDE_SHORTAGE,
  findCore,
  type Clash,
  type Core,
} from './reasons/core.js';
import { findRepair } from './reasons/repair.js';
import { withArgument, type Grounds } from './reasons/why.js';
import type { Session } from './session.js';

export const analyses = [
  'core',
  'repair',
  'constant',
  'forced',
  'anomalies',
  'count',
  'causes',
  'redundant',
  'impliers',
] as const;
export type Analysis = (typeof analyses)[number];

/** What is known so far. An analysis that is absent was not asked for, does not apply, or has no result yet. */
export interface Survey {
  readonly status?: 'sat' | 'unsat';
  readonly valid?: boolean;
  readonly core?: Grounds;
  /** The assumptions to blame. `core` is computed under only these assumptions. */
  readonly clash?: Clash;
  readonly repair?: readonly number[];
  readonly constant?: Constants;
  readonly forced?: Forced;
  /** For a problem with numbers or choices. It comes with `forced`. */
  readonly domains?: readonly DomainLeft[];
  /** For a feature model. It needs `forced`. */
  readonly anomalies?: Anomalies;
  /** Why each of the first features among the `anomalies` is dead or false-optional. */
  readonly causes?: ReadonlyMap<number, Grounds>;
  /** In decimal. */
  readonly count?: string;
  readonly redundant?: Redundant;
  /** What each of the first redundant constraints follows from. */
  readonly impliers?: ReadonlyMap<number, readonly number[]>;
}

export interface SurveyRequest {
  readonly wanted: readonly Analysis[];
  /** Of a feature model, whose first `factCount` constraints say what its tree says. */
  readonly tree?: Hierarchy & { readonly factCount: number };
}

/** A shortage says enough. With more clauses than this, the solver is not loaded to say more. */
const MOST_CLAUSES_BESIDE_SHORTAGE = 200_000;

/** The redundant constraints, and the anomalies, that get an explanation, which costs a core each. */
export const MOST_EXPLAINED = 100;

/** Yields each result as it arrives. Throws `Interrupted` only if there is no verdict, or on a cancel. `shortage` is given if only that has shown the session to have no model. */
export function* survey(
  session: Session,
  { wanted, tree }: SurveyRequest,
  shortage?: Shortage,
): Generator<Survey> {
  /** No analysis may starve those after it, so each gets a share of the time that is left. */
  function* run(analysis: Analysis, share: number, work: () => Survey): Generator<Survey> {
    if (!wanted.includes(analysis)) return;
    let result: Survey = {};
    reasonIfInterrupted(() => (result = session.within(share, work)));
    if (session.budget.stopReason === 'cancelled') throw new Interrupted('cancelled');
    yield result;
  }

  const model = session.findModel();
  if (!model) {
    yield { status: 'unsat' };
    let core: Core = { parts: [], minimal: false };
    const conflicts = shortage && CONFLICTS_BESIDE_SHORTAGE;
    const isTooLarge = shortage && clauseCount(session.cnf.clauses) > MOST_CLAUSES_BESIDE_SHORTAGE;
    yield* run('core', 0.9, () => {
      if (shortage) {
        const { assumptions } = shortage;
        core = { parts: partsOfShortage(shortage), minimal: false };
        if (!isTooLarge)
          core = session.within(0.3, () => findCore(session, assumptions, core.parts, conflicts));
        return {
          clash: { assumptions, minimal: assumptions.length === 0 },
          core: {
            ...session.within(0.3, () => withArgument(session, core, { given: assumptions })),
            shortage,
          },
        };
      }
      const clash = session.within(0.5, () => clashingAssumptions(session));
      core = findCore(session, clash.assumptions);
      return { clash, core: withArgument(session, core, { given: clash.assumptions }) };
    });
    if (isTooLarge) return;
    yield* run('repair', 0.7, () => ({ repair: findRepair(session, core, conflicts) }));
    yield* run('constant', 1, () => ({ constant: findConstants(session) }));
    return;
  }

  let valid = false;
  reasonIfInterrupted(() => (valid = session.within(0.3, () => isValid(session))));
  yield { status: 'sat', valid };
  let forced: Forced | undefined;
  yield* run('forced', 0.7, () => {
    if (!session.logic.coded) return { forced: (forced = findForced(session, model)) };
    forced = session.within(0.6, () => findForced(session, model));
    return { forced, domains: findDomainsLeft(session, forced) };
  });
  let anomalies: Anomalies | undefined;
  if (tree)
    yield* run('anomalies', 0.5, () => ({
      anomalies: (anomalies = forced && findAnomalies(session, tree, model, forced)),
    }));
  yield* run('constant', 0.5, () => ({ constant: findConstants(session) }));
  yield* run('count', 0.6, () => ({ count: String(countModels(session, forced?.literals)) }));
  if (tree && anomalies) {
    const known = anomalies;
    const features = [known.dead, known.falseOptional].flatMap((each) => each.slice(0, MOST_EXPLAINED));
    yield* run('causes', 0.7, () => ({ causes: groundsOfAnomalies(session, tree, known, features) }));
  }
  let redundant: Redundant = { constraints: [], complete: false };
  const share = wanted.includes('impliers') ? 0.8 : 1;
  yield* run('redundant', share, () => ({
    redundant: (redundant = findRedundant(session, tree?.factCount)),
  }));
  yield* run('impliers', 1, () => {
    const impliers = new Map<number, number[]>();
    reasonIfInterrupted(() => {
      for (const constraint of redundant.constraints.slice(0, MOST_EXPLAINED)) {
        impliers.set(constraint, impliersOf(session, constraint, redundant));
      }
    });
    return { impliers };
  });
}
