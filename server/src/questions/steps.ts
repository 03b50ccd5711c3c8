/** The working of a textbook solver: one moment of it, or all of it. */
import { DEFAULT_SEED } from '../cnf/random.js';
import { hasTerms, type Problem } from '../formula/problem.js';
import { withClaimToDecide } from '../formula/refutation.js';
import type { Limits } from '../jobs/limits.js';
import { pool } from '../jobs/pool.js';
import { isOneOf, textbookSolverNames, type TextbookSolverName } from '../solvers/catalog.js';
import type { Step } from '../solvers/textbook/steps.js';
import type { WantedStep } from '../solvers/textbook/trace.js';
import type { StepsMoment } from '../jobs/catalog.js';
import { SatlensError, UsageError } from '../text/errors.js';
import { placer, type Placer } from './draw.js';
import { choicesFor, MOST_STEPS, type Method } from './method.js';
import { solutionOf, type Solution } from './search.js';
import { solve } from './solve.js';
import { questionOf, type Subject } from './subject.js';

export interface TraceRequest extends Limits, Method {
  readonly solver: string;
  readonly seed?: number;
}

export interface StepRequest extends TraceRequest {
  readonly index: WantedStep;
  /** How many of the clauses that are left to give. */
  readonly mostClauses?: number;
}

export interface Trace {
  readonly solution: Solution;
  /** At most `MOST_STEPS`, and then a step that says so. The last is the end, unless a worker had to be stopped. */
  readonly steps: readonly Step[];
}

function textbookSolver(name: string): TextbookSolverName {
  if (isOneOf(textbookSolverNames, name)) return name;
  throw new UsageError(`Only these solvers have steps: ${textbookSolverNames.join(', ')}.`);
}

/** Where a textbook algorithm stands after one of its steps. */
export async function step(subject: Subject, request: StepRequest): Promise<StepsMoment> {
  const { index, mostClauses, seed = DEFAULT_SEED } = request;
  const solver = textbookSolver(request.solver);
  const choices = choicesFor(subject.problem, solver, request);
  return pool.result(
    'moment',
    { ...questionOf(subject), seed, solver, choices, index, mostClauses },
    request,
  );
}

/** These algorithms look for any model, whatever the objectives. */
async function trace(subject: Subject, request: TraceRequest): Promise<Trace> {
  const steps: Step[] = [];
  const search = solve(subject, {
    ...request,
    isTracing: true,
    mostSteps: MOST_STEPS,
    ignoreObjectives: true,
  });
  const solution = await solutionOf(
    search,
    (progress) => progress.type === 'steps' && steps.push(...progress.steps),
  );
  return { solution, steps };
}

/** One run, to be written down or drawn. Nothing is worked out before it is asked for. */
export interface Working {
  readonly problem: Problem;
  readonly solver: TextbookSolverName;
  trace(): Promise<Trace>;
  moment(index: WantedStep): Promise<StepsMoment>;
  readonly placer: Placer;
}

/** Throws at once if the solver cannot work as it is asked to. */
export function working(subject: Subject, request: TraceRequest): Working {
  const solver = textbookSolver(request.solver);
  choicesFor(subject.problem, solver, request);
  return {
    problem: subject.problem,
    solver,
    trace: () => trace(subject, request),
    moment: (index) => step(subject, { ...request, index }),
    placer: placer({ signal: request.signal }),
  };
}

/** One for each claim, and each with the whole time limit. */
export function workingsOfClaims(problem: Problem, request: TraceRequest): Working[] {
  textbookSolver(request.solver);
  return (problem.claims?.list ?? []).map((_, index) =>
    working({ problem: problemOfClaim(problem, index) }, request),
  );
}

export async function tracesOf(workings: readonly Working[]): Promise<Trace[]> {
  const traces: Trace[] = [];
  for (const each of workings) traces.push(await each.trace());
  return traces;
}

/** What a method is run on to decide a claim. */
export function problemOfClaim(problem: Problem, index: number): Problem {
  if (hasTerms(problem.logic) || problem.claims?.formula.terms)
    throw new SatlensError(
      'A textbook method decides only claims about Boolean variables, and this file has numbers, choices or their sums. Without a method, each claim gets its argument.',
    );
  return withClaimToDecide(problem, index);
}
