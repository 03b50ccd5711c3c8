/** Marks answers against a key. Each has its own time limit, and nothing that is wrong with one stops the others. */
import { demandsOf, type Form } from '../analysis/marking/forms.js';
import { compareSizes, type Size } from '../analysis/marking/shape.js';
import type { Cover } from '../analysis/simplifying/cover.js';
import { filesAt, nameOfAnswer, type AnswerFile } from '../files/answer-files.js';
import { constraintCount, hasTerms, withDisplayNames, type Problem } from '../formula/problem.js';
import type { Different, Misshapen } from '../jobs/assessing.js';
import type { Limits } from '../jobs/limits.js';
import { pool } from '../jobs/pool.js';
import { Interrupted, type Reason } from '../solvers/budget.js';
import { SatlensError } from '../text/errors.js';
import { simplify, type BestForm } from './simplify.js';

export const MARKING_SECONDS = 10;

export interface MarkRequest extends Limits {
  readonly form?: Form;
}

export type Verdict =
  | Different
  | Misshapen
  | { readonly status: 'right' }
  | { readonly status: 'too-long'; readonly size: Size; readonly shorter: Cover }
  | { readonly status: 'unreadable'; readonly error: SatlensError }
  /** `isEquivalent` if all that is open is whether it is minimal. */
  | { readonly status: 'undecided'; readonly reason: Reason; readonly isEquivalent?: boolean };

export interface Marked {
  readonly file: string;
  readonly verdict: Verdict;
}

/** Yields in the order of the names. A path can be a folder. Throws `Interrupted` only if it is cancelled. */
export async function* mark(
  given: Problem,
  answers: readonly AnswerFile[],
  { form, signal, timeLimit = MARKING_SECONDS }: MarkRequest,
): AsyncGenerator<Marked> {
  checkKey(given, form);
  const key = withDisplayNames(given);
  const { shape, isMinimal } = demandsOf(form);
  const limits = { signal, timeLimit, excludesLoading: true };
  let shortest: Promise<BestForm> | undefined;
  // They go one after another, so that none spends its time waiting for a worker.
  for (const file of await inOrder(answers)) {
    const verdict = await orFailure(async () => {
      const found = await pool.result('assess', { key, file, form }, limits);
      if (found.status !== 'equivalent') return found;
      if (!isMinimal || !found.size) return { status: 'right' };
      shortest ??= simplify(key, { form: shape, hasDontCare: false, ...limits });
      return bySize(found.size, shortest);
    });
    yield { file: nameOfAnswer(file), verdict };
  }
}

function checkKey(key: Problem, form: Form | undefined): void {
  const { source, logic, format } = key;
  if (logic.coded)
    throw new SatlensError(
      `The key ${source.name} has numbers or choices. Compare an answer to it with 'equiv'.`,
    );
  if (demandsOf(form).isMinimal && hasTerms(logic))
    throw new SatlensError(
      `The key ${source.name} has sums, so it has no minimal form. Count with atmost, atleast or exactly.`,
    );
  if (format === 'bool' && constraintCount(logic) === 0)
    throw new SatlensError(
      `The key ${source.name} has no constraint. Write the formula on a line of its own.`,
    );
}

async function inOrder(answers: readonly AnswerFile[]): Promise<AnswerFile[]> {
  const files: AnswerFile[][] = [];
  for (const answer of answers) files.push(typeof answer === 'string' ? await filesAt(answer) : [answer]);
  const isBefore = (a: AnswerFile, b: AnswerFile): number => Number(nameOfAnswer(a) < nameOfAnswer(b));
  return [...new Set(files.flat())].sort((a, b) => isBefore(b, a) - isBefore(a, b));
}

async function orFailure(work: () => Promise<Verdict>): Promise<Verdict> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof SatlensError) return { status: 'unreadable', error };
    if (error instanceof Interrupted && error.reason !== 'cancelled')
      return { status: 'undecided', reason: error.reason };
    throw error;
  }
}

/** Any shorter form shows that an answer is not minimal. Only a proven one shows that it is. */
async function bySize(size: Size, shortest: Promise<BestForm>): Promise<Verdict> {
  const best = await shortest.catch((error: unknown): Partial<BestForm> => {
    if (error instanceof Interrupted) return { reason: error.reason };
    if (error instanceof SatlensError) return { reason: 'incomplete' };
    throw error;
  });
  const { lists, literals = 0, isMinimal, reason = 'incomplete' } = best;
  if (reason === 'cancelled') throw new Interrupted(reason);
  if (lists && compareSizes({ lists: lists.length, literals }, size) < 0)
    return { status: 'too-long', size, shorter: lists };
  return isMinimal ? { status: 'right' } : { status: 'undecided', reason, isEquivalent: true };
}
