/** Following a run: as a stream of steps, or by looking at one moment of it. */
import type { Literal } from '../../cnf/clauses.js';
import type { Encoding } from '../../formula/encodings.js';
import { Interrupted, type Budget } from '../budget.js';
import { checked } from '../check.js';
import type { Outcome, Task } from '../solver.js';
import type { AlgorithmRun, Steps, TextbookSolver } from './algorithm.js';
import type { AlgorithmStanding, Step } from './steps.js';

/** A traced run whose last step is always `end`, with a checked answer. After `mostSteps` it goes on without telling. */
export function traceRun(
  solver: TextbookSolver,
  task: Task,
  budget: Budget,
  mostSteps = Infinity,
): AlgorithmRun {
  const run = solver.start({ task, budget, isTracing: true, choices: solver.choices });
  const helpers = helpersOf(solver, task);
  function* told(): Steps {
    const own = run.steps();
    for (let count = 0; count < mostSteps; count++) {
      const { done, value } = own.next();
      if (done) return value;
      yield value.kind === 'start' || value.kind === 'root' ? { ...value, helpers } : value;
    }
    const { done, value } = own.next();
    if (done) return value;
    yield { kind: 'limit', steps: mostSteps };
    // A run repeats exactly, and without a trace it keeps less.
    return solver.solve(task, budget);
  }
  function* steps(): Steps {
    let answer: Outcome;
    try {
      answer = checked(yield* told(), task, solver.name);
    } catch (error) {
      if (!(error instanceof Interrupted)) throw error;
      answer = { status: 'unknown', reason: error.reason };
    }
    yield { kind: 'end', answer };
    return answer;
  }
  return { steps, standing: (most) => run.standing(most) };
}

/** The encoding that the task's helpers are from, if it has any. */
export function helpersOf({ encoding }: TextbookSolver, { cnf, logic }: Task): Encoding | undefined {
  return cnf.variableCount > logic.variableCount ? encoding : undefined;
}

export interface SearchNode {
  readonly literals: readonly Literal[];
  children: SearchNode[];
  state: 'open' | 'failed' | 'satisfied';
  /** The nodes below it that were dropped to keep the tree small. */
  dropped: number;
}

export interface Moment {
  /** The step's number, from 0. It is below the one asked for if the run ended sooner. */
  readonly index: number;
  /** The last few steps, up to this one. */
  readonly steps: readonly Step[];
  readonly standing: AlgorithmStanding;
  /** From the top of the search tree, or of its lowest levels, to the current node. */
  readonly path: readonly SearchNode[];
  /** If the next step is a decision, its number. */
  readonly nextDecision?: number;
}

/** A step's number from 0, or the last step, or else the one that has the most to show. */
export type WantedStep = number | 'last' | 'telling';

const STEPS_KEPT = 6;
const CLAUSES_SHOWN = 200;
const LEVELS_SHOWN = 10;
const NODES_KEPT = 16;

/** Runs up to a step. Runs repeat exactly, so going back is running again, and no trace has to be stored. */
export function momentOf(
  run: AlgorithmRun,
  wanted: WantedStep,
  { mostClauses = CLAUSES_SHOWN, decides = false } = {},
): Moment {
  const tree = new SearchTree();
  const steps: Step[] = [];
  let index = -1;
  const all = run.steps();
  for (let next = all.next(); !next.done; next = all.next()) {
    if (steps.push(next.value) > STEPS_KEPT) steps.shift();
    tree.follow(next.value);
    // An implication graph is gone after its backjump.
    if (++index === wanted || (wanted === 'telling' && next.value.kind === 'learn')) break;
  }
  const moment = { index, steps, standing: run.standing(mostClauses), path: tree.path.slice(-LEVELS_SHOWN) };
  if (!decides) return moment;
  const { done, value: next } = all.next();
  return { ...moment, nextDecision: !done && next.kind === 'decide' ? next.ordinal : undefined };
}

class SearchTree {
  readonly path: SearchNode[] = [{ literals: [], children: [], state: 'open', dropped: 0 }];
  /** The failed nodes that are still in the tree. */
  private kept = 0;

  follow(step: Step): void {
    const current = this.path[this.path.length - 1];
    if ('level' in step) return;
    if (step.kind === 'decide' || step.kind === 'backtrack') this.enter([step.literal], step.depth);
    else if (step.kind === 'branch') this.enter(step.literals, step.depth);
    else if (step.kind === 'conflict') current.state = 'failed';
    else if (step.kind === 'end' && step.answer.status === 'sat') current.state = 'satisfied';
    else if (step.kind === 'end' && step.answer.status === 'unsat')
      for (const node of this.path) node.state = 'failed';
  }

  private enter(literals: readonly Literal[], depth: number): void {
    for (const failed of this.path.splice(depth).reverse()) {
      failed.state = 'failed';
      if (++this.kept > NODES_KEPT) this.dropBelow(failed);
    }
    const node: SearchNode = { literals, children: [], state: 'open', dropped: 0 };
    this.path[depth - 1].children.push(node);
    this.path.push(node);
  }

  private dropBelow(top: SearchNode): void {
    const below = top.children;
    top.children = [];
    for (const node of below) {
      below.push(...node.children);
      top.dropped += 1 + node.dropped;
    }
    this.kept -= below.length;
  }
}
