import { Option, type Command } from 'commander';
import type { Format } from '../../formula/problem.js';
import { pool } from '../../jobs/pool.js';
import { assume } from '../../jobs/questions.js';
import { Search, type Progress } from '../../jobs/search.js';
import { emptyClauseMarks } from '../../output/marks.js';
import { counterNotes, listingNote, modelFormats, type ModelFormatName } from '../../output/model-formats.js';
import { traceWriter } from '../../output/narration.js';
import { writeSolution } from '../../output/solution.js';
import { statusWords } from '../../output/verdicts.js';
import { knownSolver } from '../../solvers/names.js';
import type { Chunks } from '../../text/byte-writer.js';
import { plural } from '../../text/wording.js';
import { competitionExits, Exit } from '../exit.js';
import { emit, inChunks, loadOnlyInput, onlyInput } from '../io.js';
import { say, sayUndecided, showFindings, showProgress, stage } from '../messages.js';
import {
  assumeOption,
  formatOption,
  inputCommand,
  searchOptions,
  withSolver,
  type CommonOptions,
  type SolverFlags,
} from '../options.js';

interface Options extends CommonOptions, SolverFlags {
  readonly format?: ModelFormatName;
  readonly aux?: boolean;
  readonly trace?: boolean;
}

const defaultFormats: Record<Format, ModelFormatName> = {
  bool: 'text',
  dnf: 'text',
  dimacs: 'competition',
  '3sat': 'yesno',
};
/** What a trace line starts with. A format that has no room for one gets its trace on standard error. */
const tracePrefixes: Partial<Record<ModelFormatName, string>> = {
  text: '',
  grid: '',
  yesno: '',
  competition: 'c ',
};

export function addSolve(program: Command): void {
  withSolver(inputCommand(program, 'solve', 'decide satisfiability, and give a model'))
    .addOption(assumeOption())
    .option('--aux', "show the helper variables of the 'classic' encoding too")
    .addOption(
      new Option('--trace', 'tell each step of a textbook solver (dpll, if none is named)').conflicts([
        'all',
        'limit',
      ]),
    )
    .addOption(formatOption(Object.keys(modelFormats)))
    .action(solve);
}

function onNoGrid(): void {
  say(
    'satlens: There is no grid to draw, so the variables are listed. A grid needs a declared family, or names that differ only in two or three numbers, such as q_1_2.',
  );
}

async function solve(path: string | undefined, options: Options): Promise<void> {
  const input = onlyInput(path, options);
  const solver = knownSolver(options.solver ?? (options.trace ? 'dpll' : 'cadical'));
  pool.warm();
  const { problem, assumptions } = assume(await loadOnlyInput(input, options), options.assume ?? []);
  showFindings(problem.source, emptyClauseMarks(problem));
  const search = new Search(problem, {
    ...searchOptions(options),
    solver,
    assumptions,
    isTracing: options.trace,
  });
  const format = options.format ?? defaultFormats[problem.format];
  const linesOf = traceWriter(problem);

  function* observe(progress: Progress): Chunks {
    if (progress.type === 'encoded') {
      stage(
        options,
        `encoded: ${plural(search.helpers, 'helper')}, ${plural(search.clauses, 'clause')}; solving with ${search.solverName}`,
      );
    } else if (progress.type === 'steps') {
      const prefix = tracePrefixes[format];
      const lines = progress.steps.flatMap((step) => [...linesOf(step)]);
      if (prefix === undefined) say(lines.join('\n'));
      else yield* inChunks(lines.map((line) => prefix + line));
    }
  }

  {
    using _progress = showProgress(() =>
      search.found > 0 ? plural(search.found, 'model') : `solving with ${search.solverName}`,
    );
    await emit(writeSolution(search, { format, helpers: options.aux, observe, onNoGrid }), options, [input]);
  }
  stage(options, `${statusWords[search.status]}, after ${search.seconds.toFixed(3)} s`);
  // These formats have no room for remarks.
  if (['csv', 'yesno', 'literals'].includes(format)) {
    if (search.isProjected) say(`satlens: ${listingNote(search)}`);
    for (const note of counterNotes(search)) say(`(${note})`);
  }
  if (search.reason) sayUndecided(search.reason);
  process.exitCode =
    format === 'competition' ? competitionExits[search.status] : search.reason ? Exit.Undecided : Exit.Done;
}
