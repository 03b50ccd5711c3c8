import { Argument, type Command } from 'commander';
import {
  families,
  generatedFormats,
  generatedText,
  leastValues,
  type Recipe,
} from '../../output/problems/generated.js';
import { alternatives } from '../help.js';
import { emit } from '../io.js';
import { formatOption, wholeNumber, withOutput } from '../options.js';

export function defineGenerate(command: Command): void {
  withOutput(command)
    .addArgument(new Argument('<family>', alternatives(families)).choices(families))
    .option('--variables <n>', 'for random and planted (default: 20)', wholeNumber(leastValues.variables))
    .option('--clauses <n>', 'for the same (default: 4.26 a variable)', wholeNumber(leastValues.clauses))
    .option(
      '--width <n>',
      'for the same: the literals in a clause (default: 3)',
      wholeNumber(leastValues.width),
    )
    .option('--size <n>', 'the number of holes or queens (default: 8)', wholeNumber(leastValues.size))
    .option('--seed <n>', 'the same seed gives the same problem (default: 1)', wholeNumber(leastValues.seed))
    .addOption(formatOption(generatedFormats, 'dimacs'))
    .action((family: Recipe['family'], options: Omit<Recipe, 'family'> & { output?: string }) =>
      emit(generatedText({ ...options, family }), options),
    );
}
