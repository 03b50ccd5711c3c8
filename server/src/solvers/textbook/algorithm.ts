import { concatClauses, type Cnf } from '../../cnf/clauses.js';
import { buildCircuit } from '../../formula/circuit.js';
import { classicCnf } from '../../formula/classic.js';
import { compactCnf } from '../../formula/compact.js';
import { Op, opOf, underNegations, type Formula } from '../../formula/formula.js';
import { hasTerms, partNodes, type Logic } from '../../formula/problem.js';
import type { Budget } from '../budget.js';
import type { Outcome, Solver, Task } from '../solver.js';
import type { AlgorithmStanding, Step } from './steps.js';

export type Steps = Generator<Step, Outcome>;

/** One run of an algorithm. It yields steps only if it is tracing. */
export interface AlgorithmRun {
  steps(): Steps;
  /** Shows at most `most` clauses. */
  standing(most: number): AlgorithmStanding;
}

export interface RunOptions {
  readonly task: Task;
  readonly budget: Budget;
  readonly isTracing: boolean;
}

export class TextbookSolver implements Solver {
  constructor(
    readonly name: string,
    readonly start: (setting: RunOptions) => AlgorithmRun,
    readonly encode: Solver['encode'] = textbookCnf,
  ) {}

  solve(task: Task, budget: Budget): Outcome {
    const steps = this.start({ task, budget, isTracing: false }).steps();
    for (;;) {
      const next = steps.next();
      if (next.done) return next.value;
    }
  }
}

export function clausesOfTask({ cnf, extra }: Task): Cnf {
  return { variableCount: cnf.variableCount, clauses: concatClauses(cnf.clauses, extra) };
}

/** A formula's clauses as they stand if it is in CNF already, else its `classic` encoding. */
function textbookCnf(logic: Logic): Cnf {
  if (!needsHelpers(logic) || hasTerms(logic)) return compactCnf(logic);
  return classicCnf(buildCircuit(logic.formula, logic.variableCount));
}

export function needsHelpers(logic: Logic): logic is Extract<Logic, { kind: 'formula' }> {
  return logic.kind === 'formula' && (hasTerms(logic) || !isCnf(logic.formula));
}

function isCnf(formula: Formula): boolean {
  const pending = [...partNodes(formula)];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (opOf(formula, node) === Op.Or) pending.push(formula.left[node], formula.right[node]);
    else if (![Op.Variable, Op.Constant].includes(opOf(formula, underNegations(formula, node).node)))
      return false;
  }
  return true;
}
