/** A few lines of a model can take minutes to expand. The server's thread only has a brief try, and a worker the rest. */
import { pool, type Limits } from '../../jobs/pool.js';
import { readFormulaFile, withExpansion } from '../../language/formula-file.js';
import { readInput, type InputFile, type ReadOptions } from '../../language/read.js';
import { Budget } from '../../solvers/budget.js';
import type { Source } from '../../text/source.js';

const BRIEF_MILLISECONDS = 40;

export function readBriefly(source: Source, options: ReadOptions): InputFile {
  return readInput(source, { ...options, budget: () => new Budget(Date.now() + BRIEF_MILLISECONDS) });
}

export function isExpanded(file: InputFile): boolean {
  return file.format !== 'bool' || file.isExpanded;
}

/** Throws `Interrupted` if the limits do not allow it. */
export async function expanded(file: InputFile, limits: Limits): Promise<InputFile> {
  if (file.format !== 'bool' || file.isExpanded) return file;
  return withExpansion(file, await pool.result('expand', file.tokens.text, limits));
}

/** The parser is built on its first use, and learns each choice of the grammar when it first meets it. */
export function warmParser(): void {
  readFormulaFile(`
    let S = {(a, -1)} union {(a, i * 2) for i in 1..max(1, 2) where i > 1}
    var x[S], y
    f(u, v) := x[u, v] xor not y
    forall (u, v) in S: f(u, v) and true or y -> exactly(1, x[e] for e in S)`);
}
