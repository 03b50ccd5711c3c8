/** Following a run: as a stream of steps, or by looking at one moment of it. */
import type { Literal } from '../../cnf/clauses.js';
import { Interrupted, type Budget } from '../budget.js';
import { checked } from '../check.js';
import type { Outcome, Task } from '../solver.js';
import type { AlgorithmRun, Steps, TextbookSolver } from './algorithm.js';
import type { AlgorithmStanding, Step } from './steps.js';

/** A traced run whose last step is always `end`, with a checked answer. */
export function traceRun(solver: TextbookSolver, task: Task, budget: Budget): AlgorithmRun {
  const run = solver.start({ task, budget, isTracing: true });
  function* steps(): Steps {
    let answer: Outcome;
    try {
      answer = checked(yield* run.steps(), task, solver.name);
    } catch (error) {
      if (!(error instanceof Interrupted)) throw error;
      answer = { status: 'unknown', reason: error.reason };
    }
    yield { kind: 'end', answer };
    return answer;
  }
  return { steps, standing: (most) => run.standing(most) };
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
}

const STEPS_KEPT = 6;
const CLAUSES_SHOWN = 200;
const LEVELS_SHOWN = 10;
const NODES_KEPT = 16;

/** Runs up to a step. Runs repeat exactly, so going back is running again, and no trace has to be stored. */
export function momentOf(run: AlgorithmRun, wanted: number, mostClauses = CLAUSES_SHOWN): Moment {
  const tree = new SearchTree();
  const steps: Step[] = [];
  let index = -1;
  for (const step of run.steps()) {
    if (steps.push(step) > STEPS_KEPT) steps.shift();
    tree.follow(step);
    if (++index === wanted) break;
  }
  return { index, steps, standing: run.standing(mostClauses), path: tree.path.slice(-LEVELS_SHOWN) };
}

class SearchTree {
  readonly path: SearchNode[] = [{ literals: [], children: [], state: 'open', dropped: 0 }];
  /** The failed nodes that are still in the tree. */
  private kept = 0;

  follow(step: Step): void {
    const current = this.path[this.path.length - 1];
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
