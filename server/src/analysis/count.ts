/**
 * Exact model counting. Deciding a variable splits a count into a sum; after unit propagation the rest often
 * falls into components, whose counts multiply; and a component that comes up again is found in a cache. The
 * solver supplies the forced literals first, and later cuts off branches that have no model.
 */
import type { Literal } from '../cnf/clauses.js';
import { ListMap } from '../cnf/literal-sets.js';
import { Interrupted } from '../solvers/budget.js';
import { Splitter, variablesOf, type Component } from './counting/components.js';
import { Propagator } from './counting/propagator.js';
import { separatorPriorities } from './counting/separators.js';
import { findForced } from './forced.js';
import { upTo, type Session } from './session.js';

/** When the cache reaches this it starts afresh. The search itself may hold as much again. */
const MOST_BYTES = 120_000_000;
const BYTES_PER_COUNT = 64;
const LEAST_PATIENCE = 16;

/** Counts the assignments of the projection, or of all the user's variables. `forced` are known to be forced. */
export function countModels(session: Session, forced?: readonly Literal[]): bigint {
  const model = session.findModel();
  if (!model) return 0n;
  const propagator = new Propagator(session.cnf);
  for (const literal of forced ?? session.within(0.5, () => findForced(session, model).literals))
    propagator.assume(literal);
  const { projection, unheldCount = 0, countFactor = 1n } = session.logic;
  return (countFactor * new Counter(session, propagator).count()) << BigInt(projection ? 0 : unheldCount);
}

/** A branch of the search: what its components multiply to so far, and those still to count. */
interface Branch {
  product: bigint;
  pending: Component[];
}

/** A component that is being counted. */
interface Frame extends Branch {
  readonly component: Component;
  readonly trailLength: number;
  readonly remember: (count: bigint) => void;
  literal: Literal;
  /** The count of the first branch, once that is done. */
  first?: bigint;
}

class Counter {
  private readonly splitter: Splitter;
  private readonly frames: Frame[] = [];
  private frameBytes = 0;
  private cache = new Cache();
  private conflicts = 0;
  private patience = LEAST_PATIENCE;

  constructor(
    private readonly session: Session,
    private readonly propagator: Propagator,
  ) {
    const { projection } = session.logic;
    // Without a projection the helpers can be counted too, since each model gives them one value.
    const isCounted = new Uint8Array(session.cnf.variableCount + 1).fill(projection ? 0 : 1, 1);
    for (const variable of projection ?? []) isCounted[variable] = 1;
    this.splitter = new Splitter(propagator, isCounted, separatorPriorities(propagator, session.budget));
  }

  count(): bigint {
    const { frames } = this;
    const whole = this.split(Int32Array.from(upTo(this.session.cnf.variableCount, 1)));
    for (;;) {
      if (this.conflicts > this.patience) this.cutDeadBranch();
      const frame = frames.at(-1);
      const branch = frame ?? whole;
      const next = branch.product === 0n ? undefined : branch.pending.pop();
      if (next) {
        branch.product *= this.countOrEnter(next);
      } else if (!frame) {
        return whole.product;
      } else if (frame.first === undefined && (frame.component.isCounted || frame.product === 0n)) {
        frame.first = frame.product;
        this.decide(frame, -frame.literal);
      } else {
        const count = (frame.first ?? 0n) + frame.product;
        frame.remember(count);
        this.leave();
        (frames.at(-1) ?? whole).product *= count;
      }
    }
  }

  /** The component's count if it is cached. Else it gets a frame, which multiplies its count in later. */
  private countOrEnter(component: Component): bigint {
    if (this.cache.bytes > MOST_BYTES) this.cache = new Cache();
    const entry = this.cache.lookUp(component);
    if (typeof entry === 'bigint') return entry;
    if ((this.frameBytes += component.key.items.byteLength) > MOST_BYTES) throw new Interrupted('memory');
    const frame = {
      component,
      trailLength: this.propagator.trail.length,
      remember: entry,
      literal: 0,
      product: 0n,
      pending: [],
    };
    this.frames.push(frame);
    this.decide(frame, component.choice);
    return 1n;
  }

  private leave(): void {
    const [frame] = this.frames.splice(-1);
    this.frameBytes -= frame.component.key.items.byteLength;
    this.propagator.undoTo(frame.trailLength);
  }

  private decide(frame: Frame, literal: Literal): void {
    this.propagator.undoTo(frame.trailLength);
    frame.literal = literal;
    if (this.propagator.assume(literal)) {
      Object.assign(frame, this.split(variablesOf(frame.component)));
    } else {
      frame.product = 0n;
      this.conflicts++;
    }
  }

  private split(variables: Int32Array): Branch {
    this.session.budget.tick(variables.length);
    const { components, free } = this.splitter.split(variables);
    return { product: 1n << BigInt(free), pending: components };
  }

  /**
   * Asks the solver for the first decision that leaves no model. Since those before it leave one, the fault is
   * in that decision's own component, and a count of 0 is right for the cache too.
   */
  private cutDeadBranch(): void {
    const { oracle } = this.session;
    const decisions = this.frames.map(({ literal }) => literal);
    let dead: number | undefined;
    while (!oracle.solve(decisions)) {
      dead = decisions.findLastIndex((literal) => oracle.failed(literal));
      decisions.length = dead;
    }
    this.conflicts = 0;
    this.patience = dead === undefined ? Math.min(2 * this.patience, 1024) : LEAST_PATIENCE;
    if (dead === undefined) return;
    while (this.frames.length > dead + 1) this.leave();
    this.frames[dead].product = 0n;
  }
}

class Cache {
  private readonly entries = new ListMap();
  private readonly counts: (bigint | undefined)[] = [];

  get bytes(): number {
    return this.entries.bytes + BYTES_PER_COUNT * this.counts.length;
  }

  /** The component's count, or else a function that stores it. */
  lookUp({ key }: Component): bigint | ((count: bigint) => void) {
    const { counts } = this;
    const entry = this.entries.getOrSet(key, counts.length);
    if (entry === counts.length) counts.push(undefined);
    return counts[entry] ?? ((count) => void (counts[entry] = count));
  }
}
