import { InvalidArgumentError, type Command } from 'commander';
import { allExtensions } from '../../formula/formats.js';
import { checkFormats } from '../../output/findings/check-formats.js';
import { checkOf, type Check } from '../../output/findings/checking.js';
import { checkCodes, fails, isUndecided, type Policy } from '../../output/findings/ci/policy.js';
import { withoutRepeats } from '../../output/findings/repeated-findings.js';
import * as ask from '../../questions/ask.js';
import { SatlensError } from '../../text/errors.js';
import { plural } from '../../text/wording.js';
import { Exit } from '../exit.js';
import { isStray, withFoldersOpened } from '../folders.js';
import { checkSetOption, emit, inputsOf, openInput, type Input } from '../io.js';
import { diagnosticLine, hasColour, say, showProgress, stage } from '../messages.js';
import { formatOption, timeoutOption, withInput, type CommonOptions } from '../options.js';

interface Options extends CommonOptions, Policy {
  readonly timeout: number;
  readonly format: keyof typeof checkFormats;
}

function codes(text: string, earlier: readonly string[] = []): string[] {
  const given = text.match(/[^\s,]+/g);
  if (!given) throw new InvalidArgumentError("List diagnostic codes, as in 'redundant,always-true'.");
  checkCodes(given);
  return [...new Set([...earlier, ...given])];
}

export function defineCheck(command: Command): void {
  withInput(command, '[files...]')
    .option('--strict', 'fail on warnings too, and if a file is undecided')
    .option('--fail-on <codes>', "fail on these codes too: 'redundant,dead-value'", codes)
    .addOption(timeoutOption('how long to analyse each file').default(2))
    .addOption(formatOption(checkFormats, 'text'))
    .action(async (paths: string[], options: Options) => {
      const inputs = withFoldersOpened(inputsOf(paths, options), {
        extensions: allExtensions,
        takesPacked: true,
      });
      const checks: Check[] = [];
      for (const input of inputs) {
        const check = await diagnose(input, options);
        if (check) checks.push(check);
      }
      checkSetOption(options);
      const isColoured = options.output === undefined && hasColour(process.stdout);
      process.exitCode = statusOf(checks, options);
      await emit(
        checkFormats[options.format](checks, {
          ...options,
          lineOf: (each) => diagnosticLine(each, isColoured),
        }),
        options,
        inputs,
      );
      sayWhyFailed(withoutRepeats(checks), options);
    });
}

function statusOf(checks: readonly Check[], policy: Policy): Exit {
  if (checks.some(({ findings }) => findings.some((found) => fails(found, policy)))) return Exit.Failed;
  return checks.some((check) => isUndecided(check, policy)) ? Exit.Undecided : Exit.Done;
}

/** A hint keeps its severity in the text, so nothing there shows that it failed the check. */
function sayWhyFailed(checks: readonly Check[], { failOn = [] }: Policy): void {
  for (const code of failOn) {
    const found = checks.flatMap(({ findings }) => findings.filter((each) => each.code === code));
    const count = found.reduce((sum, { omitted = 0 }) => sum + 1 + omitted, 0);
    if (count > 0) say(`satlens: '--fail-on ${code}' fails the check, with ${plural(count, 'finding')}.`);
  }
}

/** Nothing for a file in a folder that turns out to be no problem. */
async function diagnose(input: Input, options: Options): Promise<Check | undefined> {
  using _progress = showProgress(() => `checking ${input.name}`);
  try {
    const { source, file } = await openInput(input, options);
    if (isStray(input, source, options)) return undefined;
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
    if (error instanceof SatlensError && error.diagnostics.length > 0)
      return { name: input.name, findings: error.diagnostics };
    throw error;
  }
}
