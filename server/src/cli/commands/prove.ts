import type { Command } from 'commander';
import type { Problem } from '../../formula/problem.js';
import { spelled } from '../../formula/spelling.js';
import { claimFormats } from '../../output/reasons/claims.js';
import * as ask from '../../questions/ask.js';
import { final } from '../../questions/asking.js';
import type { ClaimsKnown } from '../../questions/prove.js';
import { printable } from '../../text/wording.js';
import { Exit } from '../exit.js';
import { emit, loadOnlyInput, onlyInput } from '../io.js';
import { say, showProgress, stage } from '../messages.js';
import { formatOption, repeatable, timeoutOption, withInput, type CommonOptions } from '../options.js';

interface Options extends CommonOptions {
  readonly format: keyof typeof claimFormats;
}

export function defineProve(command: Command): void {
  withInput(command)
    .option('--claim <formula>', "check this in place of the file's own claims", repeatable)
    .addOption(timeoutOption())
    .addOption(formatOption(claimFormats, 'text'))
    .action(async (path: string | undefined, options: Options) => {
      const input = onlyInput(path, options);
      const problem = await loadOnlyInput(input, options);
      if (problem.claims?.hasBareOne) sayOneIsTrue(problem);
      using _progress = showProgress(() => 'checking the claims');
      const known = await final(ask.prove({ problem }, { timeLimit: options.timeout, explainsAll: true }));
      stage(options, 'checked');
      process.exitCode = statusOf(problem, known);
      if (!problem.claims)
        say("satlens: there is no claim. Add a line such as 'prove a -> b', or give one with '--claim'.");
      await emit(claimFormats[options.format](problem, known, '--timeout'), options, [input]);
    });
}

function sayOneIsTrue({ variables }: Problem): void {
  const name = printable(spelled(variables.names.get(1) ?? '1'));
  say(`satlens: In a claim, 1 is the constant true. For variable 1, write ${name}.`);
}

function statusOf({ claims }: Problem, { verdicts }: ClaimsKnown): Exit {
  if (!claims || [...verdicts.values()].some(({ holds, vacuous }) => !holds || vacuous === 'contradiction'))
    return Exit.Failed;
  return verdicts.size < claims.list.length ? Exit.Undecided : Exit.Done;
}
