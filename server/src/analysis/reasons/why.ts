/** The reason for a verdict: the parts that decide it, and the argument from them. */
import { holds, type Literal, type Model } from '../../cnf/clauses.js';
import { Interrupted, reasonIfInterrupted } from '../../solvers/budget.js';
import type { AddingUp } from '../linear/adding-up.js';
import type { Shortage } from '../linear/shortage.js';
import type { Session } from '../session.js';
import { findArgument, type Argument, type Dispute } from './argument.js';
import { findCore, type Core } from './core.js';

export interface Grounds extends Core {
  /** Absent if time ran out. */
  readonly argument?: Argument;
  /** Why there is no model, by adding up. It may use other parts than the core. */
  readonly shortage?: Shortage;
}

/** Up to this many steps are easier to follow than two totals. */
const MOST_PLAIN_STEPS = 6;

/** Adds a shortage to the grounds for "no model", unless their argument is short. */
export async function withShortage(grounds: Grounds, addingUp: AddingUp): Promise<Grounds> {
  const { argument, parts } = grounds;
  const steps = typeof argument === 'object' ? argument.length : Infinity;
  if (grounds.shortage || steps <= MOST_PLAIN_STEPS || parts.length === 0) return grounds;
  try {
    const shortage = steps === Infinity ? await addingUp.thoroughExplanation() : addingUp.explanation();
    return shortage ? { ...grounds, shortage } : grounds;
  } catch (error) {
    if (error instanceof Interrupted) return grounds;
    throw error;
  }
}

export function withArgument(session: Session, core: Core, dispute: Omit<Dispute, 'parts'>): Grounds {
  const { given = [] } = dispute;
  const assumed = new Set(given);
  let argument: Argument | undefined;
  // Assumptions that contradict each other need no argument.
  if (core.minimal && !given.some((literal) => assumed.has(-literal)))
    reasonIfInterrupted(
      () => (argument = findArgument(session.logic, { ...dispute, parts: core.parts }, session.budget)),
    );
  return { ...core, argument };
}

/** The parts that force a literal, under the session's assumptions. */
export function whyForced(session: Session, literal: Literal): Grounds {
  const { assumptions } = session;
  return withArgument(session, findCore(session, [...assumptions, -literal]), {
    given: assumptions,
    goal: literal,
  });
}

export type ValueStanding =
  | { readonly kind: 'no model' }
  | { readonly kind: 'forced'; readonly literal: Literal; readonly grounds: Grounds }
  /** The literal is true in the first model and false in the second. */
  | { readonly kind: 'open'; readonly models: readonly [Model, Model] };

export function standingOf(session: Session, asked: Literal): ValueStanding {
  const model = session.findModel();
  if (!model) return { kind: 'no model' };
  const { oracle, logic } = session;
  const literal = holds(asked, model) ? asked : -asked;
  // Two models that differ little are easier to compare.
  for (let other = 1; other <= logic.variableCount; other++) oracle.prefer(model[other] ? other : -other);
  if (!oracle.solve([-literal])) return { kind: 'forced', literal, grounds: whyForced(session, literal) };
  const other = oracle.model(logic.variableCount);
  session.check(other);
  return { kind: 'open', models: literal === asked ? [model, other] : [other, model] };
}
