/** A program that was written against 0.1.0. It must never be changed. */
import { count, equivalent, explain, load, models, parse, solve, toCnf } from 'satlens';
import { SatlensError, UndecidedError } from 'satlens';
import type { AnalysisOptions, Answer, Cnf, Diagnostic, Equivalence, Excerpt, Explanation } from 'satlens';
import type { Format, Limits, Model, Problem, Reason, SolveOptions, SolverName } from 'satlens';

const limits: Limits = { signal: new AbortController().signal, timeLimit: 60 };
const assuming: AnalysisOptions = { ...limits, assume: { a: true } };
const solver: SolverName = 'dpll';
const solving: SolveOptions = { ...assuming, solver, seed: 1 };
const advice: Record<Reason, string> = {
  timeout: 'wait',
  cancelled: 'ask again',
  memory: 'shrink it',
  incomplete: 'take another solver',
  crashed: 'report it',
};

const cite = ({ line, column, text }: Excerpt): string => `${line}:${column} ${text}`;
const place = ({ file, line, column, endLine, endColumn, severity, code }: Diagnostic): string =>
  [file, line, column, endLine, endColumn, severity, code].join(' ');
const trueIn = (model: Model): string[] => Object.keys(model).filter((name) => model[name]);

function tell(answer: Answer): string {
  switch (answer.status) {
    case 'sat':
      return trueIn(answer.model).join();
    case 'unsat':
      return 'none';
    case 'unknown':
      return advice[answer.reason];
  }
}

function summary(explanation: Explanation): unknown {
  switch (explanation.status) {
    case 'sat':
      return [trueIn(explanation.forced), explanation.redundant.map(cite), explanation.complete];
    case 'unsat':
      return [explanation.core.map(cite), explanation.repair.map(cite), explanation.assumptions];
    case 'unknown':
      return advice[explanation.reason];
  }
}

const from: Format = 'bool';
const problem: Problem = parse('a -> b; b or c', { from, name: 'rules' });
const names: readonly string[] = problem.variables;
const cnf: Cnf = toCnf(problem, { encoding: 'compact' });
const total: bigint = await count(problem, assuming);
const comparison: Equivalence = await equivalent(problem, parse('b'), limits);
// Programs keep the value of a variable as a Boolean.
const first: boolean = comparison.equivalent || comparison.assignment.a;

console.log(names, problem.format, problem.diagnostics.map(place), total, first);
console.log(cnf.variableCount, cnf.clauses, cnf.names.get(1), cnf.toDimacs(), cnf.toString());
console.log(tell(await solve(problem, solving)));
for await (const model of models(problem, { ...solving, limit: 2 })) console.log(trueIn(model));
console.log(summary(await explain(problem, assuming)), summary(await explain(parse('a; not a'))));
await load(new URL('missing.cnf', import.meta.url), { from: 'dimacs', ...limits }).catch((error: unknown) => {
  if (error instanceof UndecidedError) console.log(advice[error.reason]);
  else if (error instanceof SatlensError) console.log(error.diagnostics.map(({ code }) => code));
});
