import type { Command } from 'commander';
import { allExtensions } from '../../formula/formats.js';
import { checkOf, diagnosticFormats, type Check } from '../../output/checking.js';
import * as ask from '../../questions/ask.js';
import { isError } from '../../text/diagnostic.js';
import { SatlensError } from '../../text/errors.js';
import { Exit } from '../exit.js';
import { isStray, withFoldersOpened } from '../folders.js';
import { checkSetOption, emit, inputsOf, openInput, type Input } from '../io.js';
import { diagnosticLine, hasColour, say, showProgress, stage } from '../messages.js';
import { formatOption, timeoutOption, withInput, type CommonOptions } from '../options.js';

interface Options extends CommonOptions {
  readonly strict?: boolean;
  readonly timeout: number;
  readonly format: keyof typeof diagnosticFormats;
}

export function defineCheck(command: Command): void {
  withInput(command, '[files...]')
    .option('--strict', 'fail on warnings too, and if a file is undecided')
    .addOption(timeoutOption('how long to analyse each file').default(2))
    .addOption(formatOption(diagnosticFormats, 'text'))
    .action(async (paths: string[], options: Options) => {
      const inputs = withFoldersOpened(inputsOf(paths, options), {
        extensions: allExtensions,
        takesPacked: true,
      });
      const checks: Check[] = [];
      for (const input of inputs) checks.push(await diagnose(input, options));
      checkSetOption(options);
      const isColoured = options.output === undefined && hasColour(process.stdout);
      process.exitCode = statusOf(checks, options);
      await emit(
        diagnosticFormats[options.format](checks, (each) => diagnosticLine(each, isColoured)),
        options,
        inputs,
      );
    });
}

/**
 * An undecided claim gives `Exit.Undecided` even without `--strict`, so that CI does not pass a claim that was never
 * checked.
 */
function statusOf(checks: readonly Check[], { strict }: Options): Exit {
  const diagnostics = checks.flatMap((check) => check.findings);
  if (diagnostics.some((each) => isError(each) || (strict && each.severity === 'warning')))
    return Exit.Failed;
  const isUndecided = strict
    ? diagnostics.some(({ code }) => code === 'undecided')
    : checks.some((check) => check.hasUndecidedClaim);
  return isUndecided ? Exit.Undecided : Exit.Done;
}

async function diagnose(input: Input, options: Options): Promise<Check> {
  using _progress = showProgress(() => `checking ${input.name}`);
  try {
    const { source, file } = await openInput(input, options);
    if (isStray(input, source, options)) return { findings: [] };
    const checked = await ask.check(source, file, { timeLimit: options.timeout });
    const check = checkOf(source, file, checked, '--timeout');
    if (check.lacksHints) {
      say(
        `satlens: ${source.name} is satisfiable, but time ran out before all hints were found. Raise --timeout to allow more.`,
      );
    }
    stage(options, `checked ${input.name}`);
    return check;
  } catch (error) {
    if (error instanceof SatlensError && error.diagnostics.length > 0) return { findings: error.diagnostics };
    throw error;
  }
}
