import { Option, type Command } from 'commander';
import { normalForms, simplificationFormats, simplificationOf } from '../../output/problems/simplified.js';
import { explainReason } from '../../output/verdicts.js';
import * as ask from '../../questions/ask.js';
import { SIMPLIFYING_SECONDS } from '../../questions/simplify.js';
import { Exit } from '../exit.js';
import { emit, loadOnlyInput, onlyInput, withJsonIfUndecided } from '../io.js';
import { say, showProgress, stage } from '../messages.js';
import { formatOption, timeoutOption, withInput, type CommonOptions } from '../options.js';
import { sayIfProjectionIsIgnored } from '../projection.js';

interface Options extends CommonOptions {
  readonly to?: (typeof normalForms)[number];
  readonly format: keyof typeof simplificationFormats;
}

export function defineSimplify(command: Command): void {
  withInput(command)
    .addOption(new Option('--to <form>', '').choices(normalForms).default(undefined, 'the shortest formula'))
    .option('--dont-care <formula>', 'leave the result free where this is true')
    .addOption(timeoutOption('stop at the best so far after this').default(SIMPLIFYING_SECONDS))
    .addOption(formatOption(simplificationFormats, 'text'))
    .action(async (path: string | undefined, options: Options) => {
      const { to, dontCare, format, timeout } = options;
      const input = onlyInput(path, options);
      const problem = await loadOnlyInput(input, options);
      sayIfProjectionIsIgnored(problem, 'formula');
      using _progress = showProgress(() => 'simplifying');
      const work = ask.simplify(problem, {
        form: to,
        hasDontCare: dontCare !== undefined,
        timeLimit: timeout,
      });
      const result = simplificationOf(
        problem,
        await withJsonIfUndecided(work, { formula: null }, options, [input]),
      );
      stage(options, 'simplified');
      await emit(simplificationFormats[format](result), options, [input]);
      if (!result.reason) return;
      say(
        `satlens: This is the best so far, and may not be minimal. ${explainReason(result.reason, '--timeout')}`,
      );
      process.exitCode = Exit.Undecided;
    });
}
