/** Another program as the solver: it gets a DIMACS file, and answers in the format of the SAT competition. */
import { constants, createReadStream, existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { concatClauses } from '../../../cnf/clauses.js';
import { writeDimacs } from '../../../cnf/dimacs/write.js';
import { compactCnf } from '../../../formula/compact.js';
import { messageOf, SatlensError } from '../../../text/errors.js';
import { Interrupted, type Budget } from '../../../solvers/budget.js';
import type { Answer, Solver, Task } from '../../../solvers/solver.js';
import { scratchFault, scratchFolder } from '../scratch.js';
import { findProgram } from './find-program.js';
import { EndlessLine, readLines } from './lines.js';
import { runProcess, type ProcessExit } from './process.js';
import { Reply } from './reply.js';
import type { SolverProgram } from '../../../solvers/program.js';

export class ExternalSolver implements Solver {
  readonly name: string;
  readonly encode = compactCnf;

  constructor(private readonly program: SolverProgram) {
    this.name = program.name;
  }

  async solve({ cnf, extra }: Task, budget: Budget): Promise<Answer> {
    const { executable, args, answersInFile, proofPath } = this.program;
    const path = findProgram(executable);
    if (!path) throw this.failure(whyNotFound(executable));
    const reply = new Reply(cnf.variableCount);
    let exit: ProcessExit;
    try {
      using folder = scratchFolder();
      const input = join(folder.path, 'problem.cnf');
      const output = join(folder.path, 'answer.txt');
      await writeFile(input, writeDimacs({ ...cnf, clauses: concatClauses(cnf.clauses, extra) }));
      const words = [
        ...args.map((arg) => arg.replaceAll('{}', () => input)),
        ...(answersInFile ? [output] : []),
        ...(proofPath === undefined ? [] : [proofPath]),
      ];
      exit = await runProcess({ path, args: words, mark: basename(folder.path) }, budget, reply);
      if (answersInFile && existsSync(output))
        await readLines(createReadStream(output), reply.mostLineLength, (line) => reply.readAnswerLine(line));
    } catch (error) {
      if (error instanceof Interrupted) throw error;
      throw this.failure(whyNotRun(error));
    }
    return this.answerFrom(reply, exit);
  }

  private answerFrom(
    { statuses, model, hasValues, isGarbled, hasGivenUp }: Reply,
    { code, signal, complaint }: ProcessExit,
  ): Answer {
    const said = complaint ? ` It said: ${complaint}` : '';
    if (signal) throw this.failure(`crashed with the signal ${signal}.${said}`);
    const claimed = verdictsByExit.get(code);
    // Giving up has no agreed exit status: CryptoMiniSat's is 15, and that of `timeout` is 124.
    const isUnknown = statuses.size === 0 ? hasGivenUp : statuses.size === 1 && statuses.has('unknown');
    if (isUnknown && !claimed) return { status: 'unknown', reason: 'incomplete' };
    if (code !== 0 && !claimed) throw this.failure(`failed with the exit status ${code}.${said}`);
    if (statuses.size === 0) {
      throw this.failure(
        `gave no answer. It must print 's SATISFIABLE' and 'v' lines, or 's UNSATISFIABLE'.${said}`,
      );
    }
    const [status] = statuses;
    if (statuses.size > 1 || status === 'unknown' || (claimed && claimed !== status)) {
      throw this.failure('contradicted itself, in its output or its exit status. Try another solver.');
    }
    if (status === 'unsat') return { status };
    if (!hasValues && model.length > 1) throw this.failure("gave no model. It must print one in 'v' lines.");
    if (isGarbled) throw this.failure('gave a model that cannot be read. Try another solver.');
    return { status, model };
  }

  private failure(what: string): SatlensError {
    return new SatlensError(`The solver '${this.name}' ${what}`);
  }
}

function whyNotFound(executable: string): string {
  return findProgram(executable, constants.F_OK)
    ? `could not be run: '${executable}' is not a program that you may execute.`
    : `is not installed: there is no program '${executable}' on the PATH. Install it, or choose another solver.`;
}

function whyNotRun(error: unknown): string {
  const { code, syscall = '' } = error as NodeJS.ErrnoException;
  if (error instanceof EndlessLine)
    return 'printed a line that is far longer than any answer, and was stopped. Check that it is a SAT solver.';
  if (['mkdtemp', 'open', 'write', 'close'].includes(syscall)) return `${scratchFault(error)}.`;
  if (syscall.startsWith('spawn') && code === 'ENOENT')
    return "could not be run: the interpreter that it needs is missing. If it is a script, check its '#!' line.";
  return `could not be run: ${messageOf(error)}.`;
}

/** clasp adds 20 to the 10 of a model if there is no other, and 1 if it was interrupted after it. */
const verdictsByExit = new Map<ProcessExit['code'], Answer['status']>([
  [10, 'sat'],
  [11, 'sat'],
  [20, 'unsat'],
  [30, 'sat'],
]);
