import type { Command } from 'commander';
import { pool } from '../../jobs/pool.js';
import { compare } from '../../jobs/questions.js';
import { comparisonText, equivalenceOf } from '../../output/comparison.js';
import { UsageError } from '../../text/errors.js';
import { Exit } from '../exit.js';
import { emit, inputsOf, jsonText, loadInput, withJsonIfUndecided } from '../io.js';
import { showProgress, stage } from '../messages.js';
import {
  formatOption,
  inputCommand,
  timeoutOption,
  type CommonOptions,
  type SearchFlags,
} from '../options.js';

interface Options extends CommonOptions, SearchFlags {
  readonly format: 'text' | 'json';
}

export function addEquiv(program: Command): void {
  inputCommand(program, 'equiv', 'tell whether two problems have the same models', '[files...]')
    .usage('[options] A B')
    .addOption(timeoutOption())
    .addOption(formatOption(['text', 'json'], 'text'))
    .action(async (paths: string[], options: Options) => {
      const inputs = inputsOf(paths, options);
      if (inputs.length !== 2)
        throw new UsageError("'equiv' takes two inputs. Each is a file, '-' or '-e FORMULA'.");
      pool.warm();
      const [first, second] = [await loadInput(inputs[0], options), await loadInput(inputs[1], options)];
      using _progress = showProgress(() => 'comparing');
      const comparison = await withJsonIfUndecided(
        compare(first, second, { timeLimit: options.timeout }),
        { equivalent: null },
        options,
        inputs,
      );
      stage(options, 'compared');
      await emit(
        options.format === 'json'
          ? jsonText(equivalenceOf(comparison))
          : [comparisonText(comparison, inputs[0].name, inputs[1].name)],
        options,
        inputs,
      );
      if (!comparison.equivalent) process.exitCode = Exit.NotEquivalent;
    });
}
