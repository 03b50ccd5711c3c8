import type { Command } from 'commander';
import { withDisplayNames } from '../../formula/problem.js';
import { pool } from '../../jobs/pool.js';
import { assume, finalSurveyOf } from '../../jobs/questions.js';
import { explainedAnalyses, explanationOf, explanationText } from '../../output/explanation.js';
import { Exit } from '../exit.js';
import { emit, inChunks, jsonText, loadOnlyInput, onlyInput } from '../io.js';
import { sayUndecided, showProgress, stage } from '../messages.js';
import {
  assumeOption,
  formatOption,
  inputCommand,
  timeoutOption,
  type CommonOptions,
  type SearchFlags,
} from '../options.js';

interface Options extends CommonOptions, SearchFlags {
  readonly format: 'text' | 'json';
}

export function addExplain(program: Command): void {
  inputCommand(program, 'explain', 'show what clashes, or what is forced and what is redundant')
    .addOption(assumeOption())
    .addOption(timeoutOption())
    .addOption(formatOption(['text', 'json'], 'text'))
    .action(async (path: string | undefined, options: Options) => {
      const input = onlyInput(path, options);
      pool.warm();
      const { problem, assumptions } = assume(await loadOnlyInput(input, options), options.assume ?? []);
      using _progress = showProgress(() => 'analysing');
      const explanation = explanationOf(
        options.format === 'text' ? withDisplayNames(problem) : problem,
        await finalSurveyOf(problem, explainedAnalyses, { assumptions, timeLimit: options.timeout }),
      );
      stage(options, 'analysed');
      if (explanation.status === 'unknown') {
        sayUndecided(explanation.reason);
        process.exitCode = Exit.Undecided;
      }
      await emit(
        options.format === 'json'
          ? jsonText(explanation)
          : inChunks(explanationText(problem, explanation, assumptions.length > 0), ''),
        options,
        [input],
      );
    });
}
