import { Option, type Command } from 'commander';
import { absentReadings, type Absent } from '../../analysis/comparing/absent.js';
import { comparisonFormats } from '../../output/comparing/formats.js';
import { caveatsOf, helperAdvice } from '../../output/comparing/sentences.js';
import { unsharedLines, type Choosing } from '../../output/comparing/text.js';
import * as ask from '../../questions/ask.js';
import { PATIENCE_SECONDS, type Comparison } from '../../questions/compare.js';
import type { ComparedOn } from '../../questions/compared-variables.js';
import { UsageError } from '../../text/errors.js';
import { printable } from '../../text/wording.js';
import { Exit } from '../exit.js';
import { checkSetOption, emit, inputsOf, isFormulaFirst, loadInput, withJsonIfUndecided } from '../io.js';
import { say, showProgress, stage } from '../messages.js';
import {
  formatOption,
  seconds,
  timeoutOption,
  withInput,
  type CommonOptions,
  type SearchFlags,
} from '../options.js';
import { comparedOnOption, sayIfKeywordIsVariable } from '../projection.js';

interface Options extends CommonOptions, SearchFlags {
  readonly format: keyof typeof comparisonFormats;
  readonly countTimeout: number;
  readonly varnames?: boolean;
  readonly absent?: Absent;
  readonly on?: ComparedOn;
}

const choosing: Choosing = (absent) => `add '--absent ${absent}'`;

export function defineEquiv(command: Command): void {
  withInput(command, '[A B...]', "the two inputs; '-' is standard input")
    .usage('[options] A B')
    .option('--varnames', "match variables by their 'c varname' names too")
    .addOption(
      new Option('--absent <reading>', 'what a variable is in the input that lacks it')
        .choices(absentReadings)
        .default(undefined, 'off between two feature models, and else free'),
    )
    .addOption(comparedOnOption())
    .addOption(timeoutOption())
    .option(
      '--count-timeout <seconds>',
      'how long to count; 0 does not',
      (text) => (text === '0' ? 0 : seconds(text)),
      PATIENCE_SECONDS,
    )
    .addOption(formatOption(comparisonFormats, 'text'))
    .action(async (paths: string[], options: Options) => {
      const inputs = inputsOf(paths, options);
      if (inputs.length !== 2)
        throw new UsageError("'equiv' takes two inputs. Each is a file, '-' or '-e FORMULA'.");
      if (paths.length === 1 && isFormulaFirst(paths[0])) inputs.reverse();
      const first = await loadInput(inputs[0], options);
      const second = await loadInput(inputs[1], options);
      checkSetOption(options);
      sayIfKeywordIsVariable(options.on, [first, second]);
      const comparison = await withJsonIfUndecided(
        showing(
          'comparing',
          ask.compare(first, second, {
            timeLimit: options.timeout,
            varnames: options.varnames,
            absent: options.absent,
            on: options.on,
          }),
        ),
        { equivalent: null },
        options,
        inputs,
      );
      stage(options, 'compared');
      const isEquivalent = comparison.relation === 'equivalent';
      // Scripts expect exactly 'equivalent' on standard output, so further remarks go to standard error.
      const asides = isEquivalent && options.format === 'text' ? unsharedLines(comparison, choosing) : [];
      for (const note of [...caveatsOf(comparison), ...helperAdvice(comparison), ...asides])
        say(`satlens: ${printable(note)}`);
      if (!isEquivalent) process.exitCode = Exit.NotEquivalent;
      await emit(outputOf(comparison, options), options, inputs);
    });
}

async function showing<T>(activity: string, work: Promise<T>): Promise<T> {
  using _progress = showProgress(() => activity);
  return await work;
}

function outputOf(early: Comparison, { format, timeout, countTimeout }: Options): AsyncGenerator<string> {
  const counting = timeout === undefined ? '--count-timeout' : '--timeout and --count-timeout';
  return comparisonFormats[format]({
    early,
    finish() {
      const work = ask.withEffects(early, countTimeout);
      // A line of progress would overwrite the line that the text has left open.
      return format === 'text' ? work : showing('counting', work);
    },
    limitNames: { deciding: '--timeout', counting },
    choosing,
  });
}
