/** What is done with an input: what the editor and the command line would do, and checks of what comes out. */
import assert from 'node:assert';
import { clausesFrom } from '../../server/src/cnf/clauses.js';
import { parse, parsePins, render, solve, verify } from '../../server/src/index.js';
import * as read from '../../server/src/language/read.js';
import { readingOf } from '../../server/src/library/given-files.js';
import { wrap } from '../../server/src/library/problem.js';
import { Budget } from '../../server/src/solvers/budget.js';
import { DratCheck } from '../../server/src/solvers/proof/drat.js';
import { joinChunks } from '../../server/src/text/byte-writer.js';
import { hasPlace, toDiagnostic } from '../../server/src/text/diagnostic.js';
import { sourceFromText, type Source } from '../../server/src/text/source.js';
import { checkMessage } from './child.js';

/** Damage can make a problem that is sound and huge, so expanding and solving get only this long. */
const SECONDS = 0.1;
/** The library lists the name of each variable, whatever its time limit. */
const MOST_SOLVED_VARIABLES = 100_000;

function cpuBudget(): Budget {
  const start = process.cpuUsage();
  return new Budget(Infinity, () => process.cpuUsage(start).user > SECONDS * 1e6);
}

function checkFindings(source: Source, file: read.InputFile, text: string): void {
  const joint = read.sourceOfFindings(source, file);
  for (const found of read.findingsWithHints(source, file)) {
    checkMessage(found.message, text);
    const { line, column } = toDiagnostic(joint, found);
    assert(line >= 1 && column >= 1, `A finding is at ${line}:${column}: ${found.message}`);
    const edits = (found.fixes ?? []).flatMap((fix) => fix.edits);
    for (const { start, end } of hasPlace(found) ? [found, ...edits] : edits)
      assert(start >= 0 && start <= end && end <= joint.units.length, `Outside the text: ${found.message}`);
  }
}

/** Checks, formats and solves a problem. A line `=== name` in the text starts a further file. */
export async function useProblem(text: string, name: string): Promise<void> {
  const [own, ...rest] = text.split(/^=== (.+)\n/m);
  const files = Object.fromEntries(rest.flatMap((part, i) => (i % 2 === 0 ? [[part, rest[i + 1]]] : [])));
  const source = sourceFromText(own, name);
  const options = { ...readingOf(source, { files }), budget: cpuBudget };
  const file = read.readInput(source, options);
  checkFindings(source, file, text);
  const formatted = sourceFromText(joinChunks(read.formatted(source, file)), name);
  if (!read.isExpanded(file)) return;
  assert(!read.hasErrors(read.readInput(formatted, options)), 'The formatted text has errors.');
  const inner = read.problemOf(source, file);
  if (inner.variables.total > MOST_SOLVED_VARIABLES) return;
  const problem = wrap(inner, undefined);
  const answer = await solve(problem, { timeLimit: SECONDS });
  if (answer.status !== 'unknown') await render(problem, answer);
  else if (answer.cause) throw answer.cause;
}

/** Each is read once. */
const problems = new Map<string, ReturnType<typeof parse>>();

function parsed(text: string): ReturnType<typeof parse> {
  const problem = problems.get(text) ?? parse(text);
  problems.set(text, problem);
  return problem;
}

export async function useModel(model: string, problemText: string): Promise<void> {
  const problem = parsed(problemText);
  await render(problem, await verify(problem, { model }));
}

export async function usePins(text: string, problemText: string): Promise<void> {
  const problem = parsed(problemText);
  const { assume, diagnostics } = parsePins(problem, text);
  for (const { message } of diagnostics) checkMessage(message, text);
  await render(problem, await solve(problem, { assume }));
}

/** Without the first of these clauses there is a model, and then no proof may pass. */
const REFUTED = [
  [1, 2, -3],
  [-1, -2, 3],
  [2, 3, -4],
  [-2, -3, 4],
  [-1, -3, -4],
  [1, 3, 4],
  [-1, 2, 4],
  [1, -2, -4],
];

export function useProof(bytes: Uint8Array): void {
  const isValidFor = (clauses: number[][]): boolean => {
    const check = new DratCheck({ variableCount: 4, inputs: [clausesFrom(clauses)] }, 'proof', () => {});
    check.read(bytes);
    return check.verdict().valid;
  };
  isValidFor(REFUTED);
  assert(!isValidFor(REFUTED.slice(1)), 'The proof refutes clauses that have a model.');
}
