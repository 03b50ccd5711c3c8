import type { Command } from 'commander';
import { tableFormats, tableText, type TableStyle } from '../../output/tables/formats.js';
import { planTable, type TableWishes } from '../../output/tables/plan.js';
import { settingsFor } from '../assumptions.js';
import { emit, loadOnlyInput, onlyInput } from '../io.js';
import {
  assumeFileOption,
  assumeOption,
  formatOption,
  withInput,
  type CommonOptions,
  type SearchFlags,
} from '../options.js';

type Options = CommonOptions & SearchFlags & TableStyle & TableWishes;

export function define(command: Command): void {
  withInput(command)
    .option('--steps', 'add a column for each subformula')
    .option('--true-first', 'start from the row where all is true')
    .option('--letters', 'write T and F')
    .addOption(assumeOption())
    .addOption(assumeFileOption())
    .addOption(formatOption(tableFormats, 'text'))
    .action(async (path: string | undefined, options: Options) => {
      const input = onlyInput(path, options);
      const problem = await loadOnlyInput(input, options);
      const plan = planTable(problem, { ...options, settings: await settingsFor(problem, options) });
      await emit(tableText(plan, options), options, [input]);
    });
}
