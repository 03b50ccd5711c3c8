import type { Command } from 'commander';
import { slicedText } from '../../output/problems/sliced.js';
import * as ask from '../../questions/ask.js';
import type { SliceRequest } from '../../questions/slice.js';
import { emit, loadOnlyInput, onlyInput } from '../io.js';
import { showProgress, stage } from '../messages.js';
import { timeoutOption, withInput, type CommonOptions } from '../options.js';
import { sayIfKeywordIsVariable, variablesOption } from '../projection.js';

type Options = CommonOptions & Pick<SliceRequest, 'keep' | 'drop'>;

/** Some slices cannot be found in any useful time, so there is a limit by default. */
const SLICING_SECONDS = 60;

export function defineSlice(command: Command): void {
  withInput(command)
    .addOption(variablesOption('--keep', "'a,b', '1,2' or 'named' (default: those of 'show')"))
    .addOption(variablesOption('--drop', 'keep all but these').conflicts('keep'))
    .addOption(timeoutOption().default(SLICING_SECONDS))
    .action(async (path: string | undefined, options: Options) => {
      const { keep, drop, timeout } = options;
      const input = onlyInput(path, options);
      const problem = await loadOnlyInput(input, options);
      sayIfKeywordIsVariable(keep ?? drop, [problem], keep ? '--keep' : '--drop');
      using _progress = showProgress(() => 'slicing');
      const slice = await ask.slice(problem, { keep, drop, timeLimit: timeout });
      stage(options, 'sliced and checked');
      await emit(slicedText(slice), options, [input]);
    });
}
