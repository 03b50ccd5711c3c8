/** Whether a DRAT proof refutes a problem. */
import type { FileToRead } from '../files/read-file.js';
import type { Problem } from '../formula/problem.js';
import type { ProofInput } from '../jobs/checking-proof.js';
import type { Limits } from '../jobs/limits.js';
import { pool } from '../jobs/pool.js';
import type { Question, SolveEvent } from '../jobs/solving.js';
import { Interrupted } from '../solvers/budget.js';
import type { ProofVerdict } from '../solvers/proof/drat.js';
import { SatlensError } from '../text/errors.js';
import { secondsUntil } from './asking.js';

export type { ProofVerdict };

/** The proof is standard input if there is no file. One that cannot be read throws. */
export function verifyProof(
  { logic, variables }: Problem,
  file: FileToRead | undefined,
  limits: Limits,
): Promise<ProofVerdict> {
  // The compact encoding of a formula is written in the engine's own numbers.
  const numbers = logic.kind === 'clauses' ? variables.numbers : undefined;
  return verdictOn({ logic, assumptions: [], file, numbers }, limits);
}

async function verdictOn(input: ProofInput, limits: Limits): Promise<ProofVerdict> {
  const last = await pool.result('checkProof', input, limits);
  if (last === 'started') throw new Interrupted('cancelled');
  return last;
}

/** A run of a program that writes its proof to `path`. */
interface ProgramRun extends Pick<Limits, 'signal'> {
  readonly solverName: string;
  readonly path: string;
  readonly deadline: number;
}

/** Passes on the events of a program, but holds back the answer `unsat` until its proof has passed the check. */
export async function* withVerifiedProof(
  events: AsyncIterable<SolveEvent>,
  question: Question,
  run: ProgramRun,
): AsyncGenerator<SolveEvent> {
  let hasModel = false;
  for await (const event of events) {
    hasModel ||= event.type === 'models';
    if (event.type === 'exhausted' && !hasModel) yield await confirmed(question, run);
    yield event;
  }
}

async function confirmed(
  { logic, assumptions }: Question,
  { solverName, path, deadline, signal }: ProgramRun,
): Promise<SolveEvent> {
  const timeLimit = secondsUntil(deadline);
  let cause = '';
  try {
    if ((await verdictOn({ logic, assumptions, file: path }, { signal, timeLimit })).valid)
      return { type: 'verified' };
  } catch (error) {
    if (!(error instanceof SatlensError)) throw error;
    cause = ` The cause: ${error.message}`;
  }
  throw new SatlensError(
    `The solver '${solverName}' answered unsatisfiable, but its proof failed the check, so there is no verdict. Try another solver.${cause}`,
  );
}
