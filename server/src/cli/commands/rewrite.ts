import { Option, type Command } from 'commander';
import { limitWarning, rewritingFormats } from '../../output/problems/rewritten.js';
import { normalForms } from '../../output/problems/simplified.js';
import * as ask from '../../questions/ask.js';
import { REWRITING_SECONDS } from '../../questions/rewrite.js';
import { Exit } from '../exit.js';
import { emit, loadOnlyInput, onlyInput, withJsonIfUndecided } from '../io.js';
import { say, stage } from '../messages.js';
import { formatOption, timeoutOption, withInput, type CommonOptions } from '../options.js';
import { sayIfProjectionIsIgnored } from '../projection.js';

interface Options extends CommonOptions {
  readonly to: (typeof normalForms)[number];
  readonly canonical?: boolean;
  readonly format: keyof typeof rewritingFormats;
}

export function defineRewrite(command: Command): void {
  withInput(command)
    .addOption(new Option('--to <form>', 'the normal form').choices(normalForms).default('cnf'))
    .option('--canonical', 'one clause or term for each row of the table')
    .addOption(timeoutOption().default(REWRITING_SECONDS))
    .addOption(formatOption(rewritingFormats, 'text'))
    .action(async (path: string | undefined, options: Options) => {
      const { to, canonical, format, timeout } = options;
      const input = onlyInput(path, options);
      const problem = await loadOnlyInput(input, options);
      sayIfProjectionIsIgnored(problem, 'formula');
      const work = ask.rewrite(problem, { form: to, isCanonical: canonical, timeLimit: timeout });
      const rewriting = await withJsonIfUndecided(work, { steps: [], formula: null }, options, [input]);
      stage(options, 'rewritten');
      await emit(rewritingFormats[format](rewriting), options, [input]);
      if (rewriting.limit) {
        say(`satlens: ${limitWarning(rewriting)}`);
        process.exitCode = Exit.Undecided;
      } else if (rewriting.steps.length === 0 && format === 'text')
        say(`satlens: This is already in ${to.toUpperCase()}.`);
    });
}
