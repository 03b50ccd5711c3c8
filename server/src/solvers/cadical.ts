/** CaDiCaL as WebAssembly. This is the only file that knows the `cadical-wasm` package. */
import { Cadical, createModule, type CadicalModule, type SolverOptions } from 'cadical-wasm';
import { ClauseBuilder, type Clauses, type Literal, type Model } from '../cnf/clauses.js';
import { compactCnf } from '../formula/compact.js';
import { Interrupted, type Budget } from './budget.js';
import { runtimeOptions } from './emscripten.js';
import type { Answer, ProvingSolver, Solver, Task } from './solver.js';

/** An incremental solver, which the analyses ask many related questions. */
export interface Oracle extends Disposable {
  /** The budget that limits every call. */
  budget: Budget;
  add(clause: Iterable<Literal>): void;
  addAll(clauses: Clauses): void;
  /** Whether the clauses can hold with the assumptions and, for this call only, with the clause `oneOf`. */
  solve(assumptions?: readonly Literal[], oneOf?: readonly Literal[]): boolean;
  /** The same, but it gives up after this many conflicts. What it has learned stays. */
  attempt(assumptions: readonly Literal[], conflicts: number): boolean | undefined;
  newVariable(): number;
  /** Grows with the work done, and unlike the clock is the same in every run. */
  readonly effort: number;
  /** After a satisfiable call. */
  holds(literal: Literal): boolean;
  /** After a satisfiable call: the values of the variables from 1 to `variableCount`. */
  model(variableCount: number): Model;
  /** After an unsatisfiable call: whether this assumption was needed to refute it. */
  failed(assumption: Literal): boolean;
  /** Whether the solver already knows that the clauses imply the literal. */
  isFixed(literal: Literal): boolean;
  /** Makes the solver try this value of the variable first. */
  prefer(literal: Literal): void;
  forgetPreference(variable: number): void;
}

/** Whether there is a model, if this many more conflicts tell. */
export type Attempt = (conflicts: number) => boolean | undefined;

/** The package reports only learned clauses, so whatever derives clauses in another way is turned off. */
const LEARNING_ONLY: SolverOptions = { inprocessing: false, preprocesslight: false, otfs: false };
const CONFLICTS_PER_BATCH = 50_000;
const CONFLICTS_PER_POLL = 3;
const ANY_LENGTH = 2 ** 31 - 1;

/** One loaded copy of CaDiCaL, with its own heap. */
export class CadicalEngine implements Solver, ProvingSolver {
  readonly name = 'cadical';
  readonly encode = compactCnf;

  private constructor(private readonly module: CadicalModule) {}

  /** Without the bytes of `cadical.wasm`, the package looks for its own copy. */
  static async load(wasm?: BufferSource): Promise<CadicalEngine> {
    return new CadicalEngine(await createModule(await runtimeOptions(wasm)));
  }

  /** WebAssembly memory never shrinks, so this is the peak. */
  get heapBytes(): number {
    return this.module.HEAP32.byteLength;
  }

  /** `decide` may try the solver for a while, and give the verdict in its place. */
  async solve(
    { logic, cnf, extra }: Task,
    budget: Budget,
    decide?: (attempt: Attempt) => Promise<boolean | undefined>,
  ): Promise<Answer> {
    using oracle = new CadicalOracle(this.module, cnf.variableCount, budget, {});
    oracle.addAll(cnf.clauses);
    oracle.addAll(extra);
    const isSatisfiable = (await decide?.((conflicts) => oracle.attempt([], conflicts))) ?? oracle.solve();
    return isSatisfiable ? { status: 'sat', model: oracle.model(logic.variableCount) } : { status: 'unsat' };
  }

  *solveWithLemmas({ logic, cnf, extra }: Task, budget: Budget): Generator<Clauses | Answer> {
    using oracle = new CadicalOracle(this.module, cnf.variableCount, budget, LEARNING_ONLY);
    oracle.addAll(cnf.clauses);
    oracle.addAll(extra);
    const isSatisfiable = yield* oracle.solveInBatches();
    yield isSatisfiable ? { status: 'sat', model: oracle.model(logic.variableCount) } : { status: 'unsat' };
  }

  oracle(variableCount: number, budget: Budget): Oracle {
    // Trying "lucky" assignments costs a pass over all clauses on each call, and ignores `prefer`.
    return new CadicalOracle(this.module, variableCount, budget, { lucky: false });
  }
}

class CadicalOracle implements Oracle {
  effort = 0;
  private polls = 0;
  private readonly solver: Cadical;

  constructor(
    module: CadicalModule,
    private variableCount: number,
    public budget: Budget,
    options: SolverOptions,
  ) {
    this.solver = new Cadical(module, { quiet: true, ...options });
    this.solver.ensureVars(variableCount);
    this.solver.setTerminate(() => {
      this.polls++;
      return this.budget.stopReason !== undefined;
    });
  }

  add(clause: Iterable<Literal>): void {
    this.budget.tick();
    this.solver.addClause(clause);
  }

  addAll({ literals, offsets }: Clauses): void {
    const clause: Literal[] = [];
    for (let index = 1; index < offsets.length; index++) {
      clause.length = 0;
      for (let i = offsets[index - 1]; i < offsets[index]; i++) clause.push(literals[i]);
      this.add(clause);
    }
  }

  solve(assumptions?: readonly Literal[], oneOf?: readonly Literal[]): boolean {
    this.budget.check();
    if (oneOf) this.solver.constrain(oneOf);
    const status = this.solver.solve({ assumptions });
    if (status === 'unknown') throw new Interrupted(this.budget.stopReason ?? 'incomplete');
    return status === 'satisfiable';
  }

  attempt(assumptions: readonly Literal[], conflicts: number): boolean | undefined {
    this.budget.check();
    this.polls = 0;
    const status = this.solver.solve({ assumptions, conflicts });
    // The package does not report a conflict count, so estimate it from how often the solver polled. Each conflict is
    // charged as one pass over the variables.
    const spent = status === 'unknown' ? conflicts : Math.min(conflicts, CONFLICTS_PER_POLL * this.polls);
    this.effort += this.variableCount * (1 + spent);
    return status === 'unknown' ? undefined : status === 'satisfiable';
  }

  newVariable(): number {
    return (this.variableCount = this.solver.newVar());
  }

  /** A callback cannot yield, so the search pauses after each batch of conflicts. It keeps what it has learned. */
  *solveInBatches(): Generator<Clauses, boolean> {
    let batch: ClauseBuilder;
    this.solver.setLearn(ANY_LENGTH, (lemma) => batch.add(lemma));
    for (;;) {
      this.budget.check();
      batch = new ClauseBuilder();
      const status = this.solver.solve({ conflicts: CONFLICTS_PER_BATCH });
      if (status === 'satisfiable') return true;
      yield batch.build();
      if (status === 'unsatisfiable') return false;
    }
  }

  holds(literal: Literal): boolean {
    return this.solver.value(Math.abs(literal)) === literal > 0;
  }

  model(variableCount: number): Model {
    const model = new Uint8Array(variableCount + 1);
    for (let variable = 1; variable <= variableCount; variable++)
      model[variable] = Number(this.solver.value(variable));
    return model;
  }

  failed(assumption: Literal): boolean {
    return this.solver.failed(assumption);
  }

  isFixed(literal: Literal): boolean {
    return this.solver.fixed(literal) === true;
  }

  prefer(literal: Literal): void {
    this.solver.phase(literal);
  }

  forgetPreference(variable: number): void {
    this.solver.unphase(variable);
  }

  [Symbol.dispose](): void {
    this.solver.dispose();
  }
}
