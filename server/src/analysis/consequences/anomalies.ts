/** Where a feature model does not say what its tree suggests. */
import type { Literal, Model } from '../../cnf/clauses.js';
import { groupsByChild, type FeatureTree } from '../../formula/feature-tree.js';
import { hasTerms } from '../../formula/problem.js';
import { reasonIfInterrupted } from '../../solvers/budget.js';
import { findCore } from '../reasons/core.js';
import { LocalCores } from '../reasons/local-core.js';
import { withArgument, type Grounds } from '../reasons/why.js';
import type { Session } from '../session.js';
import { AtomicSets } from './atomic-sets.js';
import type { Forced } from './forced.js';

export type Hierarchy = Pick<FeatureTree, 'groups'>;

/** All are variables, ascending. */
export interface Anomalies {
  /** No product has these, but some have their parents. */
  readonly dead: readonly number[];
  /** They are in no `mandatory` group, yet each product that has the parent has them. */
  readonly falseOptional: readonly number[];
  readonly atomicSets: readonly (readonly number[])[];
  /** If false, there may be more of each, and a set may lack members. */
  readonly complete: boolean;
}

/** `model` must be the session's model. */
export function findAnomalies(session: Session, tree: Hierarchy, model: Model, forced: Forced): Anomalies {
  const groups = groupsByChild(tree);
  const isForced = new Set(forced.literals);
  const dead = forced.literals.flatMap((literal) =>
    literal < 0 && !isForced.has(-(groups[-literal]?.parent ?? 0)) ? -literal : [],
  );
  // Below a feature that is not yet known to be dead, every child would seem false-optional.
  if (!forced.complete) return { dead, falseOptional: [], atomicSets: [], complete: false };

  const falseOptional: number[] = [];
  let sets: AtomicSets | undefined;
  const interruption = reasonIfInterrupted(() => {
    const found = (sets = new AtomicSets(session, model, forced.literals));
    const twins = groups.map((group, feature) => {
      if (!group || group.kind === 'mandatory') return group?.parent;
      if (isForced.has(-feature) || found.canHold(group.parent, -feature)) return undefined;
      falseOptional.push(feature);
      return group.parent;
    });
    for (let feature = 1; feature < twins.length; feature++) found.add(feature, twins[feature]);
  });
  return { dead, falseOptional, atomicSets: sets?.proven ?? [], complete: !interruption };
}

/** Why each of these features is dead or false-optional, as far as there is time. */
export function groundsOfAnomalies(
  session: Session,
  tree: Hierarchy,
  { dead }: Anomalies,
  features: readonly number[],
): Map<number, Grounds> {
  const groups = groupsByChild(tree);
  const isDead = new Set(dead);
  const grounds = new Map<number, Grounds>();
  if (features.length === 0) return grounds;
  reasonIfInterrupted(() => {
    const nearby = session.nearbySolver();
    // A local core takes only the definitions that are gates, and no assumptions.
    const cores =
      hasTerms(session.logic) || session.assumptions.length > 0 ? undefined : new LocalCores(session);
    for (const feature of features) {
      const goal = isDead.has(feature) ? -feature : feature;
      const given: Literal[] = [...session.assumptions, ...(goal > 0 ? [groups[feature]?.parent ?? 0] : [])];
      const against = [...given, -goal];
      const clauses = cores && nearby.refutationOf(against);
      const core = clauses ? cores.among(clauses, against) : findCore(session, against);
      session.budget.check();
      grounds.set(feature, withArgument(session, core, { given, goal }));
    }
  });
  return grounds;
}
