/** What `--assume` and `--assume-file` take as given. */
import type { Problem } from '../formula/problem.js';
import { assume, type Setting } from '../questions/subject.js';
import { readModelSource } from '../files/read-model.js';
import { refuseLoneStatus, settingsOfModel } from '../questions/given-model.js';
import { matchPins, pinWarnings } from '../questions/saved-pins.js';
import { readModel } from '../language/given/model-file.js';
import { loadOnlyInput, type Input } from './io.js';
import { showFindings } from './messages.js';
import type { CommonOptions, SearchFlags } from './options.js';

/** Warns of each saved pin whose variable is gone. */
export async function settingsFor(problem: Problem, options: SearchFlags): Promise<Setting[]> {
  const lists: (readonly Setting[])[] = [];
  for (const path of options.assumeFile ?? []) {
    const source = await readModelSource(path);
    const written = readModel(source);
    if (written.kind !== 'pins') {
      lists.push(settingsOfModel(problem, written));
      continue;
    }
    refuseLoneStatus(problem, source.name, written.pins);
    const matched = matchPins(problem, written.pins);
    showFindings(source, pinWarnings(problem, matched));
    lists.push(matched.settings);
  }
  return [...lists.flat(), ...(options.assume ?? [])];
}

/** The problem of a command that takes one input, with the literals that are assumed. */
export async function loadAssuming(
  input: Input,
  options: CommonOptions & SearchFlags,
): Promise<ReturnType<typeof assume>> {
  const problem = await loadOnlyInput(input, options);
  return assume(problem, await settingsFor(problem, options));
}
