import type { Command } from 'commander';
import { DEFAULT_SEED } from '../../cnf/random.js';
import { inputFormats } from '../../formula/formats.js';
import { type ModelFormatName, modelFormats } from '../../output/models/formats.js';
import { writeSolution } from '../../output/models/solution.js';
import * as ask from '../../questions/ask.js';
import { watched } from '../../questions/search.js';
import { plural } from '../../text/wording.js';
import { loadAssuming } from '../assumptions.js';
import { emit, onlyInput } from '../io.js';
import { sayUndecided, showProgress, stage } from '../messages.js';
import { checkNested, exitOf, forDestination, onNoGrid, sayRemarks } from '../model-output.js';
import {
  auxOption,
  COUNTING_SECONDS,
  formatOption,
  nestedOption,
  timeoutOption,
  wholeNumber,
  withAssumptions,
  withInput,
  type CommonOptions,
  type SearchFlags,
} from '../options.js';
import { projectedAsAsked, type ProjectionFlags, withProjection } from '../projection.js';

interface Options extends CommonOptions, SearchFlags, ProjectionFlags {
  readonly limit: number;
  readonly seed: number;
  readonly aux?: boolean;
  readonly nested?: boolean;
  readonly format?: ModelFormatName;
}

export function defineSample(command: Command): void {
  withProjection(withAssumptions(withInput(command)))
    .option('--limit <n>', 'draw this many', wholeNumber(1), 1)
    .option('--seed <n>', 'the same seed gives the same samples', wholeNumber(0), DEFAULT_SEED)
    .addOption(auxOption())
    .addOption(timeoutOption().default(COUNTING_SECONDS))
    .addOption(formatOption(modelFormats))
    .addOption(nestedOption())
    .action(sample);
}

async function sample(path: string | undefined, options: Options): Promise<void> {
  const { limit, seed, timeout } = options;
  const input = onlyInput(path, options);
  checkNested(options);
  const { problem, assumptions } = projectedAsAsked(await loadAssuming(input, options), options);
  const drawing = ask.sample({ problem, assumptions }, { limit, seed, timeLimit: timeout });
  let state = drawing.start;
  const search = watched(drawing, (step) => (state = step.state));
  const format = options.format ?? inputFormats[problem.format].answer;
  {
    using _progress = showProgress(() => (state.found > 0 ? plural(state.found, 'sample') : 'counting'));
    const output = writeSolution(search, { format, helpers: options.aux, nested: options.nested, onNoGrid });
    await emit(forDestination(output, options), options, [input]);
  }
  stage(options, `drew ${plural(state.found, 'sample')}`);
  sayRemarks(state, format);
  if (state.reason) sayUndecided(state.reason);
  process.exitCode = exitOf(state, format);
}
