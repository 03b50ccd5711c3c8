import type { Command } from 'commander';
import { pool } from '../../jobs/pool.js';
import { tableFormats, tableText, type TableStyle } from '../../output/tables/formats.js';
import { planTable, type TableWishes } from '../../output/tables/plan.js';
import { emit, loadOnlyInput, onlyInput } from '../io.js';
import {
  assumeOption,
  formatOption,
  inputCommand,
  type CommonOptions,
  type SearchFlags,
} from '../options.js';

type Options = CommonOptions & SearchFlags & TableStyle & TableWishes;

export function addTable(program: Command): void {
  inputCommand(program, 'table', 'write the truth table')
    .option('--steps', 'add a column for each subformula')
    .option('--true-first', 'start from the row where all is true')
    .option('--letters', 'write T and F')
    .addOption(assumeOption())
    .addOption(formatOption(Object.keys(tableFormats), 'text'))
    .action(async (path: string | undefined, options: Options) => {
      const input = onlyInput(path, options);
      pool.warm();
      const plan = planTable(await loadOnlyInput(input, options), { ...options, settings: options.assume });
      await emit(tableText(plan, options), options, [input]);
    });
}
