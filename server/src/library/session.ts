/** Many questions about rules that change a little between them. */
import type { Increment } from '../analysis/growing-solver.js';
import { labelOfNumber } from '../cnf/variables.js';
import { isWrittenInNames, type Problem as EngineProblem } from '../formula/problem.js';
import { quoted } from '../formula/spelling.js';

import { GrowingProblem } from '../language/given/growing-problem.js';
import type { Explanation } from '../output/reasons/explanation.js';
import type { Why } from '../output/reasons/why.js';
import * as ask from '../questions/ask.js';
import { solutionOf } from '../questions/search.js';
import { isOneOf } from '../solvers/catalog.js';
import { UsageError } from '../text/errors.js';
import { onceEach } from '../text/once-each.js';
import { checkedClause } from './clauses.js';
import { count, type CountOptions } from './counting.js';
import { textOfFormula, type Formula } from './formula.js';
import {
  analysisKeys,
  checkedAssumptions,
  checkSeconds,
  type AnalysisOptions,
  type Limits,
  type ModelValue,
} from './options.js';
import { hiddenIn, wrap, type AnyProblem, type Problem } from './problem.js';
import { parse } from './reading.js';
import { explain, type ExplainOptions } from './reasoning.js';
import type { SolveOptions } from './searching.js';
import { answerOf, solve, type Answer } from './solving.js';

/** It is empty where TypeScript does not know `await using`. */
type Disposing = typeof Symbol extends { readonly asyncDispose: infer Key extends symbol }
  ? Record<Key, () => Promise<void>>
  : unknown;

export type Session<V extends ModelValue = boolean> = Disposing & {
  /** Adds statements, or a clause as a list of literals. If it throws, nothing was added. */
  add(statements: string | Formula | readonly number[]): Promise<void>;
  solve(options?: SolveOptions<ModelValue>): Promise<Answer<V>>;
  count(options?: CountOptions<ModelValue>): Promise<bigint>;
  explain(
    options: AnalysisOptions<ModelValue> & { why: string },
  ): Promise<Why<V> | Exclude<Explanation<V>, { status: 'sat' }>>;
  explain(options?: AnalysisOptions<ModelValue> & { why?: undefined }): Promise<Explanation<V>>;
  /** Marks the point that `pop` goes back to. */
  push(): Promise<void>;
  /** Takes back all that was added since the last `push`, with its variables. */
  pop(): Promise<void>;
  /** Frees the solver, and cancels the questions that are open. */
  close(): Promise<void>;
};

/** One solver, which keeps what it has learned. Calls take effect in their order, whether or not they are awaited. */
export function session<V extends ModelValue = boolean>(problem?: Problem<V>): Promise<Session<V>> {
  return new Promise((resolve) => resolve(new OpenSession(problem ?? parse('')) as unknown as Session<V>));
}

class OpenSession {
  private readonly growing: GrowingProblem;
  private readonly handle: ReturnType<typeof ask.open>;
  private readonly increments: Increment[] = [];
  /** For each `push`, how many additions there were. */
  private readonly marks: number[] = [];
  private readonly closing = new AbortController();
  private readonly wrapped = onceEach((whole: EngineProblem) => wrap<ModelValue>(whole, 'bool'));

  constructor(private readonly problem: AnyProblem) {
    this.growing = new GrowingProblem(hiddenIn(problem).inner);
    this.handle = ask.open(this.growing.base);
  }

  add(statements: unknown): Promise<void> {
    return this.whileOpen(() => {
      const text = Array.isArray(statements)
        ? this.clauseText(checkedClause(statements, 'The clause'))
        : textOfFormula(statements, (name) => this.growing.isCoded(name));
      if (text === undefined)
        throw new TypeError("'add' takes a string, a formula`…`, or a clause such as [1, -2].");
      this.increments.push({ logic: this.growing.add(text).logic, isTemporary: this.marks.length > 0 });
    });
  }

  solve(options: SolveOptions<ModelValue> = {}): Promise<Answer<ModelValue>> {
    return this.asking(options, async (known) => {
      const isPlain = Object.keys(known).every((key) => isOneOf(analysisKeys, key));
      if (!isPlain || !ask.canKeepSolver(this.growing)) return solve(this.whole, known);
      checkSeconds('timeLimit', known.timeLimit);
      const { growing, handle, increments } = this;
      const search = ask.solveGrown(
        growing,
        { handle, increments },
        checkedAssumptions(known.assume ?? {}),
        known,
      );
      return answerOf(await solutionOf(search));
    });
  }

  count(options: CountOptions<ModelValue> = {}): Promise<bigint> {
    return this.asking(options, (known) => count(this.whole, known));
  }

  explain(options: ExplainOptions<ModelValue> = {}): Promise<unknown> {
    return this.asking(options, (known) => explain(this.whole, known));
  }

  push(): Promise<void> {
    return this.whileOpen(() => void this.marks.push(this.increments.length));
  }

  pop(): Promise<void> {
    return this.whileOpen(() => {
      const mark = this.marks.pop();
      if (mark === undefined) throw new UsageError("'pop' has no 'push' to go back to.");
      this.growing.keepOnly((this.increments.length = mark));
    });
  }

  close(): Promise<void> {
    this.closing.abort();
    this.handle[Symbol.dispose]();
    return Promise.resolve();
  }

  // Where the symbol is missing, compilers of `await using` fall back on this one.
  [Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose')](): Promise<void> {
    return this.close();
  }

  private get whole(): AnyProblem {
    return this.increments.length === 0 ? this.problem : this.wrapped(this.growing.whole);
  }

  private clauseText(clause: readonly number[]): string {
    const { base } = this.growing;
    if (isWrittenInNames(base) && base.variables.total > 0)
      throw new UsageError(
        'A list of literals fits only a problem of clauses. Write the clause with names, as in formula`${a} or not ${b}`.',
      );
    const nameOf = (variable: number): string => quoted(labelOfNumber(base.variables, variable));
    return (
      clause.map((literal) => (literal < 0 ? 'not ' : '') + nameOf(Math.abs(literal))).join(' or ') || 'false'
    );
  }

  /** The work starts at once, and what it throws becomes a rejection. */
  private whileOpen<T>(work: () => T | Promise<T>): Promise<T> {
    return new Promise((resolve) => {
      if (this.closing.signal.aborted) throw new UsageError('The session is closed. Open another.');
      resolve(work());
    });
  }

  private asking<Options extends Limits, T>(
    options: Options,
    question: (options: Options) => Promise<T>,
  ): Promise<T> {
    const { signal } = this.closing;
    return this.whileOpen(() =>
      question({ ...options, signal: options.signal ? AbortSignal.any([options.signal, signal]) : signal }),
    );
  }
}
