/** One model, all of them, or some drawn at random. With objectives, only the best count. */
import { host } from '#host';
import type { Literal } from '../cnf/clauses.js';
import { DEFAULT_SEED } from '../cnf/random.js';
import { theDisk } from '../files/disk.js';
import type { Problem } from '../formula/problem.js';
import { deadlineOf, type Limits } from '../jobs/limits.js';
import { pool } from '../jobs/pool.js';
import { type SolveEvent, type SolveInput, solveWith } from '../jobs/solving.js';
import { Budget } from '../solvers/budget.js';
import {
  externalSolverNames,
  isOneOf,
  knownSolver,
  programNamed,
  provingSolverNames,
  type TextbookSolverName,
  textbookSolverNames,
  traitsOf,
} from '../solvers/catalog.js';
import { type SolverProgram, programOfCommand } from '../solvers/program.js';
import { SatlensError, UsageError } from '../text/errors.js';
import { refuseWeights } from './count.js';
import { choicesFor, MOST_STEPS, type Method } from './method.js';
import { type ProofFile, withProofFile } from './proof-file.js';
import { Refusal } from './refusal.js';
import { type Search, searchOf, type SearchState } from './search.js';
import { affinityOf, questionOf, type Subject } from './subject.js';
import { withVerifiedProof } from './verify-proof.js';
import { withBrokenConstraint } from './wrong-model.js';

export interface SolveRequest extends Limits, Method {
  /** The built-in CaDiCaL by default, or `dpll` for a trace. */
  readonly solver?: string;
  /** Takes precedence over `solver`. */
  readonly solverCommand?: string;
  readonly seed?: number;
  /** Asks for any model, where a problem with objectives would get a best one. */
  readonly ignoreObjectives?: boolean;
  /** Where the search for a best model starts. */
  readonly start?: readonly Literal[];
  /** Has the proof of `unsat` checked. */
  readonly verify?: boolean;
  readonly proofFile?: ProofFile;
  readonly isTracing?: boolean;
  /** Where the trace stops, if not where that of the solver does. */
  readonly mostSteps?: number;
  /** Lists up to this many models, where without it one is sought. It may be `Infinity`. */
  readonly limit?: number;
}

export interface SampleRequest extends Limits, Pick<SolveRequest, 'seed'> {
  readonly limit: number;
}

export function solve(subject: Subject, request: SolveRequest): Search {
  return search(subject, request.limit === undefined ? 'one' : 'all', request);
}

/** Uniformly, with replacement, whatever the objectives. */
export function sample(subject: Subject, request: SampleRequest): Search {
  refuseWeights(subject.problem);
  return search(subject, 'samples', { ...request, ignoreObjectives: true });
}

type Choice = SolverProgram | TextbookSolverName | 'cadical';

function search(subject: Subject, goal: SearchState['goal'], request: SolveRequest): Search {
  const { problem } = subject;
  const { seed = DEFAULT_SEED, limit, isTracing, verify = false, proofFile } = request;
  const objectives = request.ignoreObjectives ? undefined : problem.objectives;
  const solver = solverFor(request, objectives !== undefined);
  const name = nameOf(solver);
  const input: SolveInput = {
    ...questionOf(subject),
    seed,
    limit,
    isSampling: goal === 'samples',
    isTracing,
    mostSteps:
      request.mostSteps ??
      (isOneOf(textbookSolverNames, name) && traitsOf(name).streams ? undefined : MOST_STEPS),
    choices: choicesFor(problem, name, request),
    proof: verify || proofFile ? { verify, sendsLemmas: proofFile !== undefined } : undefined,
    objectives,
    start: request.start,
  };
  const events =
    typeof solver === 'string'
      ? pool.run('solve', { ...input, solver }, request, affinityOf(subject))
      : runProgram(solver, problem, input, request);
  return searchOf(
    { problem, assumptions: input.assumptions, goal, objectives, solverName: name, seed },
    proofFile ? withProofFile(events, problem, proofFile) : events,
  );
}

function nameOf(solver: Choice): string {
  return typeof solver === 'string' ? solver : solver.name;
}

/** Throws if it cannot do what is asked. */
function solverFor(request: SolveRequest, isOptimising: boolean): Choice {
  const { solverCommand, isTracing, verify, proofFile } = request;
  const name = knownSolver(request.solver ?? (isTracing ? 'dpll' : 'cadical'));
  const named = isOneOf(externalSolverNames, name) ? programNamed(name) : name;
  const solver = solverCommand === undefined ? named : programOfCommand(solverCommand);
  if (isTracing && (typeof solver !== 'string' || solver === 'cadical'))
    throw new UsageError(
      `Only a textbook solver has a trace. Choose one of ${textbookSolverNames.join(', ')}.`,
    );
  if (solver === 'cadical') return solver;
  if (proofFile)
    throw new UsageError(
      `The solver '${nameOf(solver)}' gives no proof to write. Use the built-in 'cadical'.`,
    );
  if (verify && (typeof solver === 'string' || !solver.writesProof))
    throw new UsageError(
      `The solver '${nameOf(solver)}' gives no proof to verify. Choose one of ${provingSolverNames.join(', ')}.`,
    );
  if (isOptimising)
    throw new Refusal(`The solver '${nameOf(solver)}' cannot optimise.`, {
      code: 'cannot-optimise',
      isCommand: solverCommand !== undefined,
    });
  return solver;
}

/** A program is started from this thread, since a worker that is ended cannot end its children. */
async function* runProgram(
  program: SolverProgram,
  problem: Problem,
  input: SolveInput,
  limits: Limits,
): AsyncGenerator<SolveEvent> {
  if (!host.programs) {
    throw new SatlensError(
      `The solver '${program.name}' is a program, which needs the desktop: a browser cannot run one. Use the built-in 'cadical'.`,
    );
  }
  const { signal } = limits;
  using proof = input.proof && theDisk().scratchFile('proof.drat');
  const solver = await host.programs.solverFor({ ...program, proofPath: proof?.path });
  const deadline = deadlineOf(limits);
  const events = solveWith(solver, input, new Budget(deadline, () => signal?.aborted === true));
  try {
    yield* proof
      ? withVerifiedProof(events, input, { solverName: program.name, path: proof.path, deadline, signal })
      : events;
  } catch (error) {
    throw withBrokenConstraint(error, problem);
  }
}
