import type { Budget } from '../../solvers/budget.js';
import { limits } from '../../text/limits.js';
import { grouped } from '../../text/wording.js';
import { StatementError } from '../meaning/errors.js';
import type { Program } from '../program.js';
import { statementAround, type Located } from '../syntax/nodes.js';
import { bulkOf, depthOf, type Value } from './values.js';

/** Holds an expansion to its budget and its limits. */
export class Work {
  private tried = 0;
  private nodes = 0;

  constructor(readonly budget: Budget) {}

  addBindings(count: number, place: Located): void {
    this.expect({ tries: count, nodes: 0 }, place);
    this.tried += count;
    this.budget.tick();
  }

  addNode(place: Located): void {
    if ((++this.nodes & 0xfff) !== 0) return;
    this.budget.check();
    this.expect({ tries: 0, nodes: 0 }, place);
  }

  /** Charges the budget for a value that is about to be compared, looked up or written. */
  goThrough(value: Value): void {
    if (typeof value === 'object') this.budget.tick(bulkOf(value));
  }

  /**
   * Limits the size and depth of a new tuple or set element, since the code that walks a value recurses and cannot be
   * interrupted.
   */
  addPart(value: Value, place: Located): void {
    if (typeof value !== 'object') return;
    const bulk = bulkOf(value);
    if (bulk > limits.valueBulk) {
      const advice = "Keep a large set by itself, and name it with 'let'.";
      throw tooMany(place, limits.valueBulk, 'values inside one tuple or one element of a set', advice);
    }
    if (bulk > limits.valueNesting && depthOf(value) > limits.valueNesting)
      throw tooMany(place, limits.valueNesting, 'tuples and sets inside each other', 'Use one longer tuple.');
    this.budget.tick(bulk);
  }

  /** Throws if this much more would pass a limit. */
  expect(more: { tries: number; nodes: number }, place: Located): void {
    if (this.tried + more.tries > limits.bindingsTried)
      throw tooMany(
        place,
        limits.bindingsTried,
        'bindings to try',
        "Make its sets smaller: 'j in i + 1..n' tries fewer than 'where i < j'.",
      );
    if (this.nodes + more.nodes > limits.formulaNodes)
      throw tooMany(place, limits.formulaNodes, 'formula nodes');
  }
}

const TOKENS_PER_TICK = 64;

/** The most ticks that one pass through the statement around a token takes, apart from its loops and calls. */
export function costOfPass(program: Program, token: number): number {
  const { first = 0, last = 0 } = statementAround(program, token) ?? {};
  return Math.ceil((last + 1 - first) / TOKENS_PER_TICK);
}

export function tooMany(
  place: Located,
  limit: number,
  things: string,
  advice = 'Make its sets smaller.',
): StatementError {
  return new StatementError(
    'limit-exceeded',
    place,
    `This gives more than ${grouped(limit)} ${things}, which is the limit`,
    advice,
  );
}
