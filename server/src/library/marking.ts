/** Marking the answers to an exercise. */
import { forms } from '../analysis/marking/forms.js';
import type { AnswerFile } from '../files/answer-files.js';
import { markFormats, markOf, type Mark } from '../output/marking.js';
import * as ask from '../questions/ask.js';
import { checkChoice, limitKeys, type Limits } from './options.js';
import { unwrap, type AnyProblem } from './problem.js';
import { pathOf } from './reading.js';
import { renderable } from './rendering.js';
import { decided, TIME_LIMIT } from './undecided.js';
import { knownOptions } from './unknown-options.js';

/** The path of a file or a folder, or an answer that is at hand, with what its row is to call it. */
export type Submission = string | URL | { readonly file: string; readonly text: string | Uint8Array };

/** `timeLimit` is for each answer, and is 10 seconds by default. */
export interface MarkOptions extends Limits {
  readonly form?: 'nnf' | 'cnf' | 'dnf' | 'minimal-cnf' | 'minimal-dnf' | 'tseitin';
}

/** A row for each answer, in the order of their names. What is wrong with an answer is in its row, and is not thrown. */
export async function mark(
  key: AnyProblem,
  answers: readonly Submission[],
  options: MarkOptions = {},
): Promise<Mark[]> {
  const known = knownOptions('mark', options, ['form', ...limitKeys]);
  checkChoice('form', known.form, forms);
  const { problem } = unwrap(key, known);
  if (!Array.isArray(answers)) throw new TypeError(USAGE);
  const marks: Mark[] = [];
  const collect = async (): Promise<Mark[]> => {
    for await (const marked of ask.mark(problem, answers.map(fileOf), known))
      marks.push(markOf(marked, { key: problem, form: known.form, timeLimitName: TIME_LIMIT }));
    return marks;
  };
  return renderable(key, await decided(collect()), {
    formats: markFormats,
    write: ({ format = 'text' }) => markFormats[format](marks),
  });
}

const USAGE = "'mark' takes a problem and a list. Each item is a path, or an object with 'file' and 'text'.";

function fileOf(answer: Submission): AnswerFile {
  if (typeof answer === 'string' || answer instanceof URL) return pathOf(answer);
  const { file: name, text } = answer;
  if (typeof name === 'string' && typeof text === 'string') return { name, text };
  if (typeof name === 'string' && text instanceof Uint8Array) return { name, bytes: text };
  throw new TypeError(USAGE);
}
