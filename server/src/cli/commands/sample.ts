import type { Command } from 'commander';
import { DEFAULT_SEED } from '../../cnf/random.js';
import { inputFormats } from '../../formula/formats.js';
import { modelFormats, type ModelFormatName } from '../../output/models/formats.js';
import { writeSolution } from '../../output/models/solution.js';
import { samplingOf } from '../../questions/search.js';
import { plural } from '../../text/wording.js';
import { loadAssuming } from '../assumptions.js';
import { emit, onlyInput } from '../io.js';
import { sayUndecided, showProgress, stage } from '../messages.js';
import { exitOf, onNoGrid, sayRemarks } from '../model-output.js';
import {
  auxOption,
  COUNTING_SECONDS,
  formatOption,
  timeoutOption,
  wholeNumber,
  withAssumptions,
  withInput,
  type CommonOptions,
  type SearchFlags,
} from '../options.js';

interface Options extends CommonOptions, SearchFlags {
  readonly limit: number;
  readonly seed: number;
  readonly aux?: boolean;
  readonly format?: ModelFormatName;
}

export function defineSample(command: Command): void {
  withAssumptions(withInput(command))
    .option('--limit <n>', 'draw this many', wholeNumber(1), 1)
    .option('--seed <n>', 'the same seed gives the same samples', wholeNumber(0), DEFAULT_SEED)
    .addOption(auxOption())
    .addOption(timeoutOption().default(COUNTING_SECONDS))
    .addOption(formatOption(modelFormats))
    .action(sample);
}

async function sample(path: string | undefined, options: Options): Promise<void> {
  const { limit, seed, timeout } = options;
  const input = onlyInput(path, options);
  const { problem, assumptions } = await loadAssuming(input, options);
  const search = samplingOf(problem, { assumptions, limit, seed, timeLimit: timeout });
  const format = options.format ?? inputFormats[problem.format].answer;
  {
    using _progress = showProgress(() => (search.found > 0 ? plural(search.found, 'sample') : 'counting'));
    await emit(writeSolution(search, { format, helpers: options.aux, onNoGrid }), options, [input]);
  }
  stage(options, `drew ${plural(search.found, 'sample')}`);
  sayRemarks(search, format);
  if (search.reason) sayUndecided(search.reason);
  process.exitCode = exitOf(search, format);
}
