/** Another program as the solver: it gets a DIMACS file, and answers in the format of the SAT competition. */
import { constants, mkdtempSync, rmSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { concatClauses } from '../../../cnf/clauses.js';
import { writeDimacs } from '../../../cnf/dimacs/write.js';
import { compactCnf } from '../../../formula/compact.js';
import { messageOf, SatlensError } from '../../../text/errors.js';
import { Interrupted, type Budget } from '../../../solvers/budget.js';
import type { Answer, Solver, Task } from '../../../solvers/solver.js';
import { findProgram } from './find-program.js';
import { onExit } from '../on-exit.js';
import { runProcess, type Exit } from './process.js';
import type { Program } from '../../../solvers/program.js';

export class ExternalSolver implements Solver {
  readonly name: string;
  readonly encode = compactCnf;

  constructor(private readonly program: Program) {
    this.name = program.name;
  }

  async solve({ cnf, extra }: Task, budget: Budget): Promise<Answer> {
    const { executable, args, answersInFile } = this.program;
    const path = findProgram(executable);
    if (!path) throw this.failure(whyNotFound(executable));
    const reply = new Reply(cnf.variableCount);
    let exit: Exit;
    try {
      // Absolute, since a wrapper or another node of a cluster may start in another folder.
      const folder = mkdtempSync(resolve(tmpdir(), 'satlens-'));
      using _cleanUp = onExit(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
      const [input, output] = [join(folder, 'problem.cnf'), join(folder, 'answer.txt')];
      await writeFile(input, writeDimacs({ ...cnf, clauses: concatClauses(cnf.clauses, extra) }));
      const words = [
        ...args.map((arg) => arg.replaceAll('{}', () => input)),
        ...(answersInFile ? [output] : []),
      ];
      exit = await runProcess(path, words, budget, reply);
      if (answersInFile) reply.readAnswerFile(await readFile(output, 'utf8').catch(() => ''));
    } catch (error) {
      if (error instanceof Interrupted) throw error;
      throw this.failure(whyNotRun(error));
    }
    return this.answerFrom(reply, exit);
  }

  private answerFrom(
    { statuses, model, hasValues, isGarbled, hasGivenUp }: Reply,
    { code, signal, complaint }: Exit,
  ): Answer {
    const said = complaint ? ` It said: ${complaint}` : '';
    if (signal) throw this.failure(`crashed with the signal ${signal}.${said}`);
    const isVerdictCode = code === exitCodes.sat || code === exitCodes.unsat;
    // Giving up has no agreed exit status: CryptoMiniSat's is 15, and that of `timeout` is 124.
    const isUnknown = statuses.size === 0 ? hasGivenUp : statuses.size === 1 && statuses.has('unknown');
    if (isUnknown && !isVerdictCode) return { status: 'unknown', reason: 'incomplete' };
    if (code !== 0 && !isVerdictCode) throw this.failure(`failed with the exit status ${code}.${said}`);
    if (statuses.size === 0) {
      throw this.failure(
        `gave no answer. It must print 's SATISFIABLE' and 'v' lines, or 's UNSATISFIABLE'.${said}`,
      );
    }
    const [status] = statuses;
    if (statuses.size > 1 || status === 'unknown' || (code !== 0 && code !== exitCodes[status])) {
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
  if (syscall === 'mkdtemp')
    return `needs a temporary file, and '${tmpdir()}' cannot take one. Set TMPDIR to a folder that can.`;
  if (syscall.startsWith('spawn') && code === 'ENOENT')
    return "could not be run: the interpreter that it needs is missing. If it is a script, check its '#!' line.";
  return `could not be run: ${messageOf(error)}.`;
}

const exitCodes = { sat: 10, unsat: 20 } as const;

const statusWords = new Map<string, Answer['status']>([
  ['SATISFIABLE', 'sat'],
  ['SAT', 'sat'],
  ['UNSATISFIABLE', 'unsat'],
  ['UNSAT', 'unsat'],
  ['UNKNOWN', 'unknown'],
  ['INDETERMINATE', 'unknown'],
  ['INDET', 'unknown'],
]);

/** What a solver has said. A variable that it leaves out is false; the model is checked later anyway. */
class Reply {
  readonly statuses = new Set<Answer['status']>();
  readonly model: Uint8Array;
  hasValues = false;
  isGarbled = false;
  /** CaDiCaL at a limit says so only in a comment. MiniSat and Glucose, out of memory, say so without the `s`. */
  hasGivenUp = false;

  constructor(variableCount: number) {
    this.model = new Uint8Array(variableCount + 1);
  }

  get hasAnswer(): boolean {
    return this.statuses.size > 0 || this.hasGivenUp;
  }

  readOutputLine(line: string): void {
    if (/^s\s/.test(line)) this.readStatus(line.slice(1));
    else if (/^v\s/.test(line)) this.readLiterals(line.slice(1));
    else if (/^(c\s+UNKNOWN|INDETERMINATE)\s*$/.test(line)) this.hasGivenUp = true;
  }

  /** MiniSat writes a status and then a model. Some of its descendants leave out the status before a model. */
  readAnswerFile(text: string): void {
    for (const line of text.split('\n')) {
      if (!/^\s*-?\d/.test(line)) this.readStatus(line);
      else {
        this.statuses.add('sat');
        this.readLiterals(line);
      }
    }
  }

  private readStatus(word: string): void {
    const status = statusWords.get(word.trim());
    if (status) this.statuses.add(status);
  }

  private readLiterals(text: string): void {
    this.hasValues = true;
    for (const [word] of text.matchAll(/\S+/g)) {
      const literal = Number(word);
      if (!Number.isInteger(literal)) this.isGarbled = true;
      else if (literal > 0 && literal < this.model.length) this.model[literal] = 1;
    }
  }
}
