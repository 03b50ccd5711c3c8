import type { Command } from 'commander';
import { assume } from '../../questions/subject.js';
import { Search, type SearchOptions } from '../../questions/search.js';
import { reportFormats, reportOn, type Report } from '../../output/runs/report.js';
import { SatlensError, UsageError } from '../../text/errors.js';
import { settingsFor } from '../assumptions.js';
import { Exit } from '../exit.js';
import { checkSetOption, emit, inputsOf, loadInput, type Input } from '../io.js';
import { reportFailure, showProgress } from '../messages.js';
import {
  formatOption,
  withAssumptions,
  withInput,
  searchOptions,
  withSolver,
  type CommonOptions,
  type SolverFlags,
} from '../options.js';

interface Options extends CommonOptions, SolverFlags {
  readonly format: keyof typeof reportFormats;
}

export function defineReport(command: Command): void {
  withSolver(withAssumptions(withInput(command, '[files...]')))
    .addOption(formatOption(reportFormats, 'text'))
    .action(async (paths: string[], options: Options) => {
      const inputs = inputsOf(paths, options);
      await emit(reports(inputs, options), options, inputs);
    });
}

async function* reports(inputs: readonly Input[], options: Options): AsyncGenerator<string> {
  const solving = searchOptions(options);
  for (const input of inputs)
    yield reportFormats[options.format](await reportOf(input, solving, options), input === inputs[0]);
  checkSetOption(options);
}

/** A bad input gets its error in its row, and does not lose the others. */
async function reportOf(input: Input, solving: SearchOptions, options: Options): Promise<Report> {
  using _progress = showProgress(() => `solving ${input.name}`);
  try {
    const given = await loadInput(input, options);
    const { problem, assumptions } = assume(given, await settingsFor(given, options));
    const search = new Search(problem, { ...solving, assumptions });
    const report = await reportOn(search);
    if (search.reason) process.exitCode ??= Exit.Undecided;
    return report;
  } catch (error) {
    if (!(error instanceof SatlensError) || error instanceof UsageError) throw error;
    process.exitCode = reportFailure(error);
    return { file: input.name, error: error.message };
  }
}
