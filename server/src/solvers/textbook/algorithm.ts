import { concatClauses, type Cnf } from '../../cnf/clauses.js';
import { directCnf } from '../../formula/direct.js';
import { encodeLogic, type Encoding } from '../../formula/encodings.js';
import { Op, opOf, underNegations, type Formula } from '../../formula/formula.js';
import { hasTerms, partCount, partNodes, type Logic } from '../../formula/problem.js';
import type { Budget } from '../budget.js';
import type { Outcome, Solver, Task } from '../solver.js';
import type { Choices } from './choices.js';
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
  readonly choices: Choices;
}

export class TextbookSolver implements Solver {
  /** That of the clauses which `encode` has made last. */
  encoding?: Encoding;

  constructor(
    readonly name: string,
    readonly start: (setting: RunOptions) => AlgorithmRun,
    readonly choices: Choices = {},
    /** For an algorithm that works on the formula itself. */
    private readonly ownClauses?: (logic: Logic) => Cnf | undefined,
  ) {}

  with(choices: Choices = {}): TextbookSolver {
    const encoding = choices.encoding ?? this.choices.encoding;
    return new TextbookSolver(this.name, this.start, { ...choices, encoding }, this.ownClauses);
  }

  encode(logic: Logic): Cnf {
    const own = this.ownClauses?.(logic);
    if (own) return own;
    const { encoding } = this.choices;
    const small = encoding === 'small' ? smallDirectCnf(logic) : undefined;
    this.encoding = small
      ? 'direct'
      : encoding === undefined || encoding === 'small'
        ? usualEncoding(logic)
        : encoding;
    return small ?? encodeLogic(logic, this.encoding);
  }

  solve(task: Task, budget: Budget): Outcome {
    const steps = this.start({ task, budget, isTracing: false, choices: this.choices }).steps();
    for (;;) {
      const next = steps.next();
      if (next.done) return next.value;
    }
  }
}

export function clausesOfTask({ cnf, extra }: Task): Cnf {
  return { variableCount: cnf.variableCount, clauses: concatClauses(cnf.clauses, extra) };
}

/** Direct clauses are easier to follow than helpers, up to this many, or so many for each part of a large input. */
const SMALL = { inAll: 200, perPart: 4 };

function smallDirectCnf(logic: Logic): Cnf | undefined {
  if (logic.kind === 'clauses' || hasTerms(logic)) return undefined;
  return directCnf(
    logic.formula,
    logic.variableCount,
    Math.max(SMALL.inAll, SMALL.perPart * partCount(logic)),
  );
}

/** What is in CNF already stays as it stands, which is what `compact` does. */
function usualEncoding(logic: Logic): Encoding {
  return logic.kind === 'formula' && !hasTerms(logic) && !isCnf(logic.formula) ? 'classic' : 'compact';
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
