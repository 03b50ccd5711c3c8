import type { Command } from 'commander';
import { pool } from '../../jobs/pool.js';
import { compare } from '../../jobs/comparing.js';
import { comparisonCaveat, comparisonText, equivalenceOf } from '../../output/comparison.js';
import { UsageError } from '../../text/errors.js';
import { Exit } from '../exit.js';
import { checkSetOption, emit, inputsOf, jsonText, loadInput, withJsonIfUndecided } from '../io.js';
import { say, showProgress, stage } from '../messages.js';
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
      if (paths.length === 1 && isFormulaFirst(paths[0])) inputs.reverse();
      pool.warm();
      const [first, second] = [await loadInput(inputs[0], options), await loadInput(inputs[1], options)];
      checkSetOption(options);
      using _progress = showProgress(() => 'comparing');
      const comparison = await withJsonIfUndecided(
        compare(first, second, { timeLimit: options.timeout }),
        { equivalent: null },
        options,
        inputs,
      );
      stage(options, 'compared');
      const caveat = comparisonCaveat(first, second);
      if (caveat) say(`satlens: ${caveat}`);
      if (!comparison.equivalent) process.exitCode = Exit.NotEquivalent;
      await emit(
        options.format === 'json'
          ? jsonText(equivalenceOf(comparison))
          : [comparisonText(comparison, inputs[0].name, inputs[1].name)],
        options,
        inputs,
      );
    });
}

/** Commander keeps options apart from arguments, but here their order says which is A. */
function isFormulaFirst(path: string): boolean {
  return process.argv.findIndex((word) => /^(-e|--expression)/.test(word)) < process.argv.lastIndexOf(path);
}
