/** The job behind `solve`: one model, a listing, a best model, a proof or a trace. */
import { sampleModels } from '../analysis/counting/count.js';
import { AddingUp } from '../analysis/linear/adding-up.js';
import type { Shortage } from '../analysis/linear/shortage.js';
import { Cursor } from '../analysis/listing/cursor.js';
import { compactCnf, wholeCnf } from '../formula/compact.js';
import { hasSums } from '../formula/problem.js';
import type { Budget } from '../solvers/budget.js';
import { algorithmNamed, type TextbookSolverName } from '../solvers/catalog.js';
import { solveWithProof } from '../solvers/proof/prove.js';
import type { Solver, Task } from '../solvers/solver.js';
import type { TextbookSolver } from '../solvers/textbook/algorithm.js';
import type { Step } from '../solvers/textbook/steps.js';
import { traceRun } from '../solvers/textbook/trace.js';
import { open, openListing, settled, type Context } from './context.js';
import { listUpTo } from './listing.js';
import { optimise } from './optimising.js';
import {
  encodedEvent,
  eventsOf,
  solveWith,
  taskOf,
  type Question,
  type SolveEvent,
  type SolveInput,
} from './solving.js';

const STEPS_PER_BATCH = 256;

function* trace(
  solver: TextbookSolver,
  task: Task,
  budget: Budget,
  mostSteps?: number,
): Generator<SolveEvent, void> {
  let steps: Step[] = [];
  for (const step of traceRun(solver, task, budget, mostSteps).steps()) {
    if (steps.push(step) < STEPS_PER_BATCH && step.kind !== 'end') continue;
    yield { type: 'steps', steps };
    steps = [];
    if (step.kind === 'end') yield* eventsOf(step.answer);
  }
}

/** The shortage of a problem that the solver alone does not decide soon. */
async function decisiveShortage(question: Question, context: Context): Promise<Shortage | undefined> {
  if (!hasSums(question.logic)) return undefined;
  using session = open(question, context);
  return (await settled(session, context)).shortage;
}

async function* solveOnce(
  input: SolveInput,
  { engine, budget, loadLp }: Context,
): AsyncGenerator<SolveEvent, void> {
  const addingUp = new AddingUp({ ...input, budget }, loadLp);

  const solver: Solver = {
    name: engine.name,
    encode: compactCnf,
    solve: (task) =>
      addingUp.refutesAtOnce() ? { status: 'unsat' } : engine.solve(task, budget, addingUp.decide),
  };
  for await (const event of solveWith(solver, input, budget))
    yield event.type === 'exhausted' ? { ...event, shortage: addingUp.explanation() } : event;
}

export async function* solve(
  input: SolveInput & { solver: TextbookSolverName | 'cadical' },
  context: Context,
): AsyncGenerator<SolveEvent, void> {
  const started = performance.now();
  if (input.solver !== 'cadical') {
    const solver = (await algorithmNamed(input.solver)).with(input.choices);
    if (!input.isTracing) return yield* solveWith(solver, input, context.budget);
    const task = taskOf(solver, input);
    yield encodedEvent(input.logic, task.cnf, started);
    return yield* trace(solver, task, context.budget, input.mostSteps);
  }
  const { engine, budget, loadLp } = context;
  const { objectives, limit, proof } = input;
  // A proof and a listing have solvers of their own, which must not be disturbed.
  const shortage =
    proof || (limit !== undefined && !objectives) ? await decisiveShortage(input, context) : undefined;
  if (shortage) yield { type: proof ? 'shortage' : 'exhausted', shortage };
  if (shortage && !proof) return;
  if (proof) {
    const task = taskOf(engine, input);
    yield encodedEvent(input.logic, task.cnf, started);
    const outcome = yield* solveWithProof(engine, task, proof, budget);
    if (outcome.status !== 'sat' || (limit === undefined && !objectives)) return yield* eventsOf(outcome);
  }
  if (objectives) return yield* optimise(engine, { ...input, objectives }, budget, loadLp);
  if (limit === undefined) return yield* solveOnce(input, context);
  const session = openListing(input, context);
  using cursor = new Cursor(session, input.isSampling ? sampleModels(session, input.seed) : undefined);
  if (!proof) yield encodedEvent(input.logic, wholeCnf(session.compact), started);
  yield* listUpTo(cursor, limit);
}
