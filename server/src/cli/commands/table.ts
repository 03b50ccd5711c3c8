import type { Command } from 'commander';
import { tableFormats, tableText, type TableStyle } from '../../output/tables/formats.js';
import * as ask from '../../questions/ask.js';
import { planTable, type TableRequest } from '../../questions/table-plan.js';
import { settingsFor } from '../assumptions.js';
import { emit, loadOnlyInput, onlyInput } from '../io.js';
import { stage } from '../messages.js';
import {
  formatOption,
  timeoutOption,
  withAssumptions,
  withInput,
  type CommonOptions,
  type SearchFlags,
} from '../options.js';
import { sayIfProjectionIsIgnored } from '../projection.js';

type Options = CommonOptions & SearchFlags & TableStyle & TableRequest;

export function defineTable(command: Command): void {
  withAssumptions(withInput(command))
    .option('--steps', 'add a column for each subformula')
    .option('--true-first', 'start from the row where all is true')
    .option('--letters', 'write T and F')
    .addOption(timeoutOption())
    .addOption(formatOption(tableFormats, 'text'))
    .action(async (path: string | undefined, options: Options) => {
      const input = onlyInput(path, options);
      const problem = await loadOnlyInput(input, options);
      sayIfProjectionIsIgnored(problem, 'table');
      const plan = planTable(problem, { ...options, settings: await settingsFor(problem, options) });
      const rows = ask.tableRows(plan, { timeLimit: options.timeout });
      await emit(tableText(plan, rows, options), options, [input]);
      stage(options, 'written');
    });
}
