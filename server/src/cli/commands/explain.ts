import { type Command, Option } from 'commander';
import type { UserValue } from '../../cnf/user-variables.js';
import { sectionsOf } from '../../formula/problem.js';
import { explanationFormats } from '../../output/reasons/explanation-formats.js';
import { type Explanation, explanationOf } from '../../output/reasons/explanation.js';
import * as ask from '../../questions/ask.js';
import type { Knowledge } from '../../questions/explain.js';
import type { Setting } from '../../questions/subject.js';
import { loadAssuming } from '../assumptions.js';
import { Exit } from '../exit.js';
import { emit, onlyInput, withJsonIfUndecided } from '../io.js';
import { say, sayUndecided, showProgress, stage } from '../messages.js';
import {
  type CommonOptions,
  formatOption,
  oneVariable,
  type SearchFlags,
  timeoutOption,
  withAssumptions,
  withInput,
} from '../options.js';

interface Options extends CommonOptions, SearchFlags {
  readonly why?: Setting;
  readonly by?: 'section';
  readonly format: keyof typeof explanationFormats;
}

export function defineExplain(command: Command): void {
  withAssumptions(withInput(command))
    .option('--why <name>', 'argue why this variable is forced, if it is', oneVariable)
    .addOption(
      new Option('--by <unit>', 'name whole parts of DIMACS that clash')
        .choices(['section'])
        .conflicts('why'),
    )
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

  const sections =
    options.by && (await withJsonIfUndecided(ask.clashingSections(subject, limits), {}, options, [input]));
  if (sections) return emit(explanationFormats[options.format].sections(problem, sections), options, [input]);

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
  if (assumptions.length > 0 && known.status === 'unsat' && known.clash?.assumptions.length === 0) {
    const command = options.assumeFile
      ? "'satlens verify' with them as '--model FILE'"
      : "'satlens verify' with the same '--assume'";
    say(
      `satlens: There is no model even without the assumptions. For an argument that starts from them, run ${command}.`,
    );
  }
  if (options.format === 'dimacs') {
    if (known.status === 'sat') say('satlens: It is satisfiable, so there is no core to write.');
    return;
  }
  const smaller = smallerQuestion(explanationOf(problem, known), sectionsOf(problem).length > 0);
  if (smaller) say(`satlens: To ask for less, ${smaller}.`);
}

/** Advice on a cheaper question to ask, if time ran out. */
function smallerQuestion(explanation: Explanation<UserValue>, hasSections: boolean): string | undefined {
  const narrowing = "give some values with '--assume'";
  switch (explanation.status) {
    case 'unknown':
      return explanation.reason === 'timeout'
        ? `run 'satlens solve', which only decides, or ${narrowing}`
        : undefined;
    case 'sat':
      return explanation.complete ? undefined : `name one variable with '--why', or ${narrowing}`;
    case 'unsat':
      if (explanation.minimal || explanation.shortage) return undefined;
      return hasSections ? `use '--by section', or ${narrowing}` : narrowing;
  }
}

function progressOf({ status, core, forced }: Knowledge): string {
  if (status === 'sat') return forced ? 'looking for what is redundant' : 'looking for forced variables';
  if (status === 'unsat') return core ? 'looking for a repair' : 'looking for what clashes';
  return 'solving';
}
