import type { Command } from 'commander';
import { explanationOf, type Explanation } from '../../output/reasons/explanation.js';
import { explanationFormats } from '../../output/reasons/explanation-formats.js';
import * as ask from '../../questions/ask.js';
import type { Knowledge } from '../../questions/explain.js';
import type { Setting } from '../../questions/subject.js';
import { loadAssuming } from '../assumptions.js';
import { Exit } from '../exit.js';
import { emit, onlyInput, withJsonIfUndecided } from '../io.js';
import { say, sayUndecided, showProgress, stage } from '../messages.js';
import {
  formatOption,
  oneVariable,
  timeoutOption,
  withAssumptions,
  withInput,
  type CommonOptions,
  type SearchFlags,
} from '../options.js';

interface Options extends CommonOptions, SearchFlags {
  readonly why?: Setting;
  readonly format: keyof typeof explanationFormats;
}

export function defineExplain(command: Command): void {
  withAssumptions(withInput(command))
    .option('--why <name>', 'argue why this variable is forced, or show that it is not', oneVariable)
    .addOption(timeoutOption())
    .addOption(formatOption(explanationFormats, 'text'))
    .action(explain);
}

async function explain(path: string | undefined, options: Options): Promise<void> {
  const input = onlyInput(path, options);
  const subject = await loadAssuming(input, options);
  const { problem, assumptions } = subject;
  const limits = { timeLimit: options.timeout };
  let known: Knowledge = { isFinal: false };
  using _progress = showProgress(() => progressOf(known));
  const why =
    options.why && (await withJsonIfUndecided(ask.why(subject, options.why, limits), {}, options, [input]));
  // `why` has no answer if there is no model. Then the contradiction is explained instead.
  if (why) return emit(explanationFormats[options.format].why(why), options, [input]);

  async function* survey(): AsyncGenerator<Knowledge> {
    for await (known of ask.explain(subject, limits)) yield known;
  }
  const output = explanationFormats[options.format].whole(problem, survey(), assumptions.length > 0);
  await emit(output, options, [input]);
  stage(options, 'analysed');
  if (!known.status) {
    sayUndecided(known.reason ?? 'timeout');
    process.exitCode = Exit.Undecided;
  }
  const smaller = smallerQuestion(explanationOf(problem, known));
  if (smaller) say(`satlens: To ask for less, ${smaller}.`);
}

/** Advice on a cheaper question to ask, if time ran out. */
function smallerQuestion(explanation: Explanation): string | undefined {
  const narrowing = "give some values with '--assume'";
  switch (explanation.status) {
    case 'unknown':
      return explanation.reason === 'timeout'
        ? `run 'satlens solve', which only decides, or ${narrowing}`
        : undefined;
    case 'sat':
      return explanation.complete ? undefined : `name one variable with '--why', or ${narrowing}`;
    case 'unsat':
      return explanation.minimal ? undefined : narrowing;
  }
}

function progressOf({ status, core, forced }: Knowledge): string {
  if (status === 'sat') return forced ? 'looking for what is redundant' : 'looking for forced variables';
  if (status === 'unsat') return core ? 'looking for a repair' : 'looking for what clashes';
  return 'solving';
}
