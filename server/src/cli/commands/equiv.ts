import type { Command } from 'commander';
import { compare, PATIENCE_SECONDS, withEffects, type Comparison } from '../../jobs/comparing.js';
import { pool } from '../../jobs/pool.js';
import { equivalenceOf } from '../../output/comparing/json.js';
import { caveatsOf } from '../../output/comparing/sentences.js';
import { effectsText, unsharedLines, verdictText } from '../../output/comparing/text.js';
import { explainReason } from '../../output/verdicts.js';
import { UsageError } from '../../text/errors.js';
import { printable } from '../../text/wording.js';
import { Exit } from '../exit.js';
import { checkSetOption, emit, inputsOf, jsonText, loadInput, withJsonIfUndecided } from '../io.js';
import { say, showProgress, stage } from '../messages.js';
import {
  formatOption,
  inputCommand,
  seconds,
  timeoutOption,
  type CommonOptions,
  type SearchFlags,
} from '../options.js';

interface Options extends CommonOptions, SearchFlags {
  readonly format: 'text' | 'json';
  readonly countTimeout: number;
  readonly varnames?: boolean;
}

export function addEquiv(program: Command): void {
  inputCommand(
    program,
    'equiv',
    'tell whether two problems have the same models, and what changed from A to B',
    '[files...]',
  )
    .usage('[options] A B')
    .option('--varnames', "match variables by the names in 'c varname' comments too")
    .addOption(timeoutOption())
    .option(
      '--count-timeout <seconds>',
      'leave out counts that take longer; 0 does not count',
      (text) => (text === '0' ? 0 : seconds(text)),
      PATIENCE_SECONDS,
    )
    .addOption(formatOption(['text', 'json'], 'text'))
    .action(async (paths: string[], options: Options) => {
      const inputs = inputsOf(paths, options);
      if (inputs.length !== 2)
        throw new UsageError("'equiv' takes two inputs. Each is a file, '-' or '-e FORMULA'.");
      if (paths.length === 1 && isFormulaFirst(paths[0])) inputs.reverse();
      pool.warm();
      const [first, second] = [await loadInput(inputs[0], options), await loadInput(inputs[1], options)];
      checkSetOption(options);
      const comparison = await withJsonIfUndecided(
        showing(
          'comparing',
          compare(first, second, { timeLimit: options.timeout, varnames: options.varnames }),
        ),
        { equivalent: null },
        options,
        inputs,
      );
      stage(options, 'compared');
      const isEquivalent = comparison.relation === 'equivalent';
      // Scripts test for the one word 'equivalent', so what else there is to say does not go with it.
      const asides = isEquivalent && options.format === 'text' ? unsharedLines(comparison) : [];
      for (const note of [...caveatsOf(comparison), ...asides]) say(`satlens: ${printable(note)}`);
      if (!isEquivalent) process.exitCode = Exit.NotEquivalent;
      await emit((options.format === 'json' ? asJson : asText)(comparison, options), options, inputs);
    });
}

async function showing<T>(activity: string, work: Promise<T>): Promise<T> {
  using _progress = showProgress(() => activity);
  return await work;
}

async function* asJson(comparison: Comparison, { countTimeout }: Options): AsyncGenerator<string> {
  yield* jsonText(equivalenceOf(await showing('counting', withEffects(comparison, countTimeout))));
}

/** The relation is written before the counting begins. */
async function* asText(early: Comparison, { countTimeout, timeout }: Options): AsyncGenerator<string> {
  yield verdictText(early);
  if (early.relation === 'equivalent') return;
  const comparison = await withEffects(early, countTimeout);
  const countFlags = timeout === undefined ? '--count-timeout' : '--timeout and --count-timeout';
  const flags = comparison.relation ? countFlags : '--timeout';
  yield effectsText(comparison, explainReason(comparison.reason, flags));
}

/** Commander keeps options apart from arguments, but here their order says which is A. */
function isFormulaFirst(path: string): boolean {
  return process.argv.findIndex((word) => /^(-e|--expression)/.test(word)) < process.argv.lastIndexOf(path);
}
