import type { Command } from 'commander';
import { pool } from '../../jobs/pool.js';
import { countOf } from '../../jobs/questions.js';
import { countNote } from '../../output/verdicts.js';
import { loadAssuming } from '../assumptions.js';
import { emit, jsonText, onlyInput, withJsonIfUndecided } from '../io.js';
import { say, showProgress, stage } from '../messages.js';
import {
  assumeFileOption,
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

export function addCount(program: Command): void {
  inputCommand(program, 'count', 'count the models exactly')
    .addOption(assumeOption())
    .addOption(assumeFileOption())
    .addOption(timeoutOption().default(30))
    .addOption(formatOption(['text', 'json'], 'text'))
    .action(async (path: string | undefined, options: Options) => {
      const input = onlyInput(path, options);
      pool.warm();
      const { problem, assumptions } = await loadAssuming(input, options);
      const { projection, countFactor } = problem.logic;
      const scope = {
        variables: projection?.length ?? problem.variables.total,
        projected: projection !== undefined,
        ...(countFactor !== undefined && { multipliedBy: String(countFactor) }),
      };
      using _progress = showProgress(() => 'counting');
      const count = await withJsonIfUndecided(
        countOf(problem, { assumptions, timeLimit: options.timeout }),
        { count: null, ...scope },
        options,
        [input],
      );
      stage(options, 'counted');
      if (countNote(problem) && options.format === 'text')
        say(`satlens: the count is ${countNote(problem)}, as the file's comments ask.`);
      await emit(options.format === 'json' ? jsonText({ count, ...scope }) : [`${count}\n`], options, [
        input,
      ]);
    });
}
