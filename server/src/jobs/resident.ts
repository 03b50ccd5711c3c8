import { GrowingSolver } from '../analysis/growing-solver.js';
import type { Cursor } from '../analysis/listing/cursor.js';
import { Session } from '../analysis/session.js';
import { SharedSolver } from '../analysis/shared-solver.js';
import type { Literal } from '../cnf/clauses.js';
import { type Compact, encodeCompact } from '../formula/compact.js';
import type { Logic } from '../formula/problem.js';
import type { Budget } from '../solvers/budget.js';
import type { CadicalEngine } from '../solvers/cadical.js';

/** Enough for four listings: the best models and all models, each with and without the last pin. */
const MOST_CURSORS = 4;

/** A problem that stays with a worker from one job to the next, with its clauses, its solver and its cursors. */
export class Resident implements Disposable {
  private encoded?: Compact;
  private solver?: SharedSolver;
  private growing?: GrowingSolver;
  /** By listing. The one that was used longest ago is first. */
  private readonly cursors = new Map<string, Cursor>();

  constructor(
    private readonly engine: CadicalEngine,
    readonly handle: number,
    readonly logic: Logic,
  ) {}

  get compact(): Compact {
    return (this.encoded ??= encodeCompact(this.logic));
  }

  /** For a problem that gets further increments. */
  get growingSolver(): GrowingSolver {
    return (this.growing ??= new GrowingSolver(this.engine, this.logic));
  }

  session(assumptions: readonly Literal[], budget: Budget): Session {
    this.solver ??= new SharedSolver(this.engine, this.compact);
    return new Session(this.engine, this.logic, assumptions, budget, this.compact, this.solver);
  }

  /** A cursor of the listing that is not past `position`: the one that is kept, or else a new one. */
  cursor(listing: string, position: number, open: () => Cursor): Cursor {
    const kept = this.cursors.get(listing);
    const cursor = kept && !kept.isBroken && kept.position <= position ? kept : open();
    if (cursor !== kept) this.close(listing);
    this.cursors.delete(listing);
    this.cursors.set(listing, cursor);
    if (this.cursors.size > MOST_CURSORS) this.close([...this.cursors.keys()][0]);
    return cursor;
  }

  [Symbol.dispose](): void {
    for (const listing of [...this.cursors.keys()]) this.close(listing);
    this.solver?.[Symbol.dispose]();
    this.growing?.[Symbol.dispose]();
  }

  private close(listing: string): void {
    this.cursors.get(listing)?.[Symbol.dispose]();
    this.cursors.delete(listing);
  }
}
