import { type Command, Option } from 'commander';
import type { Problem } from '../../formula/problem.js';
import { spelled } from '../../formula/spelling.js';
import { workedClaimFormats } from '../../output/reasons/claim-workings.js';
import { claimFormats } from '../../output/reasons/claims.js';
import * as ask from '../../questions/ask.js';
import { final } from '../../questions/asking.js';
import type { ClaimsKnown } from '../../questions/prove.js';
import { tracesOf } from '../../questions/steps.js';
import { textbookSolverNames } from '../../solvers/catalog.js';
import { UsageError } from '../../text/errors.js';
import { printable } from '../../text/wording.js';
import { Exit } from '../exit.js';
import { Group } from '../help.js';
import { emit, loadOnlyInput, onlyInput } from '../io.js';
import { say, showProgress, stage } from '../messages.js';
import { methodOf, sayIfOtherEncoding, withMethod, type MethodFlags } from '../method.js';
import { formatOption, repeatable, timeoutOption, withInput, type CommonOptions } from '../options.js';

interface Options extends CommonOptions, MethodFlags {
  readonly by?: string;
  readonly format: keyof typeof workedClaimFormats;
}

export function defineProve(command: Command): void {
  withMethod(
    withInput(command)
      .option('--claim <formula>', "check this in place of the file's own claims", repeatable)
      .addOption(
        new Option('--by <method>', "show a solver's working")
          .choices(textbookSolverNames)
          .helpGroup(Group.Method),
      ),
  )
    .addOption(timeoutOption())
    .addOption(formatOption(workedClaimFormats, 'text'))
    .action(async (path: string | undefined, options: Options) => {
      const { by: solver, format, timeout: timeLimit } = options;
      const method = methodOf(options);
      if (
        !solver &&
        (!(format in claimFormats) || Object.values(method).some((given) => given !== undefined))
      )
        throw new UsageError("That is for the working of a method. Name one, as in '--by resolution'.");
      const input = onlyInput(path, options);
      const problem = await loadOnlyInput(input, options);
      sayIfOtherEncoding(problem, options);
      if (problem.claims?.hasBareOne) sayOneIsTrue(problem);
      const workings =
        solver === undefined ? undefined : ask.workingsOfClaims(problem, { ...method, solver, timeLimit });
      using _progress = showProgress(() => 'checking the claims');
      const known = await final(ask.prove({ problem }, { timeLimit, explainsAll: true }));
      stage(options, 'checked');
      process.exitCode = statusOf(problem, known);
      if (!problem.claims)
        say("satlens: there is no claim. Add a line such as 'prove a -> b', or give one with '--claim'.");
      const output = workings
        ? workedClaimFormats[format]({
            problem,
            known,
            workings,
            traces: await tracesOf(workings),
            timeLimit: '--timeout',
          })
        : claimFormats[format as keyof typeof claimFormats](problem, known, '--timeout');
      await emit(output, options, [input]);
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
