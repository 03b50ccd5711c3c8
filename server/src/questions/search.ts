import { host } from '#host';
import type { Score } from '../analysis/optimising/optimise.js';
import type { Literal, Model } from '../cnf/clauses.js';
import { DEFAULT_SEED, Random } from '../cnf/random.js';
import type { Objectives } from '../formula/objectives.js';
import type { Problem } from '../formula/problem.js';
import { deadlineOf, type Limits } from '../jobs/limits.js';
import { pool, type Pool } from '../jobs/pool.js';
import { solveWith, type SolveEvent, type SolveInput } from '../jobs/solving.js';
import { Budget, Interrupted, type Reason } from '../solvers/budget.js';
import {
  externalSolverNames,
  isOneOf,
  knownSolver,
  programNamed,
  textbookSolverNames,
  type TextbookSolverName,
} from '../solvers/catalog.js';
import { programOfCommand, type Program } from '../solvers/program.js';
import type { Answer, Counters } from '../solvers/solver.js';
import type { Step } from '../solvers/textbook/steps.js';
import { SatlensError, UsageError } from '../text/errors.js';
import { refuseWeights } from './count.js';
import { withProofFile, type ProofFile } from './proof-file.js';

export interface SearchOptions extends Limits, Pick<SolveInput, 'listing' | 'isSampling' | 'isTracing'> {
  readonly solver?: string;
  /** Takes precedence over `solver`. */
  readonly solverCommand?: string;
  readonly assumptions?: readonly Literal[];
  readonly seed?: number;
  /** Has the proof of `unsat` checked. */
  readonly verify?: boolean;
  readonly proofFile?: ProofFile;
  /** Asks for any model, where a problem with objectives would get a best one. */
  readonly ignoreObjectives?: boolean;
}

export type Progress =
  | { readonly type: 'encoded' }
  /** There is a better model, or else the bounds have moved. */
  | { readonly type: 'score'; readonly score: Score; readonly isBetter: boolean }
  | { readonly type: 'steps'; readonly steps: readonly Step[] }
  | { readonly type: 'models'; readonly models: readonly Model[] };

/** One run of a solver for one model or many. Iterate over it once; its fields say how it went. */
export class Search implements AsyncIterable<Progress> {
  readonly solverName: string;
  found = 0;
  /** Whether the models found are all that there are. */
  isComplete = false;
  /** Whether there is no model, by a proof that passed the check. */
  isVerified = false;
  /** Why it stopped before it was done. */
  reason?: Reason;
  /** The error in a worker, if that is why. */
  cause?: Error;
  /** With objectives, from the first model on. */
  score?: Score;
  helpers = 0;
  clauses = 0;
  encodeSeconds = 0;
  seconds = 0;
  counters: Counters = {};
  /** For samples: the values of the variables that no clause uses, and that the engine does not hold. */
  readonly coins?: Random;
  private readonly solver: Program | TextbookSolverName | 'cadical';

  constructor(
    readonly problem: Problem,
    readonly options: SearchOptions,
    private readonly workers: Pool = pool,
  ) {
    const name = knownSolver(options.solver ?? (options.isTracing ? 'dpll' : 'cadical'));
    if (options.solverCommand !== undefined) this.solver = programOfCommand(options.solverCommand);
    else this.solver = isOneOf(externalSolverNames, name) ? programNamed(name) : name;
    this.solverName = typeof this.solver === 'string' ? this.solver : this.solver.name;
    // Their seed differs from the worker's, so that they are independent of the other values.
    if (options.isSampling) this.coins = new Random(~(options.seed ?? DEFAULT_SEED));
    if (options.isTracing && (this.solver !== name || name === 'cadical')) {
      throw new UsageError(
        `Only a textbook solver has a trace. Choose one of ${textbookSolverNames.join(', ')}.`,
      );
    }
    if ((options.verify || options.proofFile) && this.solver !== 'cadical') {
      throw new UsageError(
        `The solver '${this.solverName}' gives no proof to write or to verify. Use the built-in 'cadical'.`,
      );
    }
    if (this.objectives && this.solver !== 'cadical') {
      throw new UsageError(
        `The solver '${this.solverName}' cannot optimise. Use the built-in 'cadical', or ask for any model with --ignore-objectives ('ignoreObjectives' in the library).`,
      );
    }
  }

  /** Those that the search pursues. */
  get objectives(): Objectives | undefined {
    return this.options.ignoreObjectives || this.options.isSampling ? undefined : this.problem.objectives;
  }

  get status(): Answer['status'] {
    return this.found > 0 ? 'sat' : this.isComplete ? 'unsat' : 'unknown';
  }

  /** Whether the models differ only on, and should be shown only with, the file's projection. */
  get isProjected(): boolean {
    return this.options.listing !== undefined && this.problem.logic.projection !== undefined;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Progress> {
    const width = this.problem.logic.variableCount + 1;
    const { proofFile } = this.options;
    const events = proofFile ? withProofFile(this.events(), this.problem, proofFile) : this.events();
    let hasProof = false;
    let best: Model | undefined;
    let started = performance.now();
    try {
      for await (const event of events) {
        if (event.type === 'encoded') {
          ({ helpers: this.helpers, clauses: this.clauses, seconds: this.encodeSeconds } = event);
          // Starting a worker can take longer than solving, and says nothing about the solver.
          started = performance.now() - 1000 * event.seconds;
          yield event;
        } else if (event.type === 'models') {
          const { values } = event;
          const models = Array.from({ length: values.length / width }, (_, i) =>
            values.subarray(i * width, (i + 1) * width),
          );
          this.found += models.length;
          yield { type: 'models', models };
        } else if (event.type === 'advance') {
          const { model, values, bounds, isOptimal } = event;
          [best, this.score] = [model ?? best, { values, bounds, isOptimal }];
          yield { type: 'score', score: this.score, isBetter: model !== undefined };
        } else if (event.type === 'steps') yield event;
        else if (event.type === 'counters') this.counters = event.counters;
        else if (event.type === 'verified') hasProof = true;
        else if (event.type === 'exhausted') [this.isComplete, this.isVerified] = [true, hasProof];
      }
    } catch (error) {
      if (!(error instanceof Interrupted)) throw error;
      this.reason = error.reason;
      this.cause = error.cause;
    } finally {
      this.seconds = (performance.now() - started) / 1000;
    }
    if (!best || this.found > 0 || (this.options.listing?.skip ?? 0) > 0) return;
    // However the search has ended, its best model is not lost.
    this.found = 1;
    yield { type: 'models', models: [best] };
  }

  /** Runs to the end, and returns the models. */
  async collect(): Promise<Model[]> {
    const all: Model[] = [];
    for await (const progress of this)
      if (progress.type === 'models') for (const model of progress.models) all.push(model);
    return all;
  }

  private async *events(): AsyncGenerator<SolveEvent> {
    const { solver, options } = this;
    const {
      assumptions = [],
      seed = DEFAULT_SEED,
      listing,
      isTracing,
      signal,
      verify = false,
      proofFile,
    } = options;
    const proof = verify || proofFile ? { verify, sendsLemmas: proofFile !== undefined } : undefined;
    const input = {
      logic: this.problem.logic,
      assumptions,
      seed,
      listing,
      isSampling: options.isSampling,
      isTracing,
      proof,
      objectives: this.objectives,
    };
    if (typeof solver === 'string') return yield* this.workers.run('solve', { ...input, solver }, options);
    // A program is started from this thread, since a worker that is ended cannot end its children.
    if (!host.programs) {
      throw new SatlensError(
        `The solver '${solver.name}' is a program, which needs the desktop: a browser cannot run one. Use the built-in 'cadical'.`,
      );
    }
    yield* solveWith(
      await host.programs.solverFor(solver),
      input,
      new Budget(deadlineOf(options), () => signal?.aborted === true),
    );
  }
}

/** A search that draws `limit` models uniformly, with replacement, whatever the objectives. */
export function samplingOf(
  problem: Problem,
  {
    limit,
    ...options
  }: Pick<SearchOptions, keyof Limits | 'assumptions' | 'seed'> & { readonly limit: number },
): Search {
  refuseWeights(problem);
  return new Search(problem, { ...options, listing: { skip: 0, limit }, isSampling: true });
}
