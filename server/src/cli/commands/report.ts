import type { Command } from 'commander';
import { type Report, reportFormats, reportOn } from '../../output/runs/report.js';
import * as ask from '../../questions/ask.js';
import { Refusal } from '../../questions/refusal.js';
import { solutionOf } from '../../questions/search.js';
import type { SolveRequest } from '../../questions/solve.js';
import { assume } from '../../questions/subject.js';
import { SatlensError, UsageError } from '../../text/errors.js';
import { settingsFor } from '../assumptions.js';
import { Exit } from '../exit.js';
import { checkSetOption, emit, type Input, inputsOf, loadInput } from '../io.js';
import { reportFailure, showProgress } from '../messages.js';
import {
  type CommonOptions,
  formatOption,
  solveRequest,
  type SolverFlags,
  withAssumptions,
  withInput,
  withSolver,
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
  const solving = solveRequest(options);
  for (const input of inputs)
    yield reportFormats[options.format](await reportOf(input, solving, options), input === inputs[0]);
  checkSetOption(options);
}

/** A bad input gets its error in its row, and does not lose the others. */
async function reportOf(input: Input, solving: SolveRequest, options: Options): Promise<Report> {
  using _progress = showProgress(() => `solving ${input.name}`);
  try {
    const given = await loadInput(input, options);
    const solution = await solutionOf(ask.solve(assume(given, await settingsFor(given, options)), solving));
    if (solution.reason) process.exitCode ??= Exit.Undecided;
    return reportOn(solution);
  } catch (error) {
    if (!(error instanceof SatlensError) || error instanceof UsageError || error instanceof Refusal)
      throw error;
    process.exitCode = reportFailure(error);
    return { file: input.name, error: error.message };
  }
}
