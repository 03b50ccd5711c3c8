import type { Command } from 'commander';
import type { Problem } from '../../formula/problem.js';
import { pool } from '../../jobs/pool.js';
import { finalSurveyOf, standingOf, variableNamed, type Asking, type Setting } from '../../jobs/questions.js';
import { explainedAnalyses, explanationOf, explanationText } from '../../output/explanation.js';
import { whyOf, whyText } from '../../output/why.js';
import { inChunks, type Chunks } from '../../text/byte-writer.js';
import { loadAssuming } from '../assumptions.js';
import { Exit } from '../exit.js';
import { emit, jsonText, onlyInput, withJsonIfUndecided } from '../io.js';
import { sayUndecided, showProgress, stage } from '../messages.js';
import {
  assumeFileOption,
  assumeOption,
  formatOption,
  inputCommand,
  oneVariable,
  timeoutOption,
  type CommonOptions,
  type SearchFlags,
} from '../options.js';

interface Options extends CommonOptions, SearchFlags {
  readonly why?: Setting;
  readonly format: 'text' | 'json';
}

export function addExplain(program: Command): void {
  inputCommand(program, 'explain', 'show what clashes, or what is forced and what is redundant')
    .option('--why <name>', 'argue why this variable is forced, or show that it is not', oneVariable)
    .addOption(assumeOption())
    .addOption(assumeFileOption())
    .addOption(timeoutOption())
    .addOption(formatOption(['text', 'json'], 'text'))
    .action(async (path: string | undefined, options: Options) => {
      const input = onlyInput(path, options);
      pool.warm();
      const { problem, assumptions } = await loadAssuming(input, options);
      const asking = { assumptions, timeLimit: options.timeout };
      using _progress = showProgress(() => 'analysing');
      const why =
        options.why &&
        (await withJsonIfUndecided(explainVariable(problem, options.why, asking, options), {}, options, [
          input,
        ]));
      const output = why ?? (await explainAll(problem, asking, options));
      stage(options, 'analysed');
      await emit(output, options, [input]);
    });
}

/** Nothing if there is no model, since then that is what needs explaining. */
async function explainVariable(
  whole: Problem,
  name: Setting,
  asking: Asking,
  { format }: Options,
): Promise<Chunks | undefined> {
  const { problem, variable } = variableNamed(whole, name);
  const standing = await standingOf(problem, variable, asking);
  if (standing.kind === 'no model') return undefined;
  return format === 'json'
    ? jsonText(whyOf(problem, variable, standing))
    : inChunks(whyText(problem, variable, standing), '');
}

async function explainAll(problem: Problem, asking: Asking, { format }: Options): Promise<Chunks> {
  const known = await finalSurveyOf(problem, explainedAnalyses, asking);
  if (!known.status) {
    sayUndecided(known.reason ?? 'timeout');
    process.exitCode = Exit.Undecided;
  }
  return format === 'json'
    ? jsonText(explanationOf(problem, known))
    : inChunks(explanationText(problem, known, (asking.assumptions ?? []).length > 0), '');
}
