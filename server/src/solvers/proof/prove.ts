/** Runs a solver that gives lemmas, and has the checker confirm `unsat` before that answer is reported. */
import type { Clauses } from '../../cnf/clauses.js';
import { SatlensError } from '../../text/errors.js';
import type { Budget } from '../budget.js';
import { checked } from '../check.js';
import type { Outcome, ProvingSolver, Task } from '../solver.js';
import { ProofChecker } from './checker.js';

export interface ProofOptions {
  readonly verify: boolean;
  /** Whether the caller wants the lemmas. */
  readonly sendsLemmas: boolean;
}

export type ProofEvent =
  { readonly type: 'lemmas'; readonly lemmas: Clauses } | { readonly type: 'verified' };

/** The assumptions in `task.extra` count as clauses of the input. */
export function* solveWithProof(
  solver: ProvingSolver,
  task: Task,
  { verify, sendsLemmas }: ProofOptions,
  budget: Budget,
): Generator<ProofEvent, Outcome> {
  const { cnf, extra } = task;
  const checker = verify
    ? new ProofChecker(cnf.variableCount, [cnf.clauses, extra], (work) => budget.tick(work))
    : undefined;
  for (const found of solver.solveWithLemmas(task, budget)) {
    if ('status' in found) {
      if (checker && found.status === 'unsat') yield confirmed(checker, solver.name);
      return checked(found, task, solver.name);
    }
    checker?.addLemmas(found);
    if (sendsLemmas) yield { type: 'lemmas', lemmas: found };
  }
  return { status: 'unknown', reason: 'incomplete' };
}

function confirmed(checker: ProofChecker, solverName: string): ProofEvent {
  if (checker.isRefutation()) return { type: 'verified' };
  throw new SatlensError(
    `The solver '${solverName}' answered unsatisfiable, but its proof failed the check, so there is no verdict. Try another solver, and report the input.`,
  );
}
