/**
 * Decides claims on one incremental solver: `prove F` holds if no model has `not F`, and `possible F` if one has `F`.
 * The claims take turns, in growing time slices, so that a hard claim does not delay the others.
 */
import type { Literal, Model } from '../../cnf/clauses.js';
import type { Claims } from '../../formula/claims.js';
import { encodeCompactAnd, encodeNodes } from '../../formula/compact.js';
import { evaluate } from '../../formula/evaluate.js';
import { Op, opOf, rootsOfConstraint, type Formula } from '../../formula/formula.js';
import { hasTerms, type Logic } from '../../formula/problem.js';
import type { SharedGates } from '../../formula/shared-gates.js';
import { subformula } from '../../formula/subformula.js';
import { reasonIfInterrupted, type Budget } from '../../solvers/budget.js';
import type { CadicalEngine } from '../../solvers/cadical.js';
import { findCore } from '../reasons/core.js';
import { Premise } from '../reasons/premise.js';
import { withArgument, type Grounds } from '../reasons/why.js';
import { Session } from '../session.js';
import { NearbyInquiry, OracleInquiry, type Inquiry } from './inquiry.js';

/** Why a `prove` that holds says nothing: the constraints cannot hold, or its premise cannot, or it has no instance. */
export type Vacuity = 'contradiction' | 'premise' | 'empty';

export interface ClaimVerdict {
  readonly holds: boolean;
  readonly vacuous?: Vacuity;
  /** The counterexample of a `prove`, or the witness of a `possible`. */
  readonly model?: Model;
  /** The root of the claims' formula that the counterexample breaks first. */
  readonly brokenRoot?: number;
  /** For a verdict without a model. It is absent until the grounds have been found. */
  readonly grounds?: Grounds;
}

export interface ClaimQuestion {
  readonly logic: Logic;
  readonly claims: Claims;
  /** The claims to decide, if not all. */
  readonly only?: readonly number[];
  /** Whether a `prove` that holds gets its grounds too. Those of failed and vacuous claims are always found. */
  readonly explainsAll?: boolean;
}

/** Verdicts that are new, or that now have their grounds, by the index of their claim. */
export type ClaimNews = ReadonlyMap<number, ClaimVerdict>;

const FIRST_SLICE_MILLISECONDS = 25;
const NEWS_MILLISECONDS = 100;
/** With more claims than this, a pass over the whole problem for each takes too long. */
const MOST_FOR_ORACLE = 100;

interface Encoded {
  readonly literal: Literal;
  /** If the claim is an implication: a literal that is true if the premises of some instance hold. */
  readonly premise?: Literal;
}

/** The left sides of `A -> B -> C`. There are none if it is no implication. */
function premisesOf(formula: Formula, root: number): number[] {
  const premises: number[] = [];
  for (let node = root; ;) {
    const op = opOf(formula, node);
    if (op !== Op.Use && op !== Op.Implies) return premises;
    if (op === Op.Implies) premises.push(formula.left[node]);
    node = op === Op.Use ? formula.left[node] : formula.right[node];
  }
}

function encodeClaims({ formula, list }: Claims, gates: SharedGates): Encoded[] {
  const premiseNodes = list.map((_, claim) =>
    Array.from(rootsOfConstraint(formula, claim))
      .filter((root) => opOf(formula, root) !== Op.Constant)
      .map((root) => premisesOf(formula, root)),
  );
  const literalOf = encodeNodes(formula, Int32Array.from([...formula.roots, ...premiseNodes.flat(2)]), gates);
  return premiseNodes.map((premises, claim) => {
    const isImplication = premises.length > 0 && premises.every(({ length }) => length > 0);
    return {
      literal: gates.asVariable(gates.all(rootsOfConstraint(formula, claim).map(literalOf))),
      premise: isImplication
        ? gates.asVariable(-gates.all(premises.map((nodes) => -gates.all(nodes.map(literalOf)))))
        : undefined,
    };
  });
}

export function* decideClaims(
  engine: CadicalEngine,
  question: ClaimQuestion,
  budget: Budget,
): Generator<ClaimNews> {
  const { claims, only = [...claims.list.keys()], explainsAll } = question;
  const logic = { ...question.logic, variableCount: question.logic.variableCount + claims.freeNames.length };
  const [compact, encoded] = encodeCompactAnd(logic, (gates) => encodeClaims(claims, gates));
  using session = new Session(engine, logic, [], budget, compact);
  // Find a first model outside the time slices. Every claim needs it, and on a large problem no slice is long enough.
  const judge = new Judge(session, inquiryInto(session, claims), claims, encoded);

  const verdicts = new Map<number, ClaimVerdict>();
  let news = new Map<number, ClaimVerdict>();
  let due = Date.now() + NEWS_MILLISECONDS;
  /** Gives each claim a slice of time, again and again, until `work` is done with all of them. */
  function* inTurns(pending: readonly number[], work: (claim: number) => boolean): Generator<ClaimNews> {
    for (let slice = FIRST_SLICE_MILLISECONDS; pending.length > 0; slice *= 4) {
      const later: number[] = [];
      for (const claim of pending) {
        // A claim that is alone delays no other, so it gets the whole budget.
        session.budget = pending.length === 1 ? budget : budget.atMost(slice);
        let isDone = false;
        reasonIfInterrupted(() => (isDone = work(claim)));
        if (!isDone) later.push(claim);
        if (news.size > 0 && (Date.now() >= due || claim === pending.at(-1) || budget.stopReason)) {
          yield news;
          news = new Map();
          due = Date.now() + NEWS_MILLISECONDS;
        }
        if (later.length > 0) budget.check();
      }
      pending = later;
    }
  }
  const announce = (claim: number, verdict: ClaimVerdict): void => {
    verdicts.set(claim, verdict);
    news.set(claim, verdict);
  };

  // Task `~claim` finds a claim's grounds. Those tasks come last, so that explanations do not delay easy verdicts.
  const tasks = [...only, ...only.map((claim) => ~claim)];
  yield* inTurns(tasks, (task) => {
    if (task >= 0) {
      announce(task, judge.decide(task));
      return true;
    }
    const verdict = verdicts.get(~task);
    if (!verdict) return false;
    if (verdict.model || verdict.vacuous === 'empty' || (verdict.holds && !verdict.vacuous && !explainsAll))
      return true;
    const grounds = judge.groundsOf(~task, verdict);
    announce(~task, { ...verdict, grounds });
    return grounds.argument !== undefined;
  });
}

function inquiryInto(session: Session, { list, formula }: Claims): Inquiry | undefined {
  // Solve without the claims' gates, or the search for a first model could get stuck in a hard claim.
  using rules = new Session(session.engine, session.logic, [], session.budget);
  const known = rules.findModel();
  if (!known) return undefined;
  const inquiry = new OracleInquiry(session, known);
  // A local core takes only the definitions that are gates.
  return list.length > MOST_FOR_ORACLE && !hasTerms(session.logic) && !formula.terms
    ? new NearbyInquiry(session, inquiry)
    : inquiry;
}

class Judge {
  private contradiction?: Grounds;

  constructor(
    private readonly session: Session,
    /** There is none if the constraints have no model. */
    private readonly inquiry: Inquiry | undefined,
    private readonly claims: Claims,
    private readonly encoded: readonly Encoded[],
  ) {}

  decide(claim: number): ClaimVerdict {
    const { inquiry } = this;
    const { formula, list } = this.claims;
    const { literal, premise } = this.encoded[claim];
    const isProve = list[claim].kind === 'prove';
    const model = inquiry?.modelWith(isProve ? -literal : literal);
    if (model) {
      this.session.check(model);
      const values = evaluate(formula, model);
      const brokenRoot = rootsOfConstraint(formula, claim).find((root) => values[root] === 0);
      if ((brokenRoot !== undefined) !== isProve)
        throw new Error('The solver gave a model that does not decide the claim.');
      return { holds: !isProve, model, brokenRoot };
    }
    if (!isProve) return { holds: false };
    if (!inquiry) return { holds: true, vacuous: 'contradiction' };
    if (list[claim].isEmpty) return { holds: true, vacuous: 'empty' };
    return premise !== undefined && !inquiry.canHold(premise)
      ? { holds: true, vacuous: 'premise' }
      : { holds: true };
  }

  groundsOf(claim: number, { holds, vacuous }: ClaimVerdict): Grounds {
    const { session } = this;
    if (vacuous === 'contradiction') {
      if (this.contradiction?.argument === undefined)
        this.contradiction = withArgument(session, findCore(session, []), { given: session.logic.given });
      return this.contradiction;
    }
    const { literal, premise = 0 } = this.encoded[claim];
    const ruledOut = vacuous ? premise : holds ? -literal : literal;
    const core = this.inquiry?.coreAgainst(ruledOut) ?? findCore(session, [ruledOut]);
    // If the premise cannot hold then the claim cannot fail, so the core against the premise also proves the claim.
    const { sides } = this.claims.list[claim];
    const premiseOf = (nodes: number[], isDenied: boolean): Premise => {
      const { formula, variables } = subformula(this.claims.formula, nodes);
      return new Premise(formula, variables, isDenied);
    };
    return withArgument(session, core, {
      claim: sides?.map(({ node }, i) => premiseOf([node], i === sides.length - 1)) ?? [
        premiseOf(Array.from(rootsOfConstraint(this.claims.formula, claim)), holds),
      ],
      given: session.logic.given,
    });
  }
}
