/** Questions about one literal at a time, in a session that has a model and no assumptions. */
import { literalIn, type Literal, type Model } from '../../cnf/clauses.js';
import { NearbySolver } from '../../solvers/nearby.js';
import { findCore, type Core } from '../reasons/core.js';
import { LocalCores } from '../reasons/local-core.js';
import { upTo, type Session } from '../session.js';

export interface Inquiry {
  canHold(literal: Literal): boolean;
  /** A model of the user's variables in which the literal holds. The caller must check it. */
  modelWith(literal: Literal): Model | undefined;
  /** The parts that rule out a literal which cannot hold. */
  coreAgainst(literal: Literal): Core;
}

/** Asks CaDiCaL, which takes a pass over the whole problem for each question. */
export class OracleInquiry implements Inquiry {
  private mayBeAstray = false;

  /** `known` is a model of the user's variables. */
  constructor(
    private readonly session: Session,
    private readonly known: Model,
  ) {
    this.returnToKnown();
  }

  canHold(literal: Literal): boolean {
    // After an interrupted call, the solver's saved phases may be those of a hard question. Solving for the known model
    // resets them.
    if (this.mayBeAstray) this.returnToKnown();
    this.mayBeAstray = true;
    const canHold = this.session.oracle.solve([literal]);
    this.mayBeAstray = false;
    return canHold;
  }

  modelWith(literal: Literal): Model | undefined {
    const { oracle, logic } = this.session;
    return this.canHold(literal) ? oracle.model(logic.variableCount) : undefined;
  }

  coreAgainst(literal: Literal): Core {
    return findCore(this.session, [literal]);
  }

  /** The known model with the values of the helpers. */
  wholeModel(): Model {
    this.returnToKnown();
    return this.session.oracle.model(this.session.cnf.variableCount);
  }

  private returnToKnown(): void {
    const { known } = this;
    this.session.oracle.solve(upTo(known.length - 1, 1).map((variable) => literalIn(known, variable)));
  }
}

/** Asks the `NearbySolver` first, so that an easy question costs only as much as it touches. */
export class NearbyInquiry implements Inquiry {
  private readonly nearby: NearbySolver;
  private readonly cores: LocalCores;

  /**
   * The nearby solver keeps the session's present budget, not a time slice, since it cannot be used again after an
   * interruption.
   */
  constructor(
    private readonly session: Session,
    private readonly fallback: OracleInquiry,
  ) {
    this.nearby = new NearbySolver(session.cnf, fallback.wholeModel(), session.budget);
    this.cores = new LocalCores(session);
  }

  canHold(literal: Literal): boolean {
    return this.nearby.attempt([literal]) ?? this.fallback.canHold(literal);
  }

  modelWith(literal: Literal): Model | undefined {
    const canHold = this.nearby.attempt([literal]);
    if (canHold === undefined) return this.fallback.modelWith(literal);
    return canHold ? this.nearby.model(this.session.logic.variableCount) : undefined;
  }

  coreAgainst(literal: Literal): Core {
    const clauses = this.nearby.refutationOf([literal]);
    return clauses ? this.cores.among(clauses, [literal]) : this.fallback.coreAgainst(literal);
  }
}
