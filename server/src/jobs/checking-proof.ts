/** Checking a DRAT file against the clauses of a problem. */
import { clausesFrom } from '../cnf/clauses.js';
import { type FileToRead, nameOfFile } from '../files/read-file.js';
import { streamFile } from '../files/stream-file.js';
import { compactCnf } from '../formula/compact.js';
import type { Budget } from '../solvers/budget.js';
import { DratCheck, type ProofVerdict } from '../solvers/proof/drat.js';
import type { Question } from './solving.js';

/** The assumptions count as unit clauses. */
export interface ProofInput extends Question {
  /** Standard input if there is none. */
  readonly file?: FileToRead;
  /** The proof's number for each variable, if the two differ. */
  readonly numbers?: Int32Array;
}

export async function* checkProof(
  { logic, assumptions, file, numbers }: ProofInput,
  budget: Budget,
): AsyncGenerator<ProofVerdict | 'started'> {
  // This job cannot be restarted. With its first item it gives up its turn, so that others need not wait for it.
  yield 'started';
  const { variableCount, clauses } = compactCnf(logic);
  const inputs = [clauses, clausesFrom(assumptions.map((literal) => [literal]))];
  const check = new DratCheck({ variableCount, inputs, numbers }, nameOfFile(file), (work) =>
    budget.tick(work),
  );
  await streamFile(file, (chunk) => check.read(chunk));
  budget.check();
  yield check.verdict();
}
