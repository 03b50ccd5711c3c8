/**
 * Resolution. From (p ∨ A) and (¬p ∨ B) follows (A ∨ B), and a set of clauses is unsatisfiable just if the empty clause
 * can be derived that way. Take the shortest clause that waits, and resolve it with each one that was taken before. A
 * clause that has all the literals of another adds nothing, and is dropped. If none is left to take, there is a model.
 */
import { clauseAt, clauseCount, holds, type Model } from '../../cnf/clauses.js';
import { slotOf } from '../../cnf/occurrences.js';
import { Interrupted } from '../budget.js';
import {
  clausesOfTask,
  TextbookSolver,
  type AlgorithmRun,
  type RunOptions,
  type Steps,
} from './algorithm.js';
import { resolvent } from './resolvent.js';
import type { Clause, ProofLine } from './steps.js';

/** About 500 MB. */
const MOST_LITERALS = 10_000_000;
const MOST_LISTED = 50;

interface Derivation {
  readonly clause: Clause;
  /** It is later than its parents. */
  readonly age: number;
  readonly parents?: readonly [Derivation, Derivation];
  readonly pivot?: number;
}

function isTautology(clause: Clause): boolean {
  const literals = new Set(clause);
  return clause.some((literal) => literals.has(-literal));
}

/** The clauses that wait: the shortest first, and of those the oldest. */
class Queue {
  private readonly byLength = new Map<number, { list: Derivation[]; next: number }>();

  add(derivation: Derivation): void {
    const { length } = derivation.clause;
    if (!this.byLength.get(length)?.list.push(derivation))
      this.byLength.set(length, { list: [derivation], next: 0 });
  }

  take(): Derivation | undefined {
    const length = Math.min(...this.byLength.keys());
    const waiting = this.byLength.get(length);
    if (waiting?.next === (waiting?.list.length ?? 0) - 1) this.byLength.delete(length);
    return waiting?.list[waiting.next++];
  }
}

function start({ task, budget, isTracing }: RunOptions): AlgorithmRun {
  const { variableCount, clauses: input } = clausesOfTask(task);
  const queue = new Queue();
  /** By slot, the clauses that were taken and have the literal. */
  const taken = Array.from({ length: 2 * variableCount + 2 }, () => new Set<Derivation>());
  const takenWith = (literal: number): Set<Derivation> => taken[slotOf(literal)];
  const shown: ProofLine[] = [];
  let age = 0;
  let stored = 0;

  function isSubsumed(clause: Clause): boolean {
    const literals = new Set(clause);
    for (const literal of clause) {
      budget.tick(takenWith(literal).size >> 3);
      for (const other of takenWith(literal))
        if (other.clause[0] === literal && other.clause.every((each) => literals.has(each))) return true;
    }
    return false;
  }

  function offer(clause: Clause, origin?: Pick<Derivation, 'parents' | 'pivot'>): void {
    budget.tick();
    if (isTautology(clause) || isSubsumed(clause)) return;
    if ((stored += clause.length + 4) > MOST_LITERALS + 5 * input.literals.length)
      throw new Interrupted('memory');
    queue.add({ clause, age: age++, ...origin });
  }

  function take(given: Derivation): void {
    for (const other of takenWith(given.clause[0]))
      if (given.clause.every((literal) => other.clause.includes(literal)))
        for (const literal of other.clause) takenWith(literal).delete(other);
    for (const literal of given.clause) {
      const pivot = Math.abs(literal);
      for (const other of takenWith(-literal))
        offer(resolvent(other.clause, given.clause, pivot), { parents: [other, given], pivot });
    }
    for (const literal of given.clause) takenWith(literal).add(given);
  }

  /** Every resolvent is there or subsumed, so one of each variable's values breaks no clause over it and those before. */
  function model(): Model {
    const values = new Uint8Array(variableCount + 1);
    for (let variable = 1; variable <= variableCount; variable++) {
      const needsFalse = ({ clause }: Derivation): boolean =>
        clause.every(
          (literal) => literal === -variable || (Math.abs(literal) < variable && !holds(literal, values)),
        );
      values[variable] = Number(![...takenWith(-variable)].some(needsFalse));
    }
    return values;
  }

  function* steps(): Steps {
    if (isTracing) yield { kind: 'start', clauses: clauseCount(input) };
    for (let i = 0; i < clauseCount(input); i++) offer([...new Set(clauseAt(input, i))]);
    const inputs = age;
    for (let given = queue.take(); given; given = queue.take()) {
      if (given.clause.length > 0) {
        if (!isSubsumed(given.clause)) take(given);
        continue;
      }
      const lines = refutationOf(given);
      for (const line of isTracing ? lines : []) {
        shown.push(line);
        yield { kind: line.parents ? 'resolvent' : 'premise', ...line };
      }
      return { status: 'unsat', counters: { resolvents: lines.filter(({ parents }) => parents).length } };
    }
    const left = [...new Set(taken.flatMap((each) => [...each]))].sort((a, b) => a.age - b.age);
    if (isTracing)
      yield {
        kind: 'saturated',
        count: left.length,
        clauses: left.slice(0, MOST_LISTED).map(({ clause }) => clause),
      };
    return { status: 'sat', model: model(), counters: { resolvents: age - inputs } };
  }

  return { steps, standing: (most) => ({ kind: 'refutation', lines: shown.slice(-most) }) };
}

/** The clauses that the empty one comes from, and no other. */
function refutationOf(empty: Derivation): ProofLine[] {
  const used = new Set([empty]);
  for (const { parents = [] } of used) for (const parent of parents) used.add(parent);
  const ordered = [...used].sort((a, b) => a.age - b.age);
  const numbers = new Map(ordered.map((derivation, i) => [derivation, i + 1]));
  return ordered.map(({ clause, parents, pivot }, i) => {
    const [first, second] = parents?.map((parent) => numbers.get(parent) ?? 0).sort((a, b) => a - b) ?? [];
    return { number: i + 1, clause, ...(parents && { parents: [first, second], pivot }) };
  });
}

export const resolution = new TextbookSolver('resolution', start, { encoding: 'small' });
