/**
 * A large text can take seconds to read, and a few lines with quantifiers minutes to expand. The server's thread has only a
 * brief try at each, and a worker does the rest.
 */
import type { Limits } from '../../questions/asking.js';
import { readFormulaFile } from '../../language/formula-file.js';
import { contentOf, readInput, type InputFile, type ReadOptions } from '../../language/read.js';
import * as ask from '../../questions/ask.js';
import { Budget, Interrupted, reasonIfInterrupted } from '../../solvers/budget.js';
import { textOf, type Source } from '../../text/source.js';

const READING_MILLISECONDS = 100;
/** Clauses are scanned so fast that the way to a worker and back would add half to their time and their memory. */
const SCANNING_MILLISECONDS = 400;
const EXPANSION_MILLISECONDS = 40;

type Options = Pick<ReadOptions, 'from' | 'extension' | 'linked'>;

/** Nothing if it would hold up the server. */
export function readBriefly(source: Source, options: Options): InputFile | undefined {
  const allowed = contentOf(source, options) === 'clauses' ? SCANNING_MILLISECONDS : READING_MILLISECONDS;
  let microseconds = 0;
  // By the clock, the one-time start of the parser would send a small text to a worker.
  const beforeWork = (more: number): void => {
    if ((microseconds += more) > 1000 * allowed) throw new Interrupted('timeout');
  };
  const budget = (): Budget => new Budget(Date.now() + EXPANSION_MILLISECONDS);
  let file: InputFile | undefined;
  reasonIfInterrupted(() => (file = readInput(source, { ...options, beforeWork, budget })));
  return file;
}

/** A large problem comes without its expansion. Throws `Interrupted` if the limits do not allow it. */
export async function read(source: Source, options: Options, limits: Limits): Promise<InputFile> {
  const inWorker = (): Promise<InputFile> =>
    ask.readText(
      { text: textOf(source), name: source.name, options, expansionMilliseconds: EXPANSION_MILLISECONDS },
      limits,
    );
  return readBriefly(source, options) ?? inWorker();
}

/** Throws `Interrupted` if the limits do not allow it. */
export async function expanded(file: InputFile, limits: Limits): Promise<InputFile> {
  if (file.format !== 'bool' || file.isExpanded) return file;
  return ask.expand(file, limits);
}

/** The parser is built on its first use, and learns each choice of the grammar when it first meets it. */
export function warmParser(): void {
  readFormulaFile(`
    let S = {(a, -1)} union {(a, i * 2) for i in 1..max(1, 2) where i > 1}
    var x[S], y
    f(u, v) := x[u, v] xor not y
    forall (u, v) in S: f(u, v) and true or y -> exactly(1, x[e] for e in S)`);
}
